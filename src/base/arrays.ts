// What the facade knows about each type of typed array, from whichever realm it comes.

import { NumberType } from "../../assembly/abi/core.js";
import { MAX_SAFE, mismatch } from "./check.js";

/** A Float16Array, in terms that need no recent `lib`. */
export type HalfArray = ArrayBufferView & {
  readonly [Symbol.toStringTag]: "Float16Array";
  readonly length: number;
};
export type FloatArray = Float32Array | Float64Array;
export type IntegerArray =
  Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array;
export type BigIntArray = BigInt64Array | BigUint64Array;
export type NumberArray = FloatArray | IntegerArray;
/** Any typed array but a Float16Array. */
export type TypedArray = NumberArray | BigIntArray;

interface ArrayType {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray;
  new (lengthOrBuffer: number | ArrayBuffer): TypedArray;
}

/** A type of typed array. There is one object for each, so they compare by identity. */
export interface Kind {
  /** A number below 16 that no other has. */
  readonly id: number;
  readonly name: string;
  readonly Type: ArrayType;
  readonly bytes: number;
  readonly holds: "integer" | "float" | "bigint";
  /** The run of safe integers that it holds exactly, both ends included. */
  readonly lowest: number;
  readonly highest: number;
}

export const MAX_FLOAT = 3.4028234663852886e38;

let kinds = 0;

function kind(
  name: string,
  bytes: number,
  holds: Kind["holds"],
  lowest: number,
  highest: number,
): Kind {
  const Type = (globalThis as unknown as Record<string, ArrayType>)[name];
  return { id: kinds++, name, Type, bytes, holds, lowest, highest };
}

export const FLOAT16 = kind("Float16Array", 2, "float", -0x800, 0x800);
export const FLOAT32 = kind("Float32Array", 4, "float", -0x1000000, 0x1000000);
export const FLOAT64 = kind("Float64Array", 8, "float", -MAX_SAFE, MAX_SAFE);
export const INT32 = kind("Int32Array", 4, "integer", -0x80000000, 0x7fffffff);
export const UINT32 = kind("Uint32Array", 4, "integer", 0, 0xffffffff);
export const INT64 = kind("BigInt64Array", 8, "bigint", -MAX_SAFE, MAX_SAFE);
export const UINT64 = kind("BigUint64Array", 8, "bigint", 0, MAX_SAFE);

const KINDS = new Map<string | undefined, Kind>(
  [
    FLOAT32,
    FLOAT64,
    INT32,
    INT64,
    UINT64,
    UINT32,
    kind("Int16Array", 2, "integer", -0x8000, 0x7fff),
    kind("Uint16Array", 2, "integer", 0, 0xffff),
    kind("Int8Array", 1, "integer", -0x80, 0x7f),
    kind("Uint8Array", 1, "integer", 0, 0xff),
    kind("Uint8ClampedArray", 1, "integer", 0, 0xff),
    FLOAT16,
  ].map((each) => [each.name, each]),
);

function getterOf<T>(key: PropertyKey): (this: unknown) => T {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), key)!.get!;
}

/** Gives a typed array's built-in type name, and undefined for anything else. */
export const typeName = getterOf<string | undefined>(Symbol.toStringTag);
/** Gives a typed array's length. Where many types pass, it is faster than the property. */
export const lengthIn = getterOf<number>("length");

/** What a kernel's `confine` makes for an array of this type. */
export function numberTypeOf(kind: Kind): NumberType {
  if (kind.holds === "float") return kind === FLOAT64 ? NumberType.Float64 : NumberType.Float32;
  return kind.holds === "bigint" ? NumberType.Int64 : NumberType.Int32;
}

export function kindNamed(name: string, type: unknown): Kind {
  const found = KINDS.get(type as string);
  if (!found) throw mismatch(name, `one of ${Array.from(KINDS.keys()).join(", ")}`, type);
  if (!found.Type)
    throw mismatch(name, `a type of array that this host has, which lacks ${type}`, type);
  return found;
}

function checkAttached(name: string, array: TypedArray): void {
  try {
    array.at(0);
  } catch (cause) {
    throw new TypeError(`${name} must be usable, got a detached or out-of-bounds view`, { cause });
  }
}

/** `mismatch`, for where arrays belong. An engine's attribute gets a hint. */
export function notArrays(name: string, expected: string, value: unknown): TypeError {
  const isAttribute = typeName.call((value as { array?: unknown })?.array);
  return mismatch(
    name,
    isAttribute ? `${expected} (pass the attribute's .array)` : expected,
    value,
  );
}

export function kindOf(name: string, array: TypedArray): Kind {
  const type = typeName.call(array);
  // The commonest type skips the lookup, which shows in a short fill.
  const found = type === "Float32Array" ? FLOAT32 : KINDS.get(type);
  if (!found) throw notArrays(name, "a typed array", array);
  if (array.length === 0) checkAttached(name, array);
  return found;
}

/** Returns the length of an Array, a typed array, a string or another array-like. */
export function lengthOf(name: string, items: ArrayLike<unknown>): number {
  const length = items?.length;
  if (!Number.isSafeInteger(length) || length < 0 || typeof items === "function") {
    throw mismatch(name, "an array", items);
  }
  if (length === 0 && typeName.call(items)) checkAttached(name, items as TypedArray);
  return length;
}
