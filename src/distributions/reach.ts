// How far values go, which decides the types of array that can hold them.

import { numberIn } from "../base/check.js";

/** No standard normal, and no standard exponential, from these samplers is further from 0. */
export const NORMAL_REACH = 13;
export const EXPONENTIAL_REACH = 37;

export const MAX = Number.MAX_VALUE;
export const REAL = [-MAX, MAX] as const;
export const POSITIVE = [Number.MIN_VALUE, MAX] as const;

/** Rejects parameters whose ordinary values would overflow a double. */
export function checkReach(name: string, reach: number, first: unknown, second?: unknown): number {
  if (Number.isFinite(reach)) return reach;
  const params = second === undefined ? first : `${first}, ${second}`;
  throw new RangeError(`the parameters of ${name}() must keep its values finite, got ${params}`);
}

/** Inside these limits, a shape's reciprocal and its sum with another stay finite. */
export function shapeOf(name: string, value: unknown): number {
  return numberIn(name, value, 1e-300, 1e300);
}

/** Counts stay well inside the integers that a double holds exactly. */
export const MAX_COUNT = 1e15;
