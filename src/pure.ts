/**
 * Generators as values, as in Haskell's `random`.
 * @module burst-rng/pure
 */

export * from "./pure/builders.js";
export * from "./pure/combinators.js";
export * from "./pure/draws.js";
export * from "./pure/floats.js";
export * from "./pure/global.js";
export { init } from "./pure/kernel.js";
export {
  randomM,
  randomRM,
  type Shuffled,
  uniformByteStringM,
  uniformListM,
  uniformListRM,
  uniformM,
  uniformRM,
  uniformShuffleListM,
} from "./pure/mutable.js";
export {
  evalRand,
  evalRandAsync,
  evalRandIO,
  Rand,
  rand,
  type RandAsync,
  randAsync,
  runRand,
  runRandAsync,
} from "./pure/rand.js";
export {
  Bool,
  Char,
  Int,
  Int16,
  Int32,
  Int64,
  Int8,
  Integer,
  Word,
  Word16,
  Word32,
  Word64,
  Word8,
} from "./pure/scalars.js";
export { fromSeed, toSeed, withSeed } from "./pure/seed.js";
export type { Source } from "./pure/source.js";
export {
  freezeGen,
  initStdGen,
  mkStdGen,
  type MutableGen,
  splitGen,
  splitGenM,
  type StdGen,
  thawGen,
  withMutableGen,
} from "./pure/stdgen.js";
export {
  type Ability,
  defineType,
  type Range,
  type Ranged,
  type Type,
  type ValueOf,
} from "./pure/type.js";
