// The xorshift family. docs/algorithms.md compares them.

import xorshift32 from "part:core/xorshift32";
import xorshift64Star from "part:core/xorshift64Star";
import xorshift128 from "part:core/xorshift128";
import xorshift128Plus from "part:core/xorshift128Plus";
import { JumpingRng, Rng } from "./rng.js";
import { engineIn } from "../stream/engine.js";
import { linearEngine } from "../stream/skip.js";

const XORSHIFT32 = linearEngine({
  algorithm: "xorshift32",
  stateWords: 1,
  wordBits: 32,
  load: engineIn(xorshift32, "xorshift32"),
});

/**
 * Marsaglia's (13, 17, 5), of period 2^32 - 1. It fails statistical tests: use it to match other
 * code.
 */
export class Xorshift32 extends Rng {
  /** @internal */
  static override readonly engine = XORSHIFT32;
}

const XORSHIFT64_STAR = linearEngine({
  algorithm: "xorshift64*",
  stateWords: 1,
  wordBits: 64,
  load: engineIn(xorshift64Star, "xorshift64Star"),
});

/** Vigna's xorshift64*, of period 2^64 - 1. Its low bits are linear. */
export class Xorshift64Star extends Rng {
  /** @internal */
  static override readonly engine = XORSHIFT64_STAR;
}

const XORSHIFT128 = linearEngine({
  algorithm: "xorshift128",
  stateWords: 4,
  wordBits: 32,
  load: engineIn(xorshift128, "xorshift128"),
});

/** Marsaglia's xor128, of period 2^128 - 1. It fails tests: use it to match other code. */
export class Xorshift128 extends Rng {
  /** @internal */
  static override readonly engine = XORSHIFT128;
}

const XORSHIFT128_PLUS = linearEngine({
  algorithm: "xorshift128+",
  stateWords: 2,
  wordBits: 64,
  load: engineIn(xorshift128Plus, "xorshift128Plus"),
});

/** Vigna's xorshift128+ with shifts (23, 18, 5), of period 2^128 - 1. Its low bits are linear. */
export class Xorshift128Plus extends JumpingRng {
  /** @internal */
  static override readonly engine = XORSHIFT128_PLUS;
}

/** For `restore`. */
export const XORSHIFT_CLASSES = [Xorshift32, Xorshift64Star, Xorshift128, Xorshift128Plus];
