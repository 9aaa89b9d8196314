// Points and bounds, as users write them.

import { mismatch } from "./check.js";

/** A list of coordinates, or an object such as a vector of three.js. */
export type Point = ArrayLike<number> | { x: number; y: number; z?: number; w?: number };

export const AXES = ["x", "y", "z", "w"] as const;

/**
 * A point as a list. Anything else is returned as it is. Where the caller needs `size` axes, an
 * object's further ones are dropped if they say nothing, as a sprite's and a DOMPoint's do.
 */
export function coordinates(point: Point, size = 4): ArrayLike<number> {
  if ((point as { x?: number })?.x === undefined) return point as ArrayLike<number>;
  const { x, y, z, w } = point as Record<string, number>;
  const hasW = w !== undefined && (size > 3 || (w !== 0 && w !== 1));
  if (hasW) return [x, y, z, w];
  return z !== undefined && (size > 2 || z !== 0) ? [x, y, z] : [x, y];
}

/** A value that is either one for all components or a list with one for each. */
export function component(name: string, value: unknown, i: number, size: number): number {
  if (typeof value !== "object" || value === null) return value as number;
  const list = coordinates(value as Point, size);
  if (list.length !== size) throw mismatch(name, `a number or a list of ${size}`, value);
  if (list[i] === undefined) throw mismatch(`${name}[${i}]`, "a number", undefined);
  return list[i];
}

/** One bound for all components, or one for each. */
export type Bound = number | Point;

/** Two components. */
export type Vector2<T = number> = [T, T];
/** Three components. */
export type Vector3<T = number> = [T, T, T];
/** Four components. */
export type Vector4<T = number> = [T, T, T, T];
