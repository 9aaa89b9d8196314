// Integers in a range by multiplication, with no rejection: 64 random bits for a span of up to
// 2^32 and 128 for a wider one keep the relative bias at or below 2^-32.

import { mulHigh } from "../math/mix";
import { params, Range } from "./params";

const LOW: u64 = 0xffffffff;

/** floor(x * span / 2^64) for the two words at `src` and a span of up to 2^32. */
@inline
export function narrow(src: usize, span: u64): u64 {
  return (<u64>load<u32>(src, 4) * span + ((<u64>load<u32>(src) * span) >> 32)) >> 32;
}

/** floor(x * span / 2^128) for the four words at `src`. A span of 0 stands for 2^64. */
function wide(src: usize, span: u64): u64 {
  const high = load<u64>(src, 8);
  if (span == 0) return high;
  const middle = high * span;
  return mulHigh(high, span) + <u64>(middle + mulHigh(load<u64>(src), span) < middle);
}

/** `narrow` for the four values whose words are at `src`, and a span below 2^32 in each lane. */
@inline
function narrowLanes(src: usize, span: v128): v128 {
  const lows = v128.shuffle<u32>(v128.load(src), v128.load(src, 16), 0, 2, 4, 6);
  const highs = v128.shuffle<u32>(v128.load(src), v128.load(src, 16), 1, 3, 5, 7);
  const lowCarries = i64x2.shr_u(i64x2.extmul_low_i32x4_u(lows, span), 32);
  const highCarries = i64x2.shr_u(i64x2.extmul_high_i32x4_u(lows, span), 32);
  const lowPair = i64x2.add(i64x2.extmul_low_i32x4_u(highs, span), lowCarries);
  const highPair = i64x2.add(i64x2.extmul_high_i32x4_u(highs, span), highCarries);
  return v128.shuffle<u32>(lowPair, highPair, 1, 3, 5, 7);
}

function int32Range(src: usize, dst: usize, end: usize, min: i32, span: u32): void {
  const spans = i32x4.splat(span);
  const start = i32x4.splat(min);
  do {
    v128.store(dst, i32x4.add(narrowLanes(src, spans), start));
    src += 32;
    dst += 16;
  } while (dst < end);
}

@inline
function inRange<T>(src: usize, dst: usize, count: i32, min: i64, max: i64): void {
  const span = <u64>(max - min);
  const end = dst + <usize>count * sizeof<T>();
  if (sizeof<T>() == 4 && span <= LOW) {
    int32Range(src, dst, end, <i32>min, <u32>span);
  } else if (sizeof<T>() == 4 || span - 1 <= LOW) {
    for (; dst < end; src += 8, dst += sizeof<T>())
      store<T>(dst, <T>(min + <i64>narrow(src, span)));
  } else {
    for (; dst < end; src += 16, dst += sizeof<T>()) store<T>(dst, <T>(min + <i64>wide(src, span)));
  }
}

/** For T = i32 or f64, with bounds that are safe integers. */
export function integerRange<T>(src: usize, dst: usize, count: i32, range: Range): void {
  inRange<T>(src, dst, count, <i64>range.min, <i64>range.max);
}

/** A bound that is too wide for a double comes in two words. */
@unmanaged
class WideRange {
  minLow: f64;
  minHigh: f64;
  maxLow: f64;
  maxHigh: f64;
}

export function int64Range(src: usize, dst: usize, count: i32): void {
  const range = params<WideRange>();
  const min = <i64>range.minLow + ((<i64>range.minHigh) << 32);
  inRange<i64>(src, dst, count, min, <i64>range.maxLow + ((<i64>range.maxHigh) << 32));
}

/**
 * Writes exactly uniform indices below `bound`, `bound - 1` and so on, and returns how many. A word
 * gives one index or is rejected (Lemire, "Fast random integer generation in an interval", 2019).
 */
export function fallingIndices(src: usize, dst: usize, words: i32, bound: u32): i32 {
  const first = bound;
  for (const end = src + 4 * words; src < end; src += 4) {
    // Four at a time, while none is near rejection. The last word is left to the code below.
    let bounds = i32x4.sub(i32x4.splat(bound), i32x4(0, 1, 2, 3));
    for (; src + 16 < end; src += 16, dst += 16, bound -= 4) {
      const lowPair = i64x2.extmul_low_i32x4_u(v128.load(src), bounds);
      const highPair = i64x2.extmul_high_i32x4_u(v128.load(src), bounds);
      if (!i32x4.all_true(i32x4.ge_u(v128.shuffle<u32>(lowPair, highPair, 0, 2, 4, 6), bounds)))
        break;
      v128.store(dst, v128.shuffle<u32>(lowPair, highPair, 1, 3, 5, 7));
      bounds = i32x4.sub(bounds, i32x4.splat(4));
    }
    const product = <u64>load<u32>(src) * <u64>bound;
    if (<u32>product < bound && <u32>product < (0 - bound) % bound) continue;
    store<u32>(dst, <u32>(product >> 32));
    dst += 4;
    bound--;
  }
  return first - bound;
}
