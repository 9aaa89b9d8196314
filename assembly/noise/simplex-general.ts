// Simplex noise in D dimensions, which may tile, and with slopes if S is `WithSlopes`.

import {
  REACH_SQUARED,
  SCALE_2,
  SCALE_3,
  SCALE_4,
  UNSKEW_2,
  UNSKEW_3,
  UNSKEW_4,
} from "../abi/lattice";
import { PLANE, RAW } from "../abi/noise";
import { add, mul, mulAdd, splat, sub } from "../math/simd";
import { numberOf } from "./constants";
import { axisHash, cell, fraction, keepSignedGradient, movedAlong } from "./lattice";
import { fallOff } from "./simplex";
import { get, hashPlace, OWN_LISTS, set, wrapFar, wrapNear } from "./tiling";

/** For each axis: the first corner's wrapped place if the layer tiles, and else its hash. */
const ORIGINS = OWN_LISTS;
/** For each axis, if the layer does not tile: the hash of the next cell. */
const NEXT_HASHES = ORIGINS + 64;
/** For each corner: its gradient, and then its step along each axis, as 0 or -1. */
const CORNER_LISTS = NEXT_HASHES + 64;
const STEPS = 64;
const CORNER_BYTES = 128;

/** A lattice point's place on one of the world's axes. `toLattice` in layers.ts undoes it. */
@inline
function placeAlong(n: i32, axis: i32, a: v128, b: v128, c: v128, d: v128): v128 {
  if (n == 2) return axis == 0 ? i32x4.add(a, b) : i32x4.sub(a, b);
  const own = axis == 0 ? a : axis == 1 ? b : axis == 2 ? c : d;
  const sum = i32x4.add(i32x4.add(a, b), c);
  if (n == 3) return i32x4.sub(sum, i32x4.add(own, own));
  return i32x4.sub(i32x4.sub(i32x4.shl(own, 3), own), i32x4.add(sum, d));
}

@inline
function keepOrigin(n: i32, tiles: bool, at: usize, axis: i32): void {
  if (tiles) {
    const place = placeAlong(n, axis, cell(at, 0), cell(at, 1), cell(at, 2), cell(at, 3));
    set(ORIGINS, axis, wrapFar(place, axis));
  } else {
    set(ORIGINS, axis, axisHash(at, axis, 0));
    set(NEXT_HASHES, axis, axisHash(at, axis, 1));
  }
}

/** One axis's share of a corner's hash. A mask is all ones where the corner steps along it. */
@inline
function cornerHash(n: i32, tiles: bool, axis: i32, x: v128, y: v128, z: v128, w: v128): v128 {
  if (tiles) {
    const place = i32x4.sub(get(ORIGINS, axis), placeAlong(n, axis, x, y, z, w));
    return hashPlace(wrapNear(place, axis), axis);
  }
  const stepped = axis == 0 ? x : axis == 1 ? y : axis == 2 ? z : w;
  return v128.bitselect(get(NEXT_HASHES, axis), get(ORIGINS, axis), stepped);
}

/** Corner c has stepped along the axes whose fractions rank among the c greatest. */
@inline
function keepCorners(
  n: i32,
  tiles: bool,
  at: usize,
  rankX: v128,
  rankY: v128,
  rankZ: v128,
  rankW: v128,
): void {
  keepOrigin(n, tiles, at, 0);
  keepOrigin(n, tiles, at, 1);
  if (n > 2) keepOrigin(n, tiles, at, 2);
  if (n > 3) keepOrigin(n, tiles, at, 3);
  let number = i32x4.splat(0);
  let corner: usize = CORNER_LISTS;
  do {
    const x = i32x4.lt_s(rankX, number);
    const y = i32x4.lt_s(rankY, number);
    const z = i32x4.lt_s(rankZ, number);
    const w = i32x4.lt_s(rankW, number);
    let axes = v128.xor(cornerHash(n, tiles, 0, x, y, z, w), cornerHash(n, tiles, 1, x, y, z, w));
    if (n > 2) axes = v128.xor(axes, cornerHash(n, tiles, 2, x, y, z, w));
    if (n > 3) axes = v128.xor(axes, cornerHash(n, tiles, 3, x, y, z, w));
    keepSignedGradient(n, corner, axes);
    set(corner + STEPS, 0, f32x4.convert_i32x4_s(x));
    set(corner + STEPS, 1, f32x4.convert_i32x4_s(y));
    if (n > 2) set(corner + STEPS, 2, f32x4.convert_i32x4_s(z));
    if (n > 3) set(corner + STEPS, 3, f32x4.convert_i32x4_s(w));
    number = i32x4.add(number, i32x4.splat(1));
  } while ((corner += CORNER_BYTES) <= <usize>(CORNER_LISTS + n * CORNER_BYTES));
}

/** From a corner to the sample, along one axis. */
@inline
function offsetFrom(corner: usize, axis: i32, own: v128, unskewed: v128): v128 {
  return sub<f32>(add<f32>(own, get(corner + STEPS, axis)), unskewed);
}

/** Adds a corner's slope along one axis: the derivative of `falloff^4 * dot`. */
@inline
function addSlope(
  sum: v128,
  cubed: v128,
  falloff: v128,
  pull: v128,
  offset: v128,
  gradient: v128,
): v128 {
  return mulAdd<f32>(cubed, mulAdd<f32>(pull, offset, mul<f32>(falloff, gradient)), sum);
}

export function simplexGeneral<D, S>(tiles: bool, end: usize): void {
  const n = numberOf<D>();
  const unskew = splat<f32>(n == 2 ? UNSKEW_2 : n == 3 ? UNSKEW_3 : UNSKEW_4);
  const zero = i32x4.splat(0);
  let lastOrder = i32x4.splat(-1);
  let at: usize = 0;
  do {
    const u = fraction(at, 0);
    const v = fraction(at, 1);
    const w = fraction(at, 2);
    const s = fraction(at, 3);
    // An axis's rank is the number of others that beat it. A comparison that holds gives -1.
    const uv = f32x4.ge(u, v);
    const uw = n > 2 ? f32x4.ge(u, w) : zero;
    const vw = n > 2 ? f32x4.ge(v, w) : zero;
    const us = n > 3 ? f32x4.ge(u, s) : zero;
    const vs = n > 3 ? f32x4.ge(v, s) : zero;
    const ws = n > 3 ? f32x4.ge(w, s) : zero;
    const rankX = i32x4.add(i32x4.add(uv, uw), i32x4.add(us, i32x4.splat(n - 1)));
    const rankY = i32x4.add(i32x4.sub(vw, uv), i32x4.add(vs, i32x4.splat(n - 2)));
    const rankZ = i32x4.sub(i32x4.add(ws, i32x4.splat(n - 3)), i32x4.add(uw, vw));
    let order = rankX;
    if (n > 2) order = v128.or(order, i32x4.shl(rankY, 2));
    if (n > 3) order = v128.or(order, i32x4.shl(rankZ, 4));
    if (v128.any_true(v128.or(movedAlong(at, n), v128.xor(order, lastOrder)))) {
      const rankW = i32x4.neg(i32x4.add(i32x4.add(us, vs), ws));
      if (tiles) keepCorners(n, true, at, rankX, rankY, rankZ, rankW);
      else keepCorners(n, false, at, rankX, rankY, rankZ, rankW);
      lastOrder = order;
    }
    let total = add<f32>(u, v);
    if (n > 2) total = add<f32>(total, n > 3 ? add<f32>(w, s) : w);
    let unskewed = mul<f32>(total, unskew);
    let value = zero;
    let slopeX = zero;
    let slopeY = zero;
    let slopeZ = zero;
    let corner: usize = CORNER_LISTS;
    do {
      const x = offsetFrom(corner, 0, u, unskewed);
      const y = offsetFrom(corner, 1, v, unskewed);
      const z = offsetFrom(corner, 2, w, unskewed);
      let dot = mulAdd<f32>(y, get(corner, 1), mul<f32>(x, get(corner, 0)));
      if (n == 4) {
        const t = offsetFrom(corner, 3, s, unskewed);
        const squared = add<f32>(
          mulAdd<f32>(x, x, mul<f32>(y, y)),
          mulAdd<f32>(z, z, mul<f32>(t, t)),
        );
        dot = add<f32>(dot, mulAdd<f32>(z, get(corner, 2), mul<f32>(t, get(corner, 3))));
        value = mulAdd<f32>(fallOff(squared), dot, value);
      } else {
        let falloff = sub<f32>(sub<f32>(splat<f32>(REACH_SQUARED), mul<f32>(x, x)), mul<f32>(y, y));
        if (n == 3) {
          falloff = sub<f32>(falloff, mul<f32>(z, z));
          dot = mulAdd<f32>(z, get(corner, 2), dot);
        }
        falloff = f32x4.pmax(falloff, zero);
        const scaled = mul<f32>(falloff, splat<f32>(n == 2 ? SCALE_2 : SCALE_3));
        const cubed = mul<f32>(mul<f32>(falloff, falloff), scaled);
        value = mulAdd<f32>(mul<f32>(cubed, falloff), dot, value);
        if (numberOf<S>()) {
          const pull = mul<f32>(dot, splat<f32>(-8));
          slopeX = addSlope(slopeX, cubed, falloff, pull, x, get(corner, 0));
          slopeY = addSlope(slopeY, cubed, falloff, pull, y, get(corner, 1));
          if (n == 3) slopeZ = addSlope(slopeZ, cubed, falloff, pull, z, get(corner, 2));
        }
      }
      unskewed = sub<f32>(unskewed, unskew);
    } while ((corner += CORNER_BYTES) <= <usize>(CORNER_LISTS + n * CORNER_BYTES));
    v128.store(at, n == 4 ? mul<f32>(value, splat<f32>(SCALE_4)) : value, RAW);
    if (numberOf<S>()) {
      // Back to slopes along the skewed lattice's own axes.
      const flat = add<f32>(slopeX, slopeY);
      const shared = mul<f32>(n == 3 ? add<f32>(flat, slopeZ) : flat, unskew);
      v128.store(at, sub<f32>(slopeX, shared), RAW + PLANE);
      v128.store(at, sub<f32>(slopeY, shared), RAW + 2 * PLANE);
      if (n == 3) v128.store(at, sub<f32>(slopeZ, shared), RAW + 3 * PLANE);
    }
  } while ((at += 16) < end);
}
