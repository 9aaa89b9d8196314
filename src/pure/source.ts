// A mutable source of 64-bit words, and the ways to get a bounded integer out of one.

import { mismatch } from "../base/check.js";
import type { Draws } from "../generators/draws.js";
import type { MutableGen } from "./stdgen.js";

/** What the mutable draws take: a thawed StdGen, or any generator of the main entry point. */
export type Source = MutableGen | Draws;

/** @internal */
export interface Words {
  /** Takes a word, and returns its low half, unsigned. */
  nextLow(): number;
  /** The high half of that word, signed. */
  high: number;
  /** Takes whole words, little-endian. */
  fillBytes(bytes: Uint8Array): void;
}

class RngWords implements Words {
  high = 0;

  constructor(private readonly rng: Draws) {}

  nextLow(): number {
    const word = this.rng.nextULong();
    this.high = Number(word >> 32n) | 0;
    return Number(word & 0xffffffffn);
  }

  fillBytes(bytes: Uint8Array): void {
    this.rng.fill(bytes);
    if (Math.ceil(bytes.length / 4) % 2 === 1) this.rng.nextInt();
  }
}

/** @internal */
export function wordsOf(source: Source): Words {
  if (typeof (source as MutableGen)?.nextLow === "function") return source as MutableGen;
  if (typeof (source as Draws)?.nextULong === "function") return new RngWords(source as Draws);
  throw mismatch("source", "a MutableGen from thawGen(), or a generator such as Random", source);
}

/** @internal */
export function word64(words: Words): bigint {
  const low = words.nextLow();
  return (BigInt(words.high >>> 0) << 32n) | BigInt(low);
}

// Each of these gives a value from 0 to `max`, with `max` included.

/** @internal Masks and rejects, for a `max` below 2^32. */
export function masked32(words: Words, max: number): number {
  const mask = -1 >>> Math.clz32(max | 1);
  for (;;) {
    const x = (words.nextLow() & mask) >>> 0;
    if (x <= max) return x;
  }
}

/** @internal The same for a `max` below 2^64. */
export function masked(words: Words, max: bigint): bigint {
  if (max <= 0xffffffffn) return BigInt(masked32(words, Number(max)));
  const bits = 64 - Math.clz32(Number(max >> 32n));
  for (;;) {
    const x = BigInt.asUintN(bits, word64(words));
    if (x <= max) return x;
  }
}

/** @internal Multiplies and rejects (Lemire, 2019), for a `max` below 2^32. */
export function multiplied32(words: Words, max: number): number {
  const size = max + 1;
  for (;;) {
    const x = words.nextLow();
    const low = Math.imul(x, size) >>> 0;
    // The product may have rounded, but by far less than the 2^32 that it is divided by.
    if (low >= size || low >= 0x100000000 % size) return Math.round((x * size - low) / 0x100000000);
  }
}

/** `count` words as one number, the first highest. Joining halves keeps the time near linear. */
function wideWord(words: Words, count: number): bigint {
  if (count === 1) return word64(words);
  const low = count >> 1;
  return (wideWord(words, count - low) << BigInt(64 * low)) | wideWord(words, low);
}

/** @internal For any `max`: beyond 64 bits it multiplies and rejects, on several words. */
export function upTo(words: Words, max: bigint): bigint {
  if (max < 1n << 64n) return masked(words, max);
  const size = max + 1n;
  const bits = 64 * Math.ceil(size.toString(16).length / 16);
  const threshold = (1n << BigInt(bits)) % size;
  for (;;) {
    const product = wideWord(words, bits / 64) * size;
    if (BigInt.asUintN(bits, product) >= threshold) return product >> BigInt(bits);
  }
}
