// The curl of three potentials of simplex noise that share one lattice. The cell, the corners and
// their falloffs are then found once, where `curl` finds them three times.

import { PRIME_POINT, PRIME_X, PRIME_Y, REACH_SQUARED, SCALE_3, UNSKEW_3 } from "../abi/lattice";
import { PLANE, RAW } from "../abi/noise";
import { add, mul, mulAdd, splat, sub } from "../math/simd";
import { axisHash, component, fraction, gradients, signOf } from "./lattice";
import { Layer, locate, Octave } from "./layer";

/** One component of the gradient that a hash picks. */
@inline
function along(axis: i32, hash: v128): v128 {
  return v128.xor(component(gradients(3, axis), hash), signOf(hash));
}

/** Adds to one component of the sum at `RAW`. */
@inline
function addTo(at: usize, axis: i32, isFirst: bool, x: v128): void {
  const to = at + RAW + PLANE * axis;
  v128.store(to, isFirst ? x : add<f32>(x, v128.load(to)));
}

/**
 * A corner at an offset d gives the potentials t^4 * (a.d, b.d, c.d), for its three gradients and its
 * falloff t. Their curl is t^4 times that of the second factor, less 8 t^3 times d cross that factor.
 */
@inline
function addCorner(at: usize, isFirst: bool, hash: v128, x: v128, y: v128, z: v128): void {
  const squared = mulAdd<f32>(x, x, mulAdd<f32>(y, y, mul<f32>(z, z)));
  const t = f32x4.pmax(sub<f32>(splat<f32>(REACH_SQUARED), squared), splat<f32>(0));
  const cubed = mul<f32>(mul<f32>(t, t), t);
  const a = i32x4.mul(hash, i32x4.splat(<i32>PRIME_POINT));
  const ay = along(1, a);
  const az = along(2, a);
  const dotA = mulAdd<f32>(along(0, a), x, mulAdd<f32>(ay, y, mul<f32>(az, z)));
  const b = i32x4.mul(hash, i32x4.splat(<i32>PRIME_X));
  const bx = along(0, b);
  const bz = along(2, b);
  const dotB = mulAdd<f32>(bx, x, mulAdd<f32>(along(1, b), y, mul<f32>(bz, z)));
  const c = i32x4.mul(hash, i32x4.splat(<i32>PRIME_Y));
  const cx = along(0, c);
  const cy = along(1, c);
  const dotC = mulAdd<f32>(cx, x, mulAdd<f32>(cy, y, mul<f32>(along(2, c), z)));
  const pull = splat<f32>(-8);
  const crossX = sub<f32>(mul<f32>(y, dotC), mul<f32>(z, dotB));
  const crossY = sub<f32>(mul<f32>(z, dotA), mul<f32>(x, dotC));
  const crossZ = sub<f32>(mul<f32>(x, dotB), mul<f32>(y, dotA));
  addTo(at, 0, isFirst, mul<f32>(cubed, mulAdd<f32>(crossX, pull, mul<f32>(t, sub<f32>(cy, bz)))));
  addTo(at, 1, isFirst, mul<f32>(cubed, mulAdd<f32>(crossY, pull, mul<f32>(t, sub<f32>(az, cx)))));
  addTo(at, 2, isFirst, mul<f32>(cubed, mulAdd<f32>(crossZ, pull, mul<f32>(t, sub<f32>(bx, ay)))));
}

/** The offset from corner number `corner`, which is a cell along in the lanes of `stepped`. */
@inline
function offsetFrom(x: v128, stepped: v128, corner: i32): v128 {
  return add<f32>(x, sub<f32>(splat<f32>(corner * UNSKEW_3), v128.and(stepped, splat<f32>(1))));
}

/** Leaves one octave's curl at `RAW`, along the axes of the lattice before its skew. */
function curlOfOctave(end: usize): void {
  for (let at: usize = 0; at < end; at += 16) {
    const u = fraction(at, 0);
    const v = fraction(at, 1);
    const w = fraction(at, 2);
    const unskewed = mul<f32>(add<f32>(add<f32>(u, v), w), splat<f32>(UNSKEW_3));
    const x = sub<f32>(u, unskewed);
    const y = sub<f32>(v, unskewed);
    const z = sub<f32>(w, unskewed);
    // An axis's rank is the number of others that beat it. A comparison that holds gives -1.
    const uv = f32x4.ge(u, v);
    const uw = f32x4.ge(u, w);
    const vw = f32x4.ge(v, w);
    const rankX = i32x4.add(i32x4.add(uv, uw), i32x4.splat(2));
    const rankY = i32x4.add(i32x4.sub(vw, uv), i32x4.splat(1));
    const rankZ = i32x4.neg(i32x4.add(uw, vw));
    const x0 = axisHash(at, 0, 0);
    const y0 = axisHash(at, 1, 0);
    const z0 = axisHash(at, 2, 0);
    const x1 = axisHash(at, 0, 1);
    const y1 = axisHash(at, 1, 1);
    const z1 = axisHash(at, 2, 1);
    addCorner(at, true, v128.xor(v128.xor(x0, y0), z0), x, y, z);
    for (let corner = 1; corner < 4; corner++) {
      const byX = i32x4.lt_s(rankX, i32x4.splat(corner));
      const byY = i32x4.lt_s(rankY, i32x4.splat(corner));
      const byZ = i32x4.lt_s(rankZ, i32x4.splat(corner));
      const flat = v128.xor(v128.bitselect(x1, x0, byX), v128.bitselect(y1, y0, byY));
      addCorner(
        at,
        false,
        v128.xor(flat, v128.bitselect(z1, z0, byZ)),
        offsetFrom(x, byX, corner),
        offsetFrom(y, byY, corner),
        offsetFrom(z, byZ, corner),
      );
    }
  }
}

/** Turns the curl at `RAW` to the world's axes, and adds it to the three planes at `out`. */
function turnBack(octave: Octave, out: usize, isFirst: bool, end: usize): void {
  const size = octave.amplitude * SCALE_3;
  for (let j = 0; j < 3; j++, out += PLANE) {
    const u = octave.axis(0).by(j);
    const v = octave.axis(1).by(j);
    const w = octave.axis(2).by(j);
    const skew = (u + v + w) * UNSKEW_3;
    const byX = splat<f32>((u - skew) * size);
    const byY = splat<f32>((v - skew) * size);
    const byZ = splat<f32>((w - skew) * size);
    for (let at: usize = 0; at < end; at += 16) {
      let sum = mulAdd<f32>(
        v128.load(at, RAW),
        byX,
        isFirst ? i32x4.splat(0) : v128.load(out + at),
      );
      sum = mulAdd<f32>(v128.load(at, RAW + PLANE), byY, sum);
      v128.store(out + at, mulAdd<f32>(v128.load(at, RAW + 2 * PLANE), byZ, sum));
    }
  }
}

/** Writes three planes at `out`, for the first `count` of `POINTS`. The layer is plain 3D fbm. */
export function fastCurl(layer: Layer, out: usize, count: i32): void {
  for (let i = 0; i < layer.octaves; i++) {
    locate(layer.octave(i), 3, true, 4 * count);
    curlOfOctave(4 * count);
    turnBack(layer.octave(i), out, i == 0, 4 * count);
  }
}
