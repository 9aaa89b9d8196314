// What the shapes share: their options, and the maps that place them.

import { finite, mismatch, nonNegative } from "../base/check.js";
import { coordinates, type Point } from "../base/points.js";
import { checkReach } from "./reach.js";

/** The options of every round shape. */
export interface RoundOptions {
  /** 1 by default. */
  radius?: number;
  /** The origin by default. */
  center?: Point;
}

/** For a surface. */
export interface NormalOption {
  /** Appends the outward unit normal to each position. */
  normal?: boolean;
}

export function point(name: string, given: Point, size: number): number[] {
  const value = coordinates(given, size);
  if (value?.length !== size) throw mismatch(name, `a list of ${size} numbers`, given);
  const list = [];
  for (let i = 0; i < size; i++) {
    list.push(Number.isFinite(value[i]) ? value[i] : finite(`${name}[${i}]`, value[i]));
  }
  return list;
}

/** The checked options of a round shape, and the greatest magnitude of its points. */
export interface Sphere {
  radius: number;
  center: number[];
  reach: number;
}

/** `beyond` is how far the shape may reach past its radius. */
export function readRound(name: string, size: number, options: RoundOptions, beyond = 0): Sphere {
  const { radius = 1 } = options;
  let center = size === 2 ? [0, 0] : [0, 0, 0];
  if (options.center !== undefined) center = point("center", options.center, size);
  let furthest = 0;
  for (let i = 0; i < size; i++) furthest = Math.max(furthest, Math.abs(center[i]));
  // The margin covers rounding in the rotation.
  const reach = 1.001 * (nonNegative("radius", radius) + beyond) + furthest;
  return { radius, center, reach: checkReach(name, reach, radius, center) };
}

/**
 * The rows of a rotation that takes the z axis to `axis`, so its last column is the unit axis.
 * Duff et al., "Building an orthonormal basis, revisited", 2017.
 */
export function rotationTo(given: Point): number[][] {
  const axis = point("axis", given, 3);
  const greatest = Math.max(Math.abs(axis[0]), Math.abs(axis[1]), Math.abs(axis[2]));
  if (greatest === 0) throw new RangeError("axis must have a direction, got all zeros");
  let x = axis[0] / greatest;
  let y = axis[1] / greatest;
  let z = axis[2] / greatest;
  const length = Math.sqrt(x * x + y * y + z * z);
  x /= length;
  y /= length;
  z /= length;
  const sign = z < 0 ? -1 : 1;
  const a = -1 / (sign + z);
  return [
    [1 + sign * x * x * a, x * y * a, x],
    [sign * x * y * a, sign + y * y * a, y],
    [-sign * x, -y, z],
  ];
}

export const UNTURNED = rotationTo([0, 0, 1]);

/**
 * A sampler's parameters: two of its own, and then the affine map that scales a shape, turns it and
 * moves it to its centre.
 */
export function withMap(
  first: number,
  second: number,
  rows: number[][],
  { radius, center }: Sphere,
  height = radius,
): number[] {
  const { 0: x, 1: y, 2: z } = rows;
  // prettier-ignore
  return [
    first, second,
    x[0] * radius, x[1] * radius, x[2] * height, center[0],
    y[0] * radius, y[1] * radius, y[2] * height, center[1],
    z[0] * radius, z[1] * radius, z[2] * height, center[2],
  ];
}
