// The xorshift family.
// Use: matching existing code. Weakness: linear; every bit of the unscrambled forms, and the low
// bits of the others, fail matrix-rank and linear-complexity tests.
// Marsaglia, "Xorshift RNGs", 2003; Vigna, 2016 (xorshift64*) and 2017 (xorshift128+).

import { WINDOW_BYTES } from "../abi/core";
import { shl, shr, xor } from "./bits";
import { inLanes, LANES, QUARTER, spread } from "./lanes";

/** One step of xorshift32 (T = u32) or xorshift64* (T = u64), with its output stored at `out`. */
@inline
function step<T>(x: T, out: usize): T {
  if (sizeof<T>() == 4) {
    x ^= x << 13;
    x ^= x >> 17;
    x ^= x << 5;
    store<T>(out, x);
  } else {
    x ^= x >> 12;
    x ^= x << 25;
    x ^= x >> 27;
    store<u64>(out, <u64>x * 0x2545f4914f6cdd1d);
  }
  return x;
}

@unmanaged
class OneWord<T> {
  scalar(state: usize, out: usize, steps: i32): void {
    xorshiftWord<T>(state, out, steps);
  }
}

export function xorshiftWord<T>(state: usize, out: usize, steps: i32): void {
  const bytes = <usize>steps * sizeof<T>();
  let x = load<T>(state);
  if (bytes == <usize>WINDOW_BYTES) {
    // Four scalar lanes: a vector would wait on the same chain of six operations.
    spread<OneWord<T>>(state, 8 * <i32>sizeof<T>(), steps >> 2);
    let a = x;
    let b = load<T>(LANES, 16);
    let c = load<T>(LANES, 32);
    x = load<T>(LANES, 48);
    for (const end = out + QUARTER; out < end; out += sizeof<T>()) {
      a = step<T>(a, out);
      b = step<T>(b, out + QUARTER);
      c = step<T>(c, out + 2 * QUARTER);
      x = step<T>(x, out + 3 * QUARTER);
    }
  } else {
    for (const end = out + bytes; out < end; out += sizeof<T>()) x = step<T>(x, out);
  }
  store<T>(state, x);
}

function fourWords<T>(state: usize, out: usize, steps: i32): void {
  let x = load<T>(state);
  let y = load<T>(state, sizeof<T>());
  let z = load<T>(state, 2 * sizeof<T>());
  let w = load<T>(state, 3 * sizeof<T>());
  for (const end = out + <usize>steps * sizeof<T>(); out < end; out += sizeof<T>()) {
    const t = xor<T>(x, shl<T>(x, 11));
    x = y;
    y = z;
    z = w;
    w = xor<T>(xor<T>(w, xor<T>(t, shr<T>(t, 8))), shr<T>(w, 19));
    store<T>(out, w);
  }
  store<T>(state, x);
  store<T>(state, y, sizeof<T>());
  store<T>(state, z, 2 * sizeof<T>());
  store<T>(state, w, 3 * sizeof<T>());
}

@unmanaged
class FourWords {
  scalar(state: usize, out: usize, steps: i32): void {
    fourWords<u32>(state, out, steps);
  }
  vector(state: usize, out: usize, steps: i32): void {
    fourWords<v128>(state, out, steps);
  }
}

export function xorshift128(state: usize, out: usize, steps: i32): void {
  inLanes<FourWords>(state, out, steps);
}

export function xorshift128Plus(state: usize, out: usize, steps: i32): void {
  let x = load<u64>(state);
  let y = load<u64>(state, 8);
  for (const end = out + 8 * steps; out < end; out += 8) {
    store<u64>(out, x + y);
    const t = x ^ (x << 23);
    x = y;
    y = t ^ (t >> 18) ^ y ^ (y >> 5);
  }
  store<u64>(state, x);
  store<u64>(state, y, 8);
}
