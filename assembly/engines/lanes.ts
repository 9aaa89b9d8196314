// A linear engine waits on its own previous step. For a whole window, two or four copies of it
// start evenly spaced along it and run side by side, which gives the same sequence sooner.

import { WINDOW, WINDOW_BYTES, WINDOW_WORDS } from "../abi/core";
import { transpose } from "../math/planes";

export const HALF = WINDOW_BYTES / 2;
export const QUARTER: usize = WINDOW_BYTES / 4;
/** The four starting states, 16 bytes apart. */
export const LANES = memory.data(64, 16);

/**
 * Writes where the state at `from`, of up to 128 bits or of 512, lands after `steps` steps. E is a
 * class whose `scalar` method is the engine. Row i of `table`, which starts as zeros, is where the
 * state with only bit i set lands; any state lands on the xor of its rows.
 */
@inline
export function leap<E>(table: usize, from: usize, to: usize, bits: i32, steps: i32): void {
  const isWide = bits > 128;
  const pitch = isWide ? 64 : 16;
  if (!v128.any_true(v128.load(table))) {
    for (let i = 0; i < bits; i++) {
      const row = table + pitch * i;
      store<u32>(row + 4 * (i >> 5), (<u32>1) << (<u32>i));
      changetype<E>(0).scalar(row, WINDOW, steps);
    }
  }
  let a = i32x4.splat(0),
    b = a,
    c = a,
    d = a;
  for (let base = 0; base < bits; base += 32) {
    for (let set = load<u32>(from + (base >> 3)); set != 0; set &= set - 1) {
      const row = table + pitch * (base + ctz(set));
      a = v128.xor(a, v128.load(row));
      if (!isWide) continue;
      b = v128.xor(b, v128.load(row, 16));
      c = v128.xor(c, v128.load(row, 32));
      d = v128.xor(d, v128.load(row, 48));
    }
  }
  v128.store(to, a);
  if (!isWide) return;
  v128.store(to, b, 16);
  v128.store(to, c, 32);
  v128.store(to, d, 48);
}

/** Fills `LANES` for a state of up to 128 bits, which takes `steps` steps to write a quarter. */
export function spread<E>(state: usize, bits: i32, steps: i32): void {
  const table = memory.data(128 * 16, 16);
  v128.store(LANES, v128.load(state));
  for (let lane = LANES; lane < LANES + 48; lane += 16)
    leap<E>(table, lane, lane + 16, bits, steps);
}

/** Runs an engine of four 32-bit words: `E.vector` for a whole window, else `E.scalar`. */
export function inLanes<E>(state: usize, out: usize, steps: i32): void {
  if (steps != WINDOW_WORDS) {
    changetype<E>(0).scalar(state, out, steps);
    return;
  }
  spread<E>(state, 128, WINDOW_WORDS / 4);
  transpose<u32>(LANES, 16, LANES, 16);
  changetype<E>(0).vector(LANES, WINDOW, WINDOW_WORDS / 4);
  for (let at: usize = 0; at < QUARTER; at += 16)
    transpose<u32>(<usize>WINDOW + 4 * at, 16, out + at, QUARTER);
  for (let word = 0; word < 4; word++)
    store<u32>(state + 4 * word, load<u32>(LANES + 16 * word, 12));
}
