// What every generator class has besides its draws: making, moving, copying and saving.

import type { EngineId } from "../../assembly/abi.js";
import { bigintIn } from "../check.js";
import type { Seed } from "../seed.js";
import { Draws } from "./draws.js";
import { type Engine, ENGINES } from "./engines.js";
import { childOf, forEcs, fromIndex, fromSeed, fromTime, seedOf } from "./seeding.js";
import { fromState, fromWords, saveState, type State, type StateWords } from "./state.js";
import { Stream } from "./stream.js";

type Class<T> = new (seed?: Seed) => T;

export function engineOf(type: unknown): Engine {
  return ENGINES[(type as typeof Rng).engine];
}

/** The constructor takes a stream too, though only from inside the package. */
export function wrap<T>(type: unknown, stream: Stream): T {
  return new (type as Class<T>)(stream as unknown as Seed);
}

/** The base of every generator class. */
export abstract class Rng extends Draws {
  /** @internal */
  declare static readonly engine: EngineId;
  /** @internal */
  declare source: Stream;

  /** Without a seed, it takes one from `crypto.getRandomValues`: read it back from `seed`. */
  constructor(seed?: Seed) {
    super();
    const given: unknown = seed;
    this.source = given instanceof Stream ? given : fromSeed(engineOf(new.target), seed);
  }

  /** One of a family of unrelated streams. `offset` is any seed, and names the family. */
  static createFromIndex<T>(this: Class<T>, index: number | bigint, offset: Seed = 0): T {
    return wrap(this, fromIndex(engineOf(this), index, offset));
  }

  /** Repeatable when given a time. Without one, it differs on every call and thread. */
  static createFromTime<T>(this: Class<T>, time?: number | bigint, customSeed: Seed = 0): T {
    return wrap(this, fromTime(engineOf(this), time, customSeed));
  }

  /** A stream for one entity at one moment. */
  static createForEcs<T>(
    this: Class<T>,
    chunkIndex: number | bigint,
    entityIndex: number | bigint,
    globalTime: number | bigint = 0,
    customSeed: Seed = 0,
  ): T {
    return wrap(this, forEcs(engineOf(this), chunkIndex, entityIndex, globalTime, customSeed));
  }

  /** Starts from a raw state in the published order, unmixed. `Random` takes `[k0, k1]`. */
  static createAdvanced<T>(this: Class<T>, stateWords: StateWords): T {
    return wrap(this, fromWords(engineOf(this), "stateWords", stateWords));
  }

  get algorithm(): string {
    return this.source.engine.algorithm;
  }

  /**
   * The 64-bit seed that replays this generator from its start. Undefined for one that came from a
   * raw state, a saved state or `split`.
   */
  get seed(): bigint | undefined {
    return seedOf(this.source);
  }

  /** Skips 32-bit words, in time that grows at most with the logarithm of their number. */
  advance(words: number | bigint): this {
    this.source.advance(bigintIn("words", words, 0n));
    return this;
  }

  /** A new generator of the same class, seeded from the next four words of this one. */
  split(): this {
    return wrap(this.constructor, childOf(this.source));
  }

  clone(): this {
    const { engine, seedLow, seedHigh, seeded } = this.source;
    const copy = new Stream(engine, seedLow, seedHigh, seeded);
    return wrap(this.constructor, copy.restAtSpare(this.source.copyToSpare()));
  }

  getState(): State {
    return saveState(this.source);
  }

  /** Takes a state of the same algorithm. `restore` takes one of any. */
  setState(state: State): this {
    this.source = fromState(state, this.source.engine);
    return this;
  }

  toJSON(): State {
    return this.getState();
  }
}

/** Skips 2^(share of the state's bits) outputs. */
function leap<T extends Rng>(rng: T, share: number): T {
  const { stateBytes, stepWords } = rng.source.engine;
  return rng.advance(BigInt(stepWords) << BigInt(8 * stateBytes * share));
}

export abstract class JumpingRng extends Rng {
  /** Skips 2^64 outputs for a state of 128 bits, 2^128 for 256 and 2^256 for 512. */
  jump(): this {
    return leap(this, 1 / 2);
  }
}

export abstract class LongJumpingRng extends JumpingRng {
  /** Skips 2^96 outputs for a state of 128 bits, 2^192 for 256 and 2^384 for 512. */
  longJump(): this {
    return leap(this, 3 / 4);
  }
}
