// What the facade knows about an engine. assembly/engines/ has their code.

import { Seeding } from "../../assembly/abi/core.js";
import { type Generate, part } from "../wasm/core.js";
import type { Part } from "../wasm/loader.js";

export interface Engine {
  /** Its name in saved states. */
  readonly algorithm: string;
  /** The published state: this many words, of this many bits each. */
  readonly stateWords: number;
  readonly wordBits: number;
  readonly stateBytes: number;
  /** The state that it runs from, which may hold more than the published one. */
  readonly workingBytes: number;
  /** How many 32-bit words of the stream one step gives: a power of two. */
  readonly stepWords: number;
  /** In steps. */
  readonly period: bigint;
  readonly seeding: Seeding;
  readonly load: Part<Generate>;
  /** Moves the state at `STATE` on by fewer steps than the period. */
  readonly skip: (engine: Engine, steps: bigint) => void;
  /** Throws for a raw state that it cannot run from. */
  readonly check: ((engine: Engine, name: string, words: bigint[]) => void) | undefined;
}

export type EngineFields = Pick<
  Engine,
  "algorithm" | "stateWords" | "wordBits" | "period" | "load" | "skip"
> &
  Partial<Engine>;

/** By default an output is as wide as a word of the state, and any state will do. */
export function defineEngine(fields: EngineFields): Engine {
  const { algorithm, stateWords, wordBits, period, load, skip, check } = fields;
  const stateBytes = (stateWords * wordBits) / 8;
  const { workingBytes = stateBytes, stepWords = wordBits / 32, seeding = Seeding.Any } = fields;
  return {
    algorithm,
    stateWords,
    wordBits,
    stateBytes,
    workingBytes,
    stepWords,
    period,
    seeding,
    load,
    skip,
    check,
  };
}

/** The engine that a part exports under this name. */
export function engineIn(code: string, name: string): Part<Generate> {
  const load = part<Record<string, Generate>>(code);
  let generate: Generate | undefined;
  return () => (generate ??= load()[name]);
}
