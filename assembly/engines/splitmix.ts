// SplitMix64: a counter through a mixing function. Scalar, because x86 emulates `i64x2.mul`.
// Use: the smallest sound state; Java's SplittableRandom. Weakness: no output ever repeats.
// Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014.

import { GAMMA, mix } from "../math/mix";

export function splitMix64(state: usize, out: usize, steps: i32): void {
  let s = load<u64>(state);
  for (const end = out + 8 * steps; out < end; out += 8) store<u64>(out, mix((s += GAMMA)));
  store<u64>(state, s);
}
