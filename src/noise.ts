export type { AdvectOptions } from "./noise/advect.js";
export {
  curve,
  domain,
  maximum,
  minimum,
  mix,
  type Operand,
  product,
  sum,
} from "./noise/compose.js";
export type { ComposedField } from "./noise/composed-field.js";
export type { NoiseField } from "./noise/field.js";
export type { Composition } from "./noise/graph.js";
export { restoreNoise } from "./noise/restore.js";
export type { ScalarField } from "./noise/scalar-field.js";
export type { VectorField } from "./noise/vector-field.js";
export type { Grid } from "./noise/grid.js";
export { init } from "./noise/kernel.js";
export { Noise } from "./noise/noise.js";
export type { NoiseOptions, Warp } from "./noise/options.js";
export type { NoiseOutput } from "./noise/output.js";
export { PoissonDisk, type PoissonDiskOptions, type Rectangle } from "./noise/poisson-disk.js";
