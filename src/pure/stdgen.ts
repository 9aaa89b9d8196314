// The generator as a value, and its mutable twin.

import { RESULT, WINDOW, WINDOW_BYTES } from "../../assembly/abi/pure.js";
import { bigintIn, callable, mismatch } from "../base/check.js";
import { HostBits, toBigint } from "../base/seed.js";
import { memory, mixer } from "./kernel.js";

/** Frozen plain data, which survives JSON: a 64-bit seed and an odd gamma, in int32 halves. */
export interface StdGen {
  readonly seedLow: number;
  readonly seedHigh: number;
  readonly gammaLow: number;
  readonly gammaHigh: number;
}

const AT = RESULT / 4;

export function stdGen(
  seedLow: number,
  seedHigh: number,
  gammaLow: number,
  gammaHigh: number,
): StdGen {
  return Object.freeze({ seedLow, seedHigh, gammaLow, gammaHigh });
}

function isInt32(value: unknown): boolean {
  return typeof value === "number" && (value | 0) === value;
}

export function checkGen(gen: StdGen, name = "gen"): StdGen {
  const whole =
    isInt32(gen?.seedLow) &&
    isInt32(gen.seedHigh) &&
    isInt32(gen.gammaLow) &&
    isInt32(gen.gammaHigh);
  if (!whole || (gen.gammaLow & 1) === 0) throw mismatch(name, "a StdGen", gen);
  return gen;
}

function fromKernel(): StdGen {
  const { i32 } = memory;
  return stdGen(i32[AT], i32[AT + 1], i32[AT + 2], i32[AT + 3]);
}

// The two mixers of assembly/pure.ts, here so that making a generator compiles nothing. Each row is
// a shift and a multiplier.
const MURMUR = [
  [33n, 0xff51afd7ed558ccdn],
  [33n, 0xc4ceb9fe1a85ec53n],
  [33n, 1n],
];
const STAFFORD = [
  [30n, 0xbf58476d1ce4e5b9n],
  [27n, 0x94d049bb133111ebn],
  [31n, 1n],
];

function mixBits(bits: bigint, rounds: bigint[][]): bigint {
  let z = BigInt.asUintN(64, bits);
  for (const [shift, multiplier] of rounds) z = BigInt.asUintN(64, (z ^ (z >> shift)) * multiplier);
  return z;
}

/** The generator of a seed, which is an integer from -2^63 to 2^64 - 1. */
export function mkStdGen(seed: number | bigint): StdGen {
  const checked = bigintIn("seed", seed, -(1n << 63n), (1n << 64n) - 1n);
  const mixed = mixBits(checked, MURMUR);
  let gamma = mixBits(checked + 0x9e3779b97f4a7c15n, STAFFORD) | 1n;
  const changes = (gamma ^ (gamma >> 1n)).toString(2).replaceAll("0", "").length;
  if (changes < 24) gamma ^= 0xaaaaaaaaaaaaaaaan;
  const half = (bits: bigint): number => Number(BigInt.asIntN(32, bits));
  return stdGen(half(mixed), half(mixed >> 32n), half(gamma), half(gamma >> 32n));
}

/** A generator seeded from `crypto.getRandomValues`. */
export function initStdGen(): StdGen {
  return mkStdGen(toBigint(new HostBits()));
}

/** A generator that draws change in place. `thawGen` makes one. */
export class MutableGen {
  /** @internal */
  high = 0;
  private seedLow = 0;
  private seedHigh = 0;
  private gammaLow = 0;
  private gammaHigh = 0;

  /** @internal */
  set(gen: StdGen): this {
    this.seedLow = gen.seedLow;
    this.seedHigh = gen.seedHigh;
    this.gammaLow = gen.gammaLow;
    this.gammaHigh = gen.gammaHigh;
    return this;
  }

  /** @internal */
  freeze(): StdGen {
    return stdGen(this.seedLow, this.seedHigh, this.gammaLow, this.gammaHigh);
  }

  /** @internal */
  nextLow(): number {
    const low = (this.seedLow + this.gammaLow) | 0;
    const carry = +(low >>> 0 < this.gammaLow >>> 0);
    this.seedLow = low;
    this.seedHigh = (this.seedHigh + this.gammaHigh + carry) | 0;
    mixer().mixWord(low, this.seedHigh);
    this.high = memory.i32[AT + 1];
    return memory.i32[AT] >>> 0;
  }

  /** @internal */
  fillBytes(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; done += WINDOW_BYTES) {
      const size = Math.min(WINDOW_BYTES, bytes.length - done);
      mixer().words(
        this.seedLow,
        this.seedHigh,
        this.gammaLow,
        this.gammaHigh,
        Math.ceil(size / 8),
      );
      this.seedLow = memory.i32[AT];
      this.seedHigh = memory.i32[AT + 1];
      bytes.set(memory.u8.subarray(WINDOW, WINDOW + size), done);
    }
  }

  /** @internal Keeps the first half of a split, and returns the second. */
  spawn(): StdGen {
    mixer().spawn(this.seedLow, this.seedHigh, this.gammaLow, this.gammaHigh);
    const second = fromKernel();
    this.nextLow();
    this.nextLow();
    return second;
  }

  /** @internal Keeps the second half of a split, and returns the first. */
  handOver(): StdGen {
    const second = this.spawn();
    const first = this.freeze();
    this.set(second);
    return first;
  }
}

function checkMutable(gen: MutableGen): MutableGen {
  if (typeof gen?.freeze !== "function") throw mismatch("gen", "a MutableGen from thawGen()", gen);
  return gen;
}

/** A mutable generator that starts at `gen`, for the draws that end in M. */
export function thawGen(gen: StdGen): MutableGen {
  return new MutableGen().set(checkGen(gen));
}

/** The place that a mutable generator has reached, as a value. */
export function freezeGen(gen: MutableGen): StdGen {
  return checkMutable(gen).freeze();
}

/** Two independent generators, to be used in place of this one. */
export function splitGen(gen: StdGen): [StdGen, StdGen] {
  const mutable = thawGen(gen);
  return [mutable.handOver(), mutable.freeze()];
}

/** Returns the first half of a split, and keeps the second. */
export function splitGenM(gen: MutableGen): StdGen {
  return checkMutable(gen).handOver();
}

/** Thaws, runs the action and freezes. For an async action it gives a promise of the pair. */
export function withMutableGen<T>(
  gen: StdGen,
  action: (gen: MutableGen) => Promise<T>,
): Promise<[T, StdGen]>;
export function withMutableGen<T>(gen: StdGen, action: (gen: MutableGen) => T): [T, StdGen];
export function withMutableGen(gen: StdGen, action: (gen: MutableGen) => unknown): unknown {
  callable("action", action);
  const mutable = thawGen(gen);
  const result = action(mutable) as Promise<unknown>;
  const finish = (value: unknown): unknown => [value, mutable.freeze()];
  return typeof result?.then === "function" ? result.then(finish) : finish(result);
}

/** Checks what a user's `gen => [value, nextGen]` returned. */
export function checkStep<T>(result: readonly [T, StdGen]): [T, StdGen] {
  if (!Array.isArray(result)) throw mismatch("the action's result", "[value, nextGen]", result);
  const { seedLow, seedHigh, gammaLow, gammaHigh } = checkGen(result[1], "the action's nextGen");
  return [result[0], stdGen(seedLow, seedHigh, gammaLow, gammaHigh)];
}
