// Haskell's Float and Double, by the formulas of random 1.3.

import { mismatch } from "../base/check.js";
import { between } from "./scalars.js";
import { type Source, wordsOf } from "./source.js";
import { defineType, type Ranged, type Type } from "./type.js";

const TWO_32 = 0x100000000;

/** Draws a word, and gives its top 32 bits and the rest as a fraction below 1. */
type Split = (source: Source) => [top: number, rest: number];

const splitFloat: Split = (source) => [wordsOf(source).nextLow(), 0];

const splitDouble: Split = (source) => {
  const words = wordsOf(source);
  const low = words.nextLow();
  return [words.high >>> 0, low / TWO_32];
};

const same = (x: number): number => x;
const isInfinite = (x: number): boolean => Math.abs(x) === Infinity;

function unit([top, rest]: [number, number], round: typeof same): number {
  return round(top + rest) / TWO_32;
}

function floating(name: string, split: Split, round: typeof same): Type<number, "random" | Ranged> {
  return defineType({
    name,
    check(label, value) {
      if (typeof value !== "number") throw mismatch(label, "a number", value);
      return round(value);
    },
    random: (source) => round(1 - unit(split(source), round)),
    uniformR(lo, hi, source) {
      if (lo === hi) return lo;
      if (isInfinite(lo) || isInfinite(hi)) return lo + hi;
      const [top, rest] = split(source);
      const span = round(hi - lo);
      if (isInfinite(span)) {
        const x = unit([top, rest], round);
        const blend = round(round(x * lo) + round(round(1 - x) * hi));
        return Math.max(Math.min(blend, Math.max(lo, hi)), Math.min(lo, hi));
      }
      // The top bit picks the end to measure from, so both ends are equally fine.
      const inward = round(span * unit([top & 0x7fffffff, rest], round));
      return round(top >>> 31 ? lo + inward : hi - inward);
    },
    isInRange: between<number>,
  });
}

/** A Float32 value. It has ranges and `random`, but no `uniform`. */
export const Float = floating("Float", splitFloat, Math.fround);
/** A double. It has ranges and `random`, but no `uniform`. */
export const Double = floating("Double", splitDouble, same);

/** In [0, 1], with both ends included. */
export function uniformFloat01M(source: Source): number {
  return unit(splitFloat(source), Math.fround);
}

/** In [0, 1], with both ends included. */
export function uniformDouble01M(source: Source): number {
  return unit(splitDouble(source), same);
}

/** In (0, 1]. */
export function uniformFloatPositive01M(source: Source): number {
  return Math.fround(uniformFloat01M(source) + 0.5 / TWO_32);
}

/** In (0, 1]. */
export function uniformDoublePositive01M(source: Source): number {
  return uniformDouble01M(source) + 0.5 / TWO_32 / TWO_32;
}
