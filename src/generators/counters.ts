// Engines that mix a counter. docs/algorithms.md compares them.

import mulberry32 from "part:core/mulberry32";
import philox4x32 from "part:core/philox4x32";
import { STATE } from "../../assembly/abi/core.js";
import { memory } from "../wasm/core.js";
import { Rng } from "./rng.js";
import { defineEngine, engineIn } from "../stream/engine.js";

const PHILOX4X32 = defineEngine({
  algorithm: "philox4x32-10",
  stateWords: 6,
  wordBits: 32,
  stepWords: 4,
  period: 1n << 128n,
  load: engineIn(philox4x32, "philox4x32"),
  skip(_, steps) {
    const { u64 } = memory;
    const counter = u64[STATE / 8] + (u64[STATE / 8 + 1] << 64n) + steps;
    u64.set([counter, counter >> 64n], STATE / 8);
  },
});

/**
 * Philox4x32-10 (Salmon et al., 2011). Its raw state is the counter, lowest word first, then the
 * key.
 */
export class Philox4x32 extends Rng {
  /** @internal */
  static override readonly engine = PHILOX4X32;
}

const MULBERRY32 = defineEngine({
  algorithm: "mulberry32",
  stateWords: 1,
  wordBits: 32,
  period: 1n << 32n,
  load: engineIn(mulberry32, "mulberry32"),
  skip: (_, steps) => void (memory.u32[STATE / 4] += Math.imul(Number(steps), 0x6d2b79f5)),
});

/** Tommy Ettinger's Mulberry32. Its period is only 2^32: use it to match other code. */
export class Mulberry32 extends Rng {
  /** @internal */
  static override readonly engine = MULBERRY32;
}

/** For `restore`. */
export const COUNTER_CLASSES = [Philox4x32, Mulberry32];
