// One class for each engine. docs/algorithms.md compares them.

import { EngineId } from "../../assembly/abi.js";
import { JumpingRng, LongJumpingRng, Rng } from "./rng.js";

/** The default, and the fastest: four lanes of xoshiro256++ in blocks that can be sought. */
export class Random extends Rng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro256x4;
}

/** The stream of Java's SplittableRandom. */
export class SplitMix64 extends Rng {
  /** @internal */
  static override readonly engine = EngineId.SplitMix64;
}

/** PCG XSH-RR with 64 bits of state. */
export class Pcg32 extends Rng {
  /** @internal */
  static override readonly engine = EngineId.Pcg32;
}

/** Marsaglia's (13, 17, 5). It fails statistical tests: use it to match other code. */
export class Xorshift32 extends Rng {
  /** @internal */
  static override readonly engine = EngineId.Xorshift32;
}

export class Xorshift64Star extends Rng {
  /** @internal */
  static override readonly engine = EngineId.Xorshift64Star;
}

/** Marsaglia's xor128. It fails statistical tests: use it to match other code. */
export class Xorshift128 extends Rng {
  /** @internal */
  static override readonly engine = EngineId.Xorshift128;
}

/** With shifts (23, 18, 5). */
export class Xorshift128Plus extends JumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xorshift128Plus;
}

export class Xoroshiro128Plus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoroshiro128Plus;
}

export class Xoroshiro128PlusPlus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoroshiro128PlusPlus;
}

export class Xoroshiro128StarStar extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoroshiro128StarStar;
}

export class Xoshiro128Plus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro128Plus;
}

export class Xoshiro128PlusPlus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro128PlusPlus;
}

export class Xoshiro128StarStar extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro128StarStar;
}

export class Xoshiro256Plus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro256Plus;
}

export class Xoshiro256PlusPlus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro256PlusPlus;
}

export class Xoshiro256StarStar extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro256StarStar;
}

export class Xoshiro512Plus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro512Plus;
}

export class Xoshiro512PlusPlus extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro512PlusPlus;
}

export class Xoshiro512StarStar extends LongJumpingRng {
  /** @internal */
  static override readonly engine = EngineId.Xoshiro512StarStar;
}
