// 64-bit integers for shaders, which have none. One is a vec2u, with its low half first.

/** The two words of an integer, mod 2^64. */
export function halvesOf(x: bigint): number[] {
  return [x, x >> 32n].map((half) => Number(BigInt.asUintN(32, half)));
}

/**
 * Defines `add64`, and `mulWide` for the whole product of two words, with their names after
 * `scope`.
 */
export function wideIntegers(scope: string): string {
  return `
fn ${scope}add64(a: vec2u, b: vec2u) -> vec2u {
  return vec2u(a.x + b.x, a.y + b.y + u32(a.x + b.x < a.x));
}

fn ${scope}mulWide(a: u32, b: u32) -> vec2u {
  let lower: u32 = (a >> 16u) * (b & 0xffffu) + (((a & 0xffffu) * (b & 0xffffu)) >> 16u);
  let middle: u32 = (a & 0xffffu) * (b >> 16u) + (lower & 0xffffu);
  return vec2u(a * b, (a >> 16u) * (b >> 16u) + (lower >> 16u) + (middle >> 16u));
}
`;
}
