// Any layer: picks the kernel that is compiled for its type, its dimensions and its options.

import { Fractal, Metric, NoiseId, PLANE, RAW } from "../abi/noise";
import { mul, mulAdd, splat } from "../math/simd";
import { blended } from "./blended";
import { cellularGeneral } from "./cellular-general";
import {
  Chebyshev,
  Euclidean,
  Four,
  Manhattan,
  NoSlopes,
  numberOf,
  PerlinTaps,
  Three,
  Two,
  ValueTaps,
  WithSlopes,
} from "./constants";
import { accumulate, Layer, locate, Octave } from "./layer";
import { simplexGeneral } from "./simplex-general";
import { startOctave } from "./tiling";

/** Adds an octave's slopes, turned to the world's axes, to the planes after `out`. */
function accumulateSlopes<D>(
  octave: Octave,
  out: usize,
  fractal: Fractal,
  isFirst: bool,
  end: usize,
): void {
  const n = numberOf<D>();
  const fold: f64 = fractal == Fractal.Fbm ? 1 : fractal == Fractal.Ridged ? -2 : 2;
  const amplitude = splat<f32>(fold * octave.amplitude);
  // A fold turns the slope round where the noise is negative.
  const sign = i32x4.splat(fractal == Fractal.Fbm ? 0 : i32.MIN_VALUE);
  for (let j = 0; j < n; j++) {
    const byU = splat<f32>(octave.axis(0).by(j));
    const byV = splat<f32>(octave.axis(1).by(j));
    const byW = splat<f32>(octave.axis(2).by(j));
    const to = out + PLANE * (j + 1);
    let at: usize = 0;
    do {
      const raw = v128.load(at, RAW);
      // Where the noise is clamped, it has no slope.
      const isFree = f32x4.le(f32x4.abs(raw), splat<f32>(1));
      const weight = v128.xor(v128.and(amplitude, isFree), v128.and(raw, sign));
      let sum = mulAdd<f32>(
        v128.load(at, RAW + 2 * PLANE),
        byV,
        mul<f32>(v128.load(at, RAW + PLANE), byU),
      );
      if (n > 2) sum = mulAdd<f32>(v128.load(at, RAW + 3 * PLANE), byW, sum);
      v128.store(to + at, mulAdd<f32>(sum, weight, isFirst ? i32x4.splat(0) : v128.load(to + at)));
    } while ((at += 16) < end);
  }
}

function locateIn<D>(layer: Layer, octave: Octave, end: usize): void {
  locate(octave, numberOf<D>(), !layer.tiles, end);
}

function evaluate<D, S>(layer: Layer, out: usize, end: usize): void {
  const id = <NoiseId>layer.type;
  const metric = <Metric>layer.metric;
  const fractal = <Fractal>layer.fractal;
  for (let i = 0; i < layer.octaves; i++) {
    const octave = layer.octave(i);
    startOctave(layer, octave);
    locateIn<D>(layer, octave, end);
    if (id == NoiseId.Simplex) simplexGeneral<D, S>(layer.tiles != 0, end);
    else if (id == NoiseId.Perlin) blended<PerlinTaps, D, S>(end);
    else if (id == NoiseId.Value) blended<ValueTaps, D, S>(end);
    else if (metric == Metric.Euclidean) cellularGeneral<D, Euclidean>(layer, end);
    else if (metric == Metric.Manhattan) cellularGeneral<D, Manhattan>(layer, end);
    else cellularGeneral<D, Chebyshev>(layer, end);
    accumulate(RAW, out, octave.amplitude, fractal, i == 0, end);
    if (numberOf<S>()) accumulateSlopes<D>(octave, out, fractal, i == 0, end);
  }
}

/** Writes a layer's field for the first `count` of `POINTS`: its value, and if asked its slopes. */
export function general(layer: Layer, out: usize, count: i32, hasSlopes: bool): void {
  const end: usize = 4 * count;
  if (layer.dimensions == 4) evaluate<Four, NoSlopes>(layer, out, end);
  else if (layer.dimensions == 3) {
    if (hasSlopes) evaluate<Three, WithSlopes>(layer, out, end);
    else evaluate<Three, NoSlopes>(layer, out, end);
  } else if (hasSlopes) evaluate<Two, WithSlopes>(layer, out, end);
  else evaluate<Two, NoSlopes>(layer, out, end);
}
