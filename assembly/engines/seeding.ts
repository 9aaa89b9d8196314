import { BLOCK_AT, EngineId, SEED } from "../abi";
import { combine, GAMMA, keyed, mix } from "../mix";

/** Turns `bytes` arbitrary bytes into a state that the engine can run from. */
@inline
function makeValid(id: EngineId, bytes: i32, state: usize): void {
  if (id == EngineId.Xoshiro256x4) v128.store(state, i32x4.splat(0), BLOCK_AT);
  else if (id == EngineId.Pcg32) store<u8>(state, load<u8>(state, 8) | 1, 8);
  // Consecutive mixes are never both zero, so only a state of one word can come out all zero.
  else if (bytes <= 8 && id != EngineId.SplitMix64) {
    if (load<u64>(state) << <u64>(64 - 8 * bytes) == 0) store<u64>(state, GAMMA);
  }
}

export function seed(id: EngineId, bytes: i32, state: usize, low: u32, high: u32): void {
  let s = (<u64>high << 32) | <u64>low;
  if (id == EngineId.SplitMix64) store<u64>(state, s);
  else for (let at = 0; at < bytes; at += 8) store<u64>(state + at, mix((s += GAMMA)));
  makeValid(id, bytes, state);
}

/** Seeds a child from the four words of its parent at `words`. */
export function seedChild(id: EngineId, bytes: i32, state: usize, words: usize): void {
  for (let at = 0; at < bytes; at += 8) {
    store<u64>(state + at, keyed(load<u64>(words), load<u64>(words, 8), (at >> 3) + 1));
  }
  makeValid(id, bytes, state);
}

// The facade writes an operand in halves, and a 64-bit load would stall on those stores.
@inline
function operand(at: usize): u64 {
  return (<u64>load<u32>(at, 4) << 32) | <u64>load<u32>(at);
}

/** Folds the second operand at `SEED` into the first. */
export function combineSeeds(): void {
  store<u64>(SEED, combine(operand(SEED), operand(SEED + 8)));
}
