// Writes the layers of assembly/noise/layer.ts.
//
// Each octave's lattice is scaled, turned and shifted. The turn keeps its rows off the axes and off
// the rows of the other octaves. The shift comes from the seed, and keeps its zeros off round
// numbers. A lattice that tiles is not turned, and is stretched to fit a whole number of cells in
// each period.

import { outOfRange } from "../base/check.js";
import { type Bits, combine } from "../base/seed.js";
import { CELLS, FRACTALS, METRICS, type Settings, TYPES } from "./options.js";

type Matrix = number[][];
/** A noise's options but for the seed. */
export type Pattern = Omit<Settings, "seed">;

const AXES = [0, 1, 2, 3];

function matrix(n: number, entry: (i: number, j: number) => number): Matrix {
  return AXES.slice(0, n).map((i, _, axes) => axes.map((j) => entry(i, j)));
}

/** Rotations with rational entries, which need no sine: a denominator, then rows of numerators. */
const TURNS: Record<number, number[]> = {
  2: [17, 15, -8, 8, 15],
  3: [15, -2, 10, 11, 14, 5, -2, -5, 10, -10],
  4: [9, 2, -4, -5, -6, 4, 2, -6, 5, 5, 6, 2, -4, 6, -5, 4, 2],
};

/** How a lattice lies along the world's axes when it tiles. */
interface Tiling {
  /** From places along the axes to lattice coordinates. The kernel's `placeAlong` undoes it. */
  toLattice: Matrix;
  /** The cells from one place to the next, on each axis. */
  spacing: number[];
  /** The lattice repeats along an axis after this many places. */
  repeat: number;
}

function tilingOf(type: string, n: number): Tiling {
  const even = (diagonal: number, other: number): Matrix =>
    matrix(n, (i, j) => (i === j ? diagonal : other));
  const alike = (spacing: number): number[] => AXES.map(() => spacing);
  if (type !== "simplex") return { toLattice: even(1, 0), spacing: alike(1), repeat: 1 };
  // Rows of triangles, and the body-centred cubic lattice (Gustavson and McEwan, "Tiling simplex
  // noise and flow noise in two and three dimensions", 2022). In 4D, a skew of 1/3 for 0.309.
  if (n === 3) return { toLattice: even(0, 0.5), spacing: alike(0.5), repeat: 2 };
  if (n === 4)
    return {
      toLattice: even(4 / 21, 1 / 21),
      spacing: alike(1 / 7),
      repeat: 21,
    };
  const mirror = (size: number): Matrix => matrix(2, (i, j) => (i + j === 2 ? -size : size));
  return {
    toLattice: mirror(0.5),
    spacing: [Math.sqrt(1 / 6), Math.SQRT1_2],
    repeat: 2,
  };
}

/** Out to this many cells, a double still places a sample to 1/10,000 of a cell. */
const MAX_CELLS = 0x1000000000;
/** Places along a period stay well inside an int32. */
const MAX_PERIOD_CELLS = 0x4000000;

function multiply(a: Matrix, b: Matrix): Matrix {
  return matrix(a.length, (i, j) => a[i].reduce((sum, x, k) => sum + x * b[k][j], 0));
}

function powers(first: number, ratio: number, count: number): number[] {
  const all = [first];
  while (all.length < count) all.push(all[all.length - 1] * ratio);
  return all;
}

export function warpPattern({ warp, period }: Pattern): Pattern {
  const { frequency, octaves } = warp!;
  return { type: "simplex", frequency, octaves, fractal: "fbm", lacunarity: 2, gain: 0.5, period };
}

/** The frequency of the finest octave, the warp's included. */
export function finestOf(pattern: Pattern): number {
  const { frequency, lacunarity, octaves, warp } = pattern;
  return Math.max(
    ...powers(frequency, lacunarity, octaves),
    warp ? finestOf(warpPattern(pattern)) : 0,
  );
}

/** The greatest magnitude that a coordinate may have. */
export function limitOf(pattern: Pattern): number {
  const finest = finestOf(pattern);
  const most = MAX_PERIOD_CELLS / finest;
  const expected = `at most ${most}, which is 2^26 cells of the finest octave`;
  for (const size of pattern.period ?? [])
    if (size > most) throw outOfRange("period", expected, size);
  if (pattern.warp && pattern.warp.amplitude > most)
    throw outOfRange("warp.amplitude", expected, pattern.warp.amplitude);
  // Wrapping divides a coordinate by the period, which must not overflow.
  const wraps = (pattern.period ?? []).map(
    (size) => (size || 1) * Number.MAX_VALUE * (1 - Number.EPSILON),
  );
  return Math.min(MAX_CELLS / finest, Number.MAX_VALUE, ...wraps);
}

export function tiles({ period }: Pattern, n: number): boolean {
  return period !== undefined && period.slice(0, n).some((size) => size > 0);
}

/** Each octave's share of the whole amplitude. */
function sharesOf({ gain, octaves }: Pattern): number[] {
  const amplitudes = powers(1, gain, octaves);
  const total = amplitudes.reduce((a, b) => a + b);
  return amplitudes.map((amplitude) => amplitude / total);
}

/** A smaller share of a value is lost when it is rounded to Float32. */
const LEAST_SHARE = 1 / 0x1000000;

/** Noise with one level for each cell is flat along a period that no octave has two cells in. */
function wouldBeFlat(pattern: Pattern, axis: number): boolean {
  if (pattern.type !== "value" && pattern.cell !== "value") return false;
  const shares = sharesOf(pattern);
  return powers(pattern.frequency, pattern.lacunarity, pattern.octaves).every(
    (frequency, i) => shares[i] < LEAST_SHARE || Math.round(frequency * pattern.period![axis]) <= 1,
  );
}

/** The distance, in cells, that stands for a cellular value of 1. */
function capOf({ cell, metric }: Pattern): number {
  if (cell === "f2-f1") return 1;
  return 1 + (cell === "f2" ? 0.5 : 0) + (metric === "manhattan" ? 0.5 : 0);
}

/** The numbers of one octave. `Octave` and `Axis` of assembly/noise/layer.ts say what each is. */
export interface Octave {
  amplitude: number;
  axes: { factors: number[]; offset: number; shift: number; period: number }[];
}

/** The map of an octave that tiles, and the places in each axis's period. */
function tiledMap(pattern: Pattern, frequency: number, n: number): [Matrix, number[]] {
  const { toLattice, spacing, repeat } = tilingOf(pattern.type, n);
  const period = pattern.period!;
  const places = AXES.map((j) => {
    if (j >= n || !period[j]) return 0;
    const repeats = Math.round(((frequency / spacing[j]) * period[j]) / repeat);
    return repeat * Math.max(wouldBeFlat(pattern, j) ? 2 : 1, repeats);
  });
  const map = matrix(n, (i, j) =>
    period[j]
      ? (toLattice[i][j] * places[j]) / period[j]
      : toLattice[i][j] * (frequency / spacing[j]),
  );
  return [map, places];
}

export function octavesOf(pattern: Pattern, seed: Bits, n: number): Octave[] {
  const skew = pattern.type === "simplex" ? (Math.sqrt(n + 1) - 1) / n : 0;
  const skewed = matrix(n, (i, j) => Number(i === j) + skew);
  const step = matrix(n, (i, j) => TURNS[n][1 + n * i + j] / TURNS[n][0]);
  const shares = sharesOf(pattern);
  const turns = [step];
  while (turns.length < pattern.octaves) turns.push(multiply(step, turns[turns.length - 1]));
  return powers(pattern.frequency, pattern.lacunarity, pattern.octaves).map((frequency, octave) => {
    const [map, places] = tiles(pattern, n)
      ? tiledMap(pattern, frequency, n)
      : [multiply(skewed, turns[octave]).map((row) => row.map((x) => x * frequency)), [0, 0, 0, 0]];
    const axes = AXES.map((axis) => {
      const { low, high } = combine(seed, { low: Math.max(n, 3) * octave + axis, high: 0 });
      const factors = AXES.map((j) => map[axis]?.[j] ?? 0);
      return { factors, offset: (low >>> 0) / 0x100000000, shift: high, period: places[axis] };
    });
    return { amplitude: shares[octave], axes };
  });
}

export function layerOf(pattern: Pattern, seed: Bits, n: number): number[] {
  const { type, octaves, cell = "f1", metric = "euclidean", jitter = 1 } = pattern;
  const layer = [
    TYPES.indexOf(type),
    n,
    octaves,
    FRACTALS.indexOf(pattern.fractal),
    CELLS.indexOf(cell),
    METRICS.indexOf(metric),
    jitter,
    capOf(pattern),
    Number(tiles(pattern, n)),
  ];
  for (const { amplitude, axes } of octavesOf(pattern, seed, n)) {
    layer.push(amplitude);
    for (const { factors, offset, shift, period } of axes)
      layer.push(...factors, offset, shift, period);
  }
  return layer;
}
