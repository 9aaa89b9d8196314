// A sampler that may reject takes 64 bits of the stream, and draws all that it needs from a private
// SplitMix64 seeded with them. So a value always takes two words.

import { GAMMA, mix } from "../math/mix";

let state: u64 = 0;

@inline
export function seedRetries(bits: u64): void {
  state = bits;
}

@inline
export function retryBits(): u64 {
  return mix((state += GAMMA));
}

@inline
export function retryState(): u64 {
  return state;
}

/** In (0, 1). */
@inline
export function openBits(bits: u64): f64 {
  return <f64>(<i64>((bits >> 11) | 1)) * (f64.EPSILON / 2);
}

export function retryUnit(): f64 {
  return openBits(retryBits());
}
