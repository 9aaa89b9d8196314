// Pure functions from raw words to floats and doubles. A word is a 32-bit integer, signed or not.
// A double takes two words, low first.

import { integerIn } from "./check.js";

const TWO_23 = 0x800000;
const TWO_24 = 0x1000000;
const TWO_52 = 0x10000000000000;
const TWO_53 = 0x20000000000000;

function checked(name: string, word: number): number {
  return integerIn(name, word, -0x80000000, 0xffffffff);
}

/** @internal */
export function unitFloat(word: number): number {
  return (word >>> 9) / 0x800000;
}

/** @internal */
export function unitDouble(low: number, high: number): number {
  return ((high >>> 0) * 0x100000 + (low >>> 12)) / 0x10000000000000;
}

function top24(word: number): number {
  return checked("word", word) >>> 8;
}

function top53(low: number, high: number): number {
  return (checked("high", high) >>> 0) * 0x200000 + (checked("low", low) >>> 11);
}

function toFloat(word: number): number {
  return unitFloat(checked("word", word));
}

function toDouble(low: number, high: number): number {
  return unitDouble(checked("low", low), checked("high", high));
}

/** Turns raw 32-bit words into floats. Each `toDouble…` takes two words, low first. */
export const conversion = {
  /** [0, 1) from the top 23 bits, as `nextFloat` gives. */
  toFloat,
  /** [0, 1) from the top 24 bits. */
  toFloatFull: (word: number): number => top24(word) / TWO_24,
  /** (0, 1) from the top 23 bits. */
  toFloatOpen: (word: number): number => toFloat(word) + 1 / TWO_24,
  /** (0, 1] from the top 24 bits. */
  toFloatOpenClosed: (word: number): number => (top24(word) + 1) / TWO_24,
  /** [0, 1] from the top 24 bits. */
  toFloatClosed: (word: number): number => Math.fround(top24(word) / (TWO_24 - 1)),
  /** [-1, 1) from the top 24 bits. */
  toFloatSigned: (word: number): number => top24(word) / TWO_23 - 1,

  /** [0, 1) from the top 52 bits, as `nextDouble` gives. */
  toDouble,
  /** [0, 1) from the top 53 bits. */
  toDoubleFull: (low: number, high: number): number => top53(low, high) / TWO_53,
  /** (0, 1) from the top 52 bits. */
  toDoubleOpen: (low: number, high: number): number => toDouble(low, high) + 1 / TWO_53,
  /** (0, 1] from the top 53 bits. */
  toDoubleOpenClosed: (low: number, high: number): number => (top53(low, high) + 1) / TWO_53,
  /** [0, 1] from the top 53 bits. */
  toDoubleClosed: (low: number, high: number): number => top53(low, high) / (TWO_53 - 1),
  /** [-1, 1) from the top 53 bits. */
  toDoubleSigned: (low: number, high: number): number => top53(low, high) / TWO_52 - 1,
} as const;
