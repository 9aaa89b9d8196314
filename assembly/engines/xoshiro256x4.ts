// The default engine: blocks of 512 steps of four xoshiro256++ lanes, each block started afresh
// from the key, so that any position is at most one block away. A step is eight words.
// Use: everything. Weakness: not a published sequence, so no other library reproduces it.
// Lanes: Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021.

import { BLOCK_AT, BLOCK_STEPS, STEP_AT } from "../abi/core";
import { keyed } from "../math/mix";
import { rotate } from "./bits";

/** The period in blocks, less one: `16 * block` wraps at 2^64. */
const BLOCK_MASK: u64 = (1 << 60) - 1;
/** Word `w` of lane `l` lies at `LANES_AT + 32 * w + 8 * l`. Unused while the step is 0. */
const LANES_AT = 32;

@inline
export function output(a: v128, d: v128): v128 {
  return i64x2.add(rotate<v128>(i64x2.add(a, d), 23, true), a);
}

function startBlock(state: usize): void {
  const k0 = load<u64>(state);
  const k1 = load<u64>(state, 8);
  let index = 16 * load<u64>(state, BLOCK_AT);
  for (let lane = state; lane < state + 32; lane += 8) {
    for (let at = lane; at < lane + 128; at += 32) store<u64>(at, keyed(k0, k1, ++index), LANES_AT);
  }
}

// Two independent vectors in one loop: a single one would wait on its own previous step.
function runLanes(lanes: usize, out: usize, end: usize): void {
  let a0 = v128.load(lanes);
  let a1 = v128.load(lanes, 16);
  let b0 = v128.load(lanes, 32);
  let b1 = v128.load(lanes, 48);
  let c0 = v128.load(lanes, 64);
  let c1 = v128.load(lanes, 80);
  let d0 = v128.load(lanes, 96);
  let d1 = v128.load(lanes, 112);
  do {
    v128.store(out, output(a0, d0));
    c0 = v128.xor(c0, a0);
    d0 = v128.xor(d0, b0);
    const shifted0 = i64x2.shl(b0, 17);
    b0 = v128.xor(b0, c0);
    a0 = v128.xor(a0, d0);
    c0 = v128.xor(c0, shifted0);
    d0 = rotate<v128>(d0, 45, true);

    v128.store(out, output(a1, d1), 16);
    c1 = v128.xor(c1, a1);
    d1 = v128.xor(d1, b1);
    const shifted1 = i64x2.shl(b1, 17);
    b1 = v128.xor(b1, c1);
    a1 = v128.xor(a1, d1);
    c1 = v128.xor(c1, shifted1);
    d1 = rotate<v128>(d1, 45, true);
    out += 32;
  } while (out < end);
  v128.store(lanes, a0);
  v128.store(lanes, a1, 16);
  v128.store(lanes, b0, 32);
  v128.store(lanes, b1, 48);
  v128.store(lanes, c0, 64);
  v128.store(lanes, c1, 80);
  v128.store(lanes, d0, 96);
  v128.store(lanes, d1, 112);
}

export function xoshiro256x4(state: usize, out: usize, steps: i32): void {
  while (steps > 0) {
    const step = load<i32>(state, STEP_AT);
    if (step == 0) startBlock(state);
    const run = min(steps, BLOCK_STEPS - step);
    runLanes(state + LANES_AT, out, out + 32 * run);
    store<i32>(state, (step + run) & (BLOCK_STEPS - 1), STEP_AT);
    if (step + run == BLOCK_STEPS)
      store<u64>(state, (load<u64>(state, BLOCK_AT) + 1) & BLOCK_MASK, BLOCK_AT);
    out += 32 * run;
    steps -= run;
  }
}
