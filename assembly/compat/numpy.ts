// The draws of numpy's Generator on PCG64. Each writes `count` values at `WINDOW`.

import { PARAMS, STATE, WINDOW } from "../abi/core";
import { pcgHigh, pcgLow, pcgOutput } from "../engines/congruential";
import { scalarExp } from "../math/series";
import { mulHigh } from "../math/mix";

/** It follows the engine's four words. */
@unmanaged
class Leftovers {
  hasHalf: u32;
  half: u32;
  /** The bits that remain of a word which narrow integers are cut from, and how many. */
  pieces: u32;
  pieceBits: u32;
}

const LEFT = changetype<Leftovers>(STATE + 32);

@inline
function next64(): u64 {
  const low = pcgLow(load<u64>(STATE, 8), STATE);
  const high = pcgHigh(load<u64>(STATE), load<u64>(STATE, 8), low, STATE);
  store<u64>(STATE, high);
  store<u64>(STATE, low, 8);
  return pcgOutput(high, low);
}

@inline
function next32(): u32 {
  if (!(LEFT.hasHalf ^= 1)) return LEFT.half;
  const bits = next64();
  LEFT.half = <u32>(bits >> 32);
  return <u32>bits;
}

function nextUnit(): f64 {
  return <f64>(<i64>(next64() >> 11)) * (f64.EPSILON / 2);
}

export function numpyUniform(count: i32, low: f64, span: f64): void {
  for (let i = 0; i < count; i++) store<f64>(8 * i, low + span * nextUnit(), WINDOW);
}

export function numpyFloats(count: i32): void {
  for (let i = 0; i < count; i++) store<f32>(4 * i, <f32>(<i32>(next32() >> 8)) / 16777216, WINDOW);
}

function nextPiece(bits: u32): u32 {
  if (LEFT.pieceBits == 0) {
    LEFT.pieces = next32();
    LEFT.pieceBits = 32;
  }
  const piece = LEFT.pieces & ((1 << bits) - 1);
  LEFT.pieces >>= bits;
  LEFT.pieceBits -= bits;
  return piece;
}

/**
 * From `low` to `low + last`, by Lemire's rejection on draws of `bits` bits, as integers of
 * `bytes`.
 */
export function numpyIntegers(count: i32, bytes: i32, bits: u32, low: u64, last: u64): void {
  const span = last + 1;
  const mask = (<u64>-1) >> (64 - bits);
  const threshold = span == 0 ? 0 : (mask - last) % span;
  for (let i = 0; i < count; i++) {
    let x: u64 = 0;
    if (bits == 64) {
      do x = next64();
      while (x * span < threshold);
      if (span != 0) x = mulHigh(x, span);
    } else if (last != 0) {
      do x = span * (bits == 32 ? next32() : nextPiece(bits));
      while ((x & mask) < threshold);
      x >>= bits;
    }
    // The next value overwrites what is too wide.
    store<u64>(bytes * i, low + x, WINDOW);
  }
}

/** The indices of a shuffle: up to `last`, then up to one less, and so on. */
export function numpyIndices(count: i32, last: u32): void {
  for (let i = 0; i < count;) {
    const index = next32() & ((<u32>-1) >> clz(last));
    store<u32>(4 * i, index, WINDOW);
    const isKept = <i32>(index <= last);
    i += isKept;
    last -= isKept;
  }
}

// The ziggurat's three tables, as doubles.
const LIMITS = PARAMS;
const WIDTHS = LIMITS + 8 * 256;
const HEIGHTS = WIDTHS + 8 * 256;
const TAIL = 3.6541528853610088;
const TAIL_INVERSE = 0.27366123732975828;

@inline
function standardNormal(): f64 {
  while (true) {
    const bits = next64();
    const layer = 8 * ((<i32>bits) & 255);
    const whole = (bits >> 9) & 0xfffffffffffff;
    const x = reinterpret<f64>(
      reinterpret<u64>(<f64>(<i64>whole) * load<f64>(layer, WIDTHS)) ^ ((bits >> 8) << 63),
    );
    if (<f64>(<i64>whole) < load<f64>(layer, LIMITS)) return x;
    if (layer == 0) {
      // The standard library's log1p is fdlibm's, whose bits reach the result.
      let beyond: f64;
      let height: f64;
      do {
        beyond = -TAIL_INVERSE * Math.log1p(-nextUnit());
        height = -Math.log1p(-nextUnit());
      } while (height + height <= beyond * beyond);
      return whole & 256 ? -(TAIL + beyond) : TAIL + beyond;
    }
    const bottom = load<f64>(layer, HEIGHTS);
    if ((load<f64>(layer, HEIGHTS - 8) - bottom) * nextUnit() + bottom < scalarExp(-0.5 * x * x))
      return x;
  }
}

export function numpyNormals(count: i32, location: f64, scale: f64): void {
  for (let i = 0; i < count; i++) store<f64>(8 * i, location + scale * standardNormal(), WINDOW);
}
