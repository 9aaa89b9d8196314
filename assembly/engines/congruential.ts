// Congruential generators modulo 2^64 and 2^128. A 128-bit number is two words, high half first.
// Use: matching other code. Weakness: lcg64 and lehmer64 show their lattice, and the low bits of
// every state have short periods, which PCG's output functions hide.
// O'Neill, "PCG: a family of simple fast space-efficient statistically good algorithms", 2014.

import { mulHigh } from "../math/mix";

const PCG_HIGH: u64 = 0x2360ed051fc65da4;
const PCG_LOW: u64 = 0x4385df649fccf645;
const CHEAP: u64 = 0xda942042e4dd58b5;
// Knuth's, for MMIX.
const MMIX_MULTIPLIER: u64 = 6364136223846793005;
const MMIX_INCREMENT: u64 = 1442695040888963407;

/** The high half of the next state of pcg64, whose low half is `next`. */
@inline
export function pcgHigh(high: u64, low: u64, next: u64, state: usize): u64 {
  return (
    mulHigh(low, PCG_LOW) +
    low * PCG_HIGH +
    load<u64>(state, 16) +
    <u64>(next < load<u64>(state, 24)) +
    high * PCG_LOW
  );
}

@inline
export function pcgLow(low: u64, state: usize): u64 {
  return low * PCG_LOW + load<u64>(state, 24);
}

@inline
export function pcgOutput(high: u64, low: u64): u64 {
  return rotr<u64>(high ^ low, high >> 58);
}

export function pcg64(state: usize, out: usize, steps: i32): void {
  let high = load<u64>(state);
  let low = load<u64>(state, 8);
  for (const end = out + 8 * steps; out < end; out += 8) {
    const next = pcgLow(low, state);
    high = pcgHigh(high, low, next, state);
    store<u64>(out, pcgOutput(high, (low = next)));
  }
  store<u64>(state, high);
  store<u64>(state, low, 8);
}

export function pcg64Dxsm(state: usize, out: usize, steps: i32): void {
  let high = load<u64>(state);
  let low = load<u64>(state, 8);
  const addedHigh = load<u64>(state, 16);
  const addedLow = load<u64>(state, 24);
  for (const end = out + 8 * steps; out < end; out += 8) {
    const stirred = (high ^ (high >> 32)) * CHEAP;
    store<u64>(out, (stirred ^ (stirred >> 48)) * (low | 1));
    const next = low * CHEAP + addedLow;
    high = mulHigh(low, CHEAP) + addedHigh + <u64>(next < addedLow) + high * CHEAP;
    low = next;
  }
  store<u64>(state, high);
  store<u64>(state, low, 8);
}

export function lehmer64(state: usize, out: usize, steps: i32): void {
  let high = load<u64>(state);
  let low = load<u64>(state, 8);
  for (const end = out + 8 * steps; out < end; out += 8) {
    store<u64>(out, (high = mulHigh(low, CHEAP) + high * CHEAP));
    low *= CHEAP;
  }
  store<u64>(state, high);
  store<u64>(state, low, 8);
}

@inline
function mmix(s: u64): u64 {
  return s * MMIX_MULTIPLIER + MMIX_INCREMENT;
}

/** It keeps the high half of each step. */
export function lcg64(state: usize, out: usize, steps: i32): void {
  // Leapfrog: four states a step apart each go four steps at once, so none waits on another.
  let a = mmix(load<u64>(state));
  let b = mmix(a);
  let c = mmix(b);
  let d = mmix(c);
  const plus = mmix(mmix(mmix(MMIX_INCREMENT)));
  const times = MMIX_MULTIPLIER * MMIX_MULTIPLIER * MMIX_MULTIPLIER * MMIX_MULTIPLIER;
  const end = out + 4 * steps;
  while (true) {
    store<u32>(out, <u32>(a >> 32));
    store<u32>(out, <u32>(b >> 32), 4);
    store<u32>(out, <u32>(c >> 32), 8);
    store<u32>(out, <u32>(d >> 32), 12);
    if ((out += 16) >= end) break;
    a = a * times + plus;
    b = b * times + plus;
    c = c * times + plus;
    d = d * times + plus;
  }
  store<u64>(state, out == end ? d : out == end + 4 ? c : out == end + 8 ? b : a);
}
