// A field as shader source: a statement for each step of its composition.

import { checkOptions, integerIn, mismatch } from "../base/check.js";
import { seedBits } from "../base/seed.js";
import { addOperand } from "../noise/compose.js";
import { stretchesOf } from "../noise/composed-field.js";
import { derivativeOf } from "../noise/field.js";
import { Graph, type Node } from "../noise/graph.js";
import { octavesOf } from "../noise/layers.js";
import { FRACTALS, type Settings } from "../noise/options.js";
import type { ScalarField } from "../noise/scalar-field.js";
import { instructionsOf } from "../noise/instructions.js";
import { checkIdentifier, float, type Language, spell } from "./language.js";
import { rowsOf, simplexSource } from "./simplex.js";

/** What `noiseSource` takes after the field. */
export interface NoiseSourceOptions {
  language: Language;
  /** The coordinates of the function's argument: 2, the default, or 3. */
  dimensions?: 2 | 3;
  /** The function's name, with which every other name starts too. "noise" by default. */
  name?: string;
}

function checkSupported({ type, period, warp }: Settings): void {
  const option = type !== "simplex" ? `type: "${type}"` : period ? "period" : warp && "warp";
  if (option)
    throw new TypeError(`noiseSource takes only plain simplex layers, got one with ${option}`);
}

const STRETCH = `
fn $noise_stretch(before: f32, x: f32, line: vec4f, isSmooth: bool) -> f32 {
  if (x < line.x) { return before; }
  var t: f32 = min((x - line.x) / line.y, 1.0);
  if (isSmooth) { t = t * t * (3.0 - 2.0 * t); }
  return line.z + line.w * t;
}
`;

/**
 * The expressions that a step's variable `own` is set to in turn, given its operands' variables.
 */
function valuesOf(node: Exclude<Node, { op: "noise" }>, own: string, operands: string[]): string[] {
  const [a, b, t] = operands;
  const folded = (combine: (next: string) => string): string[] =>
    [a].concat(operands.slice(1).map(combine));
  switch (node.op) {
    case "constant":
      return [float(node.value)];
    case "sum":
      return folded((next) => `${own} + ${next}`);
    case "product":
      return folded((next) => `${own} * ${next}`);
    case "minimum":
      return folded((next) => `min(${own}, ${next})`);
    case "maximum":
      return folded((next) => `max(${own}, ${next})`);
    case "mix":
      return [`${a} + (${b} - ${a}) * ${t}`];
    case "domain":
      // The layers below it have its map in their rows.
      return [a];
    case "curve": {
      const table = Array.from(stretchesOf(node.points));
      const lines = node.points
        .map((_, i) => table.slice(4 * i + 4, 4 * i + 8))
        .filter(([, width]) => width > 0);
      const through = (line: number[]): string =>
        `$noise_stretch(${own}, ${a}, vec4f(${line.map(float).join(", ")}), ${node.smooth})`;
      return [float(table[2])].concat(lines.map(through));
    }
  }
}

/**
 * Shader source that defines `name(p)`, which is `field.at` to within about 10^-5 of the field's
 * scale. The field is simplex noise with no period or warp, or is composed of such.
 * @example
 * const glsl = noiseSource(height, { language: "glsl", dimensions: 2, name: "height" });
 */
export function noiseSource(field: ScalarField, options: NoiseSourceOptions): string {
  const {
    language,
    dimensions = 2,
    name = "noise",
  } = checkOptions("options", options, ["language", "dimensions", "name"]);
  const n = integerIn("dimensions", dimensions, 2, 3);
  const derivative = derivativeOf(field);
  if (derivative)
    throw new TypeError(`noiseSource takes a field of one number, got a ${derivative}`);
  if (typeof field !== "object") throw mismatch("field", "a Noise or a composed field", field);
  const graph = new Graph();
  addOperand(graph, "field", field);
  const instructions = instructionsOf(graph.finish());

  const rows: number[][] = [];
  const statements: string[] = [];
  for (const [i, { node, inputs, domains }] of instructions.entries()) {
    let values: string[];
    if (node.op === "noise") {
      const { seed, octaves, fractal } = node.options;
      checkSupported(node.options);
      values = [`$noise_layer(p, ${rows.length}, ${octaves}, ${FRACTALS.indexOf(fractal)})`];
      for (const octave of octavesOf(node.options, seedBits("seed", seed), n))
        rows.push(...rowsOf(octave, domains, n));
    } else
      values = valuesOf(
        node,
        `v${i}`,
        inputs.map((input) => `v${input}`),
      );
    statements.push(
      ...values.map((value, j) => `${j === 0 ? `var v${i}: f32` : `v${i}`} = ${value};`),
    );
  }

  const text = `${rows.length > 0 ? simplexSource(n, rows) : ""}${STRETCH}
fn $self(p: vec${n}f) -> f32 {
  ${statements.join("\n  ")}
  return v${instructions.length - 1};
}
`;
  return spell(text, language, checkIdentifier("name", name));
}
