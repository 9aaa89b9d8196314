// docs/distributions.md gives each one's method and limits.

import { SamplerId } from "../../assembly/abi/core.js";
import { integerIn, MAX_SAFE, numberIn, outOfRange, positive } from "../base/check.js";
import { checkIntegers, lower, upper } from "../uniform/ranges.js";
import { define } from "./define.js";
import type { Distribution } from "../sampling/distribution.js";
import { COMPOUND_COUNTS, COUNTS, REJECTIONS } from "./parts.js";
import { EXPONENTIAL_REACH, MAX_COUNT, NORMAL_REACH, shapeOf } from "./reach.js";

/** By Bernstein's inequality, a greater Poisson count has a chance below e^-45, about 2^-65. */
function mostEvents(mean: number): number {
  return Math.ceil(mean + (15 + Math.sqrt(225 + 90 * mean)));
}

/** Takes `(max)` or `(min, max)`, and gives the same values as `nextInt`. `max` is excluded. */
export function integers(min: number, max?: number): Distribution {
  const [from, to] = [lower(min, max), upper(min, max)];
  const make = define({
    sampler: SamplerId.SafeIntegerRange,
    words: checkIntegers(from, to),
    discrete: true,
  });
  return make({
    name: "integers",
    params: [from, to],
    support: [from + 0, to - 1],
    reach: undefined,
  });
}

const makeBernoulli = define({ sampler: SamplerId.Bernoulli, discrete: true });

/** 1 with probability `p`, else 0. */
export function bernoulli(p = 0.5): Distribution {
  return makeBernoulli({
    name: "bernoulli",
    params: [numberIn("p", p, 0, 1)],
    support: [0, 1],
    reach: undefined,
  });
}

const makeGeometric = define({ sampler: SamplerId.Geometric, discrete: true });

/** The number of trials up to and including the first success: 1, 2, 3 and so on. */
export function geometric(p: number): Distribution {
  const highest = Math.ceil(EXPONENTIAL_REACH / numberIn("p", p, 1e-14, 1));
  return makeGeometric({ name: "geometric", params: [p], support: [1, highest], reach: undefined });
}

const makePoisson = define({ part: COUNTS, sampler: SamplerId.Poisson, discrete: true });

/** The number of events in a span that has `mean` of them, up to 1e15. By Hörmann's PTRS (1993). */
export function poisson(mean: number): Distribution {
  const support = [0, mostEvents(numberIn("mean", mean, 0, MAX_COUNT))] as const;
  return makePoisson({ name: "poisson", params: [mean], support, reach: undefined });
}

const makeBinomial = define({ part: COUNTS, sampler: SamplerId.Binomial, discrete: true });

/** The successes in `n` trials, up to 1e15, of probability `p`. By Hörmann's BTRS (1993). */
export function binomial(n: number, p: number): Distribution {
  const params = [integerIn("n", n, 0, MAX_COUNT), numberIn("p", p, 0, 1)];
  return makeBinomial({ name: "binomial", params, support: [0, n + 0], reach: undefined });
}

const makeNegativeBinomial = define({
  part: COMPOUND_COUNTS,
  sampler: SamplerId.NegativeBinomial,
  discrete: true,
});

/** The failures before `n` successes of probability `p`. `n` need not be whole. */
export function negativeBinomial(n: number, p: number): Distribution {
  const odds = (1 - numberIn("p", positive("p", p), 0, 1)) / p;
  const most = (shapeOf("n", n) + NORMAL_REACH * Math.sqrt(n) + EXPONENTIAL_REACH) * odds;
  if (!(most <= MAX_COUNT))
    throw outOfRange("p", `large enough to keep the counts below ${MAX_COUNT}`, p);
  return makeNegativeBinomial({
    name: "negativeBinomial",
    params: [n, odds],
    support: [0, mostEvents(most)],
    reach: undefined,
  });
}

const makeHypergeometric = define({
  part: COMPOUND_COUNTS,
  sampler: SamplerId.Hypergeometric,
  discrete: true,
});

/**
 * The good ones among `draws` taken without replacement from `good` and `bad` ones, up to 1e15 of
 * each. By Stadlober's ratio of uniforms (1990).
 */
export function hypergeometric(good: number, bad: number, draws: number): Distribution {
  const total = integerIn("good", good, 0, MAX_COUNT) + integerIn("bad", bad, 0, MAX_COUNT);
  const taken = Math.min(integerIn("draws", draws, 0, total), total - draws);
  // The kernel counts the rarer kind among the fewer of the drawn and the undrawn.
  let [base, sign] = good > bad ? [taken, -1] : [0, 1];
  if (taken < draws) [base, sign] = [good - base, -sign];
  const params = [Math.min(good, bad), Math.max(good, bad), taken, base, sign];
  const support = [Math.max(draws - bad, 0), Math.min(draws, good) + 0] as const;
  return makeHypergeometric({ name: "hypergeometric", params, support, reach: undefined });
}

const makeZipf = define({ part: REJECTIONS, sampler: SamplerId.Zipf, discrete: true });

/**
 * Ranks from 1 to `n`, with odds `rank ** -exponent`. The exponent is from 0 to 1,000. Without `n`
 * it must be above 1, and ranks end at 2^53 - 1, or where the rest have a probability below 2^-64.
 */
export function zipf(exponent: number, n?: number): Distribution {
  numberIn("exponent", exponent, 0, 1000);
  if (n === undefined) {
    if (exponent <= 1) throw outOfRange("exponent", "greater than 1 without n", exponent);
    n = Math.min(Number(1n << BigInt(Math.min(Math.ceil(64 / (exponent - 1)), 53))), MAX_SAFE);
  }
  return makeZipf({
    name: "zipf",
    params: [exponent, integerIn("n", n, 1)],
    support: [1, n],
    reach: undefined,
  });
}
