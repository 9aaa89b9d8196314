// Points on and in round shapes.

import { Body, SamplerId } from "../../assembly/abi/core.js";
import { checkOptions, flag, mismatch, nonNegative, numberIn } from "../base/check.js";
import { coordinates, type Point, type Vector2, type Vector3 } from "../base/points.js";
import { define } from "./define.js";
import type { Distribution } from "../sampling/distribution.js";
import {
  type NormalOption,
  point,
  readRound,
  rotationTo,
  type Sphere,
  type RoundOptions,
  UNTURNED,
  withMap,
} from "./geometry.js";
import { SHAPES } from "./parts.js";

/** For a filled shape. */
export interface HollowOptions extends RoundOptions {
  /** Leaves out all that is nearer the middle. From 0, the default, to `radius`. */
  innerRadius?: number;
}

/** For a flat shape. */
export interface ArcOption {
  /** Radians from the x axis towards the y axis. The end is up to a whole turn after the start. */
  arc?: readonly [from: number, to: number];
}

/** For a shape that points somewhere. */
export interface AxisOption {
  /** Of any length but 0. Up, `[0, 1, 0]`, by default. */
  axis?: Point;
}

/** The options of `inCone`. */
export interface ConeOptions extends RoundOptions, AxisOption {
  /** From the axis to the edge, in radians, up to pi. A sixth of pi by default. */
  angle?: number;
}

/** The options of `inCylinder`. */
export interface CylinderOptions extends HollowOptions, AxisOption {
  /** From end to end. 1 by default. */
  height?: number;
}

/** The options of `inTorus`. */
export interface TorusOptions extends RoundOptions, AxisOption {
  /** The tube's radius, up to `radius`, which is that of its middle line. 0.4 of it by default. */
  tube?: number;
}

const UP = [0, 1, 0];
const TURN = 2 * Math.PI;

/** The inner radius over the outer. */
function innerShare({ innerRadius = 0 }: HollowOptions, { radius }: Sphere): number {
  return numberIn("innerRadius", innerRadius, 0, radius) / (radius || 1);
}

const CIRCLE = { dimensions: 2, sampler: SamplerId.Circle, float32: SamplerId.CircleFloat };
const makeCircle = define(CIRCLE);
const makeDisc = define({ ...CIRCLE, words: 4 });

function circle<Value>(
  name: string,
  filled: boolean,
  options: HollowOptions & ArcOption & NormalOption & AxisOption,
): Distribution<Value> {
  const { axis } = options;
  const axes = axis === undefined ? 2 : 3;
  const round = readRound(name, axes, options);
  const { radius, center, reach } = round;
  const inner = innerShare(options, round);
  const normal = flag("normal", options.normal, false);
  if (axes === 2 && inner === 0 && !normal && options.arc === undefined) {
    return (filled ? makeDisc : makeCircle)({
      name,
      params: [radius, Number(filled), center[0], center[1]],
      support: undefined,
      reach,
    });
  }
  const [from, to] = point("arc", options.arc ?? [0, TURN], 2);
  // The margin lets `[a, a + 2 * Math.PI]` through, however it rounds.
  numberIn("the end of arc", to, from, from + TURN * (1 + 1e-9));
  const [start, sweep] = [(from / TURN) % 1, (to - from) / TURN];
  // In 3D the centre moves to the map, which turns the flat shape and does not scale it.
  const place =
    axis === undefined ? center : withMap(0, 0, rotationTo(axis), { ...round, radius: 1 });
  const make = define({
    dimensions: normal ? 2 * axes : axes,
    part: SHAPES,
    sampler: axes === 2 ? SamplerId.Arc : SamplerId.TurnedArc,
    float32: axes === 2 ? SamplerId.ArcFloat : SamplerId.TurnedArcFloat,
    words: filled ? 4 : 2,
    version: axes === 2 ? undefined : 2,
  });
  return make({
    name,
    params: [radius, Number(filled), inner * inner, start, sweep, Number(normal), ...place],
    support: undefined,
    reach,
  });
}

const CAP = { dimensions: 3, sampler: SamplerId.Cap, float32: SamplerId.CapFloat };
const makeCap = define({ ...CAP, words: 4 });
const makeSolidCap = define({ ...CAP, words: 10 });

/** The part of a sphere or a ball that lies within `angle` of the last column of `rows`. */
function cap(
  name: string,
  filled: boolean,
  rows: number[][],
  angle: number,
  round: Sphere,
): Distribution<Vector3> {
  return (filled ? makeSolidCap : makeCap)({
    name,
    params: withMap(angle, Number(filled), rows, round),
    support: undefined,
    reach: round.reach,
  });
}

/** A body of revolution, whose points each take this many uniforms. */
function revolved<Value>(
  name: string,
  uniforms: number,
  params: number[],
  { reach }: Sphere,
): Distribution<Value> {
  const make = define({
    dimensions: params[0] === Body.Sphere ? 6 : 3,
    part: SHAPES,
    sampler: SamplerId.Revolved,
    float32: SamplerId.RevolvedFloat,
    words: 2 * uniforms,
  });
  return make({ name, params, support: undefined, reach });
}

/** Puts a flat shape in 3D, square to the axis, which is of any length but 0. */
type InSpace = { axis: Point };

/**
 * Points on a circle or an arc of it, uniform by length. With an `axis` it lies in 3D. With
 * `normal`, the outward direction follows each position.
 */
export function onCircle(
  options: RoundOptions & ArcOption & InSpace & { normal?: false },
): Distribution<Vector3>;
export function onCircle(
  options?: RoundOptions & ArcOption & { normal?: false; axis?: undefined },
): Distribution<Vector2>;
export function onCircle(
  options: RoundOptions & ArcOption & NormalOption & Partial<InSpace>,
): Distribution<number[]>;
export function onCircle(options: RoundOptions = {}): Distribution<number[]> {
  checkOptions("options", options, ["radius", "center", "arc", "normal", "axis"]);
  return circle("onCircle", false, options);
}

/** Points in a disc, a ring or a slice of either, uniform by area. With an `axis` it lies in 3D. */
export function inDisc(options: HollowOptions & ArcOption & InSpace): Distribution<Vector3>;
export function inDisc(options?: HollowOptions & ArcOption): Distribution<Vector2>;
export function inDisc(options: HollowOptions & ArcOption = {}): Distribution<number[]> {
  checkOptions("options", options, ["radius", "center", "innerRadius", "arc", "axis"]);
  return circle("inDisc", true, options);
}

/** Points on a sphere, uniform by area. With `normal`, `[x, y, z, nx, ny, nz]`. */
export function onSphere(options?: RoundOptions & { normal?: false }): Distribution<Vector3>;
export function onSphere(options: RoundOptions & NormalOption): Distribution<number[]>;
export function onSphere(options: RoundOptions & NormalOption = {}): Distribution<number[]> {
  const round = readRound(
    "onSphere",
    3,
    checkOptions("options", options, ["radius", "center", "normal"]),
  );
  if (!flag("normal", options.normal, false))
    return cap("onSphere", false, UNTURNED, Math.PI, round);
  return revolved("onSphere", 2, withMap(Body.Sphere, 0, UNTURNED, round), round);
}

/**
 * Points in a ball or a shell, uniform by volume.
 * @example
 * rng.fill(new Float32Array(3 * 1000), inSphere({ radius: 5 }));
 */
export function inSphere(options: HollowOptions = {}): Distribution<Vector3> {
  const round = readRound(
    "inSphere",
    3,
    checkOptions("options", options, ["radius", "center", "innerRadius"]),
  );
  const inner = innerShare(options, round);
  if (inner === 0) return cap("inSphere", true, UNTURNED, Math.PI, round);
  return revolved(
    "inSphere",
    3,
    withMap(Body.Shell, inner * inner * inner, UNTURNED, round),
    round,
  );
}

/** Directions within an angle of an axis, all of length `radius`. */
export function inCone(options: ConeOptions = {}): Distribution<Vector3> {
  checkOptions("options", options, ["axis", "angle", "radius", "center"]);
  const { axis = UP, angle = Math.PI / 6 } = options;
  if (coordinates(axis)?.length === 2) {
    throw mismatch("axis", "a list of 3 numbers (a 2D cone is onCircle({ arc }))", axis);
  }
  const rows = rotationTo(axis);
  return cap(
    "inCone",
    false,
    rows,
    numberIn("angle", angle, 0, Math.PI),
    readRound("inCone", 3, options),
  );
}

/** Points in a cylinder or a pipe about `center`, uniform by volume. */
export function inCylinder(options: CylinderOptions = {}): Distribution<Vector3> {
  checkOptions("options", options, ["radius", "innerRadius", "height", "axis", "center"]);
  const { axis = UP, height = 1 } = options;
  const round = readRound("inCylinder", 3, options, nonNegative("height", height));
  const inner = innerShare(options, round);
  return revolved(
    "inCylinder",
    3,
    withMap(Body.Cylinder, inner * inner, rotationTo(axis), round, height),
    round,
  );
}

/** Points in a torus that lies around `axis`, uniform by volume. */
export function inTorus(options: TorusOptions = {}): Distribution<Vector3> {
  checkOptions("options", options, ["radius", "tube", "axis", "center"]);
  const { axis = UP, radius = 1, tube = 0.4 * radius } = options;
  numberIn("tube", tube, 0, nonNegative("radius", radius));
  const round = readRound("inTorus", 3, options, tube);
  return revolved(
    "inTorus",
    4,
    withMap(Body.Torus, tube / (radius || 1), rotationTo(axis), round),
    round,
  );
}
