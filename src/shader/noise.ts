// A field as shader source: a statement for each instruction of its composition.

import { checkOptions, choice, integerIn, mismatch } from "../base/check.js";
import { seedBits } from "../base/seed.js";
import { derivativeOf } from "../noise/field.js";
import { Graph } from "../noise/graph.js";
import { type Instruction, instructionsOf } from "../noise/instructions.js";
import { octavesOf } from "../noise/layers.js";
import type { Settings } from "../noise/options.js";
import { potentialsOf, seedOfPotential } from "../noise/program.js";
import type { ScalarField } from "../noise/scalar-field.js";
import type { VectorField } from "../noise/vector-field.js";
import { type SourceOptions, spell } from "./language.js";
import { type Coordinate, layerSource } from "./layer.js";
import { checkFunctionName } from "./names.js";
import { expressionsOf, helperSource } from "./operations.js";
import { simplexSource, type Yield } from "./simplex.js";

/** What `noiseSource` takes after the field. */
export interface NoiseSourceOptions extends SourceOptions {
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

/** Collects the functions and the statements of one source. */
class Writer {
  readonly functions: string[] = [];
  readonly statements: string[] = [];
  /** The dimensions of the simplex noise that has been defined. */
  readonly #defined = new Set<number>();

  constructor(private readonly kind: Yield) {}

  /** Writes one potential of a field, and returns its variable. */
  write(instructions: readonly Instruction[], outer: Coordinate[], potential: number): string {
    const hasSlopes = this.kind !== "value";
    const variableOf = ({ place }: Instruction): string => `${"vwu"[potential]}${place}`;
    for (const instruction of instructions) {
      const { node, inputs, domains, inner } = instruction;
      const result = variableOf(instruction);
      const coordinates = outer.map((first, i) =>
        domains.reduce<Coordinate>(
          ({ axis, scale, offset }, map) => ({
            axis,
            scale: scale * map.scale[i],
            offset: offset * map.scale[i] + map.offset[i],
          }),
          first,
        ),
      );
      const values = expressionsOf(node, {
        result,
        operands: inputs.map(variableOf),
        coordinates,
        hasSlopes,
        numberIn: (variable) => (hasSlopes ? `${variable}.x` : variable),
        layer: (options) => this.#layer(`$noise_${result}`, options, coordinates, potential),
        inner: (picked) => this.write(inner!, picked, potential),
      });
      const declared = `var ${result}: ${hasSlopes ? "vec4f" : "f32"}`;
      this.statements.push(
        ...values.map((value, i) => `${i === 0 ? declared : result} = ${value};`),
      );
    }
    return variableOf(instructions.at(-1)!);
  }

  #layer(name: string, options: Settings, coordinates: Coordinate[], potential: number): string {
    checkSupported(options);
    const { kind } = this;
    const n = coordinates.length;
    if (!this.#defined.has(n)) this.functions.push(simplexSource(n, kind));
    this.#defined.add(n);
    const octaves = octavesOf(
      options,
      seedOfPotential(seedBits("seed", options.seed), potential),
      n,
    );
    this.functions.push(layerSource(name, octaves, options.fractal, coordinates, kind));
    const axes = coordinates.map(({ axis }) => axis);
    const call = `${name}(p.${axes.map((axis) => "xyz"[axis]).join("")})`;
    // Under a `planar` the slopes go to its two axes. The third gets the 0 that a 2D layer ends with.
    return kind === "value"
      ? call
      : `${call}.x${[0, 1, 2].map((axis) => "yzw"[axes.indexOf(axis)] ?? "w").join("")}`;
  }
}

/**
 * Shader source that defines `name(p)`, which is `field.at` to within about 10^-5 of the field's
 * scale. The field is simplex noise with no period or warp, or is composed of such. For a gradient, a
 * curl or a `fastCurl` it returns a vector, to within about 10^-4.
 * @example
 * const glsl = noiseSource(height, { language: "glsl", dimensions: 2, name: "height" });
 */
export function noiseSource(
  field: ScalarField | VectorField<object>,
  options: NoiseSourceOptions,
): string {
  const {
    language,
    dimensions = 2,
    name = "noise",
  } = checkOptions("options", options, ["language", "dimensions", "name", "setPrecision"]);
  const n = integerIn("dimensions", dimensions, 2, 3);
  if (typeof field !== "object") throw mismatch("field", "a Noise or a composed field", field);
  const given = derivativeOf(field);
  const derivative = given === "fastCurl" && n === 2 ? "curl" : given;
  const graph = new Graph();
  graph.addOperand("field", (given ? (field as VectorField).source : field) as ScalarField);
  // Whatever the processor refuses in this many dimensions, it refuses here in the same words.
  field.programIn(n);

  const writer = new Writer(derivative === "fastCurl" ? "flow" : derivative ? "slopes" : "value");
  const instructions = instructionsOf(graph.finish());
  const point = Array.from({ length: n }, (_, axis) => ({ axis, scale: 1, offset: 0 }));
  const [a, b, c] = Array.from({ length: potentialsOf(n, derivative) }, (_, i) =>
    writer.write(instructions, point, i),
  );
  const curl =
    n === 2 ? `vec2f(${a}.z, -${a}.y)` : `vec3f(${c}.z - ${b}.w, ${a}.w - ${c}.y, ${b}.y - ${a}.z)`;
  const text = `${writer.functions.join("")}${helperSource(derivative !== undefined)}
fn $self(p: vec${n}f) -> ${derivative ? `vec${n}f` : "f32"} {
  ${writer.statements.join("\n  ")}
  return ${derivative === "curl" ? curl : derivative ? `${a}.${"yzw".slice(0, n)}` : a};
}
`;
  return spell(
    text,
    options,
    checkFunctionName(name, choice("language", language, ["wgsl", "glsl"])),
  );
}
