import binary from "kernel:core";
import type { EngineId, SamplerId, Target } from "../../assembly/abi.js";
import type { Combine } from "../seed.js";
import { createLoader } from "../wasm.js";

/** What assembly/core.ts exports. Addresses are in bytes. */
interface Exports {
  refill(id: EngineId, slot: number, end: number, steps: number): void;
  replay(id: EngineId, slot: number, steps: number, state: number): void;
  seed(id: EngineId, bytes: number, state: number, low: number, high: number): void;
  seedChild(id: EngineId, bytes: number, state: number, words: number): void;
  skip(id: EngineId, bytes: number, state: number): void;
  combine: Combine;
  combineSeeds(): void;
  sample(id: SamplerId, src: number, dst: number, count: number, a: number, b: number): void;
  confine(target: Target, at: number, count: number, lowest: number, highest: number): void;
  fallingIndices(src: number, dst: number, words: number, bound: number): number;
}

const loader = createLoader<Exports>(binary);

export const kernel = loader.kernel;
export const load = loader.load;

/**
 * Optional. Compiles the kernel asynchronously, or takes a module compiled from
 * `burst-rng/core.wasm` on hosts that forbid compiling bytes. Call it before making a generator.
 */
export const init = loader.init;
