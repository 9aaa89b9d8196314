// Moves positions along a vector field, in place.

import { Arg, BATCH, PLANE, WINDOW } from "../../assembly/abi/noise.js";
import { type FloatArray, kindOf } from "../base/arrays.js";
import { checkOptions, finite, integerIn, mismatch, outOfRange } from "../base/check.js";
import { AXES, coordinates, type Point } from "../base/points.js";
import { overlap, viewOf } from "../base/views.js";
import { areWithin, checkEach, isFloatArray, stage } from "./coordinates.js";
import type { NoiseField } from "./field.js";
import { loadPlain, memory, setArg } from "./kernel.js";

/** Interleaved coordinates, or a list or `{ x, y, z }` of an array for each axis. */
export type Positions =
  FloatArray | readonly FloatArray[] | { x: FloatArray; y: FloatArray; z?: FloatArray };

/** The last argument of `advect`. */
export interface AdvectOptions {
  /** What the field is multiplied by, such as the frame's time. 1 by default. */
  step?: number;
  /**
   * Added to each position to read the field there, which scrolls it. It moves no position itself.
   */
  offset?: Point;
}

const KEYS = ["step", "offset"];
const DEFAULTS: AdvectOptions = {};
const offsets = new Float64Array(3);

/** Array number `i` of the positions. */
function arrayAt(positions: Positions, i: number): FloatArray {
  if (ArrayBuffer.isView(positions)) return positions;
  return (positions as Record<string, FloatArray>)?.[Array.isArray(positions) ? i : AXES[i]];
}

/** Returns the number of positions. */
function checkArrays(positions: Positions, arrays: number, size: number): number {
  const expected = "a Float32Array or Float64Array, or one of those for each axis";
  if (arrays > 1 && arrayAt(positions, arrays) !== undefined)
    throw mismatch("positions", expected, positions);
  for (let i = 0; i < arrays; i++) {
    const array = arrayAt(positions, i);
    if (!isFloatArray(array)) throw mismatch("positions", expected, array ?? positions);
    kindOf("positions", array);
    if (array.length % size !== 0)
      throw outOfRange("positions.length", `a multiple of ${size}`, array.length);
    for (let j = 0; j < i; j++) {
      const other = arrayAt(positions, j);
      if (other.length !== array.length) {
        throw outOfRange(
          `positions[${i}].length`,
          `${other.length}, as the first is`,
          array.length,
        );
      }
      if (other.buffer === array.buffer && overlap(other, array)) {
        throw new RangeError(`positions[${i}] must not overlap positions[${j}]`);
      }
    }
  }
  return arrayAt(positions, 0).length / size;
}

/** Checks the offset, and copies it to `offsets`. */
function readOffset(offset: Point | undefined, dimensions: number): void {
  const list = offset === undefined ? undefined : coordinates(offset);
  if (list !== undefined && list?.length !== dimensions) {
    throw mismatch("offset", `a list of ${dimensions} numbers`, offset);
  }
  for (let i = 0; i < 3; i++) {
    const x = list && i < dimensions ? list[i] : 0;
    offsets[i] = Number.isFinite(x) ? x : finite(`offset[${i}]`, x);
  }
}

export function advect(
  field: NoiseField<object>,
  positions: Positions,
  dimensions: number,
  options = DEFAULTS,
): void {
  const { planes, run } = field.programIn(integerIn("dimensions", dimensions, 2, 3));
  const { readAxis, advance } = loadPlain();
  const { step = 1, offset } = checkOptions("options", options, KEYS);
  finite("step", step);
  readOffset(offset, dimensions);
  // There are `arrays` arrays, with `size` coordinates of each position in each.
  const arrays = ArrayBuffer.isView(positions) ? 1 : dimensions;
  const size = dimensions / arrays;
  const total = checkArrays(positions, arrays, size);
  const furthest = Math.max(Math.abs(offsets[0]), Math.abs(offsets[1]), Math.abs(offsets[2]));
  setArg(Arg.Limit, field.limit - furthest);
  for (let i = 0; i < arrays; i++) {
    if (areWithin(arrayAt(positions, i), size)) continue;
    const name = arrays > 1 ? `positions[${i}]` : "positions";
    checkEach(
      name,
      arrayAt(positions, i),
      field,
      furthest ? offsets.subarray(i, i + size) : undefined,
    );
  }
  setArg(Arg.Step, step);
  for (let axis = 0; axis < dimensions; axis++) setArg(Arg.X + axis, offsets[axis]);
  for (let done = 0; done < total; done += BATCH) {
    const count = Math.min(BATCH, total - done);
    for (let i = 0; i < arrays; i++) {
      const array = arrayAt(positions, i);
      const at = WINDOW + 2 * PLANE * i;
      const bytes = array.BYTES_PER_ELEMENT;
      stage(array, size, done, at);
      for (let j = 0; j < size; j++) readAxis(i + j, at + bytes * j, bytes * size, bytes, count);
    }
    run(count);
    for (let i = 0; i < arrays; i++) {
      const array = arrayAt(positions, i);
      const at = WINDOW + 2 * PLANE * i;
      const kind = kindOf("positions", array);
      const { bytes } = kind;
      for (let j = 0; j < size; j++)
        advance(planes[i + j], at + bytes * j, bytes * size, bytes, count);
      array.set(viewOf(kind, memory.buffer, at, count * size) as FloatArray, done * size);
    }
  }
}
