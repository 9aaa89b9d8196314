// What the core kernel and the facade agree on. Both compilers read this file.

export const enum EngineId {
  Xoshiro256x4,
  SplitMix64,
  Pcg32,
  Xorshift32,
  Xorshift64Star,
  Xorshift128,
  Xorshift128Plus,
  Xoroshiro128Plus,
  Xoroshiro128PlusPlus,
  Xoroshiro128StarStar,
  Xoshiro128Plus,
  Xoshiro128PlusPlus,
  Xoshiro128StarStar,
  Xoshiro256Plus,
  Xoshiro256PlusPlus,
  Xoshiro256StarStar,
  Xoshiro512Plus,
  Xoshiro512PlusPlus,
  Xoshiro512StarStar,
  Count,
}

/** Distributions carry these numbers between processes: append, never reorder. */
export const enum SamplerId {
  /** The stream's own bytes, as many for each value as the first parameter says. */
  Bytes,
  UnitFloat,
  UnitDouble,
  FloatRange,
  DoubleRange,
  Int32Range,
  SafeIntegerRange,
  Int64Range,
  NormalFloat,
  Normal,
  ExponentialFloat,
  Exponential,
  LogNormal,
  Triangular,
  Cauchy,
  Laplace,
  Pareto,
  Weibull,
  Gamma,
  Beta,
  StudentT,
  Bernoulli,
  Geometric,
  Poisson,
  Binomial,
  CircleFloat,
  Circle,
  CapFloat,
  Cap,
  QuaternionFloat,
  Quaternion,
  BoxFloat,
  Box,
  HsvFloat,
  Hsv,
}

/** What `confine` turns doubles into. */
export const enum Target {
  Float64,
  Float32,
  Int32,
  Int64,
}

/** The most that an engine writes, or a sampler produces, in one call. */
export const WINDOW_WORDS = 4096;
export const WINDOW_BYTES = WINDOW_WORDS * 4;
/** Room for any engine's working state. */
export const STATE_BYTES = 160;
/** The most words that one value may take. */
export const MAX_VALUE_WORDS = 16;

// The memory map, in bytes. The kernel's static data lies above it (memoryBase in asconfig.json).

/** Two 64-bit operands of the seeding functions. */
export const SEED = 64;
/** Up to 16 64-bit parameters of a sampler. */
export const PARAMS = 128;
/** A 512-bit count of steps for `skip`. */
export const DISTANCE = 256;
/** One state being saved, restored or skipped. */
export const SPARE_STATE = 320;
/** Where samplers write. They may run up to 256 bytes past the count asked for. */
export const WINDOW = 512;
export const SLOTS = WINDOW + WINDOW_BYTES + 256;
export const SLOT_COUNT = 32;

// A slot holds a generator in use: the state after its buffered words, the state before them (the
// mark), room for words left over from the last buffer, and the buffer.
export const SLOT_MARK = STATE_BYTES;
export const SLOT_BUFFER = 2 * STATE_BYTES + 4 * MAX_VALUE_WORDS;
export const SLOT_BYTES = SLOT_BUFFER + WINDOW_BYTES;

// Where the default engine keeps its position, from the start of its state.
export const BLOCK_AT = 16;
export const STEP_AT = 24;
