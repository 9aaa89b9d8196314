// The constants of noise that the kernel and the shaders share. Both compilers read this file.

// Each axis has a multiplier of its own. All five are xxHash32's primes.
export const PRIME_X = 0x9e3779b1;
export const PRIME_Y = 0x85ebca77;
export const PRIME_Z = 0xc2b2ae3d;
export const PRIME_W = 0x27d4eb2f;
export const PRIME_POINT = 0x165667b1;

/** The length of every gradient. */
export const GRADIENT = 127 * 16777216.0;

/** (1 - 1 / sqrt(n + 1)) / n, in n dimensions. */
export const UNSKEW_2 = 0.21132486540518713;
export const UNSKEW_3 = 1.0 / 6;
export const UNSKEW_4 = 0.1381966011250105;
/** These bring the greatest sum of corners to 1. */
export const SCALE_2 = 99.2 / GRADIENT;
export const SCALE_3 = 107.6 / GRADIENT;
export const SCALE_4 = 108.5 / GRADIENT;
/** The square of a corner's reach, which is as far as it can go without a seam. */
export const REACH_SQUARED = 0.5;
