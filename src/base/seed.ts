// Turns any seed into 64 bits. docs/streams.md specifies the hashes. They run here and not in a
// kernel, so that making a generator compiles nothing.

import { badNumber, outOfRange } from "./check.js";

/** An integer from -2^63 to 2^64 - 1 is used as it is, mod 2^64. Any other seed is hashed. */
export type Seed = number | bigint | string;

/** A seed, or a flat list of them, such as `[worldSeed, "loot", x, z]`. Order and length count. */
export type SeedLike = Seed | readonly Seed[];

/** Options whose `seed` may be a list. */
export type Seeded<Options> = Omit<Options, "seed"> & { seed?: SeedLike };

/** 64 bits, as two int32 halves. */
export interface Bits {
  readonly low: number;
  readonly high: number;
}

// Domain tags: the ASCII of "text", "list" and "fraction", little-endian.
const TEXT = 0x74786574;
const LIST = { low: 0x7473696c, high: 0 };
const FRACTION = { low: 0x63617266, high: 0x6e6f6974 };

/** The running hash: its low half, then its high. */
const hash = new Int32Array(2);

/** The high half of a product with a factor that is given in its 16-bit halves. */
function carry(x: number, top: number, bottom: number): number {
  const lower = Math.imul(x >>> 16, bottom) + (Math.imul(x & 0xffff, bottom) >>> 16);
  const middle = Math.imul(x & 0xffff, top) + (lower & 0xffff);
  return (Math.imul(x >>> 16, top) + (lower >>> 16) + (middle >>> 16)) | 0;
}

/** `hash = mix(bits)`: SplitMix64's output function, as in assembly/math/mix.ts. */
function mix(low: number, high: number): void {
  low ^= (low >>> 30) | (high << 2);
  high ^= high >>> 30;
  high = carry(low, 0x1ce4, 0xe5b9) + Math.imul(low, 0xbf58476d) + Math.imul(high, 0x1ce4e5b9);
  low = Math.imul(low, 0x1ce4e5b9);
  low ^= (low >>> 27) | (high << 5);
  high ^= high >>> 27;
  high = carry(low, 0x1331, 0x11eb) + Math.imul(low, 0x94d049bb) + Math.imul(high, 0x133111eb);
  low = Math.imul(low, 0x133111eb);
  hash[0] = low ^ ((low >>> 31) | (high << 1));
  hash[1] = high ^ (high >>> 31);
}

/** `hash = mix(mix(hash + G) ^ value)`. */
function fold(low: number, high: number): void {
  const sum = (hash[0] + 0x7f4a7c15) | 0;
  // Arithmetic in place of a comparison, which would be mispredicted.
  const over = ((hash[0] | 0x7f4a7c15) & ~sum) >>> 31;
  mix(sum, (hash[1] + 0x9e3779b9 + over) | 0);
  mix(hash[0] ^ low, hash[1] ^ high);
}

export function combine(seed: Bits, value: Bits): Bits {
  hash[0] = seed.low;
  hash[1] = seed.high;
  fold(value.low, value.high);
  return { low: hash[0], high: hash[1] };
}

/** UTF-8, a character for each byte. A lone surrogate becomes U+FFFD, as TextEncoder has it. */
function utf8(text: string): string {
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) < 0x80) continue;
    // A minifier would write the character itself, which a page with no charset misreads.
    const whole = text.normalize("NFC").replace(/\p{Cs}/gu, unescape("%uFFFD"));
    return unescape(encodeURIComponent(whole));
  }
  return text;
}

function wordAt(bytes: string, at: number): number {
  let word = 0;
  for (let i = Math.min(at + 4, bytes.length); i > at; i--) {
    word = (word << 8) | bytes.charCodeAt(i - 1);
  }
  return word;
}

function hashText(text: string): Bits {
  const bytes = utf8(text);
  hash[0] = TEXT;
  hash[1] = 0;
  fold(bytes.length, 0);
  for (let at = 0; at < bytes.length; at += 8) fold(wordAt(bytes, at), wordAt(bytes, at + 4));
  return { low: hash[0], high: hash[1] };
}

function halves(wide: Float64Array | BigUint64Array): Bits {
  const [low, high] = new Int32Array(wide.buffer);
  return { low, high };
}

function hashList(name: string, list: unknown[]): Bits {
  if (list.length === 0) throw outOfRange(name, "a list of at least one seed", list);
  let bits = combine(LIST, { low: list.length, high: 0 });
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    // A name is put together only where an error may need it.
    bits = combine(bits, itemBits(Number.isFinite(item) ? name : `${name}[${i}]`, item));
  }
  return bits;
}

export function seedBits(name: string, seed: unknown): Bits {
  return Array.isArray(seed) ? hashList(name, seed) : itemBits(name, seed);
}

function itemBits(name: string, seed: unknown): Bits {
  if (Number.isSafeInteger(seed)) {
    return { low: (seed as number) | 0, high: Math.floor((seed as number) / 0x100000000) | 0 };
  }
  if (typeof seed === "string") {
    if (seed.charCodeAt(0) > 0x39 || !/^(0|-?[1-9]\d{0,19})$/.test(seed)) return hashText(seed);
  } else if (typeof seed !== "bigint" && !Number.isInteger(seed)) {
    if (!Number.isFinite(seed)) throw badNumber(name, "a finite number, bigint or string", seed);
    return combine(FRACTION, halves(Float64Array.of(seed as number)));
  }
  const integer = BigInt(seed as Seed);
  if (integer < -(1n << 63n) || integer >= 1n << 64n) return hashText(String(integer));
  return {
    low: Number(BigInt.asIntN(32, integer)),
    high: Number(BigInt.asIntN(32, integer >> 32n)),
  };
}

export function toBigint({ low, high }: Bits): bigint {
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}

/** Bits from `crypto.getRandomValues`, drawn when they are first read. */
export class HostBits implements Bits {
  #bits: Bits | undefined;

  constructor() {
    if (!globalThis.crypto?.getRandomValues) {
      throw new TypeError("seed must be given on a host without crypto.getRandomValues");
    }
  }

  get low(): number {
    return this.#drawn().low;
  }

  get high(): number {
    return this.#drawn().high;
  }

  /** Copiers and reactive stores leave an object with a tag of its own as it is. */
  get [Symbol.toStringTag](): string {
    return "HostBits";
  }

  #drawn(): Bits {
    return (this.#bits ??= halves(crypto.getRandomValues(new BigUint64Array(1))));
  }
}

/** A constructor's seed. Without one, the bits come from the host. */
export function fromSeed(seed: unknown): Bits {
  return seed === undefined ? new HostBits() : seedBits("seed", seed);
}
