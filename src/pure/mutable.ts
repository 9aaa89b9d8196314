// Draws on a mutable source. Each checks its arguments before it takes a word.

import { lengthOf } from "../base/arrays.js";
import { integerIn, mismatch } from "../base/check.js";
import { MAX_LIST } from "../base/limits.js";
import { masked32, type Source, wordsOf } from "./source.js";
import { type Base, checkType, type NoInfer, type Range, type Type } from "./type.js";

function pair<T>(range: Range<T>): Range<T> {
  if (!Array.isArray(range) || range.length !== 2) throw mismatch("range", "[lo, hi]", range);
  return range;
}

export function checkRange<T>(type: Base<T>, range: Range<T>): Range<T> {
  return [type.check("lo", pair(range)[0]), type.check("hi", range[1])];
}

/** As in Haskell, a count below 0 counts as 0. */
export function checkCount(n: number, most = MAX_LIST): number {
  return Math.max(integerIn("n", n, -0xffffffff, most), 0);
}

function checked(source: Source): Source {
  wordsOf(source);
  return source;
}

/** `uniform`, from a source that moves: a thawed generator, or any of `burst-rng`. */
export function uniformM<T>(type: Type<T, "uniform">, source: Source): T {
  return checkType(type, "uniform").uniform(checked(source));
}

/** `random`, from a source that moves. */
export function randomM<T>(type: Type<T, "random">, source: Source): T {
  return checkType(type, "random").random(checked(source));
}

/** Both ends are included, and they may come in either order. */
export function uniformRM<T>(
  type: Type<T, "uniformR">,
  range: Range<NoInfer<T>>,
  source: Source,
): T {
  const bounds = checkRange(checkType(type, "uniformR"), range);
  return type.uniformR(bounds[0], bounds[1], checked(source));
}

/** The same as `uniformRM`. */
export const randomRM = uniformRM;

function repeat<T>(n: number, source: Source, draw: () => T): T[] {
  checked(source);
  const list = new Array<T>(checkCount(n));
  for (let i = 0; i < list.length; i++) list[i] = draw();
  return list;
}

/** `uniformList`, from a source that moves. */
export function uniformListM<T>(type: Type<T, "uniform">, n: number, source: Source): T[] {
  checkType(type, "uniform");
  return repeat(n, source, () => type.uniform(source));
}

/** `uniformListR`, from a source that moves. */
export function uniformListRM<T>(
  type: Type<T, "uniformR">,
  n: number,
  range: Range<NoInfer<T>>,
  source: Source,
): T[] {
  const [lo, hi] = checkRange(checkType(type, "uniformR"), range);
  return repeat(n, source, () => type.uniformR(lo, hi, source));
}

/** `n` random bytes, from a source that moves. */
export function uniformByteStringM(n: number, source: Source): Uint8Array {
  const bytes = new Uint8Array(checkCount(n, 0xffffffff));
  wordsOf(source).fillBytes(bytes);
  return bytes;
}

/** A string for a string, and an Array for any other list. */
export type Shuffled<List extends ArrayLike<unknown>> = List extends string
  ? string
  : List[number][];

/** Swaps each place, from the last down, with one at or below it. `order` says which draw leads. */
export function shuffled<List extends ArrayLike<unknown>>(
  list: List,
  source: Source,
  order: "rising" | "falling",
): Shuffled<List> {
  integerIn("list.length", lengthOf("list", list), 0, MAX_LIST);
  const words = wordsOf(source);
  const items = Array.from(list);
  const others = new Uint32Array(items.length);
  for (let i = 1; i < items.length; i++) {
    const place = order === "rising" ? i : items.length - i;
    others[place] = masked32(words, place);
  }
  for (let i = items.length - 1; i > 0; i--) {
    const held = items[i];
    items[i] = items[others[i]];
    items[others[i]] = held;
  }
  return (typeof list === "string" ? items.join("") : items) as Shuffled<List>;
}

/** A shuffled copy. As in Haskell, its order is not that of `uniformShuffleList`. */
export function uniformShuffleListM<List extends ArrayLike<unknown>>(
  list: List,
  source: Source,
): Shuffled<List> {
  return shuffled(list, source, "rising");
}
