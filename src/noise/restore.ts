import { checkOptions, choice, isRecord, mismatch, outOfRange } from "../base/check.js";
import { ComposedField } from "./composed-field.js";
import { derive } from "./fast-curl.js";
import { type Composition, Graph } from "./graph.js";
import { Noise } from "./noise.js";
import type { NoiseOptions } from "./options.js";
import { DERIVATIVES, type Derivative } from "./program.js";
import type { ScalarField } from "./scalar-field.js";
import type { VectorField } from "./vector-field.js";

function restoreComposed(data: Composition): ComposedField {
  const graph = new Graph();
  graph.include(data);
  const composition = graph.finish();
  if (data.check === composition.check) return new ComposedField(composition);
  throw outOfRange("check", "the checksum of the nodes (the field is damaged)", data.check);
}

/**
 * Makes a field from its JSON: a `Noise`, a composed field, or the gradient or curl of either.
 * @example
 * const same = restoreNoise(JSON.parse(JSON.stringify(height)));
 */
export function restoreNoise(data: unknown): ScalarField;
export function restoreNoise<Field extends ScalarField | VectorField<object>>(data: unknown): Field;
export function restoreNoise(data: unknown): ScalarField | VectorField<object> {
  if (!isRecord(data)) throw mismatch("data", "the JSON of a field, parsed", data);
  const given = data as Composition & NoiseOptions & { options: object; field?: Derivative };
  if ("options" in given) {
    // A structured clone of a field has these keys too.
    const { options, field } = checkOptions("data", given, ["options", "limit", "field", "source"]);
    if (isRecord(options) && "options" in options)
      throw mismatch("data.options", "a field's options", options);
    const source = restoreNoise(options);
    return field === undefined ? source : derive(source, choice("data.field", field, DERIVATIVES));
  }
  const plain = data as Composition & NoiseOptions;
  if ((plain.nodes ?? plain.version ?? plain.check) !== undefined) return restoreComposed(plain);
  if (plain.seed === undefined)
    throw mismatch("data.seed", "the seed that a field's JSON has", undefined);
  return new Noise(plain);
}
