// Simplex noise: Perlin, "Noise hardware", 2001, as explained in Gustavson, "Simplex noise
// demystified", 2005. The facade's map has already skewed the samples. Each corner reaches to a
// squared distance of 1/2, which is as far as it can without a seam.

import { add, mul, mulAdd, splat, sub } from "../simd";
import { RAW } from "./abi";
import { axisHash, fraction, GRADIENT, slope2, slope3 } from "./lattice";

/** (3 - sqrt 3) / 6 */
const UNSKEW_2 = 0.21132486540518713;
const UNSKEW_3 = 1.0 / 6;

@inline
function falloff(squared: v128): v128 {
  const t = f32x4.pmax(sub<f32>(splat<f32>(0.5), squared), splat<f32>(0));
  return mul<f32>(mul<f32>(t, t), mul<f32>(t, t));
}

@inline
function corner2(axes: v128, x: v128, y: v128): v128 {
  return mul<f32>(falloff(mulAdd<f32>(x, x, mul<f32>(y, y))), slope2(axes, x, y));
}

@inline
function corner3(axes: v128, x: v128, y: v128, z: v128): v128 {
  const squared = mulAdd<f32>(x, x, mulAdd<f32>(y, y, mul<f32>(z, z)));
  return mul<f32>(falloff(squared), slope3(axes, x, y, z));
}

/** The offset from a corner that is one cell along in the lanes of `moved`. */
@inline
function from(x: v128, moved: v128, unskew: f64): v128 {
  return add<f32>(x, sub<f32>(splat<f32>(unskew), v128.and(moved, splat<f32>(1))));
}

@inline
function xor3(a: v128, b: v128, c: v128): v128 {
  return v128.xor(v128.xor(a, b), c);
}

export function simplex2(end: usize): void {
  let at: usize = 0;
  do {
    const u = fraction(at, 0);
    const v = fraction(at, 1);
    const back = mul<f32>(add<f32>(u, v), splat<f32>(UNSKEW_2));
    const x = sub<f32>(u, back);
    const y = sub<f32>(v, back);
    const x0 = axisHash(at, 0, 0);
    const x1 = axisHash(at, 0, 1);
    const y0 = axisHash(at, 1, 0);
    const y1 = axisHash(at, 1, 1);
    const xFirst = f32x4.gt(u, v);
    const far = splat<f32>(2 * UNSKEW_2 - 1);
    let sum = add<f32>(corner2(v128.xor(x0, y0), x, y), corner2(v128.xor(x1, y1), add<f32>(x, far), add<f32>(y, far)));
    const middle = v128.bitselect(v128.xor(x1, y0), v128.xor(x0, y1), xFirst);
    sum = add<f32>(sum, corner2(middle, from(x, xFirst, UNSKEW_2), from(y, v128.not(xFirst), UNSKEW_2)));
    v128.store(at + RAW, mul<f32>(sum, splat<f32>(99.2 / GRADIENT)));
    at += 16;
  } while (at < end);
}

export function simplex3(end: usize): void {
  let at: usize = 0;
  do {
    const u = fraction(at, 0);
    const v = fraction(at, 1);
    const w = fraction(at, 2);
    const back = mul<f32>(add<f32>(add<f32>(u, v), w), splat<f32>(UNSKEW_3));
    const x = sub<f32>(u, back);
    const y = sub<f32>(v, back);
    const z = sub<f32>(w, back);
    const x0 = axisHash(at, 0, 0);
    const y0 = axisHash(at, 1, 0);
    const z0 = axisHash(at, 2, 0);
    // What a step along each axis does to the xor of the hashes.
    const dx = v128.xor(x0, axisHash(at, 0, 1));
    const dy = v128.xor(y0, axisHash(at, 1, 1));
    const dz = v128.xor(z0, axisHash(at, 2, 1));
    const near = xor3(x0, y0, z0);
    const far = splat<f32>(3 * UNSKEW_3 - 1);
    let sum = add<f32>(
      corner3(near, x, y, z),
      corner3(v128.xor(near, xor3(dx, dy, dz)), add<f32>(x, far), add<f32>(y, far), add<f32>(z, far)),
    );
    // The two corners between step along the axis of the greatest fraction, then of the next too.
    const uv = f32x4.ge(u, v);
    const vw = f32x4.ge(v, w);
    const uw = f32x4.ge(u, w);
    let i = v128.and(uv, uw);
    let j = v128.andnot(vw, uv);
    let k = v128.not(v128.or(uw, vw));
    let axes = v128.xor(near, xor3(v128.and(dx, i), v128.and(dy, j), v128.and(dz, k)));
    sum = add<f32>(sum, corner3(axes, from(x, i, UNSKEW_3), from(y, j, UNSKEW_3), from(z, k, UNSKEW_3)));
    i = v128.or(uv, uw);
    j = v128.or(vw, v128.not(uv));
    k = v128.not(v128.and(uw, vw));
    axes = v128.xor(near, xor3(v128.and(dx, i), v128.and(dy, j), v128.and(dz, k)));
    sum = add<f32>(sum, corner3(axes, from(x, i, 2 * UNSKEW_3), from(y, j, 2 * UNSKEW_3), from(z, k, 2 * UNSKEW_3)));
    v128.store(at + RAW, mul<f32>(sum, splat<f32>(107.6 / GRADIENT)));
    at += 16;
  } while (at < end);
}
