// The catalogue of engines. assembly/engines/ has their code.

import { EngineId } from "../../assembly/abi.js";

export interface Engine {
  readonly id: EngineId;
  /** Its name in saved states. */
  readonly algorithm: string;
  /** The published state: this many words, of this many bits each. */
  readonly stateWords: number;
  readonly wordBits: number;
  readonly stateBytes: number;
  /** How many 32-bit words of the stream one step gives. */
  readonly stepWords: number;
  /** In steps. */
  readonly period: bigint;
  /** Whether it is linear over GF(2), and so stuck on a state of all zeros. */
  readonly linear: boolean;
}

function engine(
  id: EngineId,
  algorithm: string,
  stateWords: number,
  wordBits: number,
  stepWords = wordBits / 32,
  periodBits?: bigint,
): Engine {
  const bits = stateWords * wordBits;
  const linear = periodBits === undefined;
  const period = linear ? (1n << BigInt(bits)) - 1n : 1n << periodBits;
  return { id, algorithm, stateWords, wordBits, stateBytes: bits / 8, stepWords, period, linear };
}

/** Indexed by `EngineId`. */
export const ENGINES: readonly Engine[] = [
  engine(EngineId.Xoshiro256x4, "xoshiro256++x4", 2, 64, 8, 69n),
  engine(EngineId.SplitMix64, "splitmix64", 1, 64, 2, 64n),
  engine(EngineId.Pcg32, "pcg32", 2, 64, 1, 64n),
  engine(EngineId.Xorshift32, "xorshift32", 1, 32),
  engine(EngineId.Xorshift64Star, "xorshift64*", 1, 64),
  engine(EngineId.Xorshift128, "xorshift128", 4, 32),
  engine(EngineId.Xorshift128Plus, "xorshift128+", 2, 64),
  engine(EngineId.Xoroshiro128Plus, "xoroshiro128+", 2, 64),
  engine(EngineId.Xoroshiro128PlusPlus, "xoroshiro128++", 2, 64),
  engine(EngineId.Xoroshiro128StarStar, "xoroshiro128**", 2, 64),
  engine(EngineId.Xoshiro128Plus, "xoshiro128+", 4, 32),
  engine(EngineId.Xoshiro128PlusPlus, "xoshiro128++", 4, 32),
  engine(EngineId.Xoshiro128StarStar, "xoshiro128**", 4, 32),
  engine(EngineId.Xoshiro256Plus, "xoshiro256+", 4, 64),
  engine(EngineId.Xoshiro256PlusPlus, "xoshiro256++", 4, 64),
  engine(EngineId.Xoshiro256StarStar, "xoshiro256**", 4, 64),
  engine(EngineId.Xoshiro512Plus, "xoshiro512+", 8, 64),
  engine(EngineId.Xoshiro512PlusPlus, "xoshiro512++", 8, 64),
  engine(EngineId.Xoshiro512StarStar, "xoshiro512**", 8, 64),
].sort((a, b) => a.id - b.id);
