/** 2^64 divided by the golden ratio: SplitMix64's increment. */
export const GAMMA: u64 = 0x9e3779b97f4a7c15;

/** SplitMix64's output function, David Stafford's variant 13. */
@inline
export function mix(z: u64): u64 {
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

/** Element `index` of the sequence that a 128-bit key stands for. */
@inline
export function keyed(k0: u64, k1: u64, index: u64): u64 {
  return mix(mix(k0 + index * GAMMA) + k1);
}

/** A 64-bit argument comes from the facade in halves. */
@inline
export function join(low: u32, high: u32): u64 {
  return ((<u64>high) << 32) | (<u64>low);
}

/** The high half of a 128-bit product. */
@inline
export function mulHigh(a: u64, b: u64): u64 {
  const low: u64 = 0xffffffff;
  const middle = (a >> 32) * (b & low) + (((a & low) * (b & low)) >> 32);
  return (a >> 32) * (b >> 32) + (middle >> 32) + (((a & low) * (b >> 32) + (middle & low)) >> 32);
}

/** `mix` in two lanes. */
@inline
export function mixLanes(z: v128): v128 {
  z = i64x2.mul(v128.xor(z, i64x2.shr_u(z, 30)), i64x2.splat(0xbf58476d1ce4e5b9));
  z = i64x2.mul(v128.xor(z, i64x2.shr_u(z, 27)), i64x2.splat(0x94d049bb133111eb));
  return v128.xor(z, i64x2.shr_u(z, 31));
}
