// The usual ways to build a Rand. They follow MonadRandom 0.6.

import { lengthOf } from "../base/arrays.js";
import { bigintIn, callable, integerIn, mismatch, nonNegative, outOfRange } from "../base/check.js";
import { MAX_LIST } from "../base/limits.js";
import { checkCount, checkRange } from "./mutable.js";
import { checkRand, Rand, rand } from "./rand.js";
import { word64 } from "./source.js";
import type { MutableGen } from "./stdgen.js";
import { checkType, type NoInfer, type Range, type Type } from "./type.js";

type Result<R> = R extends Rand<infer T> ? T : never;

/** A computation from any draw on a mutable generator. */
export function fromDraw<T>(draw: (source: MutableGen) => T): Rand<T> {
  callable("draw", draw);
  return new Rand({ draw });
}

/** `random`, as a computation. */
export function getRandom<T>(type: Type<T, "random">): Rand<T> {
  checkType(type, "random");
  return fromDraw((source) => type.random(source));
}

/** Both ends are included, and they may come in either order. */
export function getRandomR<T>(type: Type<T, "uniformR">, range: Range<NoInfer<T>>): Rand<T> {
  const [lo, hi] = checkRange(checkType(type, "uniformR"), range);
  return fromDraw((source) => type.uniformR(lo, hi, source));
}

function copyOf<T>(name: string, list: ArrayLike<T>): T[] {
  if (integerIn(`${name}.length`, lengthOf(name, list), 0, MAX_LIST) === 0)
    throw outOfRange(name, "a list of at least one item", list);
  return Array.from(list);
}

const LAST_WORD = (1n << 64n) - 1n;

/** The first item whose running total reaches `1 - word / LAST_WORD` of the whole. */
function byTotal<T>(items: T[], totalAt: (i: number) => bigint): Rand<T> {
  return fromDraw((source) => {
    const goal = totalAt(items.length - 1) * (LAST_WORD - word64(source));
    let [low, high] = [0, items.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (totalAt(middle) * LAST_WORD >= goal) high = middle;
      else low = middle + 1;
    }
    return items[low];
  });
}

/** A weight as an integer over a power of two, exactly. */
function fraction(name: string, weight: number | bigint): [numerator: bigint, shift: number] {
  if (typeof weight === "bigint") return [bigintIn(name, weight, 0n), 0];
  let shift = 0;
  for (nonNegative(name, weight); !Number.isInteger(weight); weight *= 2) shift++;
  return [BigInt(weight), shift];
}

/** One of the items, each as likely as its weight. */
export function fromList<const T>(
  pairs: ArrayLike<readonly [item: T, weight: number | bigint]>,
): Rand<T> {
  const list = copyOf("pairs", pairs);
  const weights = list.map((pair, i) => {
    if (!Array.isArray(pair)) throw mismatch(`pairs[${i}]`, "[item, weight]", pair);
    return fraction(`the weight of pairs[${i}]`, pair[1]);
  });
  const finest = weights.reduce((most, [, shift]) => Math.max(most, shift), 0);
  let total = 0n;
  const totals = weights.map(
    ([numerator, shift]) => (total += numerator << BigInt(finest - shift)),
  );
  if (total === 0n) throw new RangeError("pairs must include a weight above 0, got all zeros");
  return byTotal(
    list.map(([item]) => item),
    (i) => totals[i],
  );
}

/** One of the items, all equally likely. */
export function elements<const T>(items: ArrayLike<T>): Rand<T> {
  return byTotal(copyOf("items", items), (i) => BigInt(i + 1));
}

function checkAll(computations: Rand<unknown>[]): Rand<unknown>[] {
  return computations.map((each, i) => checkRand(`computations[${i}]`, each));
}

/** Runs one of the computations, all equally likely. */
export function oneOf<List extends readonly Rand<unknown>[]>(
  computations: List,
): Rand<Result<List[number]>>;
export function oneOf(computations: Rand<unknown>[]): Rand<unknown> {
  return elements(checkAll(copyOf("computations", computations))).flatMap((chosen) => chosen);
}

function collect<T>(count: number, at: (i: number) => Rand<T>): Rand<T[]> {
  return rand(function* () {
    const values: T[] = [];
    for (let i = 0; i < count; i++) values.push((yield at(i)) as T);
    return values;
  });
}

/** Runs a computation `n` times, up to 2^26, and lists the values. */
export function replicate<T>(n: number, computation: Rand<T>): Rand<T[]> {
  checkRand("computation", computation);
  return collect(checkCount(n), () => computation);
}

/** Runs the computations in order. */
export function sequence<List extends readonly Rand<unknown>[] | []>(
  computations: List,
): Rand<{ -readonly [Key in keyof List]: Result<List[Key]> }>;
export function sequence(computations: Rand<unknown>[]): Rand<unknown> {
  integerIn("computations.length", lengthOf("computations", computations), 0, MAX_LIST);
  const list = checkAll(Array.from(computations));
  return collect(list.length, (i) => list[i]);
}

/** Runs on one half of a split, so that what follows is the same however much it draws. */
export function interleave<T>(computation: Rand<T>): Rand<T> {
  checkRand("computation", computation);
  return rand(function* () {
    const second = yield* fromDraw((source) => source.spawn());
    try {
      return yield* computation;
    } finally {
      yield* fromDraw((source) => source.set(second));
    }
  });
}
