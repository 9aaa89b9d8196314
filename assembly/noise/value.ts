// Random levels on a lattice, blended by a quadratic B-spline over three points on each axis. The
// usual blend of two points is flat at every lattice line, which shows as a grid.

import { add, clamp, mul, mulAdd, splat, sub } from "../simd";
import { RAW } from "./abi";
import { axisHash, fraction, pointHash } from "./lattice";

@inline
function spline(before: v128, own: v128, after: v128, t: v128): v128 {
  const rest = sub<f32>(splat<f32>(1), t);
  const pull = mulAdd<f32>(sub<f32>(before, own), mul<f32>(rest, rest), mul<f32>(sub<f32>(after, own), mul<f32>(t, t)));
  return mulAdd<f32>(pull, splat<f32>(0.5), own);
}

@inline
function level(a: v128, b: v128): v128 {
  return f32x4.convert_i32x4_s(pointHash(v128.xor(a, b)));
}

@inline
function line(row: v128, left: v128, middle: v128, right: v128, t: v128): v128 {
  return spline(level(row, left), level(row, middle), level(row, right), t);
}

export function value(solid: bool, end: usize): void {
  // Blending narrows the spread, the more so in 3D. This gain restores it.
  const gain = splat<f32>((solid ? 1.35 : 1.05) / 2147483648);
  const reach = solid ? 1 : 0;
  for (let at: usize = 0; at < end; at += 16) {
    const left = axisHash(at, 0, -1);
    const middle = axisHash(at, 0, 0);
    const right = axisHash(at, 0, 1);
    const x = fraction(at, 0);
    let before = splat<f32>(0);
    let own = before;
    let plane = before;
    for (let k = -reach; k <= reach; k++) {
      const layer = solid ? axisHash(at, 2, k) : i32x4.splat(0);
      before = own;
      own = plane;
      plane = spline(
        line(v128.xor(layer, axisHash(at, 1, -1)), left, middle, right, x),
        line(v128.xor(layer, axisHash(at, 1, 0)), left, middle, right, x),
        line(v128.xor(layer, axisHash(at, 1, 1)), left, middle, right, x),
        fraction(at, 1),
      );
    }
    const blended = solid ? spline(before, own, plane, fraction(at, 2)) : plane;
    // (3s - s^3) / 2 levels off at the ends, so the clamp leaves no crease.
    const s = clamp<f32>(mul<f32>(blended, gain), splat<f32>(-1), splat<f32>(1));
    v128.store(at + RAW, mul<f32>(s, add<f32>(splat<f32>(1.5), mul<f32>(mul<f32>(s, s), splat<f32>(-0.5)))));
  }
}
