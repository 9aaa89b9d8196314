// The formulas of docs/streams.md in plain BigInt arithmetic. It shares nothing with the package.

export const GAMMA = 0x9e3779b97f4a7c15n;
export const wrap = (x) => BigInt.asUintN(64, x);

export function mix(z) {
  z = wrap(z);
  z = wrap((z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = wrap((z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return z ^ (z >> 31n);
}

export const combine = (seed, value) => mix(mix(seed + GAMMA) ^ wrap(value));
export const keyed = (k0, k1, index) => mix(mix(k0 + BigInt(index) * GAMMA) + k1);

/** Up to eight bytes, or characters of ASCII, as a little-endian integer. */
export const little = (bytes) =>
  Buffer.from(bytes).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);

export function hashText(text) {
  const bytes = Buffer.from(text.normalize("NFC"));
  let hash = combine(little("text"), BigInt(bytes.length));
  for (let i = 0; i < bytes.length; i += 8) hash = combine(hash, little(bytes.subarray(i, i + 8)));
  return hash;
}

export const hashFraction = (x) => combine(little("fraction"), little(Float64Array.of(x).buffer));

/** Consecutive 32-bit words as one integer, low word first. */
export const joined = (words) =>
  Array.from(words).reduceRight((sum, word) => (sum << 32n) | BigInt(word), 0n);

/** Returns the integer in [min, max) that starts at `words[at]`, and the words that it takes. */
export function bounded(words, at, min, max) {
  const span = BigInt(max) - BigInt(min);
  const used = span > 1n << 32n ? 4 : 2;
  return [
    BigInt(min) + ((joined(words.subarray(at, at + used)) * span) >> BigInt(32 * used)),
    used,
  ];
}
