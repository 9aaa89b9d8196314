// A plan says which samplers a fill runs, and which array gets each of their planes. It depends
// only on what is drawn and on the target's shape and types, so the next such fill uses it again.

import { PACKED, WINDOW, WINDOW_BYTES } from "../../assembly/abi/core.js";
import {
  FLOAT16,
  FLOAT32,
  type Kind,
  lengthIn,
  notArrays,
  type TypedArray,
  typeName,
} from "../base/arrays.js";
import { mismatch } from "../base/check.js";
import { AXES } from "../base/points.js";
import { viewOf } from "../base/views.js";
import type { Sink } from "../stream/stream.js";
import { alignment } from "../uniform/pour.js";
import { rangeFor } from "../uniform/ranges.js";
import { planeLength, type Sampler } from "../uniform/sampler.js";
import { memory, uniforms } from "../wasm/core.js";
import { checkWords, type Drawable, isRecordSpec } from "../sampling/distribution.js";
import { type Motion, type Movable, movableOf, move } from "./matrix.js";
import type { Request } from "./options.js";
import { scatterPlanes } from "./scatter.js";
import { Slots } from "./slots.js";
import {
  type Column,
  follow,
  formOf,
  OBJECT,
  ONE_ARRAY,
  type Keys,
  type KindOf,
  nameOf,
} from "./targets.js";

/** One sampler of a fill, and the arrays that its planes go to. */
export interface Stage {
  readonly sampler: Sampler;
  /** The bytes of each value's words that earlier stages take. */
  readonly skipped: number;
  readonly columns: readonly Column[];
  readonly movables: readonly Movable[];
}

/** Between fills, a plan holds none of the user's arrays. */
const NO_ARRAY = new Uint8Array(0);

function column(keys: Keys, array: unknown, kind: Kind, first: number, size: number): Column {
  return {
    array: array as TypedArray,
    kind,
    size,
    stride: size,
    offset: 0,
    keys,
    first,
    length: (array as TypedArray).length,
    buffer: undefined,
  };
}

/** Packs the `length` elements at `at` down to a type that is narrower than a sampler's. */
export function narrowTo(kind: Kind, at: number, length: number): void {
  if (kind !== FLOAT16) return uniforms().narrow(at, length, kind.bytes);
  const { buffer } = memory;
  viewOf(kind, buffer, at, length).set(viewOf(FLOAT32, buffer, at, length) as never);
}

export class Plan implements Sink {
  readonly columns: Column[] = [];
  readonly movables: Movable[] = [];
  /** The words that one value takes. */
  words = 0;
  /** The most values in one batch. */
  room = WINDOW_BYTES;
  // What the current fill asks for.
  readonly slots = new Slots();
  hasMatrix = false;
  /** Made for the first fill that has a matrix. */
  motion: Motion | undefined = undefined;
  /** Whether a fill holds it. A user's getter may start another fill meanwhile. */
  isBusy = true;
  readonly stages: Stage[] = [];
  /** Each list or object of arrays in the target, and what `formOf` gave for it. */
  readonly #groups: { keys: Keys; byAxes: boolean; form: number }[] = [];

  /** Checks the target's shape and types, and takes its arrays. */
  constructor(
    readonly request: Request,
    target: unknown,
    private readonly kindOf: KindOf,
  ) {
    if (request.distribution?.spec.method[1] === 0)
      throw mismatch("distribution", "one that draws", request.distribution);
    if (request.distribution) this.#addTarget(request.distribution, [], target);
    else {
      const kind = kindOf("array", target as TypedArray);
      const sampler = rangeFor(kind, request.first, request.second);
      this.#addStage(sampler, [column([], target, kind, 0, 1)], []);
    }
  }

  /**
   * Takes the arrays of another target. Returns false if its shape or types are not this plan's.
   * Either way, `release` must follow.
   */
  bind(target: unknown): boolean {
    const { columns } = this;
    const groups = this.#groups;
    this.isBusy = true;
    for (let i = 0; i < groups.length; i++) {
      const { keys, byAxes, form } = groups[i];
      if (formOf(follow(target, keys), byAxes) !== form) return false;
    }
    for (let i = 0; i < columns.length; i++) {
      const array = follow(target, columns[i].keys) as TypedArray;
      // An empty array may be a detached one, which only a new plan checks for.
      const length = typeName.call(array) === columns[i].kind.name ? lengthIn.call(array) : 0;
      if (length === 0) return false;
      columns[i].array = array;
      columns[i].length = length;
    }
    return true;
  }

  release(): void {
    const { columns } = this;
    for (let i = 0; i < columns.length; i++) {
      columns[i].array = NO_ARRAY;
      columns[i].buffer = undefined;
    }
    this.slots.release();
    this.isBusy = false;
  }

  write(src: number, done: number, count: number): void {
    const { slots } = this;
    const stages = this.stages;
    if (this.hasMatrix) this.motion!.load();
    for (let i = 0; i < stages.length; i++) {
      const { sampler, skipped, columns, movables } = stages[i];
      const { output } = sampler;
      const { array, kind, size: width } = columns[0];
      const firstByte = (slots.start + done) * width * kind.bytes;
      const shift = output === kind ? alignment(array, firstByte, count * width) : 0;
      // A single plane with no wider form on the way is copied out from where it is made.
      const planes = WINDOW + (sampler.bytes === kind.bytes ? shift : 0);
      sampler.run(src + skipped, (4 * this.words) | 0, planes, count);
      for (let j = 0; this.hasMatrix && j < movables.length; j++) {
        move(movables[j], planes, output.bytes, count, kind);
      }
      for (let j = 0; j < columns.length; j++) {
        const { first, size } = columns[j];
        let at = planes + first * planeLength(count) * output.bytes;
        if (slots.indices && output === kind && kind.bytes === 4) {
          scatterPlanes(at, columns[j], slots.indices, done, count);
          continue;
        }
        if (size > 1) {
          uniforms().fromPlanes(at, PACKED + shift, size, output.bytes, count);
          at = PACKED + shift;
        }
        if (output !== kind) narrowTo(kind, at, count * size);
        slots.deliver(at, columns[j], done, count);
      }
    }
  }

  #addStage(sampler: Sampler, columns: Column[], movables: Movable[]): void {
    this.stages.push({ sampler, skipped: (4 * this.words) | 0, columns, movables });
    for (const each of columns) this.columns.push(each);
    for (const each of movables) this.movables.push(each);
    checkWords((this.words += sampler.words));
    this.room = Math.min(this.room, Math.ceil(WINDOW_BYTES / sampler.bytes));
  }

  #addTarget(distribution: Drawable, keys: Keys, target: unknown): void {
    const fields = isRecordSpec(distribution.spec) ? distribution.fields : undefined;
    const form = formOf(target, !fields);
    if (form !== ONE_ARRAY) this.#groups.push({ keys, byAxes: !fields, form });
    if (fields && form === OBJECT) {
      for (const [name, field] of fields) {
        const arrays = (target as Record<string, unknown>)[name];
        const fieldKeys = keys.concat(name);
        if (arrays === undefined) {
          if ("itemSize" in (target as object))
            throw notArrays(nameOf(keys), "a typed array", target);
          throw mismatch(nameOf(fieldKeys), "an array for that field", arrays);
        }
        this.#addTarget(field, fieldKeys, arrays);
      }
      return;
    }
    const { dimensions, offsets } = distribution;
    const columns =
      form === ONE_ARRAY
        ? [column(keys, target, this.kindOf(nameOf(keys), target as TypedArray), 0, dimensions)]
        : this.#components(dimensions, keys, target as Record<string, TypedArray>, form);
    const { kind } = columns[0];
    // A matrix moves a plain distribution, or the fields of the outermost record.
    let movables: Movable[] = [];
    if (fields && keys.length === 0) {
      movables = fields.map(([name, field]) => movableOf(name, offsets![name], field, kind));
    } else if (keys.length <= 1) movables = [movableOf(keys[0] as string, 0, distribution, kind)];
    this.#addStage(distribution.samplerFor(kind), columns, movables);
  }

  /** A column for each of a value's components, from a list or an `{ x, y, z }` of arrays. */
  #components(
    size: number,
    keys: Keys,
    arrays: Record<string, TypedArray>,
    form: number,
  ): Column[] {
    const names: Keys =
      form < 0
        ? Array.from({ length: Math.min(-form, size + 1) }, (_, i) => i)
        : AXES.filter((_, i) => form & (1 << i));
    if (names.length !== size) {
      throw notArrays(nameOf(keys), `a typed array, or ${size}: one for each component`, arrays);
    }
    const kind = this.kindOf(nameOf(keys.concat(names[0])), arrays[names[0]]);
    return names.map((key, first) => {
      const name = nameOf(keys.concat(key));
      if (this.kindOf(name, arrays[key]) !== kind) {
        throw mismatch(name, `of the first component's type, ${kind.name}`, arrays[key]);
      }
      return column(keys.concat(key), arrays[key], kind, first, 1);
    });
  }
}
