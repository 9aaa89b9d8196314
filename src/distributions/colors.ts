// Colours, as channels from 0 to 1, or from 0 to 255 in an array of bytes.

import code from "part:core/gradient";
import { SamplerId } from "../../assembly/abi/core.js";
import { lengthOf } from "../base/arrays.js";
import {
  checkOptions,
  flag,
  inOrder,
  integerIn,
  mismatch,
  numberIn,
  outOfRange,
} from "../base/check.js";
import { component, type Vector3, type Vector4 } from "../base/points.js";
import { register } from "../sampling/stored.js";
import { define } from "./define.js";
import { samplersIn } from "./parts.js";
import { boxOf } from "./box.js";
import type { Distribution } from "../sampling/distribution.js";

/** A fixed value, or a range whose upper end is excluded. */
export type Channel = number | readonly [min: number, max: number];

type Options<Name extends string> = { [K in Name]?: Channel };
type WithAlpha<Name extends string> = Options<Name | "a"> & { alpha?: true };
type WithoutAlpha<Name extends string> = Options<Name> & { alpha: false };

function channels(options: Record<string, unknown>, names: string[]): number[] {
  checkOptions("options", options, names.concat("a", "alpha"));
  if (flag("alpha", options.alpha, true)) names.push("a");
  else if (options.a !== undefined) throw mismatch("a", "left out with alpha: false", options.a);
  const bounds: number[] = [];
  for (const name of names) {
    const { [name]: channel = name === "a" ? 1 : [0, 1] } = options;
    const [lowest, highest] = name === "h" ? [-1, 2] : [0, 1];
    const min = numberIn(name, component(name, channel, 0, 2), lowest, highest);
    bounds.push(min, numberIn(`the end of ${name}`, component(name, channel, 1, 2), min, highest));
  }
  return bounds;
}

/** RGBA, or RGB with `alpha: false`. Each colour channel is `[0, 1]` by default, and alpha is 1. */
export function colorRgb(options?: WithAlpha<"r" | "g" | "b">): Distribution<Vector4>;
export function colorRgb(options: WithoutAlpha<"r" | "g" | "b">): Distribution<Vector3>;
export function colorRgb(options = {}): Distribution<number[]> {
  return boxOf("colorRgb", channels(options, ["r", "g", "b"]));
}

/** The same from ranges of hue, saturation and value. Hue is in turns: `[-0.1, 0.1]` spans red. */
export function colorHsv(options?: WithAlpha<"h" | "s" | "v">): Distribution<Vector4>;
export function colorHsv(options: WithoutAlpha<"h" | "s" | "v">): Distribution<Vector3>;
export function colorHsv(options = {}): Distribution<number[]> {
  return boxOf("colorHsv", channels(options, ["h", "s", "v"]), true);
}

/** A place from 0 to 1, and the colour there: RGB or RGBA, with channels from 0 to 1. */
export type ColorStop = readonly [place: number, color: ArrayLike<number>];

const MAX_STOPS = 256;

const GRADIENT = register([SamplerId.Gradient], samplersIn(code, "gradient"));

/**
 * The colour at a uniform place from 0 to 1, blended linearly between up to 256 stops, and level
 * beyond the first and the last. Two stops at one place make a sharp edge.
 * @example
 * const fire = colorGradient([[0, [1, 0.9, 0.4]], [1, [0.8, 0, 0.2]]]);
 */
export function colorGradient(stops: readonly ColorStop[]): Distribution<number[]> {
  const length = integerIn("stops.length", lengthOf("stops", stops), 1, MAX_STOPS);
  const params = [0, length];
  for (let i = 0, last = 0; i < length; i++) {
    const name = `stops[${i}]`;
    if (stops[i]?.length !== 2) throw mismatch(name, "a pair of a place and a colour", stops[i]);
    const [place, color] = stops[i];
    last = inOrder(`${name}[0]`, numberIn(`${name}[0]`, place, 0, 1), last, "stops");
    params.push(last);
    const size = lengthOf(`${name}[1]`, color);
    params[0] ||= integerIn(`${name}[1].length`, size, 3, 4);
    if (size !== params[0])
      throw outOfRange(`${name}[1].length`, `${params[0]}, as the first is`, size);
    for (let j = 0; j < size; j++) params.push(numberIn(`${name}[1][${j}]`, color[j], 0, 1));
  }
  const make = define({
    dimensions: params[0],
    part: GRADIENT,
    sampler: SamplerId.Gradient,
    float32: SamplerId.GradientFloat,
    version: 2,
  });
  return make({ name: "colorGradient", params, support: undefined, reach: undefined });
}
