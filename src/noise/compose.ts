// The functions that compose fields. Each operation rounds to Float32.

import { MAX_NODES } from "../../assembly/abi/noise.js";
import { checkOptions, integerIn } from "../base/check.js";
import type { Point } from "../base/points.js";
import { ComposedField } from "./composed-field.js";
import { Graph, type Operand } from "./graph.js";
import type { CurvePoint } from "./node-checks.js";
import type { Node, Op } from "./operations.js";

function compose(op: Op, operands: Operand[], keys?: object): ComposedField {
  integerIn(`the number of operands of ${op}()`, operands.length, 0, MAX_NODES);
  const graph = new Graph();
  const of = operands.map((operand, i) => graph.addOperand(`operand ${i} of ${op}()`, operand));
  graph.add({ op, of, ...keys } as Node);
  return new ComposedField(graph.finish());
}

/**
 * The sum of two or more operands, from left to right.
 * @example
 * const height = sum(product(hills, 20), product(bumps, 2), 10);
 */
export function sum(...operands: Operand[]): ComposedField {
  return compose("sum", operands);
}

/** The product of two or more operands, from left to right. */
export function product(...operands: Operand[]): ComposedField {
  return compose("product", operands);
}

/** The least of two or more operands. */
export function minimum(...operands: Operand[]): ComposedField {
  return compose("minimum", operands);
}

/** The greatest of two or more operands. */
export function maximum(...operands: Operand[]): ComposedField {
  return compose("maximum", operands);
}

/** `a + (b - a) * t`, in three roundings. `t` is not clamped: give it a `curve` for that. */
export function mix(a: Operand, b: Operand, t: Operand): ComposedField {
  return compose("mix", [a, b, t]);
}

/**
 * Maps a field's values through up to 256 points `[x, y]`, in order of x. It joins them with lines,
 * or with smoothsteps, and is level beyond them. Two points with one x make a step.
 * @example
 * const mask = curve(continents, [[-0.2, 0], [0.3, 1]], { smooth: true });
 */
export function curve(
  field: Operand,
  points: readonly CurvePoint[],
  options: { smooth?: boolean } = {},
): ComposedField {
  const { smooth = false } = checkOptions("options", options, ["smooth"]);
  return compose("curve", [field], { points, smooth });
}

/**
 * The field whose value at p is that of `field` at `p * scale + offset`. Each is a number for all
 * axes, or a list with one for each.
 */
export function domain(
  field: Operand,
  options: { scale?: number | Point; offset?: number | Point },
): ComposedField {
  const { scale = 1, offset = 0 } = checkOptions("options", options, ["scale", "offset"]);
  return compose("domain", [field], { scale, offset });
}

/**
 * One coordinate of the point, after any `domain` above it.
 * @example
 * const ground = sum(planar(height), product(coordinate("y"), -1)); // positive below the surface
 */
export function coordinate(axis: "x" | "y" | "z" | "w"): ComposedField {
  return compose("coordinate", [], { axis });
}

/** A 2D field at two of a 3D point's coordinates. A grid works it out once for each column. */
export function planar(
  field: Operand,
  axes: "xz" | "xy" | "yz" | "zx" | "yx" | "zy" = "xz",
): ComposedField {
  return compose("planar", [field], { axes });
}

/**
 * The Catmull-Rom interpolation of a field's values at multiples of `spacing`, in 2D or 3D. A grid
 * evaluates only those, which is much faster. A lone point costs 16 or 64 samples.
 * @example
 * coarse(caves, 4).fillGrid(voxels, { width: 32, height: 32, depth: 32 });
 */
export function coarse(field: Operand, spacing: number): ComposedField {
  return compose("coarse", [field], { spacing });
}
