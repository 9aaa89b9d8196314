// Points that lie in an attribute: a geometry's positions, or the translations of matrices.

import { type FloatArray, type TypedArray, typeName } from "../base/arrays.js";
import {
  type Attribute,
  type MeshAttribute,
  readAttribute,
  type ThreeAttribute,
} from "../base/attributes.js";
import { isRecord, outOfRange } from "../base/check.js";
import type { Placement } from "../base/copy.js";
import { checkCoordinate, isFloatArray, type Limited } from "./coordinates.js";

/** Coordinates side by side in one list, or an attribute of them. */
export type Points = ArrayLike<number> | MeshAttribute | ThreeAttribute;

/** Checked points, whose coordinates can be read with no call. */
export interface Strided {
  readonly array: FloatArray;
  readonly size: number;
  readonly stride: number;
  readonly offset: number;
}

/** Whatever has a length is a list, even if it has an `array` too. */
export function isAttribute(points: Points): points is MeshAttribute | ThreeAttribute {
  return isRecord(points) && "array" in points && !("length" in points);
}

/** Points are read a batch at a time, so no sample may be written over a later point. */
function checkOrder(points: Attribute, { array: target, size, stride, offset }: Placement): void {
  const { count, indexOf } = points;
  const array = points.array as TypedArray;
  if (count < 2 || !typeName.call(array) || array.buffer !== target.buffer) return;
  const read = (i: number, axis = 0): number =>
    array.byteOffset + array.BYTES_PER_ELEMENT * indexOf(i, axis);
  const written = (i: number): number =>
    target.byteOffset + target.BYTES_PER_ELEMENT * (offset + stride * i + size);
  const staysBehind = written(0) <= read(1) && written(count - 2) <= read(count - 1);
  const startsAfter = written(0) - target.BYTES_PER_ELEMENT * size >= read(count - 1, points.size);
  if (staysBehind || startsAfter) return;
  throw new RangeError(
    "array would overwrite points that are not yet read: write each sample within its own point's stride",
  );
}

/** Checks all but the coordinates. */
export function readPoints(
  given: MeshAttribute | ThreeAttribute,
  dimensions: number,
  count: number,
  target: Placement,
): Attribute {
  const points = readAttribute("points", given);
  if (points.size !== dimensions)
    throw outOfRange("points.size", `${dimensions}, the dimensions`, points.size);
  if (points.count !== count)
    throw outOfRange("points.count", `${count}, one for each sample`, points.count);
  checkOrder(points, target);
  return points;
}

/** A checked copy of the coordinates, side by side. */
export function packPoints(
  { name, size, count, indexOf, read }: Attribute,
  field: Limited,
): Float64Array {
  const packed = new Float64Array(size * count);
  for (let i = 0; i < count; i++) {
    for (let axis = 0; axis < size; axis++) {
      const x = (packed[size * i + axis] = read(i, axis));
      if (typeof x !== "number" || !(Math.abs(x) <= field.limit))
        checkCoordinate(`${name}[${indexOf(i, axis)}]`, x, field);
    }
  }
  return packed;
}

function areWithin(
  { array, size, stride, offset }: Strided,
  count: number,
  limit: number,
): boolean {
  for (let i = 0, at = offset; i < count; i++, at += stride) {
    for (let axis = 0; axis < size; axis++)
      if (!(Math.abs(array[at + axis]) <= limit)) return false;
  }
  return true;
}

/** Checks the coordinates. Floats stay where they are, so that a frame leaves no garbage. */
export function takeAttribute(points: Attribute, field: Limited): Strided {
  const { array, size, count, indexOf } = points;
  const offset = indexOf(0, 0);
  const inPlace = isFloatArray(array) && { array, size, stride: indexOf(1, 0) - offset, offset };
  if (inPlace && areWithin(inPlace, count, field.limit)) return inPlace;
  return { array: packPoints(points, field), size, stride: size, offset: 0 };
}

/** Copies `count` points, from number `first` on, side by side from element `at` of `to`. */
export function gather(
  { array, size, stride, offset }: Strided,
  first: number,
  count: number,
  to: Float64Array,
  at: number,
): void {
  for (let i = 0, from = offset + stride * first; i < count; i++, from += stride) {
    for (let axis = 0; axis < size; axis++) to[at++] = array[from + axis];
  }
}
