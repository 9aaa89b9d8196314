// Rounding to the narrow float types, in the direction that keeps a value inside its range.

import { FLOAT16, FLOAT32, type Kind, MAX_FLOAT } from "../base/arrays.js";
import { outOfRange } from "../base/check.js";
import { memory } from "../wasm/core.js";
import { planeLength, type Sampler, withPass } from "./sampler.js";

export const MAX_HALF = 65504;
const LEAST_HALF = 1 / 0x1000000;

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

/** The least Float32 that is not below `x`. */
export function ceilFloat(x: number): number {
  if (Math.fround(x) >= x) return Math.fround(x);
  float[0] = x;
  floatBits[0] += x > 0 ? 1 : -1;
  return float[0];
}

/** The greatest Float16 that is not above `x`. */
export function floorHalf(x: number): number {
  float[0] = x;
  floatBits[0] &= 0x7f800000;
  const gap = Math.max(float[0] / 1024, LEAST_HALF);
  return Math.floor(x / gap) * gap;
}

/** The first and last Float16 of a range that excludes `max`. */
export function halvesIn(min: number, max: number): [number, number] {
  if (min < -MAX_HALF) throw outOfRange("min", "finite as a Float16", min);
  if (max > MAX_HALF) throw outOfRange("max", "finite as a Float16", max);
  if (min === max) return [min, min];
  const lowest = 0 - floorHalf(-ceilFloat(min));
  if (lowest >= max) {
    throw outOfRange("max", `far enough above min (${min}) for a Float16 to lie between them`, max);
  }
  return [lowest, floorHalf(-ceilFloat(LEAST_HALF / 2 - max))];
}

/** The greatest finite magnitude of a float type. */
export function greatestOf(kind: Kind): number {
  return kind.bytes === 8 ? Number.MAX_VALUE : kind.bytes === 4 ? MAX_FLOAT : MAX_HALF;
}

/**
 * Rounds a sampler's Float32 values to those that a Float16 has, and holds each element between a
 * pair of `limits`. Rounding `down` gives each Float16 of a uniform range the share that lies above
 * it.
 */
export function halved(source: Sampler, limits: (readonly number[])[], down: boolean): Sampler {
  const half = new FLOAT16.Type(1) as Float32Array;
  return withPass(source, FLOAT32, (at, length) => {
    const plane = planeLength(Math.ceil(length / source.dimensions));
    for (let i = 0, j = at / 4; i < length; i++, j++) {
      const limit = limits[Math.floor(i / plane) % limits.length];
      const x = memory.f32[j];
      half[0] = Math.min(Math.max(down ? floorHalf(x) : x, limit[0]), limit[1]);
      memory.f32[j] = half[0];
    }
  });
}
