// Applies the matrix of a fill to planes of points, directions or normals.

import { MATRIX, NORMAL_MATRIX, VectorRole } from "../abi/core";
import { planeBytes } from "./planes";
import { add, clamp, mul, mulAdd, splat } from "./simd";

/** Two elements as doubles. */
function loadPair(at: usize, bytes: usize): v128 {
  return bytes == 8 ? v128.load(at) : f64x2.promote_low_f32x4(v128.load64_zero(at));
}

function storePair(at: usize, bytes: usize, x: v128, greatest: v128): void {
  x = clamp<f64>(x, f64x2.neg(greatest), greatest);
  if (bytes == 8) v128.store(at, x);
  else v128.store64_lane(at, f32x4.demote_f64x2_zero(x), 0);
}

/** One row of a 3 by 4 matrix times (x, y, z, w), summed in the order that three.js uses. */
@inline
function timesRow(row: usize, x: v128, y: v128, z: v128, w: v128): v128 {
  const flat = mulAdd<f64>(y, v128.load64_splat(row, 8), mul<f64>(x, v128.load64_splat(row)));
  const linear = mulAdd<f64>(z, v128.load64_splat(row, 16), flat);
  return mulAdd<f64>(w, v128.load64_splat(row, 24), linear);
}

/**
 * Rewrites the `axes` planes at `at`, of floats or doubles by `bytes`. The work is in doubles, and
 * a result beyond `greatest` saturates.
 */
export function transform(
  at: usize,
  axes: i32,
  bytes: usize,
  count: i32,
  role: VectorRole,
  greatest: f64,
): void {
  const plane = planeBytes<u8>(count) * bytes;
  const rows: usize = role == VectorRole.Normal ? NORMAL_MATRIX : MATRIX;
  const w = splat<f64>(role == VectorRole.Point ? 1 : 0);
  const most = splat<f64>(greatest);
  for (; count > 0; count -= 2, at += 2 * bytes) {
    const x = loadPair(at, bytes);
    const y = loadPair(at + plane, bytes);
    const z = axes == 3 ? loadPair(at + 2 * plane, bytes) : splat<f64>(0);
    let newX = timesRow(rows, x, y, z, w);
    let newY = timesRow(rows + 32, x, y, z, w);
    let newZ = timesRow(rows + 64, x, y, z, w);
    if (role == VectorRole.Normal) {
      const squared = add<f64>(mul<f64>(newX, newX), mulAdd<f64>(newY, newY, mul<f64>(newZ, newZ)));
      const length = f64x2.sqrt(squared);
      // Where the matrix flattens the surface to nothing, the normal stays as it was.
      const exists = f64x2.gt(length, splat<f64>(0));
      newX = v128.bitselect(f64x2.div(newX, length), x, exists);
      newY = v128.bitselect(f64x2.div(newY, length), y, exists);
      newZ = v128.bitselect(f64x2.div(newZ, length), z, exists);
    }
    storePair(at, bytes, newX, most);
    storePair(at + plane, bytes, newY, most);
    if (axes == 3) storePair(at + 2 * plane, bytes, newZ, most);
  }
}
