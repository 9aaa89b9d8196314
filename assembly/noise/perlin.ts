// Gradient noise on a square lattice, with the quintic blend of Perlin, "Improving noise", 2002.

import { mul, mulAdd, splat, sub } from "../simd";
import { RAW } from "./abi";
import { axisHash, fraction, GRADIENT, slope2, slope3 } from "./lattice";

/** Puts about one sample in 30,000 at an end of [-1, 1] in 2D, and fewer in 3D. */
const SCALE = 1.5 / GRADIENT;

@inline
function fade(t: v128): v128 {
  const inner = mulAdd<f32>(mulAdd<f32>(t, splat<f32>(6), splat<f32>(-15)), t, splat<f32>(10));
  return mul<f32>(mul<f32>(mul<f32>(t, t), t), inner);
}

@inline
function blend(a: v128, b: v128, t: v128): v128 {
  return mulAdd<f32>(sub<f32>(b, a), t, a);
}

@inline
function corner(solid: bool, axes: v128, x: v128, y: v128, z: v128): v128 {
  return solid ? slope3(axes, x, y, z) : slope2(axes, x, y);
}

/** One square of corners, whose third axis has the hash `layer` and lies `z` behind the sample. */
@inline
function face(solid: bool, at: usize, layer: v128, z: v128): v128 {
  const x = fraction(at, 0);
  const y = fraction(at, 1);
  const right = sub<f32>(x, splat<f32>(1));
  const up = sub<f32>(y, splat<f32>(1));
  const x0 = axisHash(at, 0, 0);
  const x1 = axisHash(at, 0, 1);
  const y0 = v128.xor(axisHash(at, 1, 0), layer);
  const y1 = v128.xor(axisHash(at, 1, 1), layer);
  const across = fade(x);
  return blend(
    blend(corner(solid, v128.xor(x0, y0), x, y, z), corner(solid, v128.xor(x1, y0), right, y, z), across),
    blend(corner(solid, v128.xor(x0, y1), x, up, z), corner(solid, v128.xor(x1, y1), right, up, z), across),
    fade(y),
  );
}

export function perlin2(end: usize): void {
  let at: usize = 0;
  do {
    v128.store(at + RAW, mul<f32>(face(false, at, splat<f32>(0), splat<f32>(0)), splat<f32>(SCALE)));
    at += 16;
  } while (at < end);
}

export function perlin3(end: usize): void {
  let at: usize = 0;
  do {
    const z = fraction(at, 2);
    const front = face(true, at, axisHash(at, 2, 0), z);
    const back = face(true, at, axisHash(at, 2, 1), sub<f32>(z, splat<f32>(1)));
    v128.store(at + RAW, mul<f32>(blend(front, back, fade(z)), splat<f32>(SCALE)));
    at += 16;
  } while (at < end);
}
