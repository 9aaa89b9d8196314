// The points that a field is sampled at: their limit, and their way into the kernel.

import { Arg, BATCH, WINDOW } from "../../assembly/abi/noise.js";
import { type FloatArray, lengthOf, type TypedArray, typeName } from "../base/arrays.js";
import { numberIn, outOfRange } from "../base/check.js";
import { overlap } from "../base/views.js";
import { loadPlain, memory, setArg } from "./kernel.js";

export interface Limited {
  readonly limit: number;
  /** What an error adds to a coordinate's name, if the limit needs explaining. */
  explainLimit(): string;
}

export function checkCoordinate(name: string, x: unknown, field: Limited): void {
  if (typeof x === "number" && Math.abs(x) <= field.limit) return;
  numberIn(name + field.explainLimit(), x, -field.limit, field.limit);
}

export function isFloatArray(list: unknown): list is FloatArray {
  const type = typeName.call(list);
  return type === "Float32Array" || type === "Float64Array";
}

const batches = new WeakMap<FloatArray, { length: number; size: number; views: FloatArray[] }>();

/** Batch number `i` of an array of points of `size` coordinates. The views are remembered. */
function batchOf(points: FloatArray, size: number, i: number): FloatArray {
  const { length } = points;
  if (length <= size * BATCH) return points;
  let known = batches.get(points);
  if (known?.length !== length || known.size !== size) {
    known = { length, size, views: [] };
    batches.set(points, known);
  }
  return (known.views[i] ??= points.subarray(i * size * BATCH, (i + 1) * size * BATCH));
}

/** Copies the batch that starts at point `done` to the address `at`. */
export function stage(points: FloatArray, size: number, done: number, at: number): void {
  const batch = batchOf(points, size, done / BATCH);
  if (points.BYTES_PER_ELEMENT === 4) memory.f32.set(batch, at >> 2);
  else memory.f64.set(batch, at >> 3);
}

/**
 * The slow check, which names the fault: each coordinate, with the offset along its axis if there
 * are offsets.
 */
export function checkEach(
  name: string,
  points: ArrayLike<number>,
  field: Limited,
  offsets?: ArrayLike<number>,
): void {
  for (let i = 0; i < points.length; i++) {
    const x = offsets ? points[i] + offsets[i % offsets.length] : points[i];
    if (typeof x === "number" && Math.abs(x) <= field.limit) continue;
    checkCoordinate(`${name}[${i}]${offsets ? " plus the offset" : ""}`, x, field);
  }
}

/** The fast check: whether every coordinate is surely within the limit. */
export function areWithin(points: FloatArray, size: number, limit: number): boolean {
  const { within } = loadPlain();
  setArg(Arg.Limit, limit);
  for (let done = 0; done * size < points.length; done += BATCH) {
    stage(points, size, done, WINDOW);
    const length = Math.min(size * BATCH, points.length - done * size);
    if (!within(length, points.BYTES_PER_ELEMENT)) return false;
  }
  return true;
}

export function checkPointCount(
  points: ArrayLike<number>,
  dimensions: number,
  count: number,
): void {
  if (lengthOf("points", points) === count * dimensions) return;
  const expected = `${count * dimensions}, ${dimensions} for each sample`;
  throw outOfRange("points.length", expected, points.length);
}

/** Checks `count` points, and returns them as floats that a write to `target` cannot change. */
export function takePoints(
  points: ArrayLike<number>,
  dimensions: number,
  count: number,
  field: Limited,
  target: TypedArray,
): FloatArray {
  checkPointCount(points, dimensions, count);
  const isFloats = isFloatArray(points);
  if (!isFloats || !areWithin(points, dimensions, field.limit)) checkEach("points", points, field);
  if (!isFloats) return new Float64Array(points);
  return points.buffer === target.buffer && overlap(points, target) ? points.slice() : points;
}
