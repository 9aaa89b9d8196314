// Engines whose step is a multiplication and an addition. docs/algorithms.md compares them.

import lcg64 from "part:core/lcg64";
import lehmer64 from "part:core/lehmer64";
import pcg32 from "part:core/pcg32";
import pcg64 from "part:core/pcg64";
import pcg64Dxsm from "part:core/pcg64Dxsm";
import splitMix64 from "part:core/splitMix64";
import { Seeding, STATE } from "../../assembly/abi/core.js";
import { outOfRange } from "../base/check.js";
import { memory } from "../wasm/core.js";
import { checkOneJump, JumpingRng, Rng } from "./rng.js";
import { defineEngine, type Engine, engineIn } from "../stream/engine.js";
import { PCG64_MULTIPLIER, refuseZeros, skipCongruential } from "../stream/skip.js";

const AT = STATE / 8;
const GOLDEN = 0x9e3779b97f4a7c15n;
const KNUTH_MULTIPLIER = 6364136223846793005n;
const KNUTH_INCREMENT = 1442695040888963407n;
const CHEAP_MULTIPLIER = 0xda942042e4dd58b5n;
/** 2^128 over the golden ratio, made odd. */
const PCG64_JUMP = 0x9e3779b97f4a7c15f39cc0605cedc835n;

function refuseEvenIncrement({ algorithm }: Engine, name: string, words: bigint[]): void {
  const last = words.length - 1;
  if (words[last] & 1n) return;
  throw outOfRange(`${name}[${last}]`, `an odd increment for ${algorithm}`, words[last]);
}

const SPLITMIX64 = defineEngine({
  algorithm: "splitmix64",
  stateWords: 1,
  wordBits: 64,
  period: 1n << 64n,
  seeding: Seeding.Unmixed,
  load: engineIn(splitMix64, "splitMix64"),
  skip: (_, steps) => void (memory.u64[AT] += steps * GOLDEN),
});

/** The stream of Java's SplittableRandom (Steele, Lea and Flood, 2014). Period 2^64. */
export class SplitMix64 extends Rng {
  /** @internal */
  static override readonly engine = SPLITMIX64;
}

const PCG32 = defineEngine({
  algorithm: "pcg32",
  stateWords: 2,
  wordBits: 64,
  stepWords: 1,
  period: 1n << 64n,
  seeding: Seeding.OddEnd,
  load: engineIn(pcg32, "pcg32"),
  check: refuseEvenIncrement,
  skip(_, steps) {
    const { u64 } = memory;
    u64[AT] = skipCongruential(u64[AT], KNUTH_MULTIPLIER, u64[AT + 1], 64, steps);
  },
});

/** PCG XSH-RR with 64 bits of state (O'Neill, 2014). Period 2^64. */
export class Pcg32 extends Rng {
  /** @internal */
  static override readonly engine = PCG32;
}

/** For a state of 128 bits, high half first. In an engine of four words, the increment follows. */
function skipWide(multiplier: bigint): Engine["skip"] {
  return ({ stateWords }, steps) => {
    const { u64 } = memory;
    const wide = (at: number): bigint => (u64[at] << 64n) | u64[at + 1];
    const moved = skipCongruential(
      wide(AT),
      multiplier,
      stateWords === 4 ? wide(AT + 2) : 0n,
      128,
      steps,
    );
    u64.set([moved >> 64n, moved], AT);
  };
}

function widePcg(algorithm: string, load: Engine["load"], multiplier: bigint): Engine {
  return defineEngine({
    algorithm,
    stateWords: 4,
    wordBits: 64,
    period: 1n << 128n,
    seeding: Seeding.OddEnd,
    load,
    check: refuseEvenIncrement,
    skip: skipWide(multiplier),
  });
}

/** A PCG generator with 128 bits of state. */
export abstract class WidePcg extends JumpingRng {
  /** Skips as numpy's `jumped()` does: about 0.618 of the period. */
  override jump(): this;
  override jump(times?: unknown): this {
    checkOneJump(times);
    return this.advance(2n * PCG64_JUMP);
  }
}

const PCG64 = widePcg("pcg64", engineIn(pcg64, "pcg64"), PCG64_MULTIPLIER);

/**
 * PCG XSL-RR (O'Neill, 2014), numpy's default engine. Period 2^128. For numpy's seeding, see
 * `defaultRng`.
 */
export class Pcg64 extends WidePcg {
  /** @internal */
  static override readonly engine = PCG64;
}

const PCG64_DXSM = widePcg("pcg64dxsm", engineIn(pcg64Dxsm, "pcg64Dxsm"), CHEAP_MULTIPLIER);

/** numpy's PCG64DXSM, with a stronger output function. Period 2^128. */
export class Pcg64Dxsm extends WidePcg {
  /** @internal */
  static override readonly engine = PCG64_DXSM;
}

const LEHMER64 = defineEngine({
  algorithm: "lehmer64",
  stateWords: 2,
  wordBits: 64,
  period: 1n << 126n,
  seeding: Seeding.OddEnd,
  load: engineIn(lehmer64, "lehmer64"),
  check: refuseZeros,
  skip: skipWide(CHEAP_MULTIPLIER),
});

/**
 * The high half of a 128-bit multiplication, as Lemire published it. Period 2^126, from an odd
 * state.
 */
export class Lehmer64 extends Rng {
  /** @internal */
  static override readonly engine = LEHMER64;
}

const LCG64 = defineEngine({
  algorithm: "lcg64",
  stateWords: 1,
  wordBits: 64,
  stepWords: 1,
  period: 1n << 64n,
  load: engineIn(lcg64, "lcg64"),
  skip(_, steps) {
    memory.u64[AT] = skipCongruential(memory.u64[AT], KNUTH_MULTIPLIER, KNUTH_INCREMENT, 64, steps);
  },
});

/** The top 32 bits of Knuth's MMIX generator, of period 2^64. Weak: use it to match other code. */
export class Lcg64 extends Rng {
  /** @internal */
  static override readonly engine = LCG64;
}

/** For `restore`. */
export const CONGRUENTIAL_CLASSES = [SplitMix64, Pcg32, Pcg64, Pcg64Dxsm, Lehmer64, Lcg64];
