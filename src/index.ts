/**
 * Generators, with their draws, fills and shuffles.
 * @module burst-rng
 */

// First, so that the binaries do not split the JavaScript of a bundle, which then gzips smaller.
import "./wasm/code.js";

export type { TypedArray } from "./base/arrays.js";
export { conversion } from "./base/conversion.js";
export { Random } from "./generators/random.js";
export { Lcg64, Lehmer64, Pcg32, Pcg64, Pcg64Dxsm, SplitMix64 } from "./generators/congruential.js";
export { Mulberry32, Philox4x32 } from "./generators/counters.js";
export {
  Xoroshiro128Plus,
  Xoroshiro128PlusPlus,
  Xoroshiro128StarStar,
  Xoroshiro1024PlusPlus,
  Xoroshiro1024Star,
  Xoroshiro1024StarStar,
} from "./generators/xoroshiro.js";
export { Xorshift128, Xorshift128Plus, Xorshift32, Xorshift64Star } from "./generators/xorshift.js";
export {
  Xoshiro128Plus,
  Xoshiro128PlusPlus,
  Xoshiro128StarStar,
  Xoshiro256Plus,
  Xoshiro256PlusPlus,
  Xoshiro256StarStar,
  Xoshiro512Plus,
  Xoshiro512PlusPlus,
  Xoshiro512StarStar,
} from "./generators/xoshiro.js";
export type { Distribution } from "./sampling/distribution.js";
export type { Layout } from "./base/copy.js";
export type { Bound, Vector2, Vector3, Vector4 } from "./base/points.js";
export type { Draws } from "./generators/draws.js";
export type { Indices } from "./fill/indexed.js";
export type { AffineMatrix, MatrixLike } from "./fill/affine.js";
export type {
  DrawArguments,
  DrawOptions,
  FillArguments,
  FillOptions,
  SlotOptions,
} from "./fill/options.js";
export type { Target, TargetFor } from "./fill/targets.js";
export { init } from "./wasm/core.js";
export { restore } from "./generators/restore.js";
export type { Rng } from "./generators/rng.js";
export type { State, StateWords } from "./stream/state.js";
export type { Seed, SeedLike } from "./base/seed.js";
export type { ShuffleOptions } from "./lists/shuffle.js";
export type { Weights } from "./sampling/weights.js";
