// Turns any seed into 64 bits. docs/streams.md specifies the hashes.

import { badNumber } from "./check.js";

/** An integer from -2^63 to 2^64 - 1 is used as it is, mod 2^64. Any other seed is hashed. */
export type Seed = number | bigint | string;

/** A kernel's `combine` export. Its result is signed. */
export type Combine = (seed: bigint, value: bigint) => bigint;

// Domain tags: the ASCII of "text" and "fraction", little-endian.
const TEXT = 0x74786574n;
const FRACTION = 0x6e6f697463617266n;

const scratch = new DataView(new ArrayBuffer(8));

function hashText(text: string, combine: Combine): bigint {
  const bytes = new TextEncoder().encode(text.normalize("NFC"));
  const padded = new Uint8Array(Math.ceil(bytes.length / 8) * 8);
  padded.set(bytes);
  return new BigUint64Array(padded.buffer).reduce(
    (hash, chunk) => combine(hash, chunk),
    combine(TEXT, BigInt(bytes.length)),
  );
}

/** Returns a bigint whose low 64 bits are the seed. */
export function seedBits(name: string, seed: unknown, combine: Combine): bigint {
  if (typeof seed === "string") {
    if (!/^(0|-?[1-9]\d{0,19})$/.test(seed)) return hashText(seed, combine);
  } else if (typeof seed !== "bigint" && !Number.isInteger(seed)) {
    if (!Number.isFinite(seed)) throw badNumber(name, "a finite number, bigint or string", seed);
    scratch.setFloat64(0, seed as number);
    return combine(FRACTION, scratch.getBigUint64(0));
  }
  const integer = BigInt(seed as Seed);
  const fits = integer >= -(1n << 63n) && integer < 1n << 64n;
  return fits ? integer : hashText(String(integer), combine);
}

export function entropy(): bigint {
  return crypto.getRandomValues(new BigUint64Array(1))[0];
}
