// The arrays that a fill writes to: how a target is walked, and the checks on what it holds.

import type { HalfArray, Kind, TypedArray } from "../base/arrays.js";
import { isRecord, outOfRange } from "../base/check.js";
import type { Placement } from "../base/copy.js";
import { overlap } from "../base/views.js";

type AnyArray = TypedArray | HalfArray;

/**
 * One typed array, a list or `{ x, y, z }` of one for each component, or those by a record's
 * fields.
 */
export type Target = AnyArray | readonly AnyArray[] | object;

/** The targets that suit a distribution whose `next` gives this value. */
export type TargetFor<Value> = unknown extends Value
  ? Target
  : [Value] extends [number | readonly number[]]
    ? AnyArray | readonly AnyArray[] | { x: AnyArray; y?: AnyArray; z?: AnyArray; w?: AnyArray }
    : AnyArray | readonly AnyArray[] | { readonly [K in keyof Value]: TargetFor<Value[K]> };

/**
 * `TargetFor`, without the forms that a record seldom has. The compiler reports a call's last
 * signature, so with this one there it names the field that a target lacks.
 */
export type FieldsFor<Value> = [Value] extends [number | readonly number[]]
  ? TargetFor<Value>
  : unknown extends Value
    ? Target
    : { readonly [K in keyof Value]: TargetFor<Value[K]> };

/** A target whose type is only `Target`, or `object`, and so says nothing that could be checked. */
export type Unchecked<T> = object extends T ? T : never;

/** The keys that lead from a target to one of its arrays. */
export type Keys = readonly (string | number)[];

/**
 * One array of a fill. It gets `size` elements of each value, from the sampler's element `first`
 * on.
 */
export interface Column extends Placement {
  readonly keys: Keys;
  readonly first: number;
  /** The array's. */
  length: number;
  /** The array's too, once `countSlots` has read it. Reading it from the array is slow. */
  buffer: unknown;
}

/** Checks an array and gives its type. A planner passes one that takes `{ type, length }` too. */
export type KindOf = (name: string, array: TypedArray) => Kind;

/** How an error names the array at these keys. */
export function nameOf(keys: Keys): string {
  let name = "array";
  for (const key of keys) name += typeof key === "number" ? `[${key}]` : `.${key}`;
  return name;
}

export function follow(target: unknown, keys: Keys): unknown {
  for (let i = 0; i < keys.length; i++) target = (target as Record<string, unknown>)?.[keys[i]];
  return target;
}

/** The inverse: a target that has each array at its keys. */
export function assemble(arrays: readonly { keys: Keys; array: TypedArray }[]): Target {
  type Branch = Record<string | number, unknown>;
  // Defining, unlike assigning, is safe for a field named "__proto__".
  const put = (node: Branch, key: string | number, value: unknown): unknown =>
    Object.defineProperty(node, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  const root: Branch = {};
  for (const { keys, array } of arrays) {
    let node = root;
    let key: string | number = "target";
    for (const next of keys) {
      if (!Object.hasOwn(node, key)) put(node, key, typeof next === "number" ? [] : {});
      node = node[key] as Branch;
      key = next;
    }
    put(node, key, array);
  }
  return root.target as Target;
}

/** What `formOf` gives for anything but a group of arrays. */
export const ONE_ARRAY = 0;
/** For an object. With `byAxes`, the bits below it say which of x, y, z and w it has. */
export const OBJECT = 16;

/** Whether it is a planner's `{ type, length }`, and no group that happens to have such keys. */
function isArrayShape(target: { type?: unknown }): boolean {
  if (typeof target.type !== "string" || !("length" in target)) return false;
  return Object.values(target).every((value) => typeof value !== "object");
}

/**
 * The one test of a target's shape: `ONE_ARRAY`, minus the length of a list of arrays, or `OBJECT`.
 * It is a number so that a fill can compare it with its plan's, and leave no garbage.
 */
export function formOf(target: unknown, byAxes: boolean): number {
  if (Array.isArray(target)) return typeof target[0] === "object" ? -target.length : ONE_ARRAY;
  if (ArrayBuffer.isView(target) || !isRecord(target) || isArrayShape(target!)) return ONE_ARRAY;
  if (!byAxes) return OBJECT;
  const { x, y, z, w } = target as Record<string, unknown>;
  const has = (array: unknown): number => +(array !== undefined);
  return OBJECT + has(x) + 2 * has(y) + 4 * has(z) + 8 * has(w);
}

/** Up to this many arrays are compared in pairs, which leaves no garbage. */
const FEW_COLUMNS = 32;

function checkApart(a: Column, b: Column): void {
  if (overlap(a.array, b.array))
    throw new RangeError(`${nameOf(b.keys)} must not overlap ${nameOf(a.keys)}`);
}

/** In order of their offsets, an array can only overlap another if it overlaps its neighbour. */
function checkManyApart(columns: readonly Column[]): void {
  const lastIn = new Map<unknown, Column>();
  for (const column of Array.from(columns).sort(
    (a, b) => a.array.byteOffset - b.array.byteOffset,
  )) {
    const last = lastIn.get(column.buffer);
    if (last) checkApart(last, column);
    lastIn.set(column.buffer, column);
  }
}

/** Returns how many values the arrays hold. They must all hold as many, and share no byte. */
export function countSlots(columns: readonly Column[]): number {
  const { length, stride, keys } = columns[0];
  const over = stride === 1 ? 0 : length % stride;
  if (over > 0) {
    const expected = `a multiple of ${stride}, such as ${length - over} or ${length - over + stride}`;
    throw outOfRange(`${nameOf(keys)}.length`, expected, length);
  }
  const slots = length / stride;
  if (columns.length === 1) return slots;
  for (let i = 0; i < columns.length; i++) {
    const { array, size, keys: path, length } = columns[i];
    if (length !== slots * size) {
      const expected = `${slots * size}, for the ${slots} values of ${nameOf(keys)}`;
      throw outOfRange(`${nameOf(path)}.length`, expected, length);
    }
    const buffer = (columns[i].buffer = array.buffer ?? i);
    for (let j = 0; j < i && columns.length <= FEW_COLUMNS; j++) {
      if (columns[j].buffer === buffer) checkApart(columns[j], columns[i]);
    }
  }
  if (columns.length > FEW_COLUMNS && slots > 0) checkManyApart(columns);
  return slots;
}
