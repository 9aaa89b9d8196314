// The exports of core.wasm. src/core/kernel.ts has the matching types.

import { EngineId, MAX_VALUE_WORDS, SLOT_BUFFER, SLOT_MARK, STATE_BYTES } from "./abi";
import { generate } from "./engines/index";

export { combineSeeds, seed, seedChild } from "./engines/seeding";
export { skip } from "./engines/skip";
export { combine } from "./mix";
export { confine } from "./samplers/confine";
export { sample } from "./samplers/index";
export { fallingIndices } from "./samplers/integers";

// `memory.copy` calls out of the compiled code, which costs more than these few bytes do.
@inline
function copy(to: usize, from: usize, bytes: i32): void {
  for (let i = 0; i < bytes; i += 32) {
    v128.store(to + i, v128.load(from + i));
    v128.store(to + i, v128.load(from + i, 16), 16);
  }
}

/** Moves the last words of a slot's buffer, which ends at `end`, in front of it, and refills it. */
export function refill(id: EngineId, slot: usize, end: usize, steps: i32): void {
  const carry = 4 * MAX_VALUE_WORDS;
  copy(slot + SLOT_BUFFER - carry, end - carry, carry);
  copy(slot + SLOT_MARK, slot, STATE_BYTES);
  generate(id, slot, slot + SLOT_BUFFER, steps);
}

/** Writes to `state` the state `steps` after a slot's mark. The buffer gets the same words again. */
export function replay(id: EngineId, slot: usize, steps: i32, state: usize): void {
  copy(state, slot + SLOT_MARK, STATE_BYTES);
  generate(id, state, slot + SLOT_BUFFER, steps);
}
