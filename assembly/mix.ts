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

/** Folds `value` into the running hash `seed`. */
@inline
export function combine(seed: u64, value: u64): u64 {
  return mix(mix(seed + GAMMA) ^ value);
}
