// The hashes of lattice points for the general kernels, which may tile. In a layer that tiles, a
// point is hashed by its place along each of the world's axes, wrapped to the period.

import { CORNERS } from "../abi/noise";
import { axisPrime, cell, hashAlong } from "./lattice";
import { Layer, Octave } from "./layer";

// Lists of vectors in the scratch space, with an entry for each axis.
/** The places in a period, or 0 for an endless axis. */
const PERIODS = CORNERS;
const SHIFTS = PERIODS + 64;
/** Five for each axis: the hashes of the cells from two before the sample's to two after. */
const HASHES = SHIFTS + 64;
/** Where each kernel's own lists start. */
export const OWN_LISTS = HASHES + 320;

@inline
export function get(list: usize, i: i32): v128 {
  return v128.load(list + 16 * i);
}

@inline
export function set(list: usize, i: i32, x: v128): void {
  v128.store(list + 16 * i, x);
}

export function startOctave(layer: Layer, octave: Octave): void {
  for (let axis = 0; axis < 4; axis++) {
    set(PERIODS, axis, i32x4.splat(<i32>octave.axis(axis).period));
    set(SHIFTS, axis, i32x4.splat(layer.tiles ? <i32>octave.axis(axis).shift : 0));
  }
}

/** Brings a place that is less than one period outside the first into it. */
@inline
export function wrapNear(place: v128, axis: i32): v128 {
  const size = get(PERIODS, axis);
  place = i32x4.add(place, v128.and(size, i32x4.shr_s(place, 31)));
  return i32x4.sub(place, v128.andnot(size, i32x4.lt_s(place, size)));
}

/** Brings any place into the first period. */
@inline
export function wrapFar(place: v128, axis: i32): v128 {
  if (!load<i32>(PERIODS + 16 * axis)) return place;
  const size = get(PERIODS, axis);
  // The quotient may be one out, either way.
  const turns = f32x4.floor(f32x4.div(f32x4.convert_i32x4_s(place), f32x4.convert_i32x4_s(size)));
  return wrapNear(i32x4.sub(place, i32x4.mul(i32x4.trunc_sat_f32x4_s(turns), size)), axis);
}

/** The hash of a wrapped place. */
@inline
export function hashPlace(place: v128, axis: i32): v128 {
  return hashAlong(i32x4.add(place, get(SHIFTS, axis)), axisPrime(axis));
}

/** The hash of the cell `step` along from a sample's own, as `hashNeighbours` left it. */
@inline
export function neighbour(axis: i32, step: i32): v128 {
  return get(HASHES, 5 * axis + 2 + step);
}

@inline
function hashAxis(at: usize, axis: i32, before: i32, after: i32): void {
  const own = wrapFar(cell(at, axis), axis);
  set(HASHES, 5 * axis + 2, hashPlace(own, axis));
  let place = own;
  for (let step = 1; step <= after; step++) {
    place = i32x4.add(place, i32x4.splat(1));
    place = v128.andnot(place, i32x4.eq(place, get(PERIODS, axis)));
    set(HASHES, 5 * axis + 2 + step, hashPlace(place, axis));
  }
  place = own;
  for (let step = 1; step <= before; step++) {
    const wrapped = v128.and(get(PERIODS, axis), i32x4.eq(place, i32x4.splat(0)));
    place = i32x4.add(i32x4.sub(place, i32x4.splat(1)), wrapped);
    set(HASHES, 5 * axis + 2 - step, hashPlace(place, axis));
  }
}

/** Hashes a square lattice's cells, from `before` a sample's own to `after` it on each axis. */
@inline
export function hashNeighbours(at: usize, n: i32, before: i32, after: i32): void {
  hashAxis(at, 0, before, after);
  hashAxis(at, 1, before, after);
  if (n > 2) hashAxis(at, 2, before, after);
  if (n > 3) hashAxis(at, 3, before, after);
}
