// What every type of noise does at a lattice point, for four samples at once.
//
// Neighbouring samples mostly lie in the same cells as the four before them. So each type keeps
// what its corners contribute at `CORNERS`, and hashes them again only when a sample has `moved`.

import { PRIME_POINT, PRIME_W, PRIME_X, PRIME_Y, PRIME_Z } from "../abi/lattice";
import { CELLS, CORNERS, FRACTIONS, PLANE } from "../abi/noise";

/** A sample's place in its cell along one axis. `at` is the byte offset of four samples. */
@inline
export function fraction(at: usize, axis: i32): v128 {
  return v128.load(at + PLANE * axis, FRACTIONS);
}

@inline
export function cell(at: usize, axis: i32): v128 {
  return v128.load(at + PLANE * axis, CELLS);
}

/** Has a bit set where a sample's cell is not that of the sample four before it. */
@inline
function moved(at: usize, axis: i32): v128 {
  return v128.xor(cell(at, axis), v128.load(at + PLANE * axis, CELLS - 16));
}

/** Has a bit set where a sample's cell, in `n` dimensions, is not that of the one four before. */
@inline
export function movedAlong(at: usize, n: i32): v128 {
  let any = v128.or(moved(at, 0), moved(at, 1));
  if (n > 2) any = v128.or(any, moved(at, 2));
  return n > 3 ? v128.or(any, moved(at, 3)) : any;
}

/** Vector `i` of what the current cells' corners contribute. */
@inline
export function cached(i: i32): v128 {
  return v128.load(16 * i, CORNERS);
}

@inline
export function keep(i: i32, x: v128): void {
  v128.store(16 * i, x, CORNERS);
}

@inline
export function axisPrime(axis: i32): v128 {
  return i32x4.splat(
    <i32>(axis == 0 ? PRIME_X : axis == 1 ? PRIME_Y : axis == 2 ? PRIME_Z : PRIME_W),
  );
}

@inline
export function hashAlong(place: v128, prime: v128): v128 {
  const spread = i32x4.mul(place, prime);
  return i32x4.mul(v128.xor(spread, i32x4.shr_u(spread, 15)), i32x4.splat(PRIME_W));
}

/** The hash of the cell `step` along from a sample's own, on one axis. */
@inline
export function axisHash(at: usize, axis: i32, step: i32): v128 {
  return hashAlong(i32x4.add(cell(at, axis), i32x4.splat(step)), axisPrime(axis));
}

/** A lattice point's hash, from the xor of its axes' hashes. The high bits are the good ones. */
@inline
export function pointHash(axes: v128): v128 {
  return i32x4.mul(axes, i32x4.splat(PRIME_POINT));
}

/** A hash whose low bits are good too. */
@inline
export function fullHash(axes: v128): v128 {
  const rough = pointHash(axes);
  return pointHash(v128.xor(rough, i32x4.shr_u(rough, 16)));
}

/**
 * One component of half of the gradients. In 2D they are 32 evenly spaced directions; in 3D, the
 * vertices of an icosahedron and its dual dodecahedron; in 4D, the middles of a tesseract's edges.
 */
@inline
export function gradients(dimensions: i32, axis: i32): v128 {
  if (dimensions == 2) {
    return axis == 0
      ? i8x16(126, 122, 112, 98, 81, 60, 37, 12, -12, -37, -60, -81, -98, -112, -122, -126)
      : i8x16(12, 37, 60, 81, 98, 112, 122, 126, 126, 122, 112, 98, 81, 60, 37, 12);
  }
  if (dimensions == 3) {
    if (axis == 0) return i8x16(0, 67, 108, 0, -67, 108, 0, 119, 45, 0, -119, 45, 73, 73, 73, -73);
    if (axis == 1) return i8x16(67, 108, 0, -67, 108, 0, 119, 45, 0, -119, 45, 0, 73, 73, -73, 73);
    return i8x16(108, 0, 67, 108, 0, -67, 45, 0, 119, 45, 0, -119, 73, -73, 73, 73);
  }
  if (axis == 0) return i8x16(0, 0, 0, 0, 73, 73, 73, 73, 73, 73, 73, 73, 73, 73, 73, 73);
  if (axis == 1) return i8x16(73, 73, 73, 73, 0, 0, 0, 0, 73, 73, -73, -73, 73, 73, -73, -73);
  if (axis == 2) return i8x16(73, 73, -73, -73, 73, 73, -73, -73, 0, 0, 0, 0, 73, -73, 73, -73);
  return i8x16(73, -73, 73, -73, 73, -73, 73, -73, 73, -73, 73, -73, 0, 0, 0, 0);
}

/** For the shaders, which get their copy of `gradients` from here. */
export function writeGradients(dimensions: i32, axis: i32, at: usize): void {
  v128.store(at, gradients(dimensions, axis));
}

// Four bits of a hash pick a byte from a table as the top byte of a lane, and a fifth bit picks the
// sign. What lands in the lower bytes belongs to the lattice point too, and is too small to matter.
@inline
export function component(table: v128, hash: v128): v128 {
  return f32x4.convert_i32x4_s(i8x16.swizzle(table, i32x4.shr_u(hash, 4)));
}

@inline
export function signOf(hash: v128): v128 {
  return v128.and(i32x4.shl(hash, 4), i32x4.splat(i32.MIN_VALUE));
}

/** Keeps the gradient of a corner, in 2D or 3D. */
@inline
export function keepGradient(is3d: bool, corner: i32, axes: v128): void {
  const hash = pointHash(axes);
  keep(4 * corner, component(gradients(is3d ? 3 : 2, 0), hash));
  keep(4 * corner + 1, component(gradients(is3d ? 3 : 2, 1), hash));
  if (is3d) keep(4 * corner + 2, component(gradients(3, 2), hash));
  keep(4 * corner + 3, signOf(hash));
}

/** The same for the general kernels: writes the gradient's `n` components, signed, as a list. */
@inline
export function keepSignedGradient(n: i32, list: usize, axes: v128): void {
  const hash = pointHash(axes);
  const sign = signOf(hash);
  v128.store(list, v128.xor(component(gradients(n, 0), hash), sign));
  v128.store(list, v128.xor(component(gradients(n, 1), hash), sign), 16);
  if (n > 2) v128.store(list, v128.xor(component(gradients(n, 2), hash), sign), 32);
  if (n > 3) v128.store(list, v128.xor(component(gradients(n, 3), hash), sign), 48);
}

/** An offset's dot product with the gradient that `keepGradient` kept. */
@inline
export function slope(is3d: bool, corner: i32, x: v128, y: v128, z: v128): v128 {
  const flat = f32x4.add(f32x4.mul(cached(4 * corner), x), f32x4.mul(cached(4 * corner + 1), y));
  return v128.xor(
    is3d ? f32x4.add(flat, f32x4.mul(cached(4 * corner + 2), z)) : flat,
    cached(4 * corner + 3),
  );
}
