// docs/distributions.md gives each one's method and limits.

import { SamplerId } from "../../assembly/abi.js";
import { lengthOf } from "../arrays.js";
import { integerIn, nonNegative, numberIn, outOfRange } from "../check.js";
import type { Distribution, Method } from "../core/distribution.js";
import { safeIntegerRange } from "../core/ranges.js";
import { aliasTable } from "./alias.js";
import { define, EXPONENTIAL_REACH } from "./define.js";

/** Counts stay well inside the integers that a double holds exactly. */
const MAX_COUNT = 1e15;

function discrete(
  name: string,
  method: Method,
  params: number[],
  support: [number, number],
  table?: number[],
): Distribution {
  return define({ name, method, params, support, discrete: true }, table);
}

/** Takes `(max)` or `(min, max)`, and gives the same values as `nextInt`. `max` is excluded. */
export function integers(min: number, max?: number): Distribution {
  const range = max === undefined ? safeIntegerRange(0, min) : safeIntegerRange(min, max);
  const { sampler, words, a, b } = range;
  return discrete("integers", [sampler, words], [a, b], [a + 0, b - 1]);
}

/** 1 with probability `p`, else 0. */
export function bernoulli(p = 0.5): Distribution {
  return discrete("bernoulli", [SamplerId.Bernoulli, 2], [numberIn("p", p, 0, 1)], [0, 1]);
}

/** The number of trials up to and including the first success: 1, 2, 3 and so on. */
export function geometric(p: number): Distribution {
  const highest = Math.ceil(EXPONENTIAL_REACH / numberIn("p", p, 1e-14, 1));
  return discrete("geometric", [SamplerId.Geometric, 2], [p], [1, highest]);
}

export function poisson(mean: number): Distribution {
  // By Bernstein's inequality, a greater count has a probability below e^-45, about 2^-65.
  const margin = 15 + Math.sqrt(225 + 90 * numberIn("mean", mean, 0, MAX_COUNT));
  return discrete("poisson", [SamplerId.Poisson, 2], [mean], [0, Math.ceil(mean + margin)]);
}

/** The number of successes in `n` trials. */
export function binomial(n: number, p: number): Distribution {
  const params = [integerIn("n", n, 0, MAX_COUNT), numberIn("p", p, 0, 1)];
  return discrete("binomial", [SamplerId.Binomial, 2], params, [0, n + 0]);
}

/** Indices into `weights`, each as likely as its weight. `rng.pick(items, it)` gives items. */
export function weighted(weights: ArrayLike<number>): Distribution {
  const length = lengthOf("weights", weights);
  if (length === 0) throw outOfRange("weights", "a list of at least one number", weights);
  const checked = Float64Array.from({ length }, (_, i) => nonNegative(`weights[${i}]`, weights[i]));
  if (checked.every((weight) => weight === 0)) {
    throw new RangeError("weights must include one above 0, got all zeros");
  }
  const table = aliasTable(checked);
  return discrete("weighted", [SamplerId.DoubleRange, 2], [0, length], [0, length - 1], table);
}
