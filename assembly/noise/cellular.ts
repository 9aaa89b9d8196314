// The distance to the nearest of one point in each cell: Worley, "A cellular texture basis
// function", 1996. It is capped at one cell, so searching the adjoining cells is exact.

import { mul, mulAdd, oneToTwo, splat, sub } from "../simd";
import { RAW } from "./abi";
import { axisHash, fraction, pointHash } from "./lattice";

/** From the sample to 1 before the cell `step` along, since a point comes as 1 plus its place. */
@inline
function origin(at: usize, axis: i32, step: i32): v128 {
  return sub<f32>(fraction(at, axis), splat<f32>(step - 1));
}

@inline
function squared(solid: bool, axes: v128, x: v128, y: v128, z: v128): v128 {
  const rough = pointHash(axes);
  const hash = pointHash(v128.xor(rough, i32x4.shr_u(rough, 16)));
  const dx = sub<f32>(oneToTwo<f32>(hash), x);
  const dy = sub<f32>(oneToTwo<f32>(i32x4.shl(hash, 10)), y);
  const flat = mulAdd<f32>(dx, dx, mul<f32>(dy, dy));
  if (!solid) return flat;
  const dz = sub<f32>(oneToTwo<f32>(i32x4.shl(hash, 20)), z);
  return mulAdd<f32>(dz, dz, flat);
}

export function cellular(solid: bool, end: usize): void {
  const reach = solid ? 1 : 0;
  for (let at: usize = 0; at < end; at += 16) {
    const left = axisHash(at, 0, -1);
    const middle = axisHash(at, 0, 0);
    const right = axisHash(at, 0, 1);
    let nearest = splat<f32>(1);
    for (let k = -reach; k <= reach; k++) {
      const layer = solid ? axisHash(at, 2, k) : i32x4.splat(0);
      const z = origin(at, 2, k);
      for (let j = -1; j <= 1; j++) {
        const row = v128.xor(layer, axisHash(at, 1, j));
        const y = origin(at, 1, j);
        nearest = f32x4.pmin(nearest, squared(solid, v128.xor(row, left), origin(at, 0, -1), y, z));
        nearest = f32x4.pmin(nearest, squared(solid, v128.xor(row, middle), origin(at, 0, 0), y, z));
        nearest = f32x4.pmin(nearest, squared(solid, v128.xor(row, right), origin(at, 0, 1), y, z));
      }
    }
    v128.store(at + RAW, mulAdd<f32>(f32x4.sqrt(nearest), splat<f32>(2), splat<f32>(-1)));
  }
}
