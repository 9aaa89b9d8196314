// Starts many streams of `createFromIndex` at once, two to a vector. Each step of the seeding is a
// pass over all of them, which keeps the multipliers busy.

import { Seeding, STATE_BYTES } from "../abi/core";
import { GAMMA, join, mix, mixLanes } from "../math/mix";
import { rotate } from "./bits";
import { makeValid } from "./seeding";
import { output } from "./xoshiro256x4";

/** Writes `mix(from + added)`, or with `xor`, `mix(from ^ added)`, for `count` 64-bit numbers. */
function mixAll(from: usize, to: usize, count: i32, added: u64, xor: bool): void {
  const plus: u64 = xor ? 0 : added;
  const flip: u64 = xor ? added : 0;
  const end = from + 8 * count;
  do {
    v128.store(
      to,
      mixLanes(v128.xor(i64x2.add(v128.load(from), i64x2.splat(plus)), i64x2.splat(flip))),
    );
    // A vector's 64-bit product is emulated, so the idle scalar multipliers take two more.
    store<u64>(to, mix((load<u64>(from, 16) + plus) ^ flip), 16);
    store<u64>(to, mix((load<u64>(from, 24) + plus) ^ flip), 24);
    from += 32;
    to += 32;
  } while (from < end);
}

/** Turns the indices at `at` into their seeds, in the family whose seed is given in halves. */
export function seedIndices(at: usize, count: i32, low: u32, high: u32): void {
  mixAll(at, at, count, mix(join(low, high) + GAMMA), true);
}

/** Writes the state for each seed, `STATE_BYTES` apart. The space after the seeds is scratch. */
export function seedStates(
  seeds: usize,
  count: i32,
  states: usize,
  bytes: i32,
  rule: Seeding,
): void {
  const words = rule == Seeding.Unmixed ? seeds : seeds + 8 * count + 32;
  for (let at = 0; at < bytes; at += 8) {
    if (words != seeds) mixAll(seeds, words, count, <u64>((at >> 3) + 1) * GAMMA, false);
    for (let i = 0; i < count; i++)
      store<u64>(states + STATE_BYTES * i + at, load<u64>(words + 8 * i));
  }
  for (let i = 0; i < count; i++) makeValid(states + STATE_BYTES * i, bytes, rule);
}

/**
 * The first `outputs` 64-bit outputs of the default engine for each seed, one stream after another.
 * It starts only the lanes and words that they need. The space after the seeds is scratch.
 */
export function firstOutputs(seeds: usize, count: i32, out: usize, outputs: i32): void {
  const plane: usize = 8 * count + 32;
  const k0 = seeds + plane;
  const k1 = k0 + plane;
  const words = k1 + plane;
  const pitch: usize = 8 * outputs;
  mixAll(seeds, k0, count, GAMMA, false);
  mixAll(seeds, k1, count, 2 * GAMMA, false);
  for (let lane = 0; lane < min(outputs, 4); lane++) {
    // A lane's first output reads only its first and last words.
    for (let word = 0; word < 4; word += lane + 4 < outputs ? 1 : 3) {
      const to = words + plane * word;
      mixAll(k0, to, count, <u64>(4 * lane + word + 1) * GAMMA, false);
      for (let at: usize = 0; at < plane - 32; at += 16) {
        v128.store(to + at, i64x2.add(v128.load(to + at), v128.load(k1 + at)));
      }
      mixAll(to, to, count, 0, false);
    }
    for (let i = 0; i < count; i += 2) {
      const from = words + 8 * i;
      let a = v128.load(from);
      let b = v128.load(from + plane);
      let c = v128.load(from + 2 * plane);
      let d = v128.load(from + 3 * plane);
      for (let to = out + pitch * i + 8 * lane, end = out + pitch * (i + 1); ;) {
        const x = output(a, d);
        v128.store64_lane(to, x, 0);
        v128.store64_lane(to + pitch, x, 1);
        if ((to += 32) >= end) break;
        const shifted = i64x2.shl(b, 17);
        c = v128.xor(c, a);
        d = v128.xor(d, b);
        b = v128.xor(b, c);
        a = v128.xor(a, d);
        c = v128.xor(c, shifted);
        d = rotate<v128>(d, 45, true);
      }
    }
  }
}
