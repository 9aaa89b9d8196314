export type { Grid } from "./noise/grid.js";
export { init } from "./noise/kernel.js";
export { Noise } from "./noise/noise.js";
export type { NoiseOptions } from "./noise/options.js";
