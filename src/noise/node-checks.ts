// The checks of what a composed field's nodes hold. Each returns the value as it is stored.

import { MAX_CURVE_POINTS } from "../../assembly/abi/noise.js";
import { lengthOf } from "../base/arrays.js";
import { inOrder, integerIn, mismatch, numberIn } from "../base/check.js";
import { coordinates, type Point } from "../base/points.js";
import { Noise } from "./noise.js";
import type { Settings } from "./options.js";

/** A value of a field, and what a `curve` maps it to. */
export type CurvePoint = readonly [x: number, y: number];

/** A map of the points: `p * scale + offset`, with a number for each of four axes. */
export interface Domain {
  scale: readonly number[];
  offset: readonly number[];
}

/** Numbers stay far enough inside the range of a Float32 for their differences to be finite. */
const MAX_NUMBER = 1e37;

/** Adding 0 turns -0, which JSON cannot carry, into 0. */
export function checkNumber(name: string, x: unknown): number {
  return numberIn(name, x, -MAX_NUMBER, MAX_NUMBER) + 0;
}

export function checkCurve(points: readonly CurvePoint[]): CurvePoint[] {
  const length = integerIn("points.length", lengthOf("points", points), 1, MAX_CURVE_POINTS);
  let x = -Infinity;
  return Array.from({ length }, (_, i) => {
    if (points[i]?.length !== 2) throw mismatch(`points[${i}]`, "a pair [x, y]", points[i]);
    x = inOrder(`points[${i}][0]`, checkNumber(`points[${i}][0]`, points[i][0]), x, "points");
    return Object.freeze([x, checkNumber(`points[${i}][1]`, points[i][1])] as const);
  });
}

/** A number for each of the four axes. Those that a list leaves out get the `fallback`. */
export function checkAxes(name: string, given: number | Point, fallback: number): number[] {
  const list = typeof given === "number" ? [given, given, given, given] : coordinates(given);
  if (typeof list !== "object" || !(list?.length >= 2 && list.length <= 4)) {
    throw mismatch(name, "a number, or a list of 2 to 4", given);
  }
  return [0, 1, 2, 3].map((i) =>
    i < list.length ? checkNumber(`${name}[${i}]`, list[i]) : fallback,
  );
}

export function checkSettings(options: Settings): Settings {
  if (options?.seed === undefined) throw mismatch("options.seed", "given", undefined);
  return new Noise(options).options;
}
