// A layer is one scalar noise: these fields, then its octaves. src/noise/layers.ts writes them.

import { CELLS, Fractal, FRACTIONS, PLANE, POINTS } from "../abi/noise";
import { clamp, mulAdd, splat } from "../math/simd";

@unmanaged
export class Layer {
  type: f64;
  dimensions: f64;
  octaves: f64;
  fractal: f64;
  cell: f64;
  metric: f64;
  jitter: f64;
  /** The distance, in cells, that stands for a value of 1. */
  cap: f64;
  /** Whether it tiles. Lattice points are then hashed by their places on the world's axes. */
  tiles: f64;

  @inline
  octave(i: i32): Octave {
    return changetype<Octave>(
      changetype<usize>(this) + offsetof<Layer>() + <usize>i * OCTAVE_BYTES,
    );
  }
}

/** One coordinate of an octave's lattice. */
@unmanaged
export class Axis {
  byX: f64;
  byY: f64;
  byZ: f64;
  byW: f64;
  offset: f64;
  /** Whole cells from the seed. They are added to the cell, or to a tiled layer's place. */
  shift: f64;
  /** After how many places the world's axis of this number wraps, or 0. */
  period: f64;

  /** `byX`, `byY` and so on, by number. */
  @inline
  by(worldAxis: i32): f64 {
    return load<f64>(changetype<usize>(this) + 8 * worldAxis);
  }
}

/** Four `Axis` follow. */
@unmanaged
export class Octave {
  amplitude: f64;

  @inline
  axis(i: i32): Axis {
    return changetype<Axis>(changetype<usize>(this) + offsetof<Octave>() + i * offsetof<Axis>());
  }
}

const OCTAVE_BYTES: usize = offsetof<Octave>() + 4 * offsetof<Axis>();

/** After adding 1.5 * 2^52, an integer's low 32 bits are the low bits of the double. */
export const TO_INTEGER: f64 = 6755399441055744;

@inline
function mapped(
  at: usize,
  dimensions: i32,
  byX: v128,
  byY: v128,
  byZ: v128,
  byW: v128,
  offset: v128,
): v128 {
  let sum = mulAdd<f64>(
    v128.load(at, POINTS),
    byX,
    mulAdd<f64>(v128.load(at, POINTS + 2 * PLANE), byY, offset),
  );
  if (dimensions > 2) sum = mulAdd<f64>(v128.load(at, POINTS + 4 * PLANE), byZ, sum);
  return dimensions > 3 ? mulAdd<f64>(v128.load(at, POINTS + 6 * PLANE), byW, sum) : sum;
}

/**
 * Splits each lattice coordinate of each sample into a cell and a fraction. This step is in
 * doubles, which keeps noise smooth far from the origin. The rest is in floats.
 */
@inline
export function locate(octave: Octave, dimensions: i32, shifted: bool, end: usize): void {
  for (let i = 0; i < dimensions; i++) {
    const axis = octave.axis(i);
    const byX = f64x2.splat(axis.byX);
    const byY = f64x2.splat(axis.byY);
    const byZ = f64x2.splat(axis.byZ);
    const byW = f64x2.splat(axis.byW);
    const offset = f64x2.splat(axis.offset);
    const shift = f64x2.splat(TO_INTEGER + (shifted ? axis.shift : 0));
    let to: usize = PLANE * i;
    let at: usize = 0;
    do {
      const low = mapped(at, dimensions, byX, byY, byZ, byW, offset);
      const high = mapped(at + 16, dimensions, byX, byY, byZ, byW, offset);
      const lowCell = f64x2.floor(low);
      const highCell = f64x2.floor(high);
      const cells = v128.shuffle<u32>(
        f64x2.add(lowCell, shift),
        f64x2.add(highCell, shift),
        0,
        2,
        4,
        6,
      );
      const lowPart = f32x4.demote_f64x2_zero(f64x2.sub(low, lowCell));
      const highPart = f32x4.demote_f64x2_zero(f64x2.sub(high, highCell));
      v128.store(to, cells, CELLS);
      v128.store(to, v128.shuffle<u64>(lowPart, highPart, 0, 2), FRACTIONS);
      to += 16;
      at += 32;
    } while (at < 2 * end);
  }
}

@inline
export function inUnit(x: v128): v128 {
  return clamp<f32>(x, splat<f32>(-1), splat<f32>(1));
}

/** An octave's share of the sum. */
@inline
export function weighed(raw: v128, fractal: Fractal, weight: v128): v128 {
  let x = inUnit(raw);
  if (fractal == Fractal.Ridged) x = mulAdd<f32>(f32x4.abs(x), splat<f32>(-2), splat<f32>(1));
  else if (fractal == Fractal.Billow) x = mulAdd<f32>(f32x4.abs(x), splat<f32>(2), splat<f32>(-1));
  return f32x4.mul(x, weight);
}

/** Adds the octave at `raw` to the plane at `out`. */
export function accumulate(
  raw: usize,
  out: usize,
  amplitude: f64,
  fractal: Fractal,
  first: bool,
  end: usize,
): void {
  const weight = splat<f32>(amplitude);
  end += out;
  do {
    const x = weighed(v128.load(raw), fractal, weight);
    v128.store(out, first ? x : inUnit(f32x4.add(x, v128.load(out))));
    raw += 16;
    out += 16;
  } while (out < end);
}
