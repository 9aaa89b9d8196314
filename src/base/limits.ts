// Sizes past which a call is refused at once. docs/limits.md lists them.

/** Elements in an Array that a call returns, and weights in a table. */
export const MAX_LIST = 0x4000000;
/** Numbers in the table of a distribution's JSON. Not many more fit in an Array. */
export const MAX_STORED_TABLE = 100_000_000;
/** Items in one sample. */
export const MAX_SAMPLE = 0x1000000;
/** Tasks in one plan. */
export const MAX_PARTS = 0x100000;
/** Triangles in a mesh, and all the numbers in its table. */
export const MAX_FACES = 0x1000000;
export const MAX_TABLE = 0x10000000;
/** Cells under one window of blue noise: two for each radius squared. */
export const MAX_DISK_CELLS = 0x8000000;
