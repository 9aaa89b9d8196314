import binary from "kernel:pure";
import { createLoader } from "../wasm.js";

/** What assembly/pure.ts exports. */
interface Exports {
  mixWord(low: number, high: number): void;
  make(seed: bigint): void;
  spawn(low: number, high: number, gammaLow: number, gammaHigh: number): void;
  words(low: number, high: number, gammaLow: number, gammaHigh: number, count: number): void;
}

const loader = createLoader<Exports>(binary);

export const kernel = loader.kernel;
export const load = loader.load;

/**
 * Optional. Compiles the pure kernel asynchronously, or takes a module compiled from
 * `burst-rng/pure.wasm` on hosts that forbid compiling bytes. Call it before any other function.
 */
export const init = loader.init;
