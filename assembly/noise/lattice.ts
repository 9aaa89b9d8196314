// What every type of noise does at a lattice point, for four samples at once.

import { CELLS, FRACTIONS, PLANE } from "./abi";

/** A sample's place in its cell along one axis. `at` is the byte offset of four samples. */
@inline
export function fraction(at: usize, axis: i32): v128 {
  return v128.load(at + FRACTIONS + PLANE * axis);
}

/** The hash of the cell `step` along from a sample's own, on one axis. */
@inline
export function axisHash(at: usize, axis: i32, step: i32): v128 {
  const cell = i32x4.add(v128.load(at + CELLS + PLANE * axis), i32x4.splat(step));
  const spread = i32x4.mul(cell, i32x4.splat(axis == 0 ? 0x9e3779b1 : axis == 1 ? 0x85ebca77 : 0xc2b2ae3d));
  return i32x4.mul(v128.xor(spread, i32x4.shr_u(spread, 15)), i32x4.splat(0x27d4eb2f));
}

/** A lattice point's hash, from the xor of its axes' hashes. The high bits are the good ones. */
@inline
export function pointHash(axes: v128): v128 {
  return i32x4.mul(axes, i32x4.splat(0x165667b1)); // All five multipliers are xxHash32's primes.
}

/** The length of every gradient. */
export const GRADIENT: f64 = 127 * 16777216.0;

// Four bits of a hash pick a byte from a table as the top byte of a lane, and a fifth bit picks the
// sign. What lands in the lower bytes belongs to the lattice point too, and is too small to matter.
@inline
function along(table: v128, hash: v128, offset: v128): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(i8x16.swizzle(table, i32x4.shr_u(hash, 4))), offset);
}

@inline
function signed(x: v128, hash: v128): v128 {
  return v128.xor(x, v128.and(i32x4.shl(hash, 4), i32x4.splat(i32.MIN_VALUE)));
}

/** An offset's dot product with one of 32 evenly spaced directions. */
@inline
export function slope2(axes: v128, x: v128, y: v128): v128 {
  const hash = pointHash(axes);
  const xs = i8x16(126, 122, 112, 98, 81, 60, 37, 12, -12, -37, -60, -81, -98, -112, -122, -126);
  const ys = i8x16(12, 37, 60, 81, 98, 112, 122, 126, 126, 122, 112, 98, 81, 60, 37, 12);
  return signed(f32x4.add(along(xs, hash, x), along(ys, hash, y)), hash);
}

/** The same with the 32 vertices of an icosahedron and its dual dodecahedron. */
@inline
export function slope3(axes: v128, x: v128, y: v128, z: v128): v128 {
  const hash = pointHash(axes);
  const xs = i8x16(0, 67, 108, 0, -67, 108, 0, 119, 45, 0, -119, 45, 73, 73, 73, -73);
  const ys = i8x16(67, 108, 0, -67, 108, 0, 119, 45, 0, -119, 45, 0, 73, 73, -73, 73);
  const zs = i8x16(108, 0, 67, 108, 0, -67, 45, 0, 119, 45, 0, -119, 73, -73, 73, 73);
  return signed(f32x4.add(f32x4.add(along(xs, hash, x), along(ys, hash, y)), along(zs, hash, z)), hash);
}
