// Distributions whose value is a list of any length.

import { MAX_CORRELATED, MAX_DIMENSIONS, SamplerId } from "../../assembly/abi/core.js";
import { lengthOf } from "../base/arrays.js";
import { finite, integerIn, numberIn, outOfRange } from "../base/check.js";
import { createTable } from "../sampling/alias.js";
import { factorOf, type Matrix } from "./cholesky.js";
import { define } from "./define.js";
import type { Distribution } from "../sampling/distribution.js";
import { COMPOUND_COUNTS, CORRELATED, GAMMAS } from "./parts.js";
import { checkReach, MAX_COUNT, NORMAL_REACH, REAL, shapeOf } from "./reach.js";

function listOf(
  name: string,
  list: ArrayLike<number>,
  most: number,
  check: (name: string, x: number) => number,
): number[] {
  const length = integerIn(`${name}.length`, lengthOf(name, list), 1, most);
  return Array.from({ length }, (_, i) => check(`${name}[${i}]`, list[i]) + 0);
}

/**
 * Correlated normals, in up to 1,024 dimensions. The covariance is a list of rows, or the rows one
 * after another. It must be symmetric and positive semi-definite, and may be singular.
 */
export function multivariateNormal(
  mean: ArrayLike<number>,
  covariance: Matrix,
): Distribution<number[]> {
  const means = listOf("mean", mean, MAX_CORRELATED, finite);
  const size = means.length;
  const columns = factorOf(covariance, size);
  // For each four elements, the table has their means and then their factors for each column.
  const block = 4 * (columns.length + 1);
  const table = createTable(Math.ceil(size / 4) * block).fill(0);
  let reach = 0;
  means.forEach((middle, i) => {
    const at = (i >> 2) * block + (i & 3);
    table[at] = middle;
    columns.forEach((column, j) => (table[at + 4 * (j + 1)] = column[i] + 0));
    const variance = columns.reduce((sum, column) => sum + column[i] * column[i], 0);
    reach = Math.max(reach, Math.abs(middle) + NORMAL_REACH * Math.sqrt(variance));
  });
  const name = "multivariateNormal";
  reach = checkReach(name, reach, "a mean and a variance too large");
  const make = define({
    dimensions: size,
    part: CORRELATED,
    sampler: SamplerId.MultivariateNormal,
    words: 2 * size,
  });
  return make({ name, params: [size, columns.length], support: REAL, reach, table });
}

/**
 * Shares that sum to 1, with means in proportion to up to 16,384 `alphas`, each 0 or from 1e-300 to
 * 1e300.
 */
export function dirichlet(alphas: ArrayLike<number>): Distribution<number[]> {
  const table = listOf("alphas", alphas, MAX_DIMENSIONS, (name, alpha) =>
    alpha === 0 ? 0 : shapeOf(name, alpha),
  );
  const positives = table.filter((alpha) => alpha > 0);
  if (positives.length === 0)
    throw new RangeError("alphas must include one above 0, got all zeros");
  const params = [table.length, Math.min(...positives)];
  const make = define({
    dimensions: table.length,
    part: GAMMAS,
    sampler: SamplerId.Dirichlet,
    version: positives.length < table.length ? 2 : undefined,
  });
  return make({ name: "dirichlet", params, support: [0, 1], reach: undefined, table });
}

/**
 * How many of `n` trials, up to 1e15, fall to each of up to 16,384 kinds. As in numpy, the last
 * kind takes whatever probability the others leave.
 */
export function multinomial(n: number, probabilities: ArrayLike<number>): Distribution<number[]> {
  const table = listOf("probabilities", probabilities, MAX_DIMENSIONS, (name, p) =>
    numberIn(name, p, 0, 1),
  );
  const last = table.length - 1;
  const others = table.reduce((sum, p, i) => (i < last ? sum + p : sum), 0);
  // Float32 probabilities sum to 1 no more closely than this.
  const rounding = 1e-6;
  if (others > 1 + rounding)
    throw outOfRange("the sum of probabilities", "at most 1", others + table[last]);
  if (others + table[last] < 1 - rounding || others + table[last] > 1 + rounding)
    table[last] = Math.max(1 - others, 0);
  // Summing from the end keeps a small remainder exact, and a zero at zero.
  for (let i = last, rest = 0; i >= 0; i--) {
    rest += table[i];
    table[i] &&= table[i] / rest;
  }
  const params = [table.length, integerIn("n", n, 0, MAX_COUNT)];
  const make = define({
    dimensions: table.length,
    part: COMPOUND_COUNTS,
    sampler: SamplerId.Multinomial,
    discrete: true,
  });
  return make({ name: "multinomial", params, support: [0, n + 0], reach: undefined, table });
}
