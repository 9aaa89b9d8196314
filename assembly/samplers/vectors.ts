// Points and rotations. They read their uniforms from planes and write their elements to planes, so
// each lane works on one value: see math/planes.ts.

import { SCRATCH } from "../abi/core";
import { planeBytes } from "../math/planes";
import { add, mul, mulAdd, single, splat, sub, unit } from "../math/simd";
import { units } from "./floats";
import { after, params } from "./params";
import { sines } from "./passes";

@inline
export function lanes<F>(): i32 {
  return 16 / sizeof<F>();
}

/** Uniform number `i` of each lane's value. */
@inline
export function uniform<F>(src: usize, i: usize, plane: usize): v128 {
  return unit<F>(v128.load(src + i * plane));
}

/** Writes element `i` of each lane's value. */
@inline
export function put(dst: usize, i: usize, plane: usize, x: v128): void {
  v128.store(dst + i * plane, x);
}

/** Where `directions` keeps its angles, past the map of `prepareMap`. */
const TURNS = SCRATCH + 256;

/** Writes the cosines and the sines of a plane of uniform angles. */
export function directions<F>(src: usize, cosines: usize, sinesAt: usize, count: i32): void {
  units<F>(src, TURNS, count);
  sines<F>(TURNS, cosines, count, 0.25);
  sines<F>(TURNS, sinesAt, count, 0);
}

/** Shrinks a filled shape by more than rounding can push a point outward. */
@inline
export function inset<F>(x: v128): v128 {
  return mul<F>(x, splat<F>(1 - 4 * (single<F>() ? <f64>f32.EPSILON : f64.EPSILON)));
}

@unmanaged
class Circle {
  radius: f64;
  /** 1 for a disc, 0 for its edge. */
  filled: f64;
  centerX: f64;
  centerY: f64;
}

export function circle<F>(src: usize, dst: usize, count: i32): void {
  const plane = planeBytes<F>(count);
  const radius = params<Circle>().radius;
  const filled = <bool>params<Circle>().filled;
  const x = splat<F>(params<Circle>().centerX);
  const y = splat<F>(params<Circle>().centerY);
  directions<F>(src, dst, dst + plane, count);
  do {
    let r = splat<F>(radius);
    if (filled) r = mul<F>(r, inset<F>(v128.sqrt<F>(uniform<F>(src, 1, plane))));
    put(dst, 0, plane, mulAdd<F>(v128.load(dst), r, x));
    put(dst, 1, plane, mulAdd<F>(v128.load(dst + plane), r, y));
    count -= lanes<F>();
    src += 16;
    dst += 16;
  } while (count > 0);
}

/** Lays out a 3 by 4 affine map, whose rows are at `from`, for `putMapped`. */
export function prepareMap<F>(from: usize): void {
  for (let i = 0; i < 12; i++) v128.store(SCRATCH + 16 * i, splat<F>(load<f64>(from + 8 * i)));
}

@inline
function turned<F>(row: usize, x: v128, y: v128): v128 {
  return mulAdd<F>(x, v128.load(row), mul<F>(y, v128.load(row, 16)));
}

@inline
function mapped<F>(row: usize, x: v128, y: v128, z: v128): v128 {
  const flat = turned<F>(row, x, y);
  return add<F>(mulAdd<F>(z, v128.load(row, 32), flat), v128.load(row, 48));
}

/** Writes the image of a point to the first three planes. */
@inline
export function putMapped<F>(dst: usize, plane: usize, x: v128, y: v128, z: v128): void {
  put(dst, 0, plane, mapped<F>(SCRATCH, x, y, z));
  put(dst, 1, plane, mapped<F>(SCRATCH + 64, x, y, z));
  put(dst, 2, plane, mapped<F>(SCRATCH + 128, x, y, z));
}

/** The same for a direction in the x-y plane, which the map's translation does not move. */
@inline
export function putTurned<F>(dst: usize, plane: usize, x: v128, y: v128): void {
  for (let i: usize = 0; i < 3; i++) put(dst, i, plane, turned<F>(i * 64 + SCRATCH, x, y));
}

/** An affine map follows. */
@unmanaged
class Cap {
  angle: f64;
  /** 1 for a volume, 0 for its surface. */
  filled: f64;
}

/**
 * Directions within an angle of the z axis: the height on a sphere is uniform (Archimedes). In a
 * volume, the radius is the greatest of three uniforms, whose CDF is r^3.
 */
export function cap<F>(src: usize, dst: usize, count: i32): void {
  const plane = planeBytes<F>(count);
  prepareMap<F>(after<Cap>());
  const angle = params<Cap>().angle;
  const filled = <bool>params<Cap>().filled;
  const one = splat<F>(1);
  v128.store(dst, splat<F>(angle / (4 * Math.PI)));
  sines<F>(dst, dst, 1, 0);
  const halfSine = v128.pmin<F>(v128.load(dst), one);
  const height = mul<F>(halfSine, add<F>(halfSine, halfSine));
  directions<F>(src, dst, dst + plane, count);
  do {
    const depth = mul<F>(uniform<F>(src, 1, plane), height);
    let ring = v128.sqrt<F>(mul<F>(depth, sub<F>(splat<F>(2), depth)));
    let z = sub<F>(one, depth);
    if (filled) {
      const greater = v128.pmax<F>(uniform<F>(src, 2, plane), uniform<F>(src, 3, plane));
      const r = inset<F>(v128.pmax<F>(greater, uniform<F>(src, 4, plane)));
      ring = mul<F>(ring, r);
      z = mul<F>(z, r);
    }
    putMapped<F>(dst, plane, mul<F>(v128.load(dst), ring), mul<F>(v128.load(dst + plane), ring), z);
    count -= lanes<F>();
    src += 16;
    dst += 16;
  } while (count > 0);
}

/** Shoemake, "Uniform random rotations", 1992. */
export function quaternion<F>(src: usize, dst: usize, count: i32): void {
  const plane = planeBytes<F>(count);
  directions<F>(src + plane, dst + plane, dst, count);
  directions<F>(src + 2 * plane, dst + 3 * plane, dst + 2 * plane, count);
  do {
    let share = uniform<F>(src, 0, plane);
    for (let at = dst; at < dst + 4 * plane; at += 2 * plane) {
      share = sub<F>(splat<F>(1), share);
      const r = v128.sqrt<F>(share);
      v128.store(at, mul<F>(v128.load(at), r));
      v128.store(at + plane, mul<F>(v128.load(at + plane), r));
    }
    count -= lanes<F>();
    src += 16;
    dst += 16;
  } while (count > 0);
}
