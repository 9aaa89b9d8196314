// The twin in shader source of each operation of noise/operations.ts.

import { seedBits } from "../base/seed.js";
import type { Domain } from "../noise/node-checks.js";
import { octavesOf } from "../noise/layers.js";
import { type Node, type Op, stretchesOf } from "../noise/operations.js";
import { FRACTALS, type Settings } from "../noise/options.js";
import { float } from "./language.js";
import { rowsOf } from "./simplex.js";

/** What a node's source is written for. */
interface Scope {
  /** The node's own variable, and its operands'. */
  result: string;
  operands: string[];
  dimensions: number;
  /** The maps from the field's points to this node's, outermost first. */
  domains: readonly Domain[];
  /** The table of all layers' octaves, which a layer adds to. */
  rows: number[][];
}

/** Returns the expressions that the node's variable is set to in turn. */
type Twin<O extends Op> = (node: Node<O>, scope: Scope) => string[];

function checkSupported({ type, period, warp }: Settings): void {
  const option = type !== "simplex" ? `type: "${type}"` : period ? "period" : warp && "warp";
  if (option)
    throw new TypeError(`noiseSource takes only plain simplex layers, got one with ${option}`);
}

export const STRETCH = `
fn $noise_stretch(before: f32, x: f32, line: vec4f, isSmooth: bool) -> f32 {
  if (x < line.x) { return before; }
  var t: f32 = min((x - line.x) / line.y, 1.0);
  if (isSmooth) { t = t * t * (3.0 - 2.0 * t); }
  return line.z + line.w * t;
}
`;

function folding(
  combine: (a: string, b: string) => string,
): (node: unknown, scope: Scope) => string[] {
  return (_, { result, operands: [first, ...rest] }) => [
    first,
    ...rest.map((next) => combine(result, next)),
  ];
}

function unsupported({ op }: Node): never {
  throw new TypeError(`noiseSource cannot take ${op}()`);
}

const TWINS: { [O in Op]: Twin<O> } = {
  noise({ options }, { dimensions, domains, rows }) {
    const { seed, octaves, fractal } = options;
    checkSupported(options);
    const call = `$noise_layer(p, ${rows.length}, ${octaves}, ${FRACTALS.indexOf(fractal)})`;
    for (const octave of octavesOf(options, seedBits("seed", seed), dimensions)) {
      rows.push(...rowsOf(octave, domains, dimensions));
    }
    return [call];
  },
  constant: ({ value }) => [float(value)],
  sum: folding((a, b) => `${a} + ${b}`),
  product: folding((a, b) => `${a} * ${b}`),
  minimum: folding((a, b) => `min(${a}, ${b})`),
  maximum: folding((a, b) => `max(${a}, ${b})`),
  mix: (_, { operands: [a, b, t] }) => [`${a} + (${b} - ${a}) * ${t}`],
  curve({ points, smooth }, { result, operands: [x] }) {
    const table = Array.from(stretchesOf(points));
    const lines = points
      .map((_, i) => table.slice(4 * i + 4, 4 * i + 8))
      .filter(([, width]) => width > 0);
    const through = (line: number[]): string =>
      `$noise_stretch(${result}, ${x}, vec4f(${line.map(float).join(", ")}), ${smooth})`;
    return [float(table[2])].concat(lines.map(through));
  },
  // The layers below it have its map in their rows.
  domain: (_, { operands }) => operands,
  coordinate: unsupported,
  planar: unsupported,
  coarse: unsupported,
};

export function expressionsOf<O extends Op>(node: Node<O>, scope: Scope): string[] {
  return TWINS[node.op](node, scope);
}
