import code from "part:pure/mixWord,spawn,words";
import stamp from "stamp:pure";
import { WINDOW, WINDOW_BYTES } from "../../assembly/abi/pure.js";
import { createKernel } from "../wasm/loader.js";

/** What assembly/pure.ts exports. */
interface Exports {
  mixWord(low: number, high: number): void;
  spawn(low: number, high: number, gammaLow: number, gammaHigh: number): void;
  words(low: number, high: number, gammaLow: number, gammaHigh: number, count: number): void;
}

const kernel = createKernel("pure", stamp, WINDOW + WINDOW_BYTES);

export const memory = kernel.memory;
export const mixer = kernel.part<Exports>(code);

/**
 * Optional. Compiles the pure kernel asynchronously, or takes a module compiled from
 * `burst-rng/pure.wasm` on hosts that forbid compiling bytes. Call it before the first draw.
 */
export const init: (module?: object) => Promise<void> = kernel.init;
