/**
 * Other libraries' own numbers. They stand outside the stream contract.
 * @module burst-rng/compat
 */

export { defaultRng, type IntegerArrays, type NumpyGenerator } from "./compat/numpy.js";
export type { Entropy } from "./compat/seed-sequence.js";
export { UnityRandom } from "./compat/unity.js";
