// Every way to draw values, over any source of words.

import { WINDOW } from "../../assembly/abi/core.js";
import {
  type BigIntArray,
  type HalfArray,
  INT64,
  type Kind,
  type NumberArray,
  type TypedArray,
  UINT64,
} from "../base/arrays.js";
import { integerIn, noArgument, numberIn, readOnly } from "../base/check.js";
import { outOfLine } from "../base/out-of-line.js";
import type { Bound, Vector2, Vector3, Vector4 } from "../base/points.js";
import { type Items, listOf, pickAny, sampleIndices } from "../lists/sample.js";
import { shuffle, type ShuffleOptions, strideOf } from "../lists/shuffle.js";
import { drawDoubles } from "../sampling/basic.js";
import type { Distribution } from "../sampling/distribution.js";
import { runFill } from "../fill/fill.js";
import {
  type DrawArguments,
  type DrawOptions,
  parseFill,
  type SlotOptions,
} from "../fill/options.js";
import type { Weights } from "../sampling/weights.js";
import { revive } from "../sampling/stored.js";
import type { FieldsFor, Target, TargetFor, Unchecked } from "../fill/targets.js";
import { Stream } from "../stream/stream.js";
import { fillFew } from "../uniform/few.js";
import { areAbsent, rangeFor, safeIntegerRange, unsignedRange } from "../uniform/ranges.js";
import { drawOne } from "../uniform/sampler.js";
import {
  drawBelow,
  drawDouble,
  drawFloat,
  drawInteger,
  drawSmall,
  drawUnit,
  isSmall,
} from "../uniform/scalars.js";
import { DOUBLE, drawFloats, drawIntegers, drawVector, UINT } from "../uniform/vectors.js";
import { memory } from "../wasm/core.js";

/** @internal A read-only proxy ignores a write without a word, so the write is checked. */
export function replaceStream(rng: Draws, stream: Stream): Stream {
  const before = rng.stream;
  if (!Reflect.set(rng, "stream", stream) || rng.stream === before) throw readOnly();
  return stream;
}

/** The slow path: a deep copy or a proxy has only plain data, and gets a new stream from it. */
const adopt = outOfLine((rng: Draws): Stream => replaceStream(rng, rng.revive()));

const isOriginal = Stream.isOriginal;

/** @internal */
export function streamOf(rng: Draws): Stream {
  const { stream } = rng;
  return isOriginal(stream) ? stream : adopt(rng);
}

function drawBool(stream: Stream, chance: number | undefined): boolean {
  if (chance === undefined) return stream.word() < 0;
  return numberIn("chance", chance, 0, 1) > drawUnit(stream);
}

/** `nextInt`, for all but one small bound. */
function drawAnyInt(rng: Draws, min: number | undefined, max: number | undefined): number {
  const stream = streamOf(rng);
  if (areAbsent(min, max)) return stream.word();
  return drawInteger(stream, safeIntegerRange, min, max);
}

function drawBigint(stream: Stream, kind: Kind, first: unknown, second: unknown): bigint {
  if (areAbsent(first, second)) {
    const at = stream.take(2);
    memory.i32[WINDOW / 4] = stream.words[at];
    memory.i32[WINDOW / 4 + 1] = stream.words[at + 1];
  } else drawOne(stream, rangeFor(kind, first, second));
  return memory.u64[WINDOW / 8];
}

/** A draw with a range takes `(max)` or `(min, max)`. `min` is included and `max` is not. */
export abstract class Draws {
  /** @internal */
  declare stream: Stream;

  /** @internal A stream at the place that this generator's plain data describes. */
  abstract revive(): Stream;

  /** `true` half the time, or with a `chance` from 0 to 1, as `next(bernoulli(chance)) === 1`. */
  nextBool(chance?: number): boolean {
    return drawBool(streamOf(this), chance);
  }

  /**
   * Any int32, or a safe integer in a range.
   * @example
   * const die = rng.nextInt(1, 7);
   */
  nextInt(min?: number, max?: number): number {
    return isSmall(min, max) ? drawSmall(streamOf(this), min!) : drawAnyInt(this, min, max);
  }

  /** Any uint32, or a safe integer in a range that starts at 0 or above. */
  nextUInt(min?: number, max?: number): number {
    const stream = streamOf(this);
    if (areAbsent(min, max)) return stream.word() >>> 0;
    return drawInteger(stream, unsignedRange, min, max);
  }

  /** A Float32 value in [0, 1), or in a range. */
  nextFloat(min?: number, max?: number): number {
    return areAbsent(min, max) ? streamOf(this).unit() : drawFloat(streamOf(this), min, max);
  }

  /** A double in [0, 1), or in a range. */
  nextDouble(min?: number, max?: number): number {
    return areAbsent(min, max) ? drawUnit(streamOf(this)) : drawDouble(streamOf(this), min, max);
  }

  /** Any int64, or one in a range. */
  nextLong(min?: bigint | number, max?: bigint | number): bigint {
    return BigInt.asIntN(64, drawBigint(streamOf(this), INT64, min, max));
  }

  /** Any uint64, or one in a range. */
  nextULong(min?: bigint | number, max?: bigint | number): bigint {
    return drawBigint(streamOf(this), UINT64, min, max);
  }

  /** Two draws of `nextBool`. */
  nextBool2(chance?: number): Vector2<boolean> {
    return [this.nextBool(chance), this.nextBool(chance)];
  }
  /** Three draws of `nextBool`. */
  nextBool3(chance?: number): Vector3<boolean> {
    return [this.nextBool(chance), this.nextBool(chance), this.nextBool(chance)];
  }
  /** Four draws of `nextBool`. */
  nextBool4(chance?: number): Vector4<boolean> {
    return [
      this.nextBool(chance),
      this.nextBool(chance),
      this.nextBool(chance),
      this.nextBool(chance),
    ];
  }
  /** Two draws of `nextInt`. */
  nextInt2(min?: Bound, max?: Bound): Vector2 {
    return drawIntegers(streamOf(this), 2, min, max);
  }
  /** Three draws of `nextInt`. */
  nextInt3(min?: Bound, max?: Bound): Vector3 {
    return drawIntegers(streamOf(this), 3, min, max);
  }
  /** Four draws of `nextInt`. */
  nextInt4(min?: Bound, max?: Bound): Vector4 {
    return drawIntegers(streamOf(this), 4, min, max);
  }
  /** Two draws of `nextUInt`. */
  nextUInt2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(streamOf(this), 2, UINT, min, max);
  }
  /** Three draws of `nextUInt`. */
  nextUInt3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(streamOf(this), 3, UINT, min, max);
  }
  /** Four draws of `nextUInt`. */
  nextUInt4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(streamOf(this), 4, UINT, min, max);
  }
  /** Two draws of `nextFloat`. */
  nextFloat2(min?: Bound, max?: Bound): Vector2 {
    return drawFloats(streamOf(this), 2, min, max);
  }
  /** Three draws of `nextFloat`. */
  nextFloat3(min?: Bound, max?: Bound): Vector3 {
    return drawFloats(streamOf(this), 3, min, max);
  }
  /** Four draws of `nextFloat`. */
  nextFloat4(min?: Bound, max?: Bound): Vector4 {
    return drawFloats(streamOf(this), 4, min, max);
  }
  /** Two draws of `nextDouble`. */
  nextDouble2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(streamOf(this), 2, DOUBLE, min, max);
  }
  /** Three draws of `nextDouble`. */
  nextDouble3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(streamOf(this), 3, DOUBLE, min, max);
  }
  /** Four draws of `nextDouble`. */
  nextDouble4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(streamOf(this), 4, DOUBLE, min, max);
  }

  /** One value of a distribution: what a fill of a Float64Array would hold. */
  next<Value>(distribution: Distribution<Value>): Value {
    const drawable = revive(distribution);
    drawDoubles(streamOf(this), drawable);
    return drawable.valueAt(0) as Value;
  }

  /**
   * Fills a typed array as the scalar draws of its type would, and returns it.
   * @example
   * const noise = rng.fill(new Float32Array(1000), -1, 1);
   */
  fill<T extends NumberArray | HalfArray>(
    array: T,
    min?: number,
    max?: number,
    options?: SlotOptions,
  ): T;
  fill<T extends BigIntArray>(
    array: T,
    min?: bigint | number,
    max?: bigint | number,
    options?: SlotOptions,
  ): T;
  fill<T extends TypedArray | HalfArray>(array: T, options: SlotOptions): T;
  fill<T extends TypedArray | HalfArray>(array: T, max: number, options: SlotOptions): T;
  fill<T extends BigIntArray>(array: T, max: bigint, options: SlotOptions): T;
  fill<T extends Target>(
    array: Unchecked<T>,
    distribution: Distribution<unknown>,
    options?: DrawOptions,
  ): T;
  /**
   * Fills a target with values of a distribution, and returns it: a typed array, an array for each
   * component, or an object with those for each field of a record.
   * @example
   * rng.fill({ position, life }, spark, { indices: dead, matrix, points: ["position"] });
   */
  fill<T extends TargetFor<Value>, Value = unknown>(
    array: T,
    distribution: Distribution<Value>,
    options?: DrawOptions<Value>,
  ): T;
  /** The same, for an object of arrays by field. */
  fill<T extends FieldsFor<Value>, Value = unknown>(
    array: T,
    distribution: Distribution<Value>,
    options?: DrawOptions<Value>,
  ): T;
  /** @internal */
  fill<T extends Target>(array: T, ...rest: DrawArguments): T;
  fill(array: TypedArray, a?: unknown, b?: unknown, c?: unknown, d?: unknown): TypedArray {
    const stream = streamOf(this);
    if (c !== undefined || d !== undefined || !fillFew(stream, array, a, b))
      runFill(stream, parseFill(a, b, c, d), array);
    return array;
  }

  /** Shuffles whole rows of `stride` elements, in the order that as many single items would get. */
  shuffle<T extends unknown[] | TypedArray | HalfArray>(array: T, options: ShuffleOptions): T;
  /** Shuffles an Array or a typed array in place, exactly uniformly, and returns it. */
  shuffle<T extends unknown[] | TypedArray | HalfArray>(array: T): T;
  shuffle(array: TypedArray, options?: unknown): TypedArray {
    shuffle(streamOf(this), array, strideOf(options));
    return array;
  }

  /**
   * One of the items: each equally likely, or as likely as its weight.
   * @example
   * rng.pick(["coin", "potion", "crown"], [90, 9, 1]);
   */
  pick<T>(items: Items<T>, weights?: Weights): T {
    const stream = streamOf(this);
    const plain = weights === undefined && Array.isArray(items);
    if (plain && (items.length | 0) > 0) return items[drawBelow(stream, items.length)];
    return pickAny(stream, items, weights);
  }

  /**
   * `k` of the items, or of the integers below `n`, without replacement and in the order drawn.
   * With weights, each draw goes by the weights that are left. `k` is at most 2^24.
   */
  sample(n: number, k: number, weights?: Weights): number[];
  sample<T>(items: Items<T>, k: number, weights?: Weights): T[];
  sample<T>(items: Items<T> | number, k: number, weights?: Weights): (T | number)[] {
    const list = typeof items === "number" ? undefined : listOf(items);
    const indices = sampleIndices(
      streamOf(this),
      list?.length ?? integerIn("n", items),
      k,
      weights,
    );
    const picks = new Array<T | number>(k);
    for (let i = 0; i < k; i++) picks[i] = list ? list[indices[i]] : indices[i];
    return picks;
  }

  /** A stand-in for `Math.random` that draws doubles from this generator. */
  asFunction(): () => number;
  asFunction(ignored?: unknown): () => number {
    noArgument("asFunction()", ignored, "use () => rng.nextDouble(min, max)");
    streamOf(this);
    return () => this.nextDouble();
  }
}
