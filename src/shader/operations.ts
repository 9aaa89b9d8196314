// The twin in shader source of each operation of noise/operations.ts. A node's variable is a number,
// or where slopes are wanted a vector of four: the number, and then its slopes along x, y and z.

import { axesIn, type Node, type Op, stretchesOf } from "../noise/operations.js";
import type { Settings } from "../noise/options.js";
import { float, floats } from "./language.js";
import type { Coordinate } from "./layer.js";

/** What a node's source is written for. */
export interface Scope {
  /** The node's own variable, and its operands'. */
  result: string;
  operands: string[];
  coordinates: Coordinate[];
  hasSlopes: boolean;
  /** The number in a variable. */
  numberIn(variable: string): string;
  /** Defines a function for a layer of noise, and returns its call. */
  layer(options: Settings): string;
  /** Writes the statements of the field that the node holds, and returns its variable. */
  inner(coordinates: Coordinate[]): string;
}

/** Returns the expressions that the node's variable is set to in turn. */
type Twin<O extends Op> = (node: Node<O>, scope: Scope) => string[];

/** What the twins call, with slopes or without. */
export function helperSource(hasSlopes: boolean): string {
  if (!hasSlopes) {
    return `
fn $noise_stretch(before: f32, x: f32, line: vec4f, isSmooth: bool) -> f32 {
  if (x < line.x) { return before; }
  var t: f32 = min((x - line.x) / line.y, 1.0);
  if (isSmooth) { t = t * t * (3.0 - 2.0 * t); }
  return line.z + line.w * t;
}
`;
  }
  return `
fn $noise_stretch(before: vec4f, x: vec4f, line: vec4f, isSmooth: bool) -> vec4f {
  if (x.x < line.x) { return before; }
  let t: f32 = (x.x - line.x) / line.y;
  if (t >= 1.0) { return vec4f(line.z + line.w, 0.0, 0.0, 0.0); }
  var eased: vec2f = vec2f(t, 1.0);
  if (isSmooth) { eased = vec2f(t * t * (3.0 - 2.0 * t), 6.0 * t * (1.0 - t)); }
  return vec4f(line.z + line.w * eased.x, x.yzw * (line.w * eased.y / line.y));
}

fn $noise_times(a: vec4f, b: vec4f) -> vec4f {
  return vec4f(a.x * b.x, a.x * b.yzw + b.x * a.yzw);
}

fn $noise_lesser(a: vec4f, b: vec4f) -> vec4f {
  if (a.x <= b.x) { return a; }
  return b;
}
`;
}

function constant(value: number, { hasSlopes }: Scope): string {
  return hasSlopes ? floats([value, 0, 0, 0]) : float(value);
}

type Combine = (a: string, b: string, scope: Scope) => string;

const times: Combine = (a, b, { hasSlopes }) =>
  hasSlopes ? `$noise_times(${a}, ${b})` : `${a} * ${b}`;

function folding(combine: Combine): (node: unknown, scope: Scope) => string[] {
  return (_, scope) =>
    scope.operands.map((next, i) => (i === 0 ? next : combine(scope.result, next, scope)));
}

const TWINS: { [O in Op]: Twin<O> } = {
  noise: ({ options }, { layer }) => [layer(options)],
  constant: ({ value }, scope) => [constant(value, scope)],
  sum: folding((a, b) => `${a} + ${b}`),
  product: folding(times),
  minimum: folding((a, b, { hasSlopes }) => `${hasSlopes ? "$noise_lesser" : "min"}(${a}, ${b})`),
  maximum: folding((a, b, { hasSlopes }) =>
    hasSlopes ? `-$noise_lesser(-${a}, -${b})` : `max(${a}, ${b})`,
  ),
  mix(_, scope) {
    const [a, b, t] = scope.operands;
    return [`${a} + ${times(`(${b} - ${a})`, t, scope)}`];
  },
  curve({ points, smooth }, scope) {
    const table = Array.from(stretchesOf(points));
    const lines = points
      .map((_, i) => table.slice(4 * i + 4, 4 * i + 8))
      .filter(([, width]) => width > 0);
    const through = (line: number[]): string =>
      `$noise_stretch(${scope.result}, ${scope.operands[0]}, ${floats(line)}, ${smooth})`;
    return [constant(table[2], scope)].concat(lines.map(through));
  },
  // The nodes below it have its map in their coordinates, and so in their slopes.
  domain: (_, { operands }) => operands,
  coordinate(node, { coordinates, hasSlopes }) {
    const { axis, scale, offset } = coordinates["xyzw".indexOf(node.axis)];
    const value = `p[${axis}] * ${float(scale)} + ${float(offset)}`;
    return [
      hasSlopes
        ? `vec4f(${value}, ${floats([0, 1, 2].map((each) => (each === axis ? scale : 0)))})`
        : value,
    ];
  },
  planar: ({ axes }, { coordinates, inner }) => [
    inner(axesIn(axes).map((axis) => coordinates[axis])),
  ],
  coarse() {
    throw new TypeError(
      "noiseSource cannot take coarse(), which would cost a shader 16 or 64 samples",
    );
  },
};

export function expressionsOf<O extends Op>(node: Node<O>, scope: Scope): string[] {
  return TWINS[node.op](node, scope);
}
