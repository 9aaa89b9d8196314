// xoroshiro128 with its three scramblers.
// Use: 64-bit outputs from a small state. Weakness: `+` has linear low bits.
// Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021.

import { scramble, Scrambler } from "./bits";

@inline
function run(kind: Scrambler, a: u64, b: u64, c: u64, state: usize, out: usize, steps: i32): void {
  let x = load<u64>(state);
  let y = load<u64>(state, 8);
  for (const end = out + 8 * steps; out < end; out += 8) {
    store<u64>(out, scramble<u64>(kind, x, y, 17, x));
    const t = x ^ y;
    x = rotl<u64>(x, a) ^ t ^ (t << b);
    y = rotl<u64>(t, c);
  }
  store<u64>(state, x);
  store<u64>(state, y, 8);
}

export function xoroshiro128Plus(state: usize, out: usize, steps: i32): void {
  run(Scrambler.Plus, 24, 16, 37, state, out, steps);
}

export function xoroshiro128PlusPlus(state: usize, out: usize, steps: i32): void {
  run(Scrambler.PlusPlus, 49, 21, 28, state, out, steps);
}

export function xoroshiro128StarStar(state: usize, out: usize, steps: i32): void {
  run(Scrambler.StarStar, 24, 16, 37, state, out, steps);
}
