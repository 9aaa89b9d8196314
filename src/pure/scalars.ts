// Haskell's integers, Bool and Char. Which of them mask and which multiply is Haskell's choice.

import { bigintIn, integerIn, mismatch } from "../base/check.js";
import { masked32, multiplied32, type Source, upTo, word64, wordsOf } from "./source.js";
import { type Ability, defineType, type Ranged, type Type } from "./type.js";

/** False if any of the three is NaN. */
export function between<T>(a: T, b: T, x: T): boolean {
  return (a <= x && x <= b) || (b <= x && x <= a);
}

/** @internal A signed range of one value takes no word. */
export function maskedRange(a: number, b: number, source: Source): number {
  return a === b ? a : Math.min(a, b) + masked32(wordsOf(source), Math.abs(a - b));
}

function multipliedRange(a: number, b: number, source: Source): number {
  return Math.min(a, b) + multiplied32(wordsOf(source), Math.abs(a - b));
}

function small(bits: number, signed: boolean): Type<number, Ability> {
  const spare = 32 - bits;
  const wrap = (x: number): number => (signed ? (x << spare) >> spare : (x << spare) >>> spare);
  const lowest = signed ? -1 << (bits - 1) : 0;
  const highest = lowest + (-1 >>> spare);
  return defineType({
    name: `${signed ? "Int" : "Word"}${bits}`,
    check: (name, value) => integerIn(name, value, lowest, highest) + 0,
    uniform: (source) => wrap(wordsOf(source).nextLow()),
    uniformR: signed ? maskedRange : multipliedRange,
    isInRange: between<number>,
    finite: { cardinality: 1n << BigInt(bits), at: (index) => lowest + Number(index) },
  });
}

function bigRange(a: bigint, b: bigint, source: Source): bigint {
  if (a === b) return a;
  return a < b ? a + upTo(wordsOf(source), b - a) : b + upTo(wordsOf(source), a - b);
}

function large(name: string, signed: boolean): Type<bigint, Ability> {
  const wrap = (x: bigint): bigint => (signed ? BigInt.asIntN(64, x) : x);
  const lowest = signed ? -(1n << 63n) : 0n;
  const highest = lowest + (1n << 64n) - 1n;
  return defineType({
    name,
    check: (label, value) => bigintIn(label, value, lowest, highest),
    uniform: (source) => wrap(word64(wordsOf(source))),
    uniformR: bigRange,
    isInRange: between<bigint>,
    finite: { cardinality: 1n << 64n, at: (index) => lowest + index },
  });
}

/** An unsigned 8-bit integer. */
export const Word8 = small(8, false);
/** An unsigned 16-bit integer. */
export const Word16 = small(16, false);
/** An unsigned 32-bit integer. */
export const Word32 = small(32, false);
/** A signed 8-bit integer. */
export const Int8 = small(8, true);
/** A signed 16-bit integer. */
export const Int16 = small(16, true);
/** A signed 32-bit integer. */
export const Int32 = small(32, true);
/** Haskell's Word: an unsigned 64-bit integer, as a bigint. */
export const Word = large("Word", false);
/** An unsigned 64-bit integer, as a bigint. */
export const Word64 = large("Word64", false);
/** Haskell's Int: a signed 64-bit integer, as a bigint. */
export const Int = large("Int", true);
/** A signed 64-bit integer, as a bigint. */
export const Int64 = large("Int64", true);

/** A bigint of any size. `random` gives an `Int`. */
export const Integer: Type<bigint, "random" | Ranged> = defineType({
  name: "Integer",
  check: (name, value) => bigintIn(name, value),
  random: Int.random,
  uniformR: bigRange,
  isInRange: between<bigint>,
});

const nextBool = (source: Source): boolean => (wordsOf(source).nextLow() & 1) === 1;

/** A boolean. */
export const Bool: Type<boolean, Ability> = defineType({
  name: "Bool",
  check(name, value) {
    if (typeof value !== "boolean") throw mismatch(name, "a boolean", value);
    return value;
  },
  uniform: nextBool,
  uniformR: (a, b, source) => (a === b ? a : nextBool(source)),
  isInRange: between<boolean>,
  finite: { cardinality: 2n, at: (index) => index === 1n },
});

const LAST_CHAR = 0x10ffff;
const code = (char: string): number => char.codePointAt(0)!;

/** A string of one code point. As in Haskell, that may be a lone surrogate. */
export const Char: Type<string, Ability> = defineType({
  name: "Char",
  check(name, value) {
    if (typeof value === "string" && /^.$/su.test(value)) return value;
    throw mismatch(name, "a string of one code point", value);
  },
  uniform: (source) => String.fromCodePoint(multipliedRange(0, LAST_CHAR, source)),
  uniformR: (a, b, source) => String.fromCodePoint(multipliedRange(code(a), code(b), source)),
  isInRange: (a, b, x) => between(code(a), code(b), code(x)),
  finite: {
    cardinality: BigInt(LAST_CHAR + 1),
    at: (index) => String.fromCodePoint(Number(index)),
  },
});
