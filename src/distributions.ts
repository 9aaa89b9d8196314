/**
 * What to draw: numbers, shapes, colours, whole particles and matrices.
 * @module burst-rng/distributions
 */

export type { Point } from "./base/points.js";
export type { Color } from "./distributions/color-forms.js";
export * from "./distributions/all.js";
export type { Distribution } from "./sampling/distribution.js";
export type { NormalOption, RoundOptions } from "./distributions/geometry.js";
export { restoreDistribution } from "./distributions/restore.js";
export { fillEach } from "./distributions/each.js";
export { type EmitOptions, Emitter, type EmitterOptions } from "./emitter/emitter.js";
export type { EmitterState } from "./emitter/state.js";
