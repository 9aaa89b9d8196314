// Every way to draw values, over any source of words.

import { MAX_VALUE_WORDS, WINDOW } from "../../assembly/abi.js";
import {
  type BigIntArray,
  FLOAT32,
  FLOAT64,
  INT64,
  type Kind,
  kindOf,
  lengthOf,
  type NumberArray,
  type TypedArray,
  UINT64,
} from "../arrays.js";
import { component, integerIn, MAX_SAFE, mismatch, outOfRange } from "../check.js";
import { unitDouble, unitFloat } from "../conversion.js";
import { recipeFor } from "./compile.js";
import { cook } from "./cook.js";
import type { Distribution } from "./distribution.js";
import { fill, type FillArguments, fillFew, type Layout, plan } from "./fill.js";
import { kernel } from "./kernel.js";
import { bigintRange, doubleRange, floatRange, lower, safeIntegerRange, upper } from "./ranges.js";
import type { Recipe } from "./recipe.js";
import { drawDouble, drawFloat, drawInteger, drawNumber } from "./scalars.js";
import { MAX_SAMPLE, sampleIndices, shuffle } from "./shuffle.js";
import type { Source } from "./stream.js";

export type Vector2<T = number> = [T, T];
export type Vector3<T = number> = [T, T, T];
export type Vector4<T = number> = [T, T, T, T];

/** One bound for all components, or one for each. */
export type Bound = number | ArrayLike<number>;

type Range = (min: unknown, max: unknown) => Recipe;

const unsignedRange: Range = (min, max) => safeIntegerRange(min, max, 0);

function ranged(range: Range, first: unknown, second: unknown): Recipe {
  return range(lower(first, second), upper(first, second));
}

function drawBigint(source: Source, kind: Kind, first: unknown, second: unknown): bigint {
  if (first === undefined && second === undefined) {
    const at = source.take(2);
    kernel.i32[WINDOW / 4] = kernel.i32[at];
    kernel.i32[WINDOW / 4 + 1] = kernel.i32[at + 1];
  } else {
    const recipe = ranged((min, max) => bigintRange(kind, min, max), first, second);
    cook(recipe, source.take(recipe.words), WINDOW, 1);
  }
  return kernel.u64[WINDOW / 8];
}

type Scalar = "nextInt" | "nextUInt" | "nextFloat" | "nextDouble";

function drawVector<V>(
  rng: Draws,
  size: number,
  scalar: Scalar,
  range: Range,
  min?: Bound,
  max?: Bound,
): V {
  const values: number[] = [];
  if (typeof min !== "object" && typeof max !== "object") {
    for (let i = 0; i < size; i++) values.push(rng[scalar](min, max));
    return values as V;
  }
  // Every bound is checked before the first draw.
  const recipes: Recipe[] = [];
  for (let i = 0; i < size; i++) {
    const first = component(max === undefined ? "max" : "min", min, i, size);
    recipes.push(ranged(range, first, component("max", max, i, size)));
  }
  for (const recipe of recipes) values.push(drawNumber(rng.source, recipe));
  return values as V;
}

/** A draw with a range takes `(max)` or `(min, max)`. `min` is included and `max` is not. */
export abstract class Draws {
  /** @internal */
  declare source: Source;

  nextBool(): boolean {
    return kernel.i32[this.source.take(1)] < 0;
  }

  /** Any int32, or a safe integer in a range. */
  nextInt(min?: number, max?: number): number {
    if (min === undefined && max === undefined) return kernel.i32[this.source.take(1)];
    return drawInteger(this.source, lower(min, max), upper(min, max), -MAX_SAFE);
  }

  /** Any uint32, or a safe integer in a range that starts at 0 or above. */
  nextUInt(min?: number, max?: number): number {
    if (min === undefined && max === undefined) return kernel.i32[this.source.take(1)] >>> 0;
    return drawInteger(this.source, lower(min, max), upper(min, max), 0);
  }

  /** A Float32 value in [0, 1), or in a range. */
  nextFloat(min?: number, max?: number): number {
    if (min === undefined && max === undefined) return unitFloat(kernel.i32[this.source.take(1)]);
    return drawFloat(this.source, lower(min, max), upper(min, max));
  }

  /** A double in [0, 1), or in a range. */
  nextDouble(min?: number, max?: number): number {
    if (min === undefined && max === undefined) {
      const at = this.source.take(2);
      return unitDouble(kernel.i32[at], kernel.i32[at + 1]);
    }
    return drawDouble(this.source, lower(min, max), upper(min, max));
  }

  /** Any int64, or one in a range. */
  nextLong(min?: bigint | number, max?: bigint | number): bigint {
    return BigInt.asIntN(64, drawBigint(this.source, INT64, min, max));
  }

  /** Any uint64, or one in a range. */
  nextULong(min?: bigint | number, max?: bigint | number): bigint {
    return drawBigint(this.source, UINT64, min, max);
  }

  nextBool2(): Vector2<boolean> {
    return [this.nextBool(), this.nextBool()];
  }
  nextBool3(): Vector3<boolean> {
    return [this.nextBool(), this.nextBool(), this.nextBool()];
  }
  nextBool4(): Vector4<boolean> {
    return [this.nextBool(), this.nextBool(), this.nextBool(), this.nextBool()];
  }
  nextInt2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(this, 2, "nextInt", safeIntegerRange, min, max);
  }
  nextInt3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(this, 3, "nextInt", safeIntegerRange, min, max);
  }
  nextInt4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(this, 4, "nextInt", safeIntegerRange, min, max);
  }
  nextUInt2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(this, 2, "nextUInt", unsignedRange, min, max);
  }
  nextUInt3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(this, 3, "nextUInt", unsignedRange, min, max);
  }
  nextUInt4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(this, 4, "nextUInt", unsignedRange, min, max);
  }
  nextFloat2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(this, 2, "nextFloat", floatRange, min, max);
  }
  nextFloat3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(this, 3, "nextFloat", floatRange, min, max);
  }
  nextFloat4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(this, 4, "nextFloat", floatRange, min, max);
  }
  nextDouble2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(this, 2, "nextDouble", doubleRange, min, max);
  }
  nextDouble3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(this, 3, "nextDouble", doubleRange, min, max);
  }
  nextDouble4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(this, 4, "nextDouble", doubleRange, min, max);
  }

  /** One value of a distribution: what a fill of a Float64Array would hold. */
  next<Value>(distribution: Distribution<Value>): Value {
    const recipe = recipeFor(distribution, FLOAT64);
    const first = drawNumber(this.source, recipe);
    const { dimensions } = recipe.extra!;
    if (dimensions === 1) return first as Value;
    const values = [first];
    for (let i = 1; i < dimensions; i++) values.push(kernel.f64[WINDOW / 8 + i]);
    return values as Value;
  }

  /** Fills a typed array as the scalar draws of its type would, and returns it. */
  fill<T extends NumberArray>(array: T, min?: number, max?: number): T;
  fill<T extends BigIntArray>(array: T, min?: bigint | number, max?: bigint | number): T;
  fill<T extends TypedArray>(array: T, distribution: Distribution<unknown>, layout?: Layout): T;
  /** @internal */
  fill<T extends TypedArray>(array: T, ...rest: FillArguments): T;
  fill(array: TypedArray, first?: unknown, second?: unknown): TypedArray {
    const kind = kindOf("array", array);
    const plain = kind === FLOAT32 && first === undefined && second === undefined;
    if (plain && array.length <= MAX_VALUE_WORDS) fillFew(this.source, array as Float32Array);
    else fill(this.source, array, plan(kind, array.length, first, second));
    return array;
  }

  /** Shuffles in place, and returns the array. */
  shuffle<T extends unknown[] | TypedArray>(array: T): T {
    shuffle(this.source, array);
    return array;
  }

  /** One of the items: each equally likely, or by the index that `weighted(weights)` draws. */
  pick<T>(items: ArrayLike<T>, weights?: Distribution): T {
    const length = lengthOf("items", items);
    if (length === 0) throw outOfRange("items", "a list of at least one item", items);
    if (weights === undefined) return items[this.nextInt(length)];
    if (!weights?.table) throw mismatch("weights", "made by weighted()", weights);
    const size = weights.table.length / 2;
    if (size !== length) throw outOfRange("items.length", `${size}, one for each weight`, length);
    return items[this.next(weights)];
  }

  /** `k` of the items, or of the integers below `n`, without replacement and in random order. */
  sample(n: number, k: number): number[];
  sample<T>(items: ArrayLike<T>, k: number): T[];
  sample<T>(items: ArrayLike<T> | number, k: number): T[] | number[] {
    const n = typeof items === "number" ? integerIn("n", items) : lengthOf("items", items);
    const indices = sampleIndices(this.source, n, integerIn("k", k, 0, Math.min(n, MAX_SAMPLE)));
    return typeof items === "number" ? indices : indices.map((index) => items[index]);
  }

  /** A stand-in for `Math.random` that draws doubles from this generator. */
  asFunction(): () => number {
    return () => this.nextDouble();
  }
}
