// Choices among a list: its indices by weight, or its values.

import { MAX_DIMENSIONS, SamplerId, SCRATCH } from "../../assembly/abi/core.js";
import { integerIn, outOfRange, finite } from "../base/check.js";
import { MAX_LIST } from "../base/limits.js";
import { coordinates, type Point } from "../base/points.js";
import { asTyped, createTable, lookUp } from "../sampling/alias.js";
import type { Distribution } from "../sampling/distribution.js";
import { fitted } from "../sampling/fit.js";
import { register } from "../sampling/stored.js";
import { aliasesOf, checkLength, tableOf, type Weights } from "../sampling/weights.js";
import { kernelRun, planeLength } from "../uniform/sampler.js";
import { memory, uniforms } from "../wasm/core.js";
import { define } from "./define.js";
import { point } from "./geometry.js";
import { REAL } from "./reach.js";

const makeWeighted = define({ sampler: SamplerId.DoubleRange, discrete: true });

/**
 * Indices into `weights`, each as likely as its weight, by Walker's alias method. There may be up
 * to 2^26, finite and not negative. `rng.pick(items, it)` and `rng.sample(items, k, it)` give
 * items.
 * @example
 * rng.pick(["coin", "potion", "crown"], weighted([90, 9, 1]));
 */
export function weighted(weights: ArrayLike<number>): Distribution {
  const table = aliasesOf(weights);
  const length = table.length / 2;
  return makeWeighted({
    name: "weighted",
    params: [0, length],
    support: [0, length - 1],
    reach: undefined,
    table,
  });
}

/** Its table holds the aliases, if it has weights, and then the values. */
const ONE_OF = register(
  [SamplerId.OneOf],
  fitted(({ spec: { params, dimensions }, table: given }) => {
    const [length, start] = params;
    // `gather` meets only typed arrays, and `lookUp` mostly Arrays. A loop that meets both leaves
    // garbage.
    const table = asTyped(given!);
    const id = start > 0 ? SamplerId.DoubleRange : SamplerId.SafeIntegerRange;
    const drawIndices = kernelRun(uniforms().uniform, id, [0, length], 2);
    return (src, pitch, dst, count) => {
      drawIndices(src, pitch, SCRATCH, count);
      if (start > 0) lookUp(given!, SCRATCH, count);
      for (let i = 0; i < dimensions; i++) {
        gather(table, start + i, dimensions, (dst >> 3) + i * planeLength(count), count);
      }
    };
  }),
);

/** Writes one element of each value whose index is at `SCRATCH`, from double number `to` on. */
function gather(table: Float64Array, first: number, size: number, to: number, count: number): void {
  const { f64 } = memory;
  for (let i = 0; i < count; i++) f64[to + i] = table[first + size * (f64[SCRATCH / 8 + i] | 0)];
}

/**
 * One of the values, as `rng.pick(values, weights)` gives it. They
 * are numbers, or lists of one length, such as a palette. If all are integers, it fills integer
 * arrays too.
 * @example
 * const size = oneOf([1, 2, 8], [70, 25, 5]);
 */
export function oneOf(values: ArrayLike<number>, weights?: Weights): Distribution;
export function oneOf(values: ArrayLike<Point>, weights?: Weights): Distribution<number[]>;
export function oneOf(values: ArrayLike<number | Point>, weights?: Weights): Distribution<unknown> {
  const length = checkLength("values", values);
  const aliases = weights === undefined ? [] : tableOf(weights);
  if (weights !== undefined && aliases.length !== 2 * length) {
    throw outOfRange("weights.length", `${length}, one for each value`, aliases.length / 2);
  }
  const isScalar = typeof values[0] !== "object";
  const size = isScalar
    ? 1
    : integerIn("values[0].length", coordinates(values[0] as Point)?.length, 1, MAX_DIMENSIONS);
  const start = aliases.length;
  const table = createTable(start + integerIn("the numbers in values", length * size, 1, MAX_LIST));
  let [lowest, highest, areIntegers] = [Infinity, -Infinity, true];
  for (let i = 0; i < length; i++) {
    const name = `values[${i}]`;
    const elements = isScalar ? [finite(name, values[i])] : point(name, values[i] as Point, size);
    elements.forEach((x, j) => {
      table[start + size * i + j] = x + 0;
      lowest = Math.min(lowest, x + 0);
      highest = Math.max(highest, x + 0);
      areIntegers &&= Number.isSafeInteger(x);
    });
  }
  for (let i = 0; i < start; i++) table[i] = aliases[i];
  const make = define({
    dimensions: size,
    part: ONE_OF,
    sampler: SamplerId.OneOf,
    discrete: areIntegers || undefined,
    scalar: isScalar || undefined,
    version: 2,
  });
  return make({
    name: "oneOf",
    params: [length, start],
    support: areIntegers ? [lowest, highest] : REAL,
    reach: Math.max(-lowest, highest),
    table,
  });
}
