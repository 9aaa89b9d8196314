// xoroshiro128 with its three scramblers.
// Use: 64-bit outputs from a small state. Weakness: `+` has linear low bits.
// Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021.

import { WINDOW_BYTES } from "../abi/core";
import { scramble, Scrambler, scrambler } from "./bits";
import { HALF, LANES, leap } from "./lanes";

// `++` has constants of its own.
@inline
function nextX<S>(x: u64, y: u64): u64 {
  const own = scrambler<S>() == Scrambler.PlusPlus;
  return rotl<u64>(x, own ? 49 : 24) ^ (x ^ y) ^ ((x ^ y) << (own ? 21 : 16));
}

@inline
function nextY<S>(x: u64, y: u64): u64 {
  return rotl<u64>(x ^ y, scrambler<S>() == Scrambler.PlusPlus ? 28 : 37);
}

@inline
function output<S>(x: u64, y: u64): u64 {
  return scramble<u64>(scrambler<S>(), x, y, 17, x);
}

@unmanaged
class Xoroshiro128<S> {
  scalar(state: usize, out: usize, steps: i32): void {
    xoroshiro128<S>(state, out, steps);
  }
}

export function xoroshiro128<S>(state: usize, out: usize, steps: i32): void {
  let x = load<u64>(state);
  let y = load<u64>(state, 8);
  if (8 * steps == WINDOW_BYTES) {
    // Two scalar lanes, half a window apart: four would not fit in registers.
    leap<Xoroshiro128<S>>(memory.data(128 * 16, 16), state, LANES, 128, HALF / 8);
    let u = x;
    let v = y;
    x = load<u64>(LANES);
    y = load<u64>(LANES, 8);
    for (const end = out + HALF; out < end; out += 8) {
      store<u64>(out, output<S>(u, v));
      store<u64>(out + HALF, output<S>(x, y));
      const lastU = u;
      const lastX = x;
      u = nextX<S>(u, v);
      v = nextY<S>(lastU, v);
      x = nextX<S>(x, y);
      y = nextY<S>(lastX, y);
    }
  } else {
    for (const end = out + 8 * steps; out < end; out += 8) {
      store<u64>(out, output<S>(x, y));
      const lastX = x;
      x = nextX<S>(x, y);
      y = nextY<S>(lastX, y);
    }
  }
  store<u64>(state, x);
  store<u64>(state, y, 8);
}
