// numpy's SeedSequence, which hashes any integers into as many words as an engine needs.

import { lengthOf } from "../base/arrays.js";
import { bigintIn, integerIn } from "../base/check.js";

/** An integer that is not negative, or a list of them. */
export type Entropy = number | bigint | ArrayLike<number | bigint>;

const POOL_WORDS = 4;
const MAX_WORDS = 0x100000;

/** Each integer as 32-bit words, lowest first. */
export function wordsOf(name: string, given: Entropy): number[] {
  const list = typeof given === "object" ? given : [given];
  const words: number[] = [];
  for (let i = 0; i < integerIn(`${name}.length`, lengthOf(name, list), 0, MAX_WORDS); i++) {
    const digits = bigintIn(list === given ? `${name}[${i}]` : name, list[i], 0n).toString(16);
    integerIn(`the words of ${name}`, words.length + Math.ceil(digits.length / 8), 0, MAX_WORDS);
    for (let end = digits.length; end > 0; end -= 8) {
      words.push(parseInt(digits.slice(Math.max(end - 8, 0), end), 16));
    }
  }
  return words;
}

/** A hash whose key moves on with every word. */
function hasher(key: number, multiplier: number): (word: number) => number {
  return (word) => {
    word = Math.imul(word ^ key, (key = Math.imul(key, multiplier)));
    return (word ^ (word >>> 16)) >>> 0;
  };
}

function blend(x: number, y: number): number {
  const difference = Math.imul(0xca01f9dd, x) - Math.imul(0x4973f715, y);
  return (difference ^ (difference >>> 16)) >>> 0;
}

/** The first `count` 32-bit words of state. */
export function stateWords(entropy: number[], spawnKey: number[], count: number): number[] {
  const padded = Array.from(
    { length: Math.max(entropy.length, POOL_WORDS) },
    (_, i) => entropy[i] ?? 0,
  );
  const words = padded.concat(spawnKey);
  const hash = hasher(0x43b0d7e5, 0x931e8875);
  const pool = words.slice(0, POOL_WORDS).map((word) => hash(word));
  for (let i = 0; i < words.length; i++) {
    for (let j = 0; j < POOL_WORDS; j++) {
      if (i !== j) pool[j] = blend(pool[j], hash(i < POOL_WORDS ? pool[i] : words[i]));
    }
  }
  const finish = hasher(0x8b51f9dd, 0x58f38ded);
  return Array.from({ length: count }, (_, i) => finish(pool[i % POOL_WORDS]));
}
