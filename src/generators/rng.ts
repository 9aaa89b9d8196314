// What every generator class has besides its draws: making, moving, copying and saving.

import { STATE, WORDS } from "../../assembly/abi/core.js";
import type { HalfArray, TypedArray } from "../base/arrays.js";
import { bigintIn, mismatch, noArgument } from "../base/check.js";
import { fromSeed, type SeedLike, toBigint } from "../base/seed.js";
import { runFill } from "../fill/fill.js";
import { indexedSource, type Indices } from "../fill/indexed.js";
import { type DrawArguments, type DrawOptions, parseFill } from "../fill/options.js";
import type { Distribution } from "../sampling/distribution.js";
import type { FieldsFor, Target, TargetFor, Unchecked } from "../fill/targets.js";
import { EngineStream, readMark } from "../stream/engine-stream.js";
import type { Engine } from "../stream/engine.js";
import { forEcs, fromIndex, fromTime } from "../stream/seeding.js";
import { fromState, fromWords, saveState, type State, type StateWords } from "../stream/state.js";
import { base } from "../wasm/core.js";
import { Draws, replaceStream, streamOf } from "./draws.js";
import { type Class, construct, copyFields, inheritFields, takePending } from "./subclass.js";

function engineOf(type: unknown): Engine {
  const engine = (type as typeof Rng | undefined)?.engine;
  if (engine) return engine;
  throw new TypeError("Call this on a generator class, as in (i) => Random.createFromIndex(i)");
}

/** A generator's stream, to be moved. */
const ownStream = streamOf as unknown as (rng: Rng) => EngineStream;

/** A generator's stream, only to be read. That works on a frozen generator too. */
function placeOf(rng: Rng): EngineStream {
  return EngineStream.isOriginal(rng.stream) ? rng.stream : rng.revive();
}

function isSame(rng: Rng, engine: Engine): boolean {
  return rng instanceof Rng && EngineStream.isOriginal(rng.stream) && rng.stream.engine === engine;
}

/** The slow way to a generator's place: it may be a proxy, or from another copy of the package. */
function placeIn(engine: Engine, other: Rng): EngineStream {
  const algorithm = typeof other?.getState === "function" && other.algorithm;
  if (algorithm !== engine.algorithm)
    throw mismatch("other", `a generator of ${engine.algorithm}`, algorithm || other);
  const place = fromState(other.getState(), engine);
  if (other.seed !== undefined) place.seed = fromSeed(other.seed);
  return place;
}

/** The base of every generator class. */
export abstract class Rng extends Draws {
  /** @internal */
  declare static readonly engine: Engine;
  /** @internal */
  declare stream: EngineStream;

  /**
   * Takes a finite number, a bigint, a string or a list of those. Without a seed, it takes one from
   * `crypto.getRandomValues`: read it back from `seed`.
   */
  constructor(seed?: SeedLike) {
    super();
    const type = this.constructor as typeof Rng;
    this.stream = (takePending(type) ??
      new EngineStream(type.engine, fromSeed(seed))) as EngineStream;
  }

  /**
   * One of a family of unrelated streams. `family` is any seed.
   * @example
   * const loot = Random.createFromIndex(chestId, "level 3");
   */
  static createFromIndex<T>(this: Class<T>, index: number | bigint, family: SeedLike = 0): T {
    return construct(this, new EngineStream(engineOf(this), fromIndex(index, family)));
  }

  /**
   * Burst's parallel-for. Cuts the array into one equal run for each index, and writes in each what
   * `createFromIndex(index, family).fill(run, ...args)` would. `indices` is a count or a list.
   */
  static fillFromIndex<T extends TargetFor<Value>, Value = unknown>(
    array: T,
    indices: Indices,
    family: SeedLike | undefined,
    distribution: Distribution<Value>,
    options?: DrawOptions<Value>,
  ): T;
  static fillFromIndex<T extends TypedArray | HalfArray>(
    array: T,
    indices: Indices,
    family?: SeedLike,
    ...args: DrawArguments
  ): T;
  static fillFromIndex<T extends Target>(
    array: Unchecked<T>,
    indices: Indices,
    family?: SeedLike,
    ...args: DrawArguments
  ): T;
  static fillFromIndex<T extends FieldsFor<Value>, Value = unknown>(
    array: T,
    indices: Indices,
    family: SeedLike | undefined,
    distribution: Distribution<Value>,
    options?: DrawOptions<Value>,
  ): T;
  static fillFromIndex(
    array: Target,
    indices: Indices,
    family: SeedLike = 0,
    ...args: unknown[]
  ): Target {
    const source = indexedSource(engineOf(this), indices, family);
    runFill(source, parseFill(args[0], args[1], args[2], args[3]), array);
    return array;
  }

  /** Repeatable when given a time. Without one, it differs on every call and thread. */
  static createFromTime<T>(this: Class<T>, time?: number | bigint, customSeed: SeedLike = 0): T {
    return construct(this, new EngineStream(engineOf(this), fromTime(time, customSeed)));
  }

  /** A stream for one entity at one moment. */
  static createForEcs<T>(
    this: Class<T>,
    chunkIndex: number | bigint,
    entityIndex: number | bigint,
    globalTime: number | bigint = 0,
    customSeed: SeedLike = 0,
  ): T {
    const seed = forEcs(chunkIndex, entityIndex, globalTime, customSeed);
    return construct(this, new EngineStream(engineOf(this), seed));
  }

  /** Starts from a raw state in the published order, unmixed. `Random` takes `[k0, k1]`. */
  static createAdvanced<T>(this: Class<T>, stateWords: StateWords): T {
    return construct(this, fromWords(engineOf(this), "stateWords", stateWords));
  }

  /** The engine's name, as saved states have it. */
  get algorithm(): string {
    return engineOf(this.constructor).algorithm;
  }

  /**
   * The 64-bit seed that replays this generator from its start. Undefined for one that came from a
   * raw state, a saved state or `split`.
   */
  get seed(): bigint | undefined {
    const { seed } = this.stream;
    return seed && toBigint(seed);
  }

  /** Skips 32-bit words, in time that grows at most with the logarithm of their number. */
  advance(words: number | bigint): this {
    ownStream(this).advance(bigintIn("words", words, 0n));
    return this;
  }

  /** A new generator of the same class, seeded from the next four words of this one. */
  split(): this;
  split(label?: unknown): this {
    noArgument("split()", label, "for a named stream, use createFromIndex(0, name)");
    const stream = ownStream(this);
    const { engine } = stream;
    stream.lend(4);
    base().seedChild(STATE, engine.stateBytes, engine.seeding, WORDS);
    const childStream = new EngineStream(engine, undefined, readMark(engine));
    const child = construct(this.constructor as Class<this>, childStream);
    inheritFields(this, child);
    return child;
  }

  /** An independent generator at the same position, with a subclass's fields too. */
  clone(): this {
    const place = placeOf(this);
    const copied = place.copy();
    const copy = construct(this.constructor as Class<this>, copied);
    copyFields(this, copy);
    // A subclass's constructor may have drawn, or replaced the stream.
    const hasMoved =
      copy.stream !== copied ||
      copied.mark !== place.mark ||
      copied.offset + copied.at !== place.offset + place.at;
    if (hasMoved) copy.stream = place.copy();
    return copy;
  }

  /**
   * Takes the position and `seed` of a generator of the same algorithm. The two
   * stay independent. A subclass's own fields are left alone.
   * @example
   * const [rng, snapshot] = [new Random(1), new Random(0)];
   * snapshot.copyFrom(rng);
   * rng.copyFrom(snapshot);
   */
  copyFrom(other: Rng): this {
    const stream = ownStream(this);
    stream.copyFrom(isSame(other, stream.engine) ? other.stream : placeIn(stream.engine, other));
    return this;
  }

  /** The position as plain data, for `setState` and `restore`. */
  getState(): State {
    return saveState(placeOf(this));
  }

  /** Takes a state of the same algorithm. `restore` takes one of any. */
  setState(state: State): this {
    replaceStream(this, fromState(state, placeOf(this).engine));
    return this;
  }

  /** The same as `getState`. */
  toJSON(): State {
    return this.getState();
  }

  /** @internal */
  revive(): EngineStream {
    const { seed, mark, offset, at } = this.stream;
    return new EngineStream(
      engineOf(this.constructor),
      seed,
      mark && Array.from(mark),
      offset + at,
    );
  }
}

/** @internal */
export function checkOneJump(times: unknown): void {
  noArgument("A jump", times, "call it once for each jump, or use advance(words)");
}

/** Skips 2^(share of the state's bits) outputs. */
function leap<T extends Rng>(rng: T, share: number, times: unknown): T {
  checkOneJump(times);
  const { stateBytes, stepWords } = placeOf(rng).engine;
  return rng.advance(BigInt(stepWords) << BigInt(8 * stateBytes * share));
}

/** A generator with a published jump. */
export abstract class JumpingRng extends Rng {
  /** Skips 2^(n / 2) outputs, for a state of n bits. */
  jump(): this;
  jump(times?: unknown): this {
    return leap(this, 1 / 2, times);
  }
}

/** A generator with two published jumps. */
export abstract class LongJumpingRng extends JumpingRng {
  /** Skips 2^(3n / 4) outputs, for a state of n bits. */
  longJump(): this;
  longJump(times?: unknown): this {
    return leap(this, 3 / 4, times);
  }
}
