import { BLOCK_AT, Seeding } from "../abi/core";
import { GAMMA, join, keyed, mix } from "../math/mix";

/** Turns `bytes` arbitrary bytes into a state that the engine can run from. */
@inline
export function makeValid(state: usize, bytes: i32, rule: Seeding): void {
  if (rule == Seeding.Key) v128.store(state, i32x4.splat(0), BLOCK_AT);
  else if (rule == Seeding.OddEnd) store<u64>(state + bytes - 8, load<u64>(state + bytes - 8) | 1);
  // Consecutive mixes are never both zero, so only a state of one word can come out all zero.
  else if (rule == Seeding.NonZero && bytes <= 8) {
    const spareBits: u64 = 64 - 8 * bytes;
    const own = load<u64>(state);
    if (own << spareBits == 0) store<u64>(state, GAMMA);
  }
}

export function seed(state: usize, bytes: i32, rule: Seeding, low: u32, high: u32): void {
  let s = join(low, high);
  if (rule == Seeding.Unmixed) store<u64>(state, s);
  else for (let at = 0; at < bytes; at += 8) store<u64>(state + at, mix((s += GAMMA)));
  makeValid(state, bytes, rule);
}

/** Seeds a child from the four words of its parent at `words`. */
export function seedChild(state: usize, bytes: i32, rule: Seeding, words: usize): void {
  const k0 = join(load<u32>(words), load<u32>(words, 4));
  const k1 = join(load<u32>(words, 8), load<u32>(words, 12));
  for (let at = 0; at < bytes; at += 8) store<u64>(state + at, keyed(k0, k1, (at >> 3) + 1));
  makeValid(state, bytes, rule);
}
