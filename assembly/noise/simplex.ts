// Simplex noise: Perlin, "Noise hardware", 2001, as explained in Gustavson, "Simplex noise
// demystified", 2005. The facade's map has already skewed the samples.

import { REACH_SQUARED, SCALE_2, SCALE_3, UNSKEW_2, UNSKEW_3 } from "../abi/lattice";
import { add, mul, mulAdd, splat, sub } from "../math/simd";
import { RAW } from "../abi/noise";
import { axisHash, fraction, keepGradient, movedAlong, slope } from "./lattice";

@inline
export function fallOff(squared: v128): v128 {
  const t = f32x4.pmax(sub<f32>(splat<f32>(REACH_SQUARED), squared), splat<f32>(0));
  return mul<f32>(mul<f32>(t, t), mul<f32>(t, t));
}

@inline
export function weightAt(is3d: bool, x: v128, y: v128, z: v128): v128 {
  return fallOff(mulAdd<f32>(x, x, is3d ? mulAdd<f32>(y, y, mul<f32>(z, z)) : mul<f32>(y, y)));
}

@inline
function corner(is3d: bool, i: i32, x: v128, y: v128, z: v128): v128 {
  return mul<f32>(weightAt(is3d, x, y, z), slope(is3d, i, x, y, z));
}

/** The offset from a corner that is one cell along in the lanes of `stepped`. */
@inline
function offsetFrom(x: v128, stepped: v128, unskew: f64): v128 {
  return add<f32>(x, sub<f32>(splat<f32>(unskew), v128.and(stepped, splat<f32>(1))));
}

@inline
function xor3(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

export function simplex2(end: usize): void {
  let at: usize = 0;
  let lastOrder = i32x4.splat(1);
  do {
    const u = fraction(at, 0);
    const v = fraction(at, 1);
    const xFirst = f32x4.gt(u, v);
    if (v128.any_true(v128.or(movedAlong(at, 2), v128.xor(xFirst, lastOrder)))) {
      const x0 = axisHash(at, 0, 0);
      const x1 = axisHash(at, 0, 1);
      const y0 = axisHash(at, 1, 0);
      const y1 = axisHash(at, 1, 1);
      keepGradient(false, 0, v128.xor(x0, y0));
      keepGradient(false, 1, v128.xor(x1, y1));
      keepGradient(false, 2, v128.bitselect(v128.xor(x1, y0), v128.xor(x0, y1), xFirst));
      lastOrder = xFirst;
    }
    const unskewed = mul<f32>(add<f32>(u, v), splat<f32>(UNSKEW_2));
    const x = sub<f32>(u, unskewed);
    const y = sub<f32>(v, unskewed);
    const far = splat<f32>(2 * UNSKEW_2 - 1);
    let sum = add<f32>(
      corner(false, 0, x, y, y),
      corner(false, 1, add<f32>(x, far), add<f32>(y, far), y),
    );
    sum = add<f32>(
      sum,
      corner(
        false,
        2,
        offsetFrom(x, xFirst, UNSKEW_2),
        offsetFrom(y, v128.not(xFirst), UNSKEW_2),
        y,
      ),
    );
    v128.store(at, mul<f32>(sum, splat<f32>(SCALE_2)), RAW);
    at += 16;
  } while (at < end);
}

export function simplex3(end: usize): void {
  let at: usize = 0;
  let lastOrder = i32x4.splat(1);
  do {
    const u = fraction(at, 0);
    const v = fraction(at, 1);
    const w = fraction(at, 2);
    // The two corners between step along the axis of the greatest fraction, then of the next too.
    const uv = f32x4.ge(u, v);
    const vw = f32x4.ge(v, w);
    const uw = f32x4.ge(u, w);
    const xFirst = v128.and(uv, uw);
    const yFirst = v128.andnot(vw, uv);
    const zFirst = v128.not(v128.or(uw, vw));
    const xEarly = v128.or(uv, uw);
    const yEarly = v128.or(vw, v128.not(uv));
    const zEarly = v128.not(v128.and(uw, vw));
    const order = xor3(i32x4.shl(uv, 1), i32x4.shl(vw, 2), i32x4.shl(uw, 3));
    if (v128.any_true(v128.or(movedAlong(at, 3), v128.xor(order, lastOrder)))) {
      const x0 = axisHash(at, 0, 0);
      const y0 = axisHash(at, 1, 0);
      const z0 = axisHash(at, 2, 0);
      // What a step along each axis does to the xor of the hashes.
      const dx = v128.xor(x0, axisHash(at, 0, 1));
      const dy = v128.xor(y0, axisHash(at, 1, 1));
      const dz = v128.xor(z0, axisHash(at, 2, 1));
      const near = xor3(x0, y0, z0);
      keepGradient(true, 0, near);
      keepGradient(true, 1, v128.xor(near, xor3(dx, dy, dz)));
      keepGradient(
        true,
        2,
        v128.xor(near, xor3(v128.and(dx, xFirst), v128.and(dy, yFirst), v128.and(dz, zFirst))),
      );
      keepGradient(
        true,
        3,
        v128.xor(near, xor3(v128.and(dx, xEarly), v128.and(dy, yEarly), v128.and(dz, zEarly))),
      );
      lastOrder = order;
    }
    const unskewed = mul<f32>(add<f32>(add<f32>(u, v), w), splat<f32>(UNSKEW_3));
    const x = sub<f32>(u, unskewed);
    const y = sub<f32>(v, unskewed);
    const z = sub<f32>(w, unskewed);
    const far = splat<f32>(3 * UNSKEW_3 - 1);
    const second = corner(
      true,
      2,
      offsetFrom(x, xFirst, UNSKEW_3),
      offsetFrom(y, yFirst, UNSKEW_3),
      offsetFrom(z, zFirst, UNSKEW_3),
    );
    const third = corner(
      true,
      3,
      offsetFrom(x, xEarly, 2 * UNSKEW_3),
      offsetFrom(y, yEarly, 2 * UNSKEW_3),
      offsetFrom(z, zEarly, 2 * UNSKEW_3),
    );
    const ends = add<f32>(
      corner(true, 0, x, y, z),
      corner(true, 1, add<f32>(x, far), add<f32>(y, far), add<f32>(z, far)),
    );
    v128.store(at, mul<f32>(add<f32>(add<f32>(ends, second), third), splat<f32>(SCALE_3)), RAW);
    at += 16;
  } while (at < end);
}
