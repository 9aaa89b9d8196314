// Moves positions along a vector field, in place.

import { Arg, BATCH, PLANE, WINDOW } from "../../assembly/abi/noise.js";
import { type FloatArray, kindOf } from "../base/arrays.js";
import { checkOptions, choice, finite, integerIn, mismatch, outOfRange } from "../base/check.js";
import { AXES, coordinates, type Point } from "../base/points.js";
import { overlap, viewOf } from "../base/views.js";
import { areWithin, checkEach, isFloatArray, type Limited, stage } from "./coordinates.js";
import type { NoiseField } from "./field.js";
import { loadPlain, memory, setArg } from "./kernel.js";

/** Interleaved coordinates, or a list or `{ x, y, z }` of an array for each axis. */
export type Positions =
  FloatArray | readonly FloatArray[] | { x: FloatArray; y: FloatArray; z?: FloatArray };

/** The last argument of `advect`. */
export interface AdvectOptions {
  /** What the field is multiplied by, such as the frame's time. 1 by default. */
  step?: number;
  /** Scrolls the field: it is read at each position plus this. No position is moved by it. */
  offset?: Point;
  /**
   * "euler", the default, or "midpoint", which reads the field again half a step on. That takes twice
   * as long, and keeps particles on a curl from bunching up.
   */
  method?: "euler" | "midpoint";
}

export const ADVECT_KEYS = ["step", "offset", "method"];
const METHODS = ["euler", "midpoint"] as const;
const DEFAULTS: AdvectOptions = {};

function arrayAt(positions: Positions, axis: number): FloatArray {
  return (positions as Record<string, FloatArray>)?.[Array.isArray(positions) ? axis : AXES[axis]];
}

/** Checks the positions, and returns their arrays: one, or one for each axis. */
export function arraysOf(positions: Positions, dimensions: number): FloatArray[] {
  const expected = "a Float32Array or Float64Array, or one of those for each axis";
  const isOne = ArrayBuffer.isView(positions);
  if (!isOne && arrayAt(positions, dimensions) !== undefined)
    throw mismatch("positions", expected, positions);
  const arrays = isOne ? [positions] : [arrayAt(positions, 0), arrayAt(positions, 1)];
  if (!isOne && dimensions === 3) arrays.push(arrayAt(positions, 2));
  const size = dimensions / arrays.length;
  for (let i = 0; i < arrays.length; i++) {
    const array = arrays[i];
    if (!isFloatArray(array)) throw mismatch("positions", expected, array ?? positions);
    kindOf("positions", array);
    const { length } = array;
    if (length % size !== 0) throw outOfRange("positions.length", `a multiple of ${size}`, length);
    if (length !== arrays[0].length) {
      throw outOfRange(`positions[${i}].length`, `${arrays[0].length}, as the first is`, length);
    }
    for (let j = 0; j < i; j++) {
      if (arrays[j].buffer === array.buffer && overlap(arrays[j], array)) {
        throw new RangeError(`positions[${i}] must not overlap positions[${j}]`);
      }
    }
  }
  return arrays;
}

const NO_OFFSET = [0, 0, 0];

function checkOffset(offset: Point | undefined, dimensions: number): number[] {
  if (offset === undefined) return NO_OFFSET;
  const list = coordinates(offset, dimensions);
  if (list?.length !== dimensions)
    throw mismatch("offset", `a list of ${dimensions} numbers`, offset);
  const x = finite("offset[0]", list[0]);
  const y = finite("offset[1]", list[1]);
  return [x + 0, y + 0, dimensions === 3 ? finite("offset[2]", list[2]) + 0 : 0];
}

/** The options, checked, with their defaults. The offset has three axes. */
export function readAdvection(
  options = DEFAULTS,
  dimensions: number,
): Required<AdvectOptions> & { offset: number[] } {
  const { step = 1, offset, method = "euler" } = checkOptions("options", options, ADVECT_KEYS);
  return {
    step: finite("step", step),
    offset: checkOffset(offset, dimensions),
    method: choice("method", method, METHODS),
  };
}

/** Checks that the field can be read at each position. Each array has `size` of its coordinates. */
export function checkPositions(
  arrays: FloatArray[],
  size: number,
  offsets: number[],
  field: Limited,
): void {
  const furthest = Math.max(Math.abs(offsets[0]), Math.abs(offsets[1]), Math.abs(offsets[2]));
  for (let i = 0; i < arrays.length; i++) {
    if (areWithin(arrays[i], size, field.limit - furthest)) continue;
    const name = arrays.length > 1 ? `positions[${i}]` : "positions";
    checkEach(name, arrays[i], field, furthest ? offsets.slice(i, i + size) : undefined);
  }
}

export function advect(
  field: NoiseField<object>,
  positions: Positions,
  dimensions: number,
  options?: AdvectOptions,
): void {
  const { planes, run } = field.programIn(integerIn("dimensions", dimensions, 2, 3));
  const { readAxis, readHalfway, advance } = loadPlain();
  const { step, offset: offsets, method } = readAdvection(options, dimensions);
  const arrays = arraysOf(positions, dimensions);
  const size = dimensions / arrays.length;
  const total = arrays[0].length / size;
  checkPositions(arrays, size, offsets, field);
  setArg(Arg.Limit, field.limit);
  setArg(Arg.TimeStep, step + 0);
  for (let axis = 0; axis < dimensions; axis++) setArg(Arg.OffsetX + axis, offsets[axis]);
  for (let done = 0; done < total; done += BATCH) {
    const count = Math.min(BATCH, total - done);
    for (let i = 0; i < arrays.length; i++) {
      const array = arrays[i];
      const at = WINDOW + 2 * PLANE * i;
      const bytes = array.BYTES_PER_ELEMENT;
      stage(array, size, done, at);
      for (let j = 0; j < size; j++) readAxis(i + j, at + bytes * j, bytes * size, bytes, count);
    }
    run(count);
    if (method === "midpoint") {
      for (let axis = 0; axis < dimensions; axis++) {
        const i = Math.floor(axis / size);
        const bytes = arrays[i].BYTES_PER_ELEMENT;
        readHalfway(
          axis,
          planes[axis],
          WINDOW + 2 * PLANE * i + bytes * (axis % size),
          bytes * size,
          bytes,
          count,
        );
      }
      run(count);
    }
    for (let i = 0; i < arrays.length; i++) {
      const array = arrays[i];
      const at = WINDOW + 2 * PLANE * i;
      const kind = kindOf("positions", array);
      const { bytes } = kind;
      for (let j = 0; j < size; j++)
        advance(planes[i + j], at + bytes * j, bytes * size, bytes, count);
      array.set(viewOf(kind, memory.buffer, at, count * size) as FloatArray, done * size);
    }
  }
}
