// Rejection for a whole window at once. Each value keeps its private generator of retry.ts, and
// gets from it just what it would alone. But each step is a pass over the values that are still
// pending, with no branch to mispredict, and with logarithms and exponentials in lanes.

import { SCRATCH, WINDOW_BYTES } from "../abi/core";
import { GAMMA, mix } from "../math/mix";
import { params } from "./params";
import { openBits, retryState, seedRetries } from "./retry";

/** One double for each value of a window, and room to run over. */
const LIST = WINDOW_BYTES + 320;
// The first bytes of the scratch space are left for a sampler's own constants.
const STATES = SCRATCH + 0x1000;
/** The values that no attempt has settled yet, each as its byte offset in a list. */
export const PENDING = STATES + LIST;
/**
 * The two numbers that an attempt on each pending value works on. It leaves its result in the
 * first.
 */
export const TRIAL_U = PENDING + LIST;
export const TRIAL_V = TRIAL_U + LIST;
/** Lists in which a sampler holds values of its own from one pass to the next. */
export const HELD_A = TRIAL_V + LIST;
export const HELD_B = HELD_A + LIST;

export function seedAll(src: usize, count: i32): void {
  memory.copy(STATES, src, 8 * count);
}

/** Returns the bytes of `PENDING` in use. */
export function allPending(count: i32): usize {
  for (let at: usize = 0; at < <usize>(8 * count); at += 8) store<u32>(at, at, PENDING);
  return 8 * count;
}

@inline
export function stateOf(value: usize): u64 {
  return load<u64>(value, STATES);
}

@inline
export function setState(value: usize, state: u64): void {
  store<u64>(value, state, STATES);
}

@inline
export function nextBits(value: usize): u64 {
  const state = stateOf(value) + GAMMA;
  setState(value, state);
  return mix(state);
}

@inline
export function nextUnit(value: usize): f64 {
  return openBits(nextBits(value));
}

/** Lends a value's generator to scalar code. */
@inline
export function enter(value: usize): void {
  seedRetries(stateOf(value));
}

@inline
export function leave(value: usize): void {
  setState(value, retryState());
}

export function unitsAll(out: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>(8 * count); at += 8) store<f64>(out + at, nextUnit(at));
}

/** Runs `T.attempt` on two uniforms until it gives a number, and not NaN, for every value. */
export function untilAccepted<T>(src: usize, dst: usize, count: i32): void {
  seedAll(src, count);
  settlePending<T>(dst, allPending(count));
}

/** The same for the seeded values in the first `end` bytes of `PENDING`. */
export function settlePending<T>(dst: usize, end: usize): void {
  while (end > 0) {
    for (let at: usize = 0; at < end; at += 8) {
      const value = load<u32>(at, PENDING);
      store<f64>(at, nextUnit(value), TRIAL_U);
      store<f64>(at, nextUnit(value), TRIAL_V);
    }
    params<T>().attempt(end);
    let stillPending: usize = 0;
    for (let at: usize = 0; at < end; at += 8) {
      const value = load<u32>(at, PENDING);
      const x = load<f64>(at, TRIAL_U);
      store<f64>(dst + value, x);
      store<u32>(stillPending, value, PENDING);
      stillPending += (<usize>(x != x)) << 3;
    }
    end = stillPending;
  }
}
