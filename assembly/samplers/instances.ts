// What places an instance: a turn about an axis, and the matrix of a position, rotation and scale.
// Each lane works on one value: see math/planes.ts.

import { SamplerId } from "../abi/core";
import { planeBytes } from "../math/planes";
import { add, mul, mulAdd, splat, sub } from "../math/simd";
import { params } from "./params";
import { directions, put } from "./vectors";

/** Of unit length. */
@unmanaged
class Axis {
  x: f64;
  y: f64;
  z: f64;
}

/** Half the angle goes round a whole turn, so w has either sign, as in any other quaternion. */
function spin<F>(src: usize, dst: usize, count: i32): void {
  const plane = planeBytes<F>(count);
  directions<F>(src, dst + 3 * plane, dst, count);
  for (let at = dst; at < dst + plane; at += 16) {
    const sine = v128.load(at);
    put(at, 0, plane, mul<F>(sine, splat<F>(params<Axis>().x)));
    put(at, 1, plane, mul<F>(sine, splat<F>(params<Axis>().y)));
    put(at, 2, plane, mul<F>(sine, splat<F>(params<Axis>().z)));
  }
}

export function spins(id: SamplerId, src: usize, dst: usize, count: i32): void {
  if (id == SamplerId.SpinFloat) spin<f32>(src, dst, count);
  else spin<f64>(src, dst, count);
}

@inline
function get(at: usize, i: usize, plane: usize): v128 {
  return v128.load(at + i * plane);
}

@inline
function dot<F>(a: v128, b: v128, c: v128, x: v128, y: v128, z: v128): v128 {
  return mulAdd<F>(a, x, mulAdd<F>(b, y, mul<F>(c, z)));
}

/** Writes the first three rows of the three columns of a quaternion's rotation, scaled. */
@inline
function putAxes<F>(at: usize, plane: usize, rotation: usize, sx: v128, sy: v128, sz: v128): void {
  const x = get(rotation, 0, plane);
  const y = get(rotation, 1, plane);
  const z = get(rotation, 2, plane);
  const w = get(rotation, 3, plane);
  const one = splat<F>(1);
  const x2 = add<F>(x, x);
  const y2 = add<F>(y, y);
  const z2 = add<F>(z, z);
  put(at, 0, plane, mul<F>(sx, sub<F>(one, mulAdd<F>(y, y2, mul<F>(z, z2)))));
  put(at, 1, plane, mul<F>(sx, add<F>(mul<F>(x, y2), mul<F>(w, z2))));
  put(at, 2, plane, mul<F>(sx, sub<F>(mul<F>(x, z2), mul<F>(w, y2))));
  put(at, 4, plane, mul<F>(sy, sub<F>(mul<F>(x, y2), mul<F>(w, z2))));
  put(at, 5, plane, mul<F>(sy, sub<F>(one, mulAdd<F>(x, x2, mul<F>(z, z2)))));
  put(at, 6, plane, mul<F>(sy, add<F>(mul<F>(y, z2), mul<F>(w, x2))));
  put(at, 8, plane, mul<F>(sz, add<F>(mul<F>(x, z2), mul<F>(w, y2))));
  put(at, 9, plane, mul<F>(sz, sub<F>(mul<F>(y, z2), mul<F>(w, x2))));
  put(at, 10, plane, mul<F>(sz, sub<F>(one, mulAdd<F>(x, x2, mul<F>(y, y2)))));
}

/**
 * Turns the three columns by the shortest rotation from the y axis to the normal (x, y, z). For one
 * that points straight down, that is half a turn about z, as in three.js.
 */
function tilt<F>(at: usize, plane: usize, x: v128, y: v128, z: v128): void {
  const zero = splat<F>(0);
  const one = splat<F>(1);
  const tiny = splat<F>(1e-30);
  // A `scaled` shape's normal has any length. One of no length counts as up.
  const greatest = v128.pmax<F>(v128.abs<F>(x), v128.pmax<F>(v128.abs<F>(y), v128.abs<F>(z)));
  const shrink = v128.div<F>(one, v128.pmax<F>(greatest, tiny));
  x = mul<F>(x, shrink);
  y = v128.bitselect(mul<F>(y, shrink), one, v128.gt<F>(greatest, tiny));
  z = mul<F>(z, shrink);
  const toUnit = v128.div<F>(one, v128.sqrt<F>(dot<F>(x, y, z, x, y, z)));
  x = mul<F>(x, toUnit);
  y = mul<F>(y, toUnit);
  z = mul<F>(z, toUnit);
  // (u, v) is the level direction of the lean. The usual form divides by 1 + y, and fails near -1.
  const level = mulAdd<F>(x, x, mul<F>(z, z));
  const leans = v128.gt<F>(level, tiny);
  const toLevel = v128.div<F>(one, v128.sqrt<F>(level));
  const u = v128.bitselect(mul<F>(x, toLevel), one, leans);
  const v = v128.bitselect(mul<F>(z, toLevel), zero, leans);
  const drop = sub<F>(y, one);
  for (let column = at; column < at + 12 * plane; column += 4 * plane) {
    const a = get(column, 0, plane);
    const b = get(column, 1, plane);
    const c = get(column, 2, plane);
    const lost = mul<F>(drop, mulAdd<F>(u, a, mul<F>(v, c)));
    put(column, 0, plane, dot<F>(one, x, u, a, b, lost));
    put(column, 1, plane, sub<F>(mul<F>(y, b), mulAdd<F>(x, a, mul<F>(z, c))));
    put(column, 2, plane, dot<F>(one, z, v, c, b, lost));
  }
}

function compose<F>(at: usize, hasNormal: bool, scales: usize, count: i32): void {
  const plane = planeBytes<F>(count);
  for (const end = at + plane; at < end; at += 16) {
    const rotation = at + (hasNormal ? 6 : 3) * plane;
    const sx = get(rotation, 4, plane);
    const sy = get(rotation, 4 + scales / 2, plane);
    const sz = get(rotation, 3 + scales, plane);
    for (let i: usize = 0; i < 3; i++) put(at, 12 + i, plane, get(at, i, plane));
    const x = get(at, 3, plane);
    const y = get(at, 4, plane);
    const z = get(at, 5, plane);
    putAxes<F>(at, plane, rotation, sx, sy, sz);
    if (hasNormal) tilt<F>(at, plane, x, y, z);
    for (let i: usize = 3; i < 16; i += 4) put(at, i, plane, splat<F>(i == 15 ? 1 : 0));
  }
}

/**
 * Turns the planes at `at` into the 16 of a column-major matrix. They hold a position, perhaps a
 * normal, a quaternion, and 1 or 3 `scales`.
 */
export function composeMatrices(
  at: usize,
  hasNormal: bool,
  scales: i32,
  bytes: i32,
  count: i32,
): void {
  if (bytes == 4) compose<f32>(at, hasNormal, scales, count);
  else compose<f64>(at, hasNormal, scales, count);
}
