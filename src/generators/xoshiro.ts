// The xoshiro family. docs/algorithms.md compares them.

import xoshiro128Plus from "part:core/xoshiro128Plus";
import xoshiro128PlusPlus from "part:core/xoshiro128PlusPlus";
import xoshiro128StarStar from "part:core/xoshiro128StarStar";
import xoshiro256Plus from "part:core/xoshiro256Plus";
import xoshiro256PlusPlus from "part:core/xoshiro256PlusPlus";
import xoshiro256StarStar from "part:core/xoshiro256StarStar";
import xoshiro512Plus from "part:core/xoshiro512Plus";
import xoshiro512PlusPlus from "part:core/xoshiro512PlusPlus";
import xoshiro512StarStar from "part:core/xoshiro512StarStar";
import { LongJumpingRng } from "./rng.js";
import { engineIn } from "../stream/engine.js";
import { linearEngine } from "../stream/skip.js";

const XOSHIRO128_PLUS = linearEngine({
  algorithm: "xoshiro128+",
  stateWords: 4,
  wordBits: 32,
  load: engineIn(xoshiro128Plus, "xoshiro128Plus"),
});

/** Blackman and Vigna's xoshiro128+, of period 2^128 - 1. Its low bits are linear. */
export class Xoshiro128Plus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOSHIRO128_PLUS;
}

const XOSHIRO128_PLUS_PLUS = linearEngine({
  algorithm: "xoshiro128++",
  stateWords: 4,
  wordBits: 32,
  load: engineIn(xoshiro128PlusPlus, "xoshiro128PlusPlus"),
});

/** Blackman and Vigna's xoshiro128++, of period 2^128 - 1. */
export class Xoshiro128PlusPlus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOSHIRO128_PLUS_PLUS;
}

const XOSHIRO128_STAR_STAR = linearEngine({
  algorithm: "xoshiro128**",
  stateWords: 4,
  wordBits: 32,
  load: engineIn(xoshiro128StarStar, "xoshiro128StarStar"),
});

/** Blackman and Vigna's xoshiro128**, of period 2^128 - 1. */
export class Xoshiro128StarStar extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOSHIRO128_STAR_STAR;
}

const XOSHIRO256_PLUS = linearEngine({
  algorithm: "xoshiro256+",
  stateWords: 4,
  wordBits: 64,
  load: engineIn(xoshiro256Plus, "xoshiro256Plus"),
});

/** Blackman and Vigna's xoshiro256+, of period 2^256 - 1. Its low bits are linear. */
export class Xoshiro256Plus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOSHIRO256_PLUS;
}

const XOSHIRO256_PLUS_PLUS = linearEngine({
  algorithm: "xoshiro256++",
  stateWords: 4,
  wordBits: 64,
  load: engineIn(xoshiro256PlusPlus, "xoshiro256PlusPlus"),
});

/** Blackman and Vigna's xoshiro256++, of period 2^256 - 1. */
export class Xoshiro256PlusPlus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOSHIRO256_PLUS_PLUS;
}

const XOSHIRO256_STAR_STAR = linearEngine({
  algorithm: "xoshiro256**",
  stateWords: 4,
  wordBits: 64,
  load: engineIn(xoshiro256StarStar, "xoshiro256StarStar"),
});

/** Blackman and Vigna's xoshiro256**, of period 2^256 - 1. */
export class Xoshiro256StarStar extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOSHIRO256_STAR_STAR;
}

const XOSHIRO512_PLUS = linearEngine({
  algorithm: "xoshiro512+",
  stateWords: 8,
  wordBits: 64,
  load: engineIn(xoshiro512Plus, "xoshiro512Plus"),
});

/** Blackman and Vigna's xoshiro512+, of period 2^512 - 1. Its low bits are linear. */
export class Xoshiro512Plus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOSHIRO512_PLUS;
}

const XOSHIRO512_PLUS_PLUS = linearEngine({
  algorithm: "xoshiro512++",
  stateWords: 8,
  wordBits: 64,
  load: engineIn(xoshiro512PlusPlus, "xoshiro512PlusPlus"),
});

/** Blackman and Vigna's xoshiro512++, of period 2^512 - 1. */
export class Xoshiro512PlusPlus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOSHIRO512_PLUS_PLUS;
}

const XOSHIRO512_STAR_STAR = linearEngine({
  algorithm: "xoshiro512**",
  stateWords: 8,
  wordBits: 64,
  load: engineIn(xoshiro512StarStar, "xoshiro512StarStar"),
});

/** Blackman and Vigna's xoshiro512**, of period 2^512 - 1. */
export class Xoshiro512StarStar extends LongJumpingRng {
  /** @internal */
  static override readonly engine = XOSHIRO512_STAR_STAR;
}

/** For `restore`. */
export const XOSHIRO_CLASSES = [
  Xoshiro128Plus,
  Xoshiro128PlusPlus,
  Xoshiro128StarStar,
  Xoshiro256Plus,
  Xoshiro256PlusPlus,
  Xoshiro256StarStar,
  Xoshiro512Plus,
  Xoshiro512PlusPlus,
  Xoshiro512StarStar,
];
