// The loops that take particles from where they were drawn ahead to their slots in the target.
// Their arithmetic is that of assembly/math/affine.ts, in the same order, to give the same bits.

import type { FloatArray } from "../base/arrays.js";
import type { Integers } from "../base/views.js";
import { ROWS } from "../fill/matrix.js";
import type { Place } from "./place.js";

/** One element of every particle: where it is drawn ahead, and where it goes. */
export class Lane<Elements> {
  constructor(
    readonly from: Elements,
    readonly fromOffset: number,
    readonly fromStride: number,
    readonly to: Elements,
    readonly offset: number,
    readonly stride: number,
  ) {}
}

/** A point, a direction or a normal. In 2D it has no `z`. */
export interface Vector {
  readonly x: Lane<FloatArray>;
  readonly y: Lane<FloatArray>;
  readonly z: Lane<FloatArray> | undefined;
  /** The greatest magnitude that its arrays hold. */
  readonly greatest: number;
  /** Whether a result is rounded to Float32 on its way to a Float16, as a fill's is. */
  readonly isHalf: boolean;
}

/** Some of a burst's particles, which lie side by side where they were drawn. */
export class Run {
  count = 0;
  /** The first one's place among those drawn ahead. */
  ahead = 0;
  /** Its slot. With `indices`, its place in those. */
  slot = 0;
  indices: Uint32Array | undefined = undefined;
  /** How many of the burst's particles follow it, and how many there are. */
  left = 0;
  total = 0;
}

/** Copies bits, so that a loop meets few types of array. */
export function copy(lanes: readonly Lane<Integers>[], { count, ahead, slot, indices }: Run): void {
  for (let i = 0; i < lanes.length; i++) {
    const { from, fromOffset, fromStride, to, offset, stride } = lanes[i];
    for (let k = 0, at = fromOffset + fromStride * ahead; k < count; k++, at += fromStride) {
      to[offset + stride * (indices ? indices[slot + k] : slot + k)] = from[at];
    }
  }
}

function held(x: number, greatest: number, isHalf: boolean): number {
  const inside = Math.abs(x) <= greatest ? x : Math.sign(x) * greatest;
  return isHalf ? Math.fround(inside) : inside;
}

/** Adds `at` to one axis of a point. `element` is that axis's translation in the place's rows. */
function shiftLane(
  lane: Lane<FloatArray>,
  { greatest, isHalf }: Vector,
  place: Place,
  element: number,
  run: Run,
): void {
  const { from, fromOffset, fromStride, to, offset, stride } = lane;
  const { count, ahead, slot, indices, left, total } = run;
  const now = place.now[element];
  // Counting back from `now` leaves the last particle exactly there.
  const back = place.hasPrevious ? place.before[element] / total - now / total : 0;
  for (let k = 0, at = fromOffset + fromStride * ahead; k < count; k++, at += fromStride) {
    const x = from[at] + (now + back * (left - k));
    to[offset + stride * (indices ? indices[slot + k] : slot + k)] = held(x, greatest, isHalf);
  }
}

export function shift(vector: Vector, place: Place, run: Run): void {
  shiftLane(vector.x, vector, place, 3, run);
  shiftLane(vector.y, vector, place, 7, run);
  if (vector.z) shiftLane(vector.z, vector, place, 11, run);
}

/** Multiplies by the matrix. `w` is 1 for a point, and 0 for a direction. */
export function transform(vector: Vector, m: Float64Array, w: number, run: Run): void {
  const { count, ahead, slot, indices } = run;
  const { greatest, isHalf } = vector;
  const is3D = vector.z !== undefined;
  // The lanes of one vector have the same strides. With all of this read before the loop, a respawn
  // takes little over half as long.
  const { from: fromX, fromOffset: readX, to: toX, offset: writeX, fromStride, stride } = vector.x;
  const { from: fromY, fromOffset: readY, to: toY, offset: writeY } = vector.y;
  const { from: fromZ, fromOffset: readZ, to: toZ, offset: writeZ } = vector.z ?? vector.y;
  const { 0: xx, 1: xy, 2: xz, 4: yx, 5: yy, 6: yz, 8: zx, 9: zy, 10: zz } = m;
  const moveX = w * m[3];
  const moveY = w * m[7];
  const moveZ = w * m[11];
  for (let k = 0, from = fromStride * ahead; k < count; k++, from += fromStride) {
    const to = stride * (indices ? indices[slot + k] : slot + k);
    const x = fromX[readX + from];
    const y = fromY[readY + from];
    const z = is3D ? fromZ[readZ + from] : 0;
    toX[writeX + to] = held(x * xx + y * xy + z * xz + moveX, greatest, isHalf);
    toY[writeY + to] = held(x * yx + y * yy + z * yz + moveY, greatest, isHalf);
    if (is3D) toZ[writeZ + to] = held(x * zx + y * zy + z * zz + moveZ, greatest, isHalf);
  }
}

const blend = new Float64Array(ROWS);
const single = new Run();

/** Moves each point by its own blend of the two matrices. */
export function sweep(vector: Vector, { now, before }: Place, run: Run): void {
  const { count, ahead, slot, indices, left, total } = run;
  single.count = 1;
  single.indices = indices;
  for (let k = 0; k < count; k++) {
    const share = (left - k) / total;
    for (let i = 0; i < ROWS; i++) blend[i] = now[i] + (before[i] * share - now[i] * share);
    single.ahead = ahead + k;
    single.slot = slot + k;
    transform(vector, blend, 1, single);
  }
  single.indices = undefined;
}

function read(lane: Lane<FloatArray> | undefined, particle: number): number {
  return lane ? lane.from[lane.fromOffset + lane.fromStride * particle] : 0;
}

function write({ to, offset, stride }: Lane<FloatArray>, slot: number, x: number): void {
  to[offset + stride * slot] = x;
}

/** Turns normals by the rows after the matrix's own, and makes them of unit length again. */
export function turn(
  vector: Vector,
  m: Float64Array,
  { count, ahead, slot: first, indices }: Run,
): void {
  for (let k = 0; k < count; k++) {
    const slot = indices ? indices[first + k] : first + k;
    const x = read(vector.x, ahead + k);
    const y = read(vector.y, ahead + k);
    const z = read(vector.z, ahead + k);
    const newX = x * m[ROWS] + y * m[ROWS + 1] + z * m[ROWS + 2] + m[ROWS + 3];
    const newY = x * m[ROWS + 4] + y * m[ROWS + 5] + z * m[ROWS + 6] + m[ROWS + 7];
    const newZ = x * m[ROWS + 8] + y * m[ROWS + 9] + z * m[ROWS + 10] + m[ROWS + 11];
    const length = Math.sqrt(newX * newX + (newY * newY + newZ * newZ));
    // Where the matrix flattens the surface to nothing, the normal stays as it was.
    write(vector.x, slot, held(length > 0 ? newX / length : x, 1, vector.isHalf));
    write(vector.y, slot, held(length > 0 ? newY / length : y, 1, vector.isHalf));
    if (vector.z) write(vector.z, slot, held(length > 0 ? newZ / length : z, 1, vector.isHalf));
  }
}
