// The hashes that stored data carries. They detect damage, not tampering. All are frozen: stored
// data must go on matching them. sampling/distribution.ts says what each covers.

/** 32-bit FNV-1a of ASCII text, as eight hex digits. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

/** Adds a number's bits to a hash of 30 bits. It needs no text, and so is much cheaper. */
export function stir(hash: number, x: number): number {
  double[0] = x + 0;
  return (Math.imul(hash, 0x01000193) + (halves[0] ^ halves[1] ^ (halves[1] >>> 15))) & 0x3fffffff;
}

/** `stir` over a list. */
export function fingerprint(numbers: ArrayLike<number>, hash: number): number {
  for (let i = 0; i < numbers.length; i++) hash = stir(hash, numbers[i]);
  return hash;
}
