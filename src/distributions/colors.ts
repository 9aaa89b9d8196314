// Colours, as channels from 0 to 1, or from 0 to 255 in an array of bytes.

import code from "part:core/gradient";
import hexCode from "part:core/packLevels";
import { SamplerId } from "../../assembly/abi/core.js";
import { kindNamed, lengthOf } from "../base/arrays.js";
import { checkOptions, flag, inOrder, integerIn, mismatch, numberIn } from "../base/check.js";
import { component, type Vector3, type Vector4 } from "../base/points.js";
import { register } from "../sampling/stored.js";
import { define } from "./define.js";
import { samplersIn } from "./parts.js";
import { boxOf } from "./box.js";
import { type Distribution, isBright, isColor } from "../sampling/distribution.js";
import { fitted } from "../sampling/fit.js";
import { part } from "../wasm/core.js";
import { channelsOf, type Color } from "./color-forms.js";
import { checkField } from "./members.js";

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

/** The same, with a colour in any form. */
export type GradientStop = readonly [place: number, color: Color];

const MAX_STOPS = 256;

const GRADIENT = register([SamplerId.Gradient], samplersIn(code, "gradient"));

/**
 * The colour at a uniform place from 0 to 1, blended linearly between up to 256 stops, and level
 * beyond the first and the last. Two stops at one place make a sharp edge.
 * Beside a colour with an alpha, a missing alpha is 1. `hdr` allows channels above 1, for float arrays.
 * @example
 * const fire = colorGradient([[0, [1, 0.9, 0.4]], [0.5, 0xff8800], [1, "#cc0033"]]);
 */
export function colorGradient(
  stops: readonly GradientStop[],
  options?: { hdr?: boolean },
): Distribution<number[]>;
/** The same with no options, which `map` can call. */
export function colorGradient(stops: readonly GradientStop[]): Distribution<number[]>;
export function colorGradient(
  stops: readonly GradientStop[],
  options?: { hdr?: boolean },
): Distribution<number[]> {
  const { hdr } =
    typeof options === "object" ? checkOptions("options", options, ["hdr"]) : { hdr: false };
  const isHdr = flag("hdr", hdr, false);
  const length = integerIn("stops.length", lengthOf("stops", stops), 1, MAX_STOPS);
  let last = 0;
  const rows = Array.from({ length }, (_, i) => {
    const name = `stops[${i}]`;
    if (stops[i]?.length !== 2) throw mismatch(name, "a pair of a place and a colour", stops[i]);
    const [place, color] = stops[i];
    last = inOrder(`${name}[0]`, numberIn(`${name}[0]`, place, 0, 1), last, "stops");
    return [last, ...channelsOf(`${name}[1]`, color, isHdr)];
  });
  const dimensions = Math.max(...rows.map((row) => row.length)) - 1;
  const params = [
    dimensions,
    length,
    ...rows.flatMap((row) => (row.length > dimensions ? row : [...row, 1])),
  ];
  const brightest = Math.max(...rows.flat());
  const make = define({
    dimensions,
    part: GRADIENT,
    sampler: SamplerId.Gradient,
    float32: SamplerId.GradientFloat,
    version: brightest > 1 ? 3 : 2,
  });
  return make({
    name: "colorGradient",
    params,
    support: undefined,
    reach: brightest > 1 ? brightest : undefined,
  });
}

const loadHex = part<{ packLevels(at: number, count: number): void }>(hexCode);

const HEX = register(
  [SamplerId.ColorHex],
  fitted(({ fields }) => {
    const { packLevels } = loadHex();
    const levels = fields![0][1].samplerFor(kindNamed("type", "Uint8Array"));
    return (src, pitch, dst, count) => {
      levels.run(src, pitch, dst, count);
      packLevels(dst, count);
    };
  }),
);

/**
 * A colour as one integer, 0xRRGGBB, for a `tint`: the bytes that a Uint8Array would get, less the alpha.
 * @example
 * const tint = rng.next(colorHex(colorHsv({ s: 1, v: 1 })));
 */
export function colorHex(color: Distribution<number[]>): Distribution {
  const drawable = checkField("color", color);
  const { spec } = drawable;
  if (!isColor(spec) || isBright(spec)) {
    throw new TypeError(
      `color must be colorRgb(), colorHsv() or a colorGradient() with no channel above 1, got ${spec.name}()`,
    );
  }
  const make = define({
    part: HEX,
    sampler: SamplerId.ColorHex,
    words: spec.single![1],
    discrete: true,
    scalar: true,
    version: 3,
  });
  return make({
    name: "colorHex",
    params: [],
    support: [0, 0xffffff],
    reach: undefined,
    fields: [["color", drawable]],
  });
}
