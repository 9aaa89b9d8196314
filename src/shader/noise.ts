// A field as shader source: a statement for each step of its composition.

import { checkOptions, integerIn, mismatch } from "../base/check.js";
import { derivativeOf } from "../noise/field.js";
import { Graph } from "../noise/graph.js";
import { instructionsOf } from "../noise/instructions.js";
import type { ScalarField } from "../noise/scalar-field.js";
import { checkIdentifier, type Language, spell } from "./language.js";
import { expressionsOf, STRETCH } from "./operations.js";
import { simplexSource } from "./simplex.js";

/** What `noiseSource` takes after the field. */
export interface NoiseSourceOptions {
  language: Language;
  /** The coordinates of the function's argument: 2, the default, or 3. */
  dimensions?: 2 | 3;
  /** The function's name, with which every other name starts too. "noise" by default. */
  name?: string;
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
  graph.addOperand("field", field);
  const instructions = instructionsOf(graph.finish());

  const rows: number[][] = [];
  const statements: string[] = [];
  for (const { node, place: i, inputs, domains } of instructions) {
    const operands = inputs.map(({ place }) => `v${place}`);
    const values = expressionsOf(node, { result: `v${i}`, operands, dimensions: n, domains, rows });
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
