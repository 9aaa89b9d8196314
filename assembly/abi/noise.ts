// What the noise kernel and the facade agree on. Both compilers read this file.

export const enum NoiseId {
  Simplex,
  Perlin,
  Value,
  Cellular,
}

export const enum Fractal {
  Fbm,
  Ridged,
  Billow,
}

export const enum Cell {
  F1,
  F2,
  Edge,
  Value,
}

export const enum Metric {
  Euclidean,
  Manhattan,
  Chebyshev,
}

/** The operations on two fields. */
export const enum Arithmetic {
  Sum,
  Product,
  Difference,
  Minimum,
  Maximum,
}

/** The doubles at `ARGS` that describe the current call. As arguments, each would be garbage. */
export const enum Arg {
  /** A grid's origin. */
  X,
  Y,
  Z,
  W,
  /** From one sample of a grid to the next. */
  Spacing,
  Width,
  Height,
  /** The grid's next sample. */
  Column,
  Row,
  Sheet,
  /** What is added to each of a list of points. */
  OffsetX,
  OffsetY,
  OffsetZ,
  OffsetW,
  /** What `advance` multiplies by. */
  TimeStep,
  /** The greatest magnitude that `within` passes. */
  Limit,
  /** The output is `value * scale + middle`, held from the lowest to the highest. */
  Scale,
  Middle,
  Lowest,
  Highest,
}

/** The most evaluations in a composed field, and points in a curve. */
export const MAX_NODES = 256;
export const MAX_CURVE_POINTS = 256;

/** The most samples in one call. */
export const BATCH = 512;
export const MAX_OCTAVES = 16;
/** One 32-bit number for each sample, with room to run a vector over. */
export const PLANE = 4 * BATCH + 16;
/** A value, and its slope along three axes. */
export const FIELD = 4 * PLANE;

/** A grid with a `planar` or a `coarse` in it is cut into boxes of at most this many samples. */
export const BOX = 0x8000;
export const BOX_SIDE = 256;
/** The most points of a `coarse` lattice under one box. Each sample needs up to four on each axis. */
export const LATTICE = 0x40000;
const LATTICE_SIDE = 4 * BOX_SIDE;
/** A field, one that a `planar` or a `coarse` holds, and one inside that. */
const LEVELS = 3;
/** The doubles of one axis of a box or a lattice, with room to run a vector over. */
export const AXIS_BYTES = 8 * LATTICE_SIDE + 32;
/** One sample's taps along one axis: the index of the first, and four weights. */
export const TAP_BYTES = 20;

/** Blue noise: the rounds of darts, how many cells each one reaches, and the widest tile. */
export const ROUNDS = 8;
export const MARGIN = 4 * ROUNDS;
export const TILE = 160;
/** A tile with its margins, and room to run a vector over. */
export const DISK_PITCH = 4 * (TILE + 2 * MARGIN + 4);
export const DISK_PLANE = DISK_PITCH * (TILE + 2 * MARGIN + 1);

// The memory map, in bytes. Constant tables lie below it.
export const TABLES_END = 0x10000;
export const ARGS = TABLES_END;
/** Up to seven layers, as layer.ts has them: three potentials and a warp for each of four axes. */
export const LAYERS = TABLES_END + 256;
/** The samples' x, y, z and w, as doubles: two planes each. */
export const POINTS = LAYERS + 0x8000;
export const CELLS = POINTS + 8 * PLANE;
export const FRACTIONS = CELLS + FIELD;
/** One octave's noise. */
export const RAW = FRACTIONS + FIELD;
/** A field for each layer. */
export const FIELDS = RAW + FIELD;
/** Interleaved points on their way in, and values on their way out. */
export const WINDOW = FIELDS + 7 * FIELD;
/** What the corners of the current cells contribute. */
export const CORNERS = WINDOW + 8 * PLANE;
/** Blue noise: the x and y of each cell's point, within the cell, and three planes of scratch. */
export const DISK = CORNERS + 0x4000;
/** A composed field's points at each level, one curve, and three potentials for each node. */
export const SAVED_POINTS = DISK + 5 * DISK_PLANE;
export const CURVE = SAVED_POINTS + LEVELS * 8 * PLANE;
export const NODE_FIELDS = CURVE + 16 * (MAX_CURVE_POINTS + 1);
/** For each level, the coordinates along the three axes of its box. */
export const BOX_AXES = NODE_FIELDS + 3 * MAX_NODES * FIELD;
export const TAPS = BOX_AXES + LEVELS * 3 * AXIS_BYTES;
/** A lattice's values, and the same after each pass but the last. */
export const LATTICE_BYTES = 4 * LATTICE + 64;
export const LATTICES = TAPS + TAP_BYTES * BOX_SIDE;
/** The values of each `planar` and `coarse` in the current box. Each is at least two nodes. */
export const LEAF_BYTES = 4 * BOX + 64;
export const LEAVES = LATTICES + 2 * LATTICE_BYTES;
export const MEMORY_BYTES = LEAVES + (MAX_NODES / 2) * LEAF_BYTES;
