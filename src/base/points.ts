// Points and bounds, as users write them.

import { mismatch } from "./check.js";

/** A list of coordinates, or an object such as a vector of three.js. */
export type Point = ArrayLike<number> | { x: number; y: number; z?: number; w?: number };

export const AXES = ["x", "y", "z", "w"] as const;

/** A point as a list. Anything else is returned as it is. */
export function coordinates(point: Point): ArrayLike<number> {
  const named = point as Record<string, number>;
  if (named?.x === undefined) return point as ArrayLike<number>;
  const size = named.w !== undefined ? 4 : named.z !== undefined ? 3 : 2;
  return AXES.slice(0, size).map((axis) => named[axis]);
}

/** A value that is either one for all components or a list with one for each. */
export function component(name: string, value: unknown, i: number, size: number): number {
  if (typeof value !== "object" || value === null) return value as number;
  const list = coordinates(value as Point);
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
