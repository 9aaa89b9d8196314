// Binaries as printable ASCII, which reads the same in any charset. A byte is one character, after
// a mark if it is a rare one. Unlike base64 this keeps bytes apart, so it gzips as well as the
// binary.

const DIGITS = 88;
const ZERO = 39;
/** Brings the SIMD prefix, 0xfd, among the bytes that need no mark. */
const TURN = 3;

export function encode(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => {
    const turned = (byte + TURN) & 0xff;
    const mark = turned < DIGITS ? "" : String.fromCharCode(ZERO - Math.floor(turned / DIGITS));
    return mark + String.fromCharCode(ZERO + (turned % DIGITS));
  }).join("");
}

export function decode(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    bytes[length++] = (digit < 0 ? text.charCodeAt(++i) - ZERO - digit * DIGITS : digit) - TURN;
  }
  return bytes.subarray(0, length);
}
