// What the pure kernel and the facade agree on. Both compilers read this file.

/** Where a function leaves a 64-bit word, or a seed and a gamma. */
export const RESULT = 64;
/** Where `words` writes, and how many bytes fit. */
export const WINDOW = 128;
export const WINDOW_BYTES = 16384;
