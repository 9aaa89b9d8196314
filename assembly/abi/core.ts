// What the core kernel and the facade agree on. Both compilers read this file.

/** Stored distributions carry these numbers: append, never reorder. */
export const enum SamplerId {
  /** The stream's own bytes. */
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
  Record,
  ArcFloat,
  Arc,
  RevolvedFloat,
  Revolved,
  BoxSurfaceFloat,
  BoxSurface,
  SegmentFloat,
  Segment,
  Mesh,
  TruncatedNormal,
  Logistic,
  Gumbel,
  Rayleigh,
  Wald,
  VonMises,
  FisherF,
  NegativeBinomial,
  Hypergeometric,
  Zipf,
  MultivariateNormal,
  Dirichlet,
  Multinomial,
  // Those from here on need version 2 of the stored form.
  TurnedArcFloat,
  TurnedArc,
  GradientFloat,
  Gradient,
  OneOf,
  Scaled,
  // Those from here on need version 3.
  Constant,
  ColorHex,
  SpinFloat,
  Spin,
  Transform,
}

/** A program ships the samplers from this one on only if it imports their distributions. */
export const FIRST_OPTIONAL_SAMPLER = SamplerId.ArcFloat;

/** What `SamplerId.Revolved` draws from. Stored distributions carry these numbers too. */
export const enum Body {
  /** A sphere's surface, with normals. */
  Sphere,
  Shell,
  Cylinder,
  Torus,
}

/** What `confine` turns doubles into. */
export const enum NumberType {
  Float64,
  Float32,
  Int32,
  Int64,
}

/** How a fill's matrix acts on a vector. */
export const enum VectorRole {
  None,
  /** It is turned, stretched and moved. */
  Point,
  /** It is only turned and stretched. */
  Direction,
  /** It is turned by the inverse transpose, and keeps its unit length. */
  Normal,
}

/** What `survey` finds in the two lists of parameters of `fillEach`. Each is a greatest value. */
export const enum Survey {
  /** NaN if any parameter is unsound. */
  HighestA,
  MinusLowestA,
  HighestB,
  MinusLowestB,
  /** Of B less A. */
  LongestGap,
  MinusShortestGap,
  /** 1 or 0. */
  HasFractionA,
  HasFractionB,
  Length,
}

/** What an engine needs done to a state of mixed bytes before it can run from it. */
export const enum Seeding {
  Any,
  /** The seed is the state, unmixed. */
  Unmixed,
  NonZero,
  /** The last 64-bit word must be odd. */
  OddEnd,
  /** The bytes are a key, and the position after them starts at 0. */
  Key,
}

/** What an engine writes, and a sampler produces, in one call of a long fill. */
export const WINDOW_WORDS = 4096;
export const WINDOW_BYTES = 4 * WINDOW_WORDS;
/** The most elements in one value. A value wider than the window gets a call to itself. */
export const MAX_DIMENSIONS = 16384;
/** The most words that one value may take. They and a window must fit in a region. */
export const MAX_WORDS = 16 * MAX_DIMENSIONS + WINDOW_WORDS;
/** The most elements of a multivariate normal, whose whole factor must fit. */
export const MAX_CORRELATED = 1024;
/** Room for any engine's working state. */
export const STATE_BYTES = 160;

/** Where the default engine keeps its position, from the start of its state. */
export const BLOCK_AT = 16;
export const STEP_AT = 24;
export const BLOCK_STEPS = 512;

// The memory map, in bytes. Constant tables lie below it. No region means anything between calls,
// and pages that a program never touches take no memory.

/** Planes of the widest value, two windows, and room for a sampler to run past its count. */
const REGION = 64 * MAX_DIMENSIONS + 2 * WINDOW_BYTES + 1344;
export const STATE = 0x40000;
/** A fill's matrix and its inverse transpose, each as three rows of four doubles. */
export const MATRIX = STATE + 256;
export const NORMAL_MATRIX = MATRIX + 96;
/** Where engines write. */
export const WORDS = STATE + 512;
/** Where samplers write. Engines use it as scratch space before that. */
export const WINDOW = WORDS + REGION;
/** Scratch space for one call of a sampler. */
export const SCRATCH = WINDOW + REGION;
/** A batch's words, rearranged as one sampler reads them. */
export const OWN_WORDS = SCRATCH + REGION;
/** A batch's values, packed one after another. */
export const PACKED = OWN_WORDS + REGION;
/** `fillEach` has nothing to pack, and keeps a batch's two lists of parameters there. */
export const EACH_BATCH = 1024;
export const EACH_A = PACKED;
export const EACH_B = EACH_A + 8 * EACH_BATCH + 320;
/** A list that its samplers work out from those. */
export const EACH_OWN = EACH_B + 8 * EACH_BATCH + 320;
/** A sampler's parameters, as doubles. */
export const PARAMS = PACKED + REGION;
export const MEMORY_BYTES = PARAMS + 8 * MAX_CORRELATED * (MAX_CORRELATED + 2);
