// Points in and on shapes with straight edges.

import { SamplerId } from "../../assembly/abi/core.js";
import { checkOptions, flag, integerIn } from "../base/check.js";
import { type Bound, component, coordinates, type Point } from "../base/points.js";
import { checkDoubles } from "../uniform/ranges.js";
import { boxOf } from "./box.js";
import { define } from "./define.js";
import type { Distribution } from "../sampling/distribution.js";
import { type NormalOption, point } from "./geometry.js";
import { SHAPES } from "./parts.js";
import { checkReach } from "./reach.js";

/** The corners of a box. With two numbers it has three dimensions, and else those of the list. */
export interface BoxOptions {
  /** -1 by default. */
  min?: Bound;
  /** 1 by default. */
  max?: Bound;
}

/** An engine's box, such as a `Box3` of three.js or a spread of one, has keys of its own too. */
function checkBox(options: BoxOptions, keys: string[]): BoxOptions {
  const hasCorners = typeof options?.min === "object" && typeof options.max === "object";
  if (hasCorners && options.constructor !== Object) return options;
  const tags = hasCorners ? ["isBox2", "isBox3"].filter((tag) => tag in options) : [];
  return checkOptions("options", options, keys.concat(tags));
}

/** A `min` and a `max` for each axis. */
function boundsOf({ min = -1, max = 1 }: BoxOptions, most: number): number[] {
  const [name, list] = typeof min === "object" ? ["min", min] : ["max", max];
  const length = integerIn(`${name}.length`, coordinates(list as Point)?.length ?? 3, 2, most);
  const bounds: number[] = [];
  for (let i = 0; i < length; i++) {
    bounds.push(component("min", min, i, length), component("max", max, i, length));
  }
  return bounds;
}

/** Twice the greatest magnitude, since a span must be finite too. */
function reachOf(name: string, bounds: number[]): number {
  return checkReach(name, 2 * Math.max(...bounds.map(Math.abs)), bounds);
}

/** Points in a box of 2 to 4 dimensions. `max` is excluded. */
export function inBox(options: BoxOptions = {}): Distribution<number[]> {
  return boxOf("inBox", boundsOf(checkBox(options, ["min", "max"]), 4));
}

/** Points on the faces of a box, uniform by area, or in 2D on the sides of a rectangle. */
export function onBox(options: BoxOptions & NormalOption = {}): Distribution<number[]> {
  const bounds = boundsOf(checkBox(options, ["min", "max", "normal"]), 3);
  const normal = flag("normal", options.normal, false);
  const axes = bounds.length / 2;
  const spans = Array.from({ length: axes }, (_, i) => {
    checkDoubles(bounds[2 * i], bounds[2 * i + 1]);
    return bounds[2 * i + 1] - bounds[2 * i];
  });
  const reach = reachOf("onBox", bounds);
  const longest = Math.max(...spans);
  const areas = spans.map((_, i) =>
    spans.reduce((area, span, j) => (i === j ? area : area * (span / longest)), 1),
  );
  const total = areas.reduce((a, b) => a + b);
  if (!(total > 0))
    throw new RangeError(`the box must have a face with area, got sides of ${spans.join(", ")}`);
  const params = [axes, Number(normal)];
  let sum = 0;
  areas.forEach((area, i) => {
    params.push(bounds[2 * i], bounds[2 * i + 1], (sum + area / 2) / total, (sum + area) / total);
    sum += area;
  });
  const make = define({
    dimensions: normal ? 2 * axes : axes,
    part: SHAPES,
    sampler: SamplerId.BoxSurface,
    float32: SamplerId.BoxSurfaceFloat,
    words: 2 * (axes + 1),
  });
  return make({ name: "onBox", params, support: undefined, reach });
}

/** Points on the line between two points of 2 to 4 dimensions, uniform by length. */
export function onSegment(options: { from: Point; to: Point }): Distribution<number[]> {
  checkOptions("options", options, ["from", "to"]);
  const axes = integerIn("from.length", coordinates(options.from)?.length, 2, 4);
  const to = point("to", options.to, axes);
  const ends = point("from", options.from, axes).flatMap((x, i) => [x, to[i]]);
  const make = define({
    dimensions: axes,
    part: SHAPES,
    sampler: SamplerId.Segment,
    float32: SamplerId.SegmentFloat,
  });
  return make({
    name: "onSegment",
    params: [axes, 0, ...ends],
    support: undefined,
    reach: reachOf("onSegment", ends),
  });
}
