// Distributions that are made of others, which are drawn one after another for each value.

import code from "part:core/scalePlanes";
import { MAX_DIMENSIONS, SamplerId } from "../../assembly/abi/core.js";
import { FLOAT16, FLOAT64 } from "../base/arrays.js";
import { integerIn, isRecord, MAX_SAFE, mismatch } from "../base/check.js";
import {
  type Distribution,
  type Drawable,
  type Member,
  isRecordSpec,
} from "../sampling/distribution.js";
import { checkFit, fitted, inHalves } from "../sampling/fit.js";
import { recordSampler } from "../sampling/record.js";
import { register } from "../sampling/stored.js";
import { greatestOf } from "../uniform/floats.js";
import { type Run, type Sampler, sampler } from "../uniform/sampler.js";
import type { Kind } from "../base/arrays.js";
import { part } from "../wasm/core.js";
import { uniform } from "./continuous.js";
import { define } from "./define.js";
import { checkField, checkMember, reachOf, versionOf, wordsOf } from "./members.js";
import { checkReach } from "./reach.js";

/** The distributions of a record, by name. */
export type Fields = Record<string, Distribution<unknown>>;

/** What `record` takes: a distribution, a number or a list of numbers for each name. */
export type RecordFields = Record<string, Distribution<unknown> | number | ArrayLike<number>>;

/** A distribution whose value has a field for each of `F`. */
export interface RecordDistribution<F extends RecordFields> extends Distribution<{
  [K in keyof F]: F[K] extends Distribution<infer Value>
    ? Value
    : F[K] extends number
      ? number
      : number[];
}> {
  /** Where each field starts in an interleaved value, in elements. */
  readonly offsets: { readonly [K in keyof F]: number };
}

/**
 * A whole particle: each value is its fields, drawn in the order of their keys. It fills one
 * interleaved array, or an object with an array for each field. A number, or a list of them, is a
 * constant. It may have up to 16,384 elements.
 * @example
 * const spark = record({ position: inSphere(), life: uniform(1, 3), age: 0 });
 * rng.fill(new Float32Array(5 * 100), spark);
 */
export function record<F extends RecordFields>(fields: F): RecordDistribution<F> {
  if (!isRecord(fields)) throw mismatch("fields", "an object of distributions", fields);
  const members = Object.keys(fields).map((name): Member => [
    name,
    checkMember(`fields.${name}`, fields[name]),
  ]);
  const dimensions = members.reduce((sum, [, field]) => sum + field.dimensions, 0);
  const words = wordsOf(members);
  if (dimensions > 0 && words === 0)
    throw new TypeError("A record needs one field that draws, got only constants");
  const make = define({
    dimensions: integerIn("the number of elements in a record", dimensions, 1, MAX_DIMENSIONS),
    part: recordSampler,
    sampler: SamplerId.Record,
    words,
    version: versionOf(members),
  });
  return make({
    name: "record",
    params: [],
    support: undefined,
    reach: undefined,
    fields: members,
  }) as unknown as RecordDistribution<F>;
}

const load = part<{
  scalePlanes(at: number, planes: number, bytes: number, count: number, greatest: number): void;
}>(code);

/** Draws the shape and the factor for an array of this type of floats, and multiplies them. */
function productIn(distribution: Drawable, kind: Kind): Sampler {
  const { scalePlanes } = load();
  const { dimensions } = distribution;
  const { words, output, bytes, run: drawBoth } = recordSampler(distribution, kind);
  const greatest = greatestOf(kind);
  const run: Run = (src, pitch, dst, count) => {
    drawBoth(src, pitch, dst, count);
    scalePlanes(dst, dimensions, output.bytes, count, greatest);
  };
  return sampler(words, output, run, dimensions, bytes);
}

const inIntegers = fitted((distribution) => productIn(distribution, FLOAT64).run);

const SCALED = register([SamplerId.Scaled], (distribution, kind) => {
  if (kind.holds !== "float") return inIntegers(distribution, kind);
  checkFit(distribution.spec, kind);
  const product = productIn(distribution, kind);
  return kind === FLOAT16 ? inHalves(distribution.spec, product) : product;
});

/** The least and greatest product of two distributions of integers, if all are safe integers. */
function productRange(a: Drawable, b: Drawable): [number, number] | undefined {
  if (!a.spec.discrete || !b.spec.discrete) return undefined;
  const ends = a.spec.support!.flatMap((x) => b.spec.support!.map((y) => x * y + 0));
  const isSafe = ends.every((x) => Math.abs(x) <= MAX_SAFE);
  return isSafe ? [Math.min(...ends), Math.max(...ends)] : undefined;
}

/**
 * Each element of `shape` times one draw of `factor`: a direction times a speed. It draws as
 * `record({ shape, factor })` does, and multiplies in the array's type. A number `x` as the factor
 * stands for `uniform(x, x)`.
 * @example
 * const velocity = scaled(inCone({ angle: 0.35 }), uniform(14, 30));
 */
export function scaled<Value extends number | number[]>(
  shape: Distribution<Value>,
  factor: Distribution | number,
): Distribution<Value> {
  const vector = checkField("shape", shape);
  const scale = checkField("factor", typeof factor === "number" ? uniform(factor, factor) : factor);
  if (isRecordSpec(vector.spec)) throw mismatch("shape", "a distribution that is no record", shape);
  if (!scale.isScalar) throw new TypeError(`factor must give one number, got ${scale.name}()`);
  const fields: Member[] = [
    ["shape", vector],
    ["factor", scale],
  ];
  const support = productRange(vector, scale);
  const make = define({
    dimensions: vector.dimensions,
    part: SCALED,
    sampler: SamplerId.Scaled,
    words: wordsOf(fields),
    discrete: support && true,
    scalar: vector.isScalar || undefined,
    version: Math.max(2, versionOf(fields) ?? 1),
  });
  return make({
    name: "scaled",
    params: [],
    support,
    reach: checkReach("scaled", reachOf(vector) * reachOf(scale), vector.name, scale.name),
    fields,
  });
}
