// Random levels on a lattice, blended by a quadratic B-spline over three points on each axis. The
// usual blend of two points is flat at every lattice line, which shows as a grid.

import { add, mul, mulAdd, splat, sub } from "../math/simd";
import { RAW } from "../abi/noise";
import { axisHash, fraction, keep, cached, movedAlong, pointHash } from "./lattice";
import { inUnit } from "./layer";

/** Blending narrows the spread, the more so in more dimensions. This gain restores it. */
@inline
export function valueGain(dimensions: i32): f64 {
  return (dimensions == 2 ? 1.05 : dimensions == 3 ? 1.35 : 1.75) / 2147483648;
}

/** (3s - s^3) / 2 levels off at the ends, so the clamp before it leaves no crease. */
@inline
export function levelOff(s: v128): v128 {
  return mul<f32>(s, add<f32>(splat<f32>(1.5), mul<f32>(mul<f32>(s, s), splat<f32>(-0.5))));
}

@inline
export function level(axes: v128): v128 {
  return f32x4.convert_i32x4_s(pointHash(axes));
}

/** `toBefore` and `toAfter` are the neighbours' levels less `own`. */
@inline
function pulled(own: v128, toBefore: v128, toAfter: v128, t: v128): v128 {
  const rest = sub<f32>(splat<f32>(1), t);
  return mulAdd<f32>(
    mulAdd<f32>(toBefore, mul<f32>(rest, rest), mul<f32>(toAfter, mul<f32>(t, t))),
    splat<f32>(0.5),
    own,
  );
}

@inline
function spline(before: v128, own: v128, after: v128, t: v128): v128 {
  return pulled(own, sub<f32>(before, own), sub<f32>(after, own), t);
}

@inline
function line(row: i32, x: v128): v128 {
  return pulled(cached(3 * row), cached(3 * row + 1), cached(3 * row + 2), x);
}

@inline
function sheet(row: i32, x: v128, y: v128): v128 {
  return spline(line(row, x), line(row + 1, x), line(row + 2, x), y);
}

@inline
function keepLine(row: i32, axes: v128, left: v128, middle: v128, right: v128): void {
  const own = level(v128.xor(axes, middle));
  keep(3 * row, own);
  keep(3 * row + 1, sub<f32>(level(v128.xor(axes, left)), own));
  keep(3 * row + 2, sub<f32>(level(v128.xor(axes, right)), own));
}

@inline
export function value(is3d: bool, end: usize): void {
  let at: usize = 0;
  do {
    if (at == 0 || v128.any_true(movedAlong(at, is3d ? 3 : 2))) {
      const left = axisHash(at, 0, -1);
      const middle = axisHash(at, 0, 0);
      const right = axisHash(at, 0, 1);
      const below = axisHash(at, 1, -1);
      const own = axisHash(at, 1, 0);
      const above = axisHash(at, 1, 1);
      for (let k = 0; k <= 2 * <i32>is3d; k++) {
        const layer = is3d ? axisHash(at, 2, k - 1) : i32x4.splat(0);
        keepLine(3 * k, v128.xor(layer, below), left, middle, right);
        keepLine(3 * k + 1, v128.xor(layer, own), left, middle, right);
        keepLine(3 * k + 2, v128.xor(layer, above), left, middle, right);
      }
    }
    const x = fraction(at, 0);
    const y = fraction(at, 1);
    let blended = sheet(0, x, y);
    if (is3d) blended = spline(blended, sheet(3, x, y), sheet(6, x, y), fraction(at, 2));
    v128.store(at, levelOff(inUnit(mul<f32>(blended, splat<f32>(valueGain(is3d ? 3 : 2))))), RAW);
    at += 16;
  } while (at < end);
}
