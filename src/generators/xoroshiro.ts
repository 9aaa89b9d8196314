// The xoroshiro family. docs/algorithms.md compares them.

import xoroshiro128Plus from "part:core/xoroshiro128Plus";
import xoroshiro128PlusPlus from "part:core/xoroshiro128PlusPlus";
import xoroshiro128StarStar from "part:core/xoroshiro128StarStar";
import xoroshiro1024PlusPlus from "part:core/xoroshiro1024PlusPlus";
import xoroshiro1024StarStar from "part:core/xoroshiro1024StarStar";
import xoroshiro1024Star from "part:core/xoroshiro1024Star";
import { LongJumpingRng } from "./rng.js";
import { engineIn } from "../stream/engine.js";
import { linearEngine } from "../stream/skip.js";

const XOROSHIRO128_PLUS = linearEngine({
  algorithm: "xoroshiro128+",
  stateWords: 2,
  wordBits: 64,
  load: engineIn(xoroshiro128Plus, "xoroshiro128Plus"),
});

/** Blackman and Vigna's xoroshiro128+, of period 2^128 - 1. Its low bits are linear. */
export class Xoroshiro128Plus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOROSHIRO128_PLUS;
}

const XOROSHIRO128_PLUS_PLUS = linearEngine({
  algorithm: "xoroshiro128++",
  stateWords: 2,
  wordBits: 64,
  load: engineIn(xoroshiro128PlusPlus, "xoroshiro128PlusPlus"),
});

/** Blackman and Vigna's xoroshiro128++, of period 2^128 - 1. */
export class Xoroshiro128PlusPlus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOROSHIRO128_PLUS_PLUS;
}

const XOROSHIRO128_STAR_STAR = linearEngine({
  algorithm: "xoroshiro128**",
  stateWords: 2,
  wordBits: 64,
  load: engineIn(xoroshiro128StarStar, "xoroshiro128StarStar"),
});

/** Blackman and Vigna's xoroshiro128**, of period 2^128 - 1. */
export class Xoroshiro128StarStar extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOROSHIRO128_STAR_STAR;
}

const XOROSHIRO1024_PLUS_PLUS = linearEngine({
  algorithm: "xoroshiro1024++",
  stateWords: 16,
  wordBits: 64,
  load: engineIn(xoroshiro1024PlusPlus, "xoroshiro1024PlusPlus"),
});

/** Blackman and Vigna's xoroshiro1024++, of period 2^1024 - 1. */
export class Xoroshiro1024PlusPlus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOROSHIRO1024_PLUS_PLUS;
}

const XOROSHIRO1024_STAR_STAR = linearEngine({
  algorithm: "xoroshiro1024**",
  stateWords: 16,
  wordBits: 64,
  load: engineIn(xoroshiro1024StarStar, "xoroshiro1024StarStar"),
});

/** Blackman and Vigna's xoroshiro1024**, of period 2^1024 - 1. */
export class Xoroshiro1024StarStar extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOROSHIRO1024_STAR_STAR;
}

const XOROSHIRO1024_STAR = linearEngine({
  algorithm: "xoroshiro1024*",
  stateWords: 16,
  wordBits: 64,
  load: engineIn(xoroshiro1024Star, "xoroshiro1024Star"),
});

/** Blackman and Vigna's xoroshiro1024*, of period 2^1024 - 1. Its low bits are linear. */
export class Xoroshiro1024Star extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOROSHIRO1024_STAR;
}

/** For `restore`. */
export const XOROSHIRO_CLASSES = [
  Xoroshiro128Plus,
  Xoroshiro128PlusPlus,
  Xoroshiro128StarStar,
  Xoroshiro1024PlusPlus,
  Xoroshiro1024StarStar,
  Xoroshiro1024Star,
];
