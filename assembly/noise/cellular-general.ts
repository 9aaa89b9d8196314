// Cellular noise with every option, in D dimensions and for the metric whose number is M.
//
// The fast path tries the point of each adjoining cell. The slow path searches the ring of cells
// beyond those, for the few samples that a point there could matter to. No point beyond that ring
// is within two cells, so up to there the distances are exact. Euclidean ones are squared until the
// end.

import { Cell, Metric, RAW } from "../abi/noise";
import { add, mul, mulAdd, splat, sub } from "../math/simd";
import { placeIn } from "./cellular";
import { numberOf } from "./constants";
import { fraction, fullHash, movedAlong } from "./lattice";
import { Layer } from "./layer";
import { get, hashNeighbours, neighbour, OWN_LISTS, set } from "./tiling";

/** The slow path's results so far. */
const NEAREST = OWN_LISTS;
const SECOND_NEAREST = NEAREST + 16;
const NEAREST_HASH = NEAREST + 32;
/** For each axis: from the sample to the low edge of the cell that the slow path is at. */
const EDGES = NEAREST + 48;
/** For each adjoining cell: its point's place along each axis, and then its hash. */
const CELL_LISTS = EDGES + 64;
const CELL_BYTES = 80;

/** `stepAt` of 0, 1 and 2 as floats, which the innermost loop reads. */
const STEPS = memory.data<f32>([0, -1, 1]);

/** Cells are tried nearest first, which also settles ties: 0, -1, 1, -2, 2. */
@inline
function stepAt(i: i32): i32 {
  return i & 1 ? -((i + 1) >> 1) : i >> 1;
}

/** Extends a distance by an offset along one more axis. */
@inline
function further(metric: Metric, sum: v128, x: v128): v128 {
  if (metric == Metric.Euclidean) return mulAdd<f32>(x, x, sum);
  return metric == Metric.Manhattan ? add<f32>(sum, f32x4.abs(x)) : f32x4.pmax(sum, f32x4.abs(x));
}

@inline
function lengthOf(metric: Metric, x: v128): v128 {
  return metric == Metric.Euclidean ? mul<f32>(x, x) : f32x4.abs(x);
}

/** The place of a cell's point along one axis, from 0 to 1. */
@inline
function pointIn(hash: v128, axis: i32, jitter: v128): v128 {
  const place = axis < 3 ? placeIn(hash, axis) : placeIn(fullHash(hash), 0);
  return mulAdd<f32>(sub<f32>(place, splat<f32>(1.5)), jitter, splat<f32>(0.5));
}

/** From the sample to the low edge of the cell `step` along. */
@inline
function edgeOf(at: usize, axis: i32, step: i32): v128 {
  return sub<f32>(f32x4.splat(<f32>step), fraction(at, axis));
}

function keepPoints<D>(at: usize, jitter: v128): void {
  const n = numberOf<D>();
  hashNeighbours(at, n, 1, 1);
  let list: usize = CELL_LISTS;
  for (let w = 0; w < (n > 3 ? 3 : 1); w++) {
    for (let z = 0; z < (n > 2 ? 3 : 1); z++) {
      let sheet = n > 2 ? neighbour(2, stepAt(z)) : i32x4.splat(0);
      if (n > 3) sheet = v128.xor(sheet, neighbour(3, stepAt(w)));
      for (let y = 0; y < 3; y++, list += 3 * CELL_BYTES) {
        const row = v128.xor(sheet, neighbour(1, stepAt(y)));
        keepPoint(n, list, v128.xor(row, neighbour(0, 0)), jitter);
        keepPoint(n, list + CELL_BYTES, v128.xor(row, neighbour(0, -1)), jitter);
        keepPoint(n, list + 2 * CELL_BYTES, v128.xor(row, neighbour(0, 1)), jitter);
      }
    }
  }
}

@inline
function keepPoint(n: i32, list: usize, axes: v128, jitter: v128): void {
  const hash = fullHash(axes);
  set(list, 0, pointIn(hash, 0, jitter));
  set(list, 1, pointIn(hash, 1, jitter));
  if (n > 2) set(list, 2, pointIn(hash, 2, jitter));
  if (n > 3) set(list, 3, pointIn(hash, 3, jitter));
  set(list, 4, hash);
}

/** The distance to an adjoining cell's point, given the offsets to that cell's low edges. */
@inline
function distanceTo(metric: Metric, n: i32, list: usize, x: v128, y: v128, z: v128, w: v128): v128 {
  let sum = lengthOf(metric, add<f32>(n == 2 ? y : n == 3 ? z : w, get(list, n - 1)));
  if (n > 3) sum = further(metric, sum, add<f32>(z, get(list, 2)));
  if (n > 2) sum = further(metric, sum, add<f32>(y, get(list, 1)));
  return further(metric, sum, add<f32>(x, get(list, 0)));
}

/**
 * The slow path. It visits the cells up to two along `axis` and each axis before it, and tries
 * those in the outer ring. It skips cells that lie, in every lane, beyond the distance at `bar`.
 * `least` is how far the later axes have taken it, and `axes` is their share of the hash.
 */
function searchRing(
  layer: Layer,
  at: usize,
  axis: i32,
  axes: v128,
  least: v128,
  bar: usize,
  isOuter: bool,
): void {
  const metric = <Metric>layer.metric;
  for (let i = axis == 0 && !isOuter ? 3 : 0; i < 5; i++) {
    const step = stepAt(i);
    const edge = edgeOf(at, axis, step);
    const gap =
      step == 0 ? least : further(metric, least, step > 0 ? edge : add<f32>(edge, splat<f32>(1)));
    if (!v128.any_true(f32x4.lt(gap, v128.load(bar)))) continue;
    set(EDGES, axis, edge);
    const own = v128.xor(axes, neighbour(axis, step));
    if (axis > 0) {
      searchRing(layer, at, axis - 1, own, gap, bar, isOuter || i > 2);
      continue;
    }
    const hash = fullHash(own);
    let distance = i32x4.splat(0);
    for (let j = <i32>layer.dimensions - 1; j >= 0; j--) {
      const place = pointIn(hash, j, splat<f32>(layer.jitter));
      distance = further(metric, distance, add<f32>(get(EDGES, j), place));
    }
    const nearest = v128.load(NEAREST);
    const isNearer = f32x4.lt(distance, nearest);
    v128.store(NEAREST_HASH, v128.bitselect(hash, v128.load(NEAREST_HASH), isNearer));
    v128.store(
      SECOND_NEAREST,
      f32x4.pmin(v128.load(SECOND_NEAREST), f32x4.pmax(distance, nearest)),
    );
    v128.store(NEAREST, f32x4.pmin(distance, nearest));
  }
}

function startRing(layer: Layer, at: usize, bar: usize): void {
  const n = <i32>layer.dimensions;
  hashNeighbours(at, n, 2, 2);
  searchRing(layer, at, n - 1, i32x4.splat(0), i32x4.splat(0), bar, false);
}

/** How far a sample is from the middle of its cell, along one axis. */
@inline
function offCentre(at: usize, axis: i32): v128 {
  return f32x4.abs(sub<f32>(fraction(at, axis), splat<f32>(0.5)));
}

export function cellularGeneral<D, M>(layer: Layer, end: usize): void {
  const n = numberOf<D>();
  const metric = <Metric>numberOf<M>();
  const kind = <Cell>layer.cell;
  const needsSecond = kind == Cell.F2 || kind == Cell.Edge;
  const furthest: f64 = kind == Cell.Value ? Infinity : kind == Cell.Edge ? 2 : layer.cap;
  const start = splat<f32>(metric == Metric.Euclidean ? furthest * furthest : furthest);
  const jitter = splat<f32>(layer.jitter);
  // From a cell's middle to the nearest place that a point of the outer ring can have, less
  // rounding.
  const toRing = splat<f32>(2 - 0.5 * layer.jitter - 1e-6);
  const scale = splat<f32>(2 / layer.cap);
  let at: usize = 0;
  do {
    if (at == 0 || v128.any_true(movedAlong(at, n))) keepPoints<D>(at, jitter);
    let nearest = start;
    let second = start;
    let hash = start;
    const own = edgeOf(at, 0, 0);
    const left = edgeOf(at, 0, -1);
    const right = edgeOf(at, 0, 1);
    let list: usize = CELL_LISTS;
    for (let l = 0; l < (n > 3 ? 3 : 1); l++) {
      const w = edgeOf(at, 3, stepAt(l));
      for (let k = 0; k < (n > 2 ? 3 : 1); k++) {
        const z = edgeOf(at, 2, stepAt(k));
        for (let j = 0; j < 3; j++, list += 3 * CELL_BYTES) {
          const y = sub<f32>(v128.load32_splat(STEPS + 4 * j), fraction(at, 1));
          const a = distanceTo(metric, n, list, own, y, z, w);
          const b = distanceTo(metric, n, list + CELL_BYTES, left, y, z, w);
          const c = distanceTo(metric, n, list + 2 * CELL_BYTES, right, y, z, w);
          const pair = f32x4.pmin(a, b);
          const least = f32x4.pmin(pair, c);
          if (needsSecond) {
            const middle = f32x4.pmin(f32x4.pmax(a, b), f32x4.pmax(pair, c));
            second = f32x4.pmin(f32x4.pmin(second, middle), f32x4.pmax(nearest, least));
          } else if (kind == Cell.Value) {
            let best = v128.bitselect(get(list + CELL_BYTES, 4), get(list, 4), f32x4.lt(b, a));
            best = v128.bitselect(get(list + 2 * CELL_BYTES, 4), best, f32x4.lt(c, pair));
            hash = v128.bitselect(best, hash, f32x4.lt(least, nearest));
          }
          nearest = f32x4.pmin(nearest, least);
        }
      }
    }
    let off = f32x4.pmax(offCentre(at, 0), offCentre(at, 1));
    if (n > 2) off = f32x4.pmax(off, offCentre(at, 2));
    if (n > 3) off = f32x4.pmax(off, offCentre(at, 3));
    const ring = lengthOf(metric, sub<f32>(toRing, off));
    if (v128.any_true(f32x4.lt(ring, needsSecond ? second : nearest))) {
      v128.store(NEAREST, nearest);
      v128.store(SECOND_NEAREST, second);
      v128.store(NEAREST_HASH, hash);
      startRing(layer, at, needsSecond ? SECOND_NEAREST : NEAREST);
      nearest = v128.load(NEAREST);
      second = v128.load(SECOND_NEAREST);
      hash = v128.load(NEAREST_HASH);
    }
    let value: v128;
    if (kind == Cell.Value) {
      value = mul<f32>(
        f32x4.convert_i32x4_s(fullHash(v128.not(hash))),
        splat<f32>(1.0 / 2147483648),
      );
    } else {
      let distance = kind == Cell.F1 ? nearest : second;
      if (metric == Metric.Euclidean) distance = f32x4.sqrt(distance);
      if (kind == Cell.Edge) {
        distance = sub<f32>(distance, metric == Metric.Euclidean ? f32x4.sqrt(nearest) : nearest);
      }
      value = mulAdd<f32>(distance, scale, splat<f32>(-1));
    }
    v128.store(at, value, RAW);
  } while ((at += 16) < end);
}
