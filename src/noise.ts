/**
 * Noise, the fields composed of it, and blue noise.
 * @module burst-rng/noise
 */

export type { AdvectOptions } from "./noise/advect.js";
export * from "./noise/compose.js";
export type { ComposedField } from "./noise/composed-field.js";
export type { NoiseField } from "./noise/field.js";
export type { Composition, Operand } from "./noise/graph.js";
export { restoreNoise } from "./noise/restore.js";
export type { ScalarField } from "./noise/scalar-field.js";
export type { VectorField } from "./noise/vector-field.js";
export type { Grid } from "./noise/grid.js";
export { init } from "./noise/kernel.js";
export { Noise } from "./noise/noise.js";
export type { NoiseOptions, Warp } from "./noise/options.js";
export type { NoiseOutput } from "./noise/output.js";
export { PoissonDisk, type PoissonDiskOptions, type Rectangle } from "./noise/poisson-disk.js";
export { fastCurl } from "./noise/fast-curl.js";
export type { Points } from "./noise/attribute-points.js";
