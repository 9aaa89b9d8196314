// Gradient noise on a square lattice, with the quintic blend of Perlin, "Improving noise", 2002.

import { GRADIENT } from "../abi/lattice";
import { mul, mulAdd, splat, sub } from "../math/simd";
import { RAW } from "../abi/noise";
import { axisHash, fraction, keepGradient, movedAlong, slope } from "./lattice";

/** Puts about one sample in 30,000 at an end of [-1, 1] in 2D, and fewer in 3D. */
export const PERLIN_SCALE = 1.5 / GRADIENT;

@inline
export function fade(t: v128): v128 {
  const inner = mulAdd<f32>(mulAdd<f32>(t, splat<f32>(6), splat<f32>(-15)), t, splat<f32>(10));
  return mul<f32>(mul<f32>(mul<f32>(t, t), t), inner);
}

@inline
function blend(a: v128, b: v128, t: v128): v128 {
  return mulAdd<f32>(sub<f32>(b, a), t, a);
}

/** One square of corners, from number `first` on, which lies `z` behind the sample. */
@inline
function face(is3d: bool, at: usize, first: i32, z: v128, across: v128, upward: v128): v128 {
  const x = fraction(at, 0);
  const y = fraction(at, 1);
  const right = sub<f32>(x, splat<f32>(1));
  const up = sub<f32>(y, splat<f32>(1));
  return blend(
    blend(slope(is3d, first, x, y, z), slope(is3d, first + 1, right, y, z), across),
    blend(slope(is3d, first + 2, x, up, z), slope(is3d, first + 3, right, up, z), across),
    upward,
  );
}

@inline
export function perlin(is3d: bool, end: usize): void {
  let at: usize = 0;
  do {
    if (at == 0 || v128.any_true(movedAlong(at, is3d ? 3 : 2))) {
      const x0 = axisHash(at, 0, 0);
      const x1 = axisHash(at, 0, 1);
      const y0 = axisHash(at, 1, 0);
      const y1 = axisHash(at, 1, 1);
      for (let k = 0; k <= <i32>is3d; k++) {
        const layer = is3d ? axisHash(at, 2, k) : i32x4.splat(0);
        keepGradient(is3d, 4 * k, v128.xor(x0, v128.xor(y0, layer)));
        keepGradient(is3d, 4 * k + 1, v128.xor(x1, v128.xor(y0, layer)));
        keepGradient(is3d, 4 * k + 2, v128.xor(x0, v128.xor(y1, layer)));
        keepGradient(is3d, 4 * k + 3, v128.xor(x1, v128.xor(y1, layer)));
      }
    }
    const across = fade(fraction(at, 0));
    const upward = fade(fraction(at, 1));
    const z = fraction(at, 2);
    let value = face(is3d, at, 0, z, across, upward);
    if (is3d)
      value = blend(value, face(true, at, 4, sub<f32>(z, splat<f32>(1)), across, upward), fade(z));
    v128.store(at, mul<f32>(value, splat<f32>(PERLIN_SCALE)), RAW);
    at += 16;
  } while (at < end);
}
