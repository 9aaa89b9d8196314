// The exports of pure.wasm: the mixing of Haskell's splitmix 0.1, which has SplitMix64's two mixers
// the other way round. src/pure/kernel.ts has the matching types.

import { join, mix } from "./math/mix";
import { RESULT, WINDOW } from "./abi/pure";

/** MurmurHash3's finaliser. */
@inline
function mix64(z: u64): u64 {
  z = (z ^ (z >> 33)) * 0xff51afd7ed558ccd;
  z = (z ^ (z >> 33)) * 0xc4ceb9fe1a85ec53;
  return z ^ (z >> 33);
}

export function mixWord(low: u32, high: u32): void {
  store<u64>(RESULT, mix64(join(low, high)));
}

/** The second half of a split. */
export function spawn(low: u32, high: u32, gammaLow: u32, gammaHigh: u32): void {
  const gamma = join(gammaLow, gammaHigh);
  const next = mix(join(low, high) + 2 * gamma) | 1;
  store<u64>(RESULT, mix64(join(low, high) + gamma));
  store<u64>(RESULT, popcnt(next ^ (next >> 1)) < 24 ? next ^ 0xaaaaaaaaaaaaaaaa : next, 8);
}

/** Writes the next `count` words to the window, and the seed after them to `RESULT`. */
export function words(low: u32, high: u32, gammaLow: u32, gammaHigh: u32, count: i32): void {
  const gamma = join(gammaLow, gammaHigh);
  let seed = join(low, high);
  for (let at: usize = 0; at < <usize>(8 * count); at += 8)
    store<u64>(at, mix64((seed += gamma)), WINDOW);
  store<u64>(RESULT, seed);
}
