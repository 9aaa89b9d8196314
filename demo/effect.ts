// What describes one kind of particle, and the arrays that hold them.

import type { Distribution, Vector3 } from "burst-rng";

/** Writes one point. */
export type Shape = (point: Float64Array) => void;

export interface Effect {
  count: number;
  /** Where a particle is born, as a distribution and on Math.random. */
  shape: [Distribution<Vector3>, Shape];
  /** Of the cone that it is thrown in. */
  angle: number;
  speed: [min: number, max: number];
  /** In seconds. */
  lives: [min: number, max: number];
  /** The ends of its gradient. */
  colors: [Vector3, Vector3];
  gravity: number;
  /** How far the curl of a noise carries it. */
  wind?: number;
  /** Of the emitter's path above the ground. */
  altitude: number;
}

/** `life` is the seconds that each has left. */
export type Particles = Record<"position" | "velocity" | "color" | "life", Float32Array>;
