// Perlin noise, which blends two taps along each axis, and value noise, which blends three. T is
// that number and D the dimensions. Either may tile, and has slopes if S is `WithSlopes`.
//
// The corners are blended along x into rows, those along y, and so on, until one node is left.

import { PLANE, RAW } from "../abi/noise";
import { add, mul, mulAdd, splat, sub } from "../math/simd";
import { numberOf } from "./constants";
import { fraction, keepSignedGradient, movedAlong } from "./lattice";
import { inUnit } from "./layer";
import { fade, PERLIN_SCALE } from "./perlin";
import { get, hashNeighbours, neighbour, OWN_LISTS, set } from "./tiling";
import { level, levelOff, valueGain } from "./value";

/** For each corner: its gradient, or its level. */
const CORNER_LISTS = OWN_LISTS;
/** For each row, and then for each blend of those: a value, and its slopes. */
const NODES = CORNER_LISTS + 81 * 64;
const ENTRY_BYTES = 64;

/** The number of rows, of sheets and so on: the taps, to the power of the axes that are left. */
@inline
function nodesFor(taps: i32, axes: i32): i32 {
  return axes == 0 ? 1 : axes == 1 ? taps : axes == 2 ? taps * taps : taps * taps * taps;
}

@inline
function keepCorner(taps: i32, n: i32, corner: usize, axes: v128): void {
  if (taps == 2) keepSignedGradient(n, corner, axes);
  else v128.store(corner, level(axes));
}

@inline
function keepCorners(taps: i32, n: i32, at: usize): void {
  const first = 2 - taps;
  hashNeighbours(at, n, -first, 1);
  let corner: usize = CORNER_LISTS;
  for (let w = first; w <= (n > 3 ? 1 : first); w++) {
    for (let z = first; z <= (n > 2 ? 1 : first); z++) {
      let sheet = n > 2 ? neighbour(2, z) : i32x4.splat(0);
      if (n > 3) sheet = v128.xor(sheet, neighbour(3, w));
      for (let y = first; y <= 1; y++, corner += taps * ENTRY_BYTES) {
        const row = v128.xor(sheet, neighbour(1, y));
        keepCorner(taps, n, corner, v128.xor(row, neighbour(0, first)));
        keepCorner(taps, n, corner + ENTRY_BYTES, v128.xor(row, neighbour(0, first + 1)));
        if (taps == 3)
          keepCorner(taps, n, corner + 2 * ENTRY_BYTES, v128.xor(row, neighbour(0, 1)));
      }
    }
  }
}

/** The sum of `taps` vectors, an entry apart, times their weights. */
@inline
function weigh(taps: i32, at: usize, first: v128, second: v128, third: v128): v128 {
  const pair = mulAdd<f32>(v128.load(at), first, mul<f32>(v128.load(at, ENTRY_BYTES), second));
  return taps == 3 ? mulAdd<f32>(v128.load(at, 2 * ENTRY_BYTES), third, pair) : pair;
}

/**
 * Writes each corner's value for Perlin noise to `NODES`: its gradient, dotted with the offset from
 * it.
 */
@inline
function projectCorners(n: i32, at: usize): void {
  for (let c = 0; c < 1 << n; c += 2) {
    const y = sub<f32>(fraction(at, 1), f32x4.splat(<f32>((c >> 1) & 1)));
    const z = sub<f32>(fraction(at, 2), f32x4.splat(<f32>((c >> 2) & 1)));
    const w = sub<f32>(fraction(at, 3), f32x4.splat(<f32>((c >> 3) & 1)));
    projectCorner(n, c, fraction(at, 0), y, z, w);
    projectCorner(n, c + 1, sub<f32>(fraction(at, 0), splat<f32>(1)), y, z, w);
  }
}

@inline
function projectCorner(n: i32, c: i32, x: v128, y: v128, z: v128, w: v128): void {
  const corner: usize = CORNER_LISTS + ENTRY_BYTES * c;
  const node: usize = NODES + ENTRY_BYTES * c;
  // Starting from 0 decides the sign of a result of zero.
  let dot = mulAdd<f32>(get(corner, 1), y, mulAdd<f32>(get(corner, 0), x, i32x4.splat(0)));
  if (n > 2) dot = mulAdd<f32>(get(corner, 2), z, dot);
  if (n > 3) dot = mulAdd<f32>(get(corner, 3), w, dot);
  set(node, 0, dot);
}

/** Blends each run of `taps` nodes into one, along an axis. */
@inline
function blendAlong(taps: i32, n: i32, hasSlopes: bool, at: usize, axis: i32): void {
  const t = fraction(at, axis);
  const rest = sub<f32>(splat<f32>(1), t);
  // The taps' weights, and the slopes of those.
  const half = splat<f32>(0.5);
  const w1 = taps == 2 ? fade(t) : mulAdd<f32>(t, rest, half);
  const w0 = taps == 2 ? sub<f32>(splat<f32>(1), w1) : mul<f32>(mul<f32>(rest, rest), half);
  const w2 = mul<f32>(mul<f32>(t, t), half);
  const bump = mul<f32>(t, rest);
  const d1 = taps == 2 ? mul<f32>(mul<f32>(bump, bump), splat<f32>(30)) : sub<f32>(rest, t);
  const d0 = f32x4.neg(taps == 2 ? d1 : rest);
  // Value noise starts from its corners' levels. Perlin noise starts from its corners' values,
  // whose slopes are the gradients.
  const values: usize = axis == 0 && taps == 3 ? CORNER_LISTS : NODES;
  const slopes: usize = axis == 0 ? CORNER_LISTS : NODES + 16;
  const end: usize = NODES + ENTRY_BYTES * nodesFor(taps, n - 1 - axis);
  let from: usize = 0;
  let to: usize = NODES;
  do {
    const value = weigh(taps, values + from, w0, w1, w2);
    if (hasSlopes) {
      const rise = weigh(taps, values + from, d0, d1, t);
      blendSlope(taps, axis, 0, slopes + from, to, rise, w0, w1, w2);
      blendSlope(taps, axis, 1, slopes + from, to, rise, w0, w1, w2);
      if (n > 2) blendSlope(taps, axis, 2, slopes + from, to, rise, w0, w1, w2);
    }
    set(to, 0, value);
    from += taps * ENTRY_BYTES;
  } while ((to += ENTRY_BYTES) < end);
}

/** The slope along `part` of a blend along `axis`, whose weights add `rise` to their own. */
@inline
function blendSlope(
  taps: i32,
  axis: i32,
  part: i32,
  from: usize,
  to: usize,
  rise: v128,
  w0: v128,
  w1: v128,
  w2: v128,
): void {
  // A level has no slope until it has been blended along that axis.
  if (taps == 3 && part >= axis) {
    if (part == axis) set(to, 1 + part, rise);
    return;
  }
  const blend = weigh(taps, from + 16 * part, w0, w1, w2);
  set(to, 1 + part, part == axis ? add<f32>(blend, rise) : blend);
}

export function blended<T, D, S>(end: usize): void {
  const taps = numberOf<T>();
  const n = numberOf<D>();
  const hasSlopes = numberOf<S>() == 1;
  let at: usize = 0;
  do {
    if (at == 0 || v128.any_true(movedAlong(at, n))) keepCorners(taps, n, at);
    if (taps == 2) projectCorners(n, at);
    blendAlong(taps, n, hasSlopes, at, 0);
    blendAlong(taps, n, hasSlopes, at, 1);
    if (n > 2) blendAlong(taps, n, hasSlopes, at, 2);
    if (n > 3) blendAlong(taps, n, hasSlopes, at, 3);
    let scale = splat<f32>(taps == 2 ? PERLIN_SCALE : valueGain(n));
    let value = mul<f32>(get(NODES, 0), scale);
    if (taps == 3) {
      const s = inUnit(value);
      value = levelOff(s);
      scale = mul<f32>(scale, mulAdd<f32>(mul<f32>(s, s), splat<f32>(-1.5), splat<f32>(1.5)));
    }
    v128.store(at, value, RAW);
    if (hasSlopes) {
      v128.store(at, mul<f32>(get(NODES, 1), scale), RAW + PLANE);
      v128.store(at, mul<f32>(get(NODES, 2), scale), RAW + 2 * PLANE);
      if (n > 2) v128.store(at, mul<f32>(get(NODES, 3), scale), RAW + 3 * PLANE);
    }
  } while ((at += 16) < end);
}
