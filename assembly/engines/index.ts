// The engine contract: write the output of `steps` steps at `out`, and leave `state` after them.
// `steps` is at least 1, and up to 64 bytes past the output may be written. An engine
// with a scrambler has one export for each.

import { Plus, PlusPlus, StarStar } from "./bits";
import { xoroshiro128 } from "./xoroshiro";
import { xoroshiro1024 } from "./xoroshiro1024";
import { xorshiftWord } from "./xorshift";
import { xoshiro, xoshiro128, xoshiro512 } from "./xoshiro";

export { lcg64, lehmer64, pcg64, pcg64Dxsm } from "./congruential";
export { mulberry32, philox4x32 } from "./counters";
export { pcg32 } from "./pcg";
export { splitMix64 } from "./splitmix";
export { xorshift128, xorshift128Plus } from "./xorshift";
export { xoshiro256x4 } from "./xoshiro256x4";

export function xorshift32(state: usize, out: usize, steps: i32): void {
  xorshiftWord<u32>(state, out, steps);
}
export function xorshift64Star(state: usize, out: usize, steps: i32): void {
  xorshiftWord<u64>(state, out, steps);
}
export function xoroshiro128Plus(state: usize, out: usize, steps: i32): void {
  xoroshiro128<Plus>(state, out, steps);
}
export function xoroshiro128PlusPlus(state: usize, out: usize, steps: i32): void {
  xoroshiro128<PlusPlus>(state, out, steps);
}
export function xoroshiro128StarStar(state: usize, out: usize, steps: i32): void {
  xoroshiro128<StarStar>(state, out, steps);
}
export function xoshiro128Plus(state: usize, out: usize, steps: i32): void {
  xoshiro128<Plus>(state, out, steps);
}
export function xoshiro128PlusPlus(state: usize, out: usize, steps: i32): void {
  xoshiro128<PlusPlus>(state, out, steps);
}
export function xoshiro128StarStar(state: usize, out: usize, steps: i32): void {
  xoshiro128<StarStar>(state, out, steps);
}
export function xoshiro256Plus(state: usize, out: usize, steps: i32): void {
  xoshiro<u64, Plus>(state, out, steps);
}
export function xoshiro256PlusPlus(state: usize, out: usize, steps: i32): void {
  xoshiro<u64, PlusPlus>(state, out, steps);
}
export function xoshiro256StarStar(state: usize, out: usize, steps: i32): void {
  xoshiro<u64, StarStar>(state, out, steps);
}
export function xoshiro512Plus(state: usize, out: usize, steps: i32): void {
  xoshiro512<Plus>(state, out, steps);
}
export function xoshiro512PlusPlus(state: usize, out: usize, steps: i32): void {
  xoshiro512<PlusPlus>(state, out, steps);
}
export function xoshiro512StarStar(state: usize, out: usize, steps: i32): void {
  xoshiro512<StarStar>(state, out, steps);
}
export function xoroshiro1024Star(state: usize, out: usize, steps: i32): void {
  xoroshiro1024<Plus>(state, out, steps);
}
export function xoroshiro1024PlusPlus(state: usize, out: usize, steps: i32): void {
  xoroshiro1024<PlusPlus>(state, out, steps);
}
export function xoroshiro1024StarStar(state: usize, out: usize, steps: i32): void {
  xoroshiro1024<StarStar>(state, out, steps);
}
