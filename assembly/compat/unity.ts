// The scalar draws of Unity.Mathematics.Random, in bulk. Each writes `count` values at `WINDOW`,
// and returns the state after them. src/compat/unity.ts has the same formulas for one value.

import { WINDOW } from "../abi/core";

@inline
function step(s: u32): u32 {
  s ^= s << 13;
  s ^= s >> 17;
  return s ^ (s << 5);
}

/** `min + (word * span >> 32)`. A span of 2^32 leaves the word as it is. */
export function unityIntegers(state: u32, count: i32, min: i32, span: f64): u32 {
  for (let i = 0; i < count; i++, state = step(state))
    store<i32>(4 * i, min + <i32>((<u64>state * <u64>span) >> 32), WINDOW);
  return state;
}

export function unityFloats(state: u32, count: i32, min: f32, span: f32): u32 {
  for (let i = 0; i < count; i++, state = step(state))
    store<f32>(4 * i, (<f32>(<i32>(state >> 9)) / 8388608) * span + min, WINDOW);
  return state;
}

export function unityDoubles(state: u32, count: i32, min: f64, span: f64): u32 {
  for (let i = 0; i < count; i++, state = step(state)) {
    const high = (<i64>state) << 20;
    store<f64>(8 * i, <f64>(high ^ (state = step(state))) * f64.EPSILON * span + min, WINDOW);
  }
  return state;
}
