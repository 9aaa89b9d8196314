// Haskell's Seed of a StdGen: 16 bytes, the seed and then the gamma, each little-endian.

import { callable, mismatch, outOfRange } from "../base/check.js";
import { checkGen, checkStep, stdGen, type StdGen } from "./stdgen.js";

export const SEED_BYTES = 16;

/** A generator as Haskell's 16 bytes, for `fromSeed`. */
export function toSeed(gen: StdGen): Uint8Array {
  const { seedLow, seedHigh, gammaLow, gammaHigh } = checkGen(gen);
  return new Uint8Array(Int32Array.of(seedLow, seedHigh, gammaLow, gammaHigh).buffer);
}

/** It makes the gamma odd, and mixes nothing. */
export function fromSeed(seed: Uint8Array): StdGen {
  if (seed?.[Symbol.toStringTag] !== "Uint8Array") throw mismatch("seed", "a Uint8Array", seed);
  if (seed.length !== SEED_BYTES) throw outOfRange("seed.length", String(SEED_BYTES), seed.length);
  const [seedLow, seedHigh, gammaLow, gammaHigh] = new Int32Array(new Uint8Array(seed).buffer);
  return stdGen(seedLow, seedHigh, gammaLow | 1, gammaHigh);
}

/** Runs a pure draw from a seed, and returns its value and the next seed. */
export function withSeed<T>(
  seed: Uint8Array,
  action: (gen: StdGen) => readonly [T, StdGen],
): [T, Uint8Array] {
  callable("action", action);
  const [value, next] = checkStep(action(fromSeed(seed)));
  return [value, toSeed(next)];
}
