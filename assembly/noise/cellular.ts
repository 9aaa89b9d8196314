// The distance to the nearest of one point in each cell: Worley, "A cellular texture basis
// function", 1996. It is capped at one cell, so searching the adjoining cells is exact.

import { mul, mulAdd, oneToTwo, splat, sub } from "../math/simd";
import { RAW } from "../abi/noise";
import { axisHash, fraction, fullHash, keep, cached, movedAlong } from "./lattice";

/** 1 plus the place of a cell's point along one of three axes. */
@inline
export function placeIn(hash: v128, axis: i32): v128 {
  return oneToTwo<f32>(i32x4.shl(hash, 10 * axis));
}

@inline
function keepPoint(is3d: bool, i: i32, axes: v128): void {
  const hash = fullHash(axes);
  keep(3 * i, placeIn(hash, 0));
  keep(3 * i + 1, placeIn(hash, 1));
  if (is3d) keep(3 * i + 2, placeIn(hash, 2));
}

/** From the sample to 1 before the cell `step` along. */
@inline
function origin(at: usize, axis: i32, step: i32): v128 {
  return sub<f32>(fraction(at, axis), splat<f32>(step - 1));
}

@inline
function squared(is3d: bool, i: i32, x: v128, y: v128, z: v128): v128 {
  const dx = sub<f32>(cached(3 * i), x);
  const dy = sub<f32>(cached(3 * i + 1), y);
  const flat = mulAdd<f32>(dx, dx, mul<f32>(dy, dy));
  if (!is3d) return flat;
  const dz = sub<f32>(cached(3 * i + 2), z);
  return mulAdd<f32>(dz, dz, flat);
}

@inline
function nearestInRow(is3d: bool, at: usize, i: i32, y: v128, z: v128): v128 {
  const sides = f32x4.pmin(
    squared(is3d, i, origin(at, 0, -1), y, z),
    squared(is3d, i + 2, origin(at, 0, 1), y, z),
  );
  return f32x4.pmin(sides, squared(is3d, i + 1, origin(at, 0, 0), y, z));
}

@inline
export function cellular(is3d: bool, end: usize): void {
  const layers = is3d ? 3 : 1;
  let at: usize = 0;
  do {
    if (at == 0 || v128.any_true(movedAlong(at, is3d ? 3 : 2))) {
      const left = axisHash(at, 0, -1);
      const middle = axisHash(at, 0, 0);
      const right = axisHash(at, 0, 1);
      for (let k = 0, i = 0; k < layers; k++) {
        const layer = is3d ? axisHash(at, 2, k - 1) : i32x4.splat(0);
        for (let j = -1; j <= 1; j++, i += 3) {
          const row = v128.xor(layer, axisHash(at, 1, j));
          keepPoint(is3d, i, v128.xor(row, left));
          keepPoint(is3d, i + 1, v128.xor(row, middle));
          keepPoint(is3d, i + 2, v128.xor(row, right));
        }
      }
    }
    let nearest = splat<f32>(1);
    for (let k = 0; k < layers; k++) {
      const z = origin(at, 2, k - 1);
      const sides = f32x4.pmin(
        nearestInRow(is3d, at, 9 * k, origin(at, 1, -1), z),
        nearestInRow(is3d, at, 9 * k + 6, origin(at, 1, 1), z),
      );
      nearest = f32x4.pmin(
        nearest,
        f32x4.pmin(sides, nearestInRow(is3d, at, 9 * k + 3, origin(at, 1, 0), z)),
      );
    }
    v128.store(at, mulAdd<f32>(f32x4.sqrt(nearest), splat<f32>(2), splat<f32>(-1)), RAW);
    at += 16;
  } while (at < end);
}
