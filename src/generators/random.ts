import {
  BLOCK_AT,
  BLOCK_STEPS,
  Seeding,
  STATE,
  STATE_BYTES,
  STEP_AT,
  WORDS,
} from "../../assembly/abi/core.js";
import { base, memory } from "../wasm/core.js";
import { Rng } from "./rng.js";
import { defineEngine } from "../stream/engine.js";

const PERIOD = 1n << 69n;

/** @internal */
export const XOSHIRO256X4 = defineEngine({
  algorithm: "xoshiro256++x4",
  stateWords: 2,
  wordBits: 64,
  workingBytes: STATE_BYTES,
  stepWords: 8,
  period: PERIOD,
  seeding: Seeding.Key,
  load: () => base().xoshiro256x4,
  skip(_, steps) {
    const [block, step] = [(STATE + BLOCK_AT) / 8, (STATE + STEP_AT) / 4];
    const blockSteps = BigInt(BLOCK_STEPS);
    const goal = (memory.u64[block] * blockSteps + BigInt(memory.i32[step]) + steps) % PERIOD;
    memory.u64[block] = goal / blockSteps;
    memory.i32[step] = 0;
    base().xoshiro256x4(STATE, WORDS, Number(goal % blockSteps));
  },
});

/**
 * The default, and the fastest: four lanes of xoshiro256++ in blocks that can be sought.
 * @example
 * const rng = new Random(42);
 * const heights = rng.fill(new Float32Array(1000), 150, 200);
 */
export class Random extends Rng {
  /** @internal */
  static override readonly engine = XOSHIRO256X4;
}
