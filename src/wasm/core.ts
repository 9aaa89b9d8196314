// The core kernel's memory, and the parts of it that every generator can reach. assembly/core.ts
// documents what each export does. Addresses are in bytes.

import stamp from "stamp:core";
import {
  MEMORY_BYTES,
  PARAMS,
  SamplerId,
  Seeding,
  STATE,
  type NumberType,
  type VectorRole,
  WINDOW,
  WORDS,
} from "../../assembly/abi/core.js";
import { createKernel } from "./loader.js";
import { CODE } from "./code.js";

/** The engine contract of assembly/engines/index.ts. */
export type Generate = (state: number, out: number, steps: number) => void;
/** The sampler contract of assembly/samplers/index.ts. */
export type Sample = (id: SamplerId, src: number, dst: number, count: number) => void;

interface Base {
  xoshiro256x4: Generate;
  seed(state: number, bytes: number, rule: Seeding, low: number, high: number): void;
  seedChild(state: number, bytes: number, rule: Seeding, words: number): void;
}

interface Uniforms {
  uniform: Sample;
  confine(type: NumberType, at: number, count: number, lowest: number, highest: number): void;
  narrow(at: number, count: number, bytes: number): void;
  toLevels(at: number, count: number): void;
  toPlanes(
    from: number,
    pitch: number,
    to: number,
    size: number,
    bytes: number,
    count: number,
  ): void;
  fromPlanes(from: number, to: number, size: number, bytes: number, count: number): void;
  gatherRuns(from: number, pitch: number, to: number, bytes: number, count: number): void;
  fallingIndices(src: number, dst: number, words: number, bound: number): number;
}

interface FillExtras {
  seedIndices(at: number, count: number, low: number, high: number): void;
  seedStates(seeds: number, count: number, states: number, bytes: number, rule: Seeding): void;
  firstOutputs(seeds: number, count: number, out: number, outputs: number): void;
  transform(
    at: number,
    axes: number,
    bytes: number,
    count: number,
    role: VectorRole,
    greatest: number,
  ): void;
}

const kernel = createKernel("core", stamp, MEMORY_BYTES);

export const memory = kernel.memory;
export const part = kernel.part;

/** For a part's check of itself: whether the first words at `WINDOW` hash to the known answer. */
export function windowFoldsTo(expected: number): boolean {
  const words = memory.i32.subarray(WINDOW / 4, WINDOW / 4 + 16);
  return words.reduce((sum, word) => (31 * sum + word) | 0, 0) === expected;
}

/** Seeding, and the default engine. The known answers are words of seed 42. */
export const base = part<Base>(CODE.base, ({ seed, xoshiro256x4 }) => {
  seed(STATE, 16, Seeding.Key, 42, 0);
  xoshiro256x4(STATE, WORDS, 2);
  return memory.i32[WORDS / 4 + 1] === 1557904961 && memory.i32[WORDS / 4 + 15] === -1825839161;
});

/** Writes the words that the checks of samplers work from. */
export function writeTestWords(): void {
  for (let i = 0; i < 16; i++) memory.i32[WORDS / 4 + i] = Math.imul(i + 1, 0x9e3779b9);
}

/** What fills and shuffles need. */
export const uniforms = part<Uniforms>(CODE.uniforms, ({ uniform }) => {
  writeTestWords();
  memory.f64.set([-1e6, 1e6], PARAMS / 8);
  uniform(SamplerId.FloatRange, WORDS, WINDOW, 4);
  uniform(SamplerId.DoubleRange, WORDS, WINDOW + 16, 2);
  uniform(SamplerId.Int32Range, WORDS, WINDOW + 32, 8);
  return windowFoldsTo(-907982096);
});

/** What only `fillFromIndex` and a fill with a matrix need. */
export const fillExtras = part<FillExtras>(CODE.fillExtras);

/**
 * Optional. Compiles asynchronously all that the program has imported so far, for generators and
 * distributions. On a host that forbids compiling bytes, pass a `WebAssembly.Module` made from
 * `burst-rng/core.wasm`, before the first draw.
 */
export const init: (module?: object) => Promise<void> = kernel.init;
