// xoshiro128 (`**` in version 1.1), xoshiro256 and xoshiro512, each with three scramblers.
// Use: general purpose, with jumps. Weakness: `+` has linear low bits.
// Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021.

import { WINDOW_BYTES } from "../abi/core";
import { rotate, scramble, scrambler, shl, xor } from "./bits";
import { HALF, inLanes, LANES, leap } from "./lanes";

/** xoshiro256 for T = u64; xoshiro128 for T = u32, and in four lanes for T = v128. */
export function xoshiro<T, S>(state: usize, out: usize, steps: i32): void {
  const wide = sizeof<T>() == 8;
  let a = load<T>(state);
  let b = load<T>(state, sizeof<T>());
  let c = load<T>(state, 2 * sizeof<T>());
  let d = load<T>(state, 3 * sizeof<T>());
  for (const end = out + <usize>steps * sizeof<T>(); out < end; out += sizeof<T>()) {
    store<T>(out, scramble<T>(scrambler<S>(), a, d, wide ? 23 : 7, b));
    const shifted = shl<T>(b, wide ? 17 : 9);
    c = xor<T>(c, a);
    d = xor<T>(d, b);
    b = xor<T>(b, c);
    a = xor<T>(a, d);
    c = xor<T>(c, shifted);
    d = rotate<T>(d, wide ? 45 : 11);
  }
  store<T>(state, a);
  store<T>(state, b, sizeof<T>());
  store<T>(state, c, 2 * sizeof<T>());
  store<T>(state, d, 3 * sizeof<T>());
}

@unmanaged
class Xoshiro128<S> {
  scalar(state: usize, out: usize, steps: i32): void {
    xoshiro<u32, S>(state, out, steps);
  }
  vector(state: usize, out: usize, steps: i32): void {
    xoshiro<v128, S>(state, out, steps);
  }
}

export function xoshiro128<S>(state: usize, out: usize, steps: i32): void {
  inLanes<Xoshiro128<S>>(state, out, steps);
}

const HALF_WAY = memory.data(512 * 64, 16);
const PAIRS = memory.data(128, 16);

/** For T = u64; or for T = v128 in two lanes, the second of which writes half a window later. */
function run512<T, S>(state: usize, out: usize, steps: i32): void {
  let a = load<T>(state);
  let b = load<T>(state, sizeof<T>());
  let c = load<T>(state, 2 * sizeof<T>());
  let d = load<T>(state, 3 * sizeof<T>());
  let e = load<T>(state, 4 * sizeof<T>());
  let f = load<T>(state, 5 * sizeof<T>());
  let g = load<T>(state, 6 * sizeof<T>());
  let h = load<T>(state, 7 * sizeof<T>());
  // V8 runs this a third faster as a do-while.
  const end = out + 8 * steps;
  do {
    const words = scramble<T>(scrambler<S>(), c, a, 17, b, true);
    if (isVector<T>()) {
      v128.store64_lane(out, <v128>words, 0);
      v128.store64_lane(out + HALF, <v128>words, 1);
    } else store<T>(out, words);
    const shifted = shl<T>(b, 11, true);
    c = xor<T>(c, a);
    f = xor<T>(f, b);
    b = xor<T>(b, c);
    h = xor<T>(h, d);
    d = xor<T>(d, e);
    e = xor<T>(e, f);
    a = xor<T>(a, g);
    g = xor<T>(g, xor<T>(h, shifted));
    h = rotate<T>(h, 21, true);
    out += 8;
  } while (out < end);
  store<T>(state, a);
  store<T>(state, b, sizeof<T>());
  store<T>(state, c, 2 * sizeof<T>());
  store<T>(state, d, 3 * sizeof<T>());
  store<T>(state, e, 4 * sizeof<T>());
  store<T>(state, f, 5 * sizeof<T>());
  store<T>(state, g, 6 * sizeof<T>());
  store<T>(state, h, 7 * sizeof<T>());
}

@unmanaged
class Xoshiro512<S> {
  scalar(state: usize, out: usize, steps: i32): void {
    run512<u64, S>(state, out, steps);
  }
}

export function xoshiro512<S>(state: usize, out: usize, steps: i32): void {
  if (8 * steps != WINDOW_BYTES) return run512<u64, S>(state, out, steps);
  leap<Xoshiro512<S>>(HALF_WAY, state, LANES, 512, HALF / 8);
  for (let at: usize = 0; at < 64; at += 8)
    v128.store(PAIRS + 2 * at, i64x2(load<u64>(state + at), load<u64>(LANES + at)));
  run512<v128, S>(PAIRS, out, HALF / 8);
  for (let at: usize = 0; at < 64; at += 8) store<u64>(state + at, load<u64>(PAIRS + 2 * at, 8));
}
