import binary from "kernel:noise";
import type { NoiseId } from "../../assembly/noise/abi.js";
import type { Combine } from "../seed.js";
import { createLoader } from "../wasm.js";

/** What assembly/noise.ts exports. */
interface Exports {
  combine: Combine;
  row(first: number, count: number, column: number, x: number, y: number, z: number): void;
  evaluate(id: NoiseId, dimensions: number, octaves: number, ridged: number, count: number): void;
}

const loader = createLoader<Exports>(binary);

export const kernel = loader.kernel;
export const load = loader.load;

/**
 * Optional. Compiles the noise kernel asynchronously, or takes a module compiled from
 * `burst-rng/noise.wasm` on hosts that forbid compiling bytes. Call it before making a Noise.
 */
export const init = loader.init;
