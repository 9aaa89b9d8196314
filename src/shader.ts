/**
 * The same noise and streams, as WGSL and GLSL source.
 * @module burst-rng/shader
 */

export type { Language } from "./shader/language.js";
export { noiseSource, type NoiseSourceOptions } from "./shader/noise.js";
export { randomSource, type RandomSourceOptions, seedWords } from "./shader/random.js";
