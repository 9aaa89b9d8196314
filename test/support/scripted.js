import { STATE } from "../../assembly/abi/core.ts";
import { memory } from "../../src/wasm/core.ts";
import { Rng } from "../../src/generators/rng.ts";
import { defineEngine } from "../../src/stream/engine.ts";

/** The package's draws over words that the test chooses. The list repeats. */
export function scripted(...words) {
  // The engine's state is its place in the list.
  function generate(_, out, steps) {
    for (let i = 0; i < steps; i++) {
      memory.i32[out / 4 + i] = words[memory.i32[STATE / 4]++ % words.length];
    }
  }
  class Scripted extends Rng {
    static engine = defineEngine({ stateWords: 1, wordBits: 32, load: () => generate });
  }
  return Scripted.createAdvanced([0]);
}

export const ONES = 0xffffffff;
