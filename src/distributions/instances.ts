// Rotations, and the matrices that place instances.

import composeCode from "part:core/composeMatrices";
import spinsCode from "part:core/spins";
import { SamplerId } from "../../assembly/abi/core.js";
import { FLOAT16 } from "../base/arrays.js";
import { checkOptions, outOfRange } from "../base/check.js";
import { coordinates, type Point, type Vector4 } from "../base/points.js";
import type { Distribution, Drawable, Member } from "../sampling/distribution.js";
import { checkFit, inHalves } from "../sampling/fit.js";
import { axesOf, hasNormal, shapeOf } from "../sampling/geometry.js";
import { recordSampler } from "../sampling/record.js";
import { register } from "../sampling/stored.js";
import { type Run, sampler } from "../uniform/sampler.js";
import { part } from "../wasm/core.js";
import { define } from "./define.js";
import { rotationTo } from "./geometry.js";
import { checkMember, reachOf, wordsOf } from "./members.js";
import { samplersIn } from "./parts.js";
import { checkReach } from "./reach.js";

/** The options of `quaternion`. */
export interface QuaternionOptions {
  /** Turns only about this axis, which has any length but 0. */
  axis?: Point;
}

const makeQuaternion = define({
  dimensions: 4,
  sampler: SamplerId.Quaternion,
  float32: SamplerId.QuaternionFloat,
  words: 6,
});

const makeSpin = define({
  dimensions: 4,
  part: register([SamplerId.Spin], samplersIn(spinsCode, "spins")),
  sampler: SamplerId.Spin,
  float32: SamplerId.SpinFloat,
  version: 3,
});

/** Uniform rotations, as unit quaternions `[x, y, z, w]` (Shoemake, 1992), or turns about an axis. */
export function quaternion(options: QuaternionOptions = {}): Distribution<Vector4> {
  const { axis } = checkOptions("options", options, ["axis"]);
  const params = axis === undefined ? [] : rotationTo(axis).map((row) => row[2] + 0);
  const make = axis === undefined ? makeQuaternion : makeSpin;
  return make({ name: "quaternion", params, support: undefined, reach: undefined });
}

/** What `transform` takes. Each part is a distribution or a constant. */
export interface TransformParts {
  /** Three elements, or a shape with its normal. The origin by default. */
  position?: Distribution<unknown> | Point;
  /** A unit quaternion. No turn by default. */
  rotation?: Distribution<unknown> | Point;
  /** One element or three. 1 by default. */
  scale?: Distribution<unknown> | Point | number;
}

const load = part<{
  composeMatrices(
    at: number,
    hasNormal: boolean,
    scales: number,
    bytes: number,
    count: number,
  ): void;
}>(composeCode);

const TRANSFORM = register([SamplerId.Transform], (distribution, kind) => {
  const { composeMatrices } = load();
  const { spec, fields } = distribution;
  checkFit(spec, kind);
  const [position, , scale] = fields!.map(([, field]) => field.dimensions);
  const { words, output, bytes, run: drawParts } = recordSampler(distribution, kind);
  const run: Run = (src, pitch, dst, count) => {
    drawParts(src, pitch, dst, count);
    composeMatrices(dst, position === 6, scale, output.bytes, count);
  };
  const matrices = sampler(words, output, run, 16, Math.max(bytes, 16 * output.bytes));
  return kind === FLOAT16 ? inHalves(spec, matrices) : matrices;
});

function checkSize(name: string, { dimensions }: Drawable, fits: boolean, expected: string): void {
  if (!fits) throw new RangeError(`${name} must have ${expected}, got ${dimensions}`);
}

function checkUnit({ name, table }: Drawable): void {
  if (
    name !== "constant" ||
    Math.abs(Array.from(table!).reduce((sum, x) => sum + x * x, 0) - 1) < 0.02
  )
    return;
  throw outOfRange("rotation", "a quaternion of length 1", table);
}

/**
 * Column-major matrices of 16 elements: translation × rotation × scale. It draws as
 * `record({ position, rotation, scale })` does. A position with a normal also turns the y axis onto
 * that normal by the shortest way, after `rotation`.
 * @example
 * const up = [0, 1, 0];
 * const tuft = transform({ position: inDisc({ axis: up }), rotation: quaternion({ axis: up }) });
 * rng.fill(new Float32Array(16 * 100), tuft);
 */
export function transform(parts: TransformParts): Distribution<number[]> {
  const defaults = { position: [0, 0, 0], rotation: [0, 0, 0, 1], scale: 1 };
  checkOptions("parts", parts, Object.keys(defaults));
  const fields = Object.entries(defaults).map(([name, usual]): Member => {
    const given = parts[name as keyof TransformParts];
    return [name, checkMember(name, given === undefined ? usual : coordinates(given as Point))];
  });
  const [position, rotation, scale] = fields.map(([, field]) => field);
  const shape = shapeOf(position);
  const isSurface = hasNormal(shape) && axesOf(shape) === 3;
  checkSize(
    "position",
    position,
    position.dimensions === (isSurface ? 6 : 3),
    "3 elements, or 6 with a normal",
  );
  checkSize("rotation", rotation, rotation.dimensions === 4, "the 4 elements of a quaternion");
  checkSize("scale", scale, scale.dimensions === 1 || scale.dimensions === 3, "1 element or 3");
  checkUnit(rotation);
  const words = wordsOf(fields);
  if (words === 0) throw new TypeError("A transform needs one part that draws, got only constants");
  const make = define({
    dimensions: 16,
    part: TRANSFORM,
    sampler: SamplerId.Transform,
    words,
    version: 3,
  });
  // The margin covers rounding in the rotation, and the sums of a tilt.
  const reach = checkReach(
    "transform",
    Math.max(reachOf(position), 4 * reachOf(scale)),
    position.name,
    scale.name,
  );
  return make({ name: "transform", params: [], support: undefined, reach, fields });
}
