// Distributions whose values are several elements long, written one after another.

import { SamplerId } from "../../assembly/abi.js";
import {
  checkOptions,
  component,
  finite,
  integerIn,
  mismatch,
  nonNegative,
  numberIn,
} from "../check.js";
import type { Distribution } from "../core/distribution.js";
import type { Bound, Vector2, Vector3, Vector4 } from "../core/draws.js";
import { doubleRange } from "../core/ranges.js";
import { checkReach, define } from "./define.js";

export interface RoundOptions {
  /** 1 by default. */
  radius?: number;
  /** The origin by default. */
  center?: ArrayLike<number>;
}

export interface ConeOptions extends RoundOptions {
  /** Of any length but 0. Up, `[0, 1, 0]`, by default. */
  axis?: ArrayLike<number>;
  /** From the axis to the edge, in radians, up to pi. A sixth of pi by default. */
  angle?: number;
}

export interface BoxOptions {
  /** -1 by default. */
  min?: Bound;
  /** Excluded. 1 by default. */
  max?: Bound;
}

/** A fixed value, or a range whose upper end is excluded. */
export type Channel = number | readonly [min: number, max: number];

function point(name: string, value: ArrayLike<number>, size: number): number[] {
  if (value?.length !== size) throw mismatch(name, `a list of ${size} numbers`, value);
  return Array.from(value, (x, i) => finite(`${name}[${i}]`, x));
}

function readRound(
  name: string,
  size: number,
  options: RoundOptions,
): { radius: number; center: number[]; reach: number } {
  const { radius = 1, center = new Array(size).fill(0) } = options;
  const checked = point("center", center, size);
  // The margin covers rounding in the rotation.
  const reach = 1.001 * nonNegative("radius", radius) + Math.max(...checked.map(Math.abs));
  return { radius, center: checked, reach: checkReach(name, reach, radius, checked) };
}

function circle(name: string, solid: boolean, options: RoundOptions): Distribution<Vector2> {
  const { radius, center, reach } = readRound(
    name,
    2,
    checkOptions("options", options, ["radius", "center"]),
  );
  const uniforms = solid ? 2 : 1;
  return define({
    name,
    dimensions: 2,
    method: [SamplerId.Circle, 2 * uniforms],
    single: [SamplerId.CircleFloat, uniforms],
    params: [radius, Number(solid), ...center],
    reach,
  });
}

/**
 * The rows of a rotation that takes the z axis to `axis`.
 * Duff et al., "Building an orthonormal basis, revisited", 2017.
 */
function rotationTo(axis: number[]): number[][] {
  const greatest = Math.max(...axis.map(Math.abs));
  if (greatest === 0) throw new RangeError("axis must have a direction, got all zeros");
  const scaled = axis.map((each) => each / greatest);
  const length = Math.sqrt(scaled.reduce((sum, each) => sum + each * each, 0));
  const [x, y, z] = scaled.map((each) => each / length);
  const sign = z < 0 ? -1 : 1;
  const a = -1 / (sign + z);
  return [
    [1 + sign * x * x * a, x * y * a, x],
    [sign * x * y * a, sign + y * y * a, y],
    [-sign * x, -y, z],
  ];
}

function cap(
  name: string,
  solid: boolean,
  axis: number[],
  angle: number,
  options: RoundOptions,
): Distribution<Vector3> {
  const { radius, center, reach } = readRound(name, 3, options);
  const map = rotationTo(axis).flatMap((row, i) => [...row.map((x) => x * radius), center[i]]);
  const uniforms = solid ? 5 : 2;
  return define({
    name,
    dimensions: 3,
    method: [SamplerId.Cap, 2 * uniforms],
    single: [SamplerId.CapFloat, uniforms],
    params: [angle, Number(solid), ...map],
    reach,
  });
}

function sphere(name: string, solid: boolean, options: RoundOptions): Distribution<Vector3> {
  return cap(
    name,
    solid,
    [0, 0, 1],
    Math.PI,
    checkOptions("options", options, ["radius", "center"]),
  );
}

export function onCircle(options: RoundOptions = {}): Distribution<Vector2> {
  return circle("onCircle", false, options);
}

export function inDisc(options: RoundOptions = {}): Distribution<Vector2> {
  return circle("inDisc", true, options);
}

export function onSphere(options: RoundOptions = {}): Distribution<Vector3> {
  return sphere("onSphere", false, options);
}

export function inSphere(options: RoundOptions = {}): Distribution<Vector3> {
  return sphere("inSphere", true, options);
}

/** Directions within an angle of an axis, all of length `radius`. */
export function inCone(options: ConeOptions = {}): Distribution<Vector3> {
  checkOptions("options", options, ["axis", "angle", "radius", "center"]);
  const { axis = [0, 1, 0], angle = Math.PI / 6 } = options;
  return cap(
    "inCone",
    false,
    point("axis", axis, 3),
    numberIn("angle", angle, 0, Math.PI),
    options,
  );
}

/** Uniform rotations, as unit quaternions `[x, y, z, w]`. It has no options. */
export function quaternion(options: Record<string, never> = {}): Distribution<Vector4> {
  checkOptions("options", options, []);
  return define({
    name: "quaternion",
    dimensions: 4,
    method: [SamplerId.Quaternion, 6],
    single: [SamplerId.QuaternionFloat, 3],
    params: [],
  });
}

/** @internal */
export function box<Value>(name: string, ranges: number[][], hsv = false): Distribution<Value> {
  for (const [min, max] of ranges) doubleRange(min, max);
  const dimensions = ranges.length;
  return define({
    name,
    dimensions,
    method: [hsv ? SamplerId.Hsv : SamplerId.Box, 2 * dimensions],
    single: [hsv ? SamplerId.HsvFloat : SamplerId.BoxFloat, dimensions],
    params: [dimensions, ...ranges.flat()],
    box: true,
  });
}

/** Points with as many elements as `min` or `max` has: 2, 3 or 4. With two numbers, 3. */
export function inBox(options: BoxOptions = {}): Distribution<number[]> {
  const { min = -1, max = 1 } = checkOptions("options", options, ["min", "max"]);
  const [name, list] = typeof min === "object" ? ["min", min] : ["max", max];
  const length = integerIn(`${name}.length`, (list as number[])?.length ?? 3, 2, 4);
  const ranges = Array.from({ length }, (_, i) => [
    component("min", min, i, length),
    component("max", max, i, length),
  ]);
  return box("inBox", ranges);
}

function channels(options: Record<string, Channel | undefined>, names: string[]): number[][] {
  checkOptions("options", options, names);
  return names.map((name) => {
    const { [name]: channel = name === "a" ? 1 : [0, 1] } = options;
    const [lowest, highest] = name === "h" ? [-1, 2] : [0, 1];
    const min = numberIn(name, component(name, channel, 0, 2), lowest, highest);
    return [min, numberIn(`the end of ${name}`, component(name, channel, 1, 2), min, highest)];
  });
}

/** RGBA from 0 to 1. Each colour channel is `[0, 1]` by default, and alpha is 1. */
export function colorRgb(
  options: { r?: Channel; g?: Channel; b?: Channel; a?: Channel } = {},
): Distribution<Vector4> {
  return box("colorRgb", channels(options, ["r", "g", "b", "a"]));
}

/** RGBA, from ranges of hue, saturation and value. Hue is in turns: `[-0.1, 0.1]` spans red. */
export function colorHsv(
  options: { h?: Channel; s?: Channel; v?: Channel; a?: Channel } = {},
): Distribution<Vector4> {
  return box("colorHsv", channels(options, ["h", "s", "v", "a"]), true);
}
