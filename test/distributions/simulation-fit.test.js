// Correct: the distributions of simulations against scipy's CDFs, jStat's, and their known moments.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import jStat from "jstat";
import { describe, expect, test } from "vitest";
import scipy from "../fixtures/scipy.json";
import { cases } from "../support/cases.js";
import { FLOAT_TYPES } from "../support/classes.js";
import { expectRejected, times } from "../support/helpers.js";
import { chiSquare, expectFit, kolmogorov, tally, twoSided } from "../support/statistics.js";

const COUNT = 100_000;

const columnsOf = (Type, distribution, count = COUNT) =>
  new Random(5).fill(
    times(distribution.dimensions, () => new Type(count)),
    distribution,
  );
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

describe.each(FLOAT_TYPES)("%o", (Type) => {
  const cases = scipy.cases.filter(({ doublesOnly }) => Type === Float64Array || !doublesOnly);
  test.each(cases)("$name $args fits scipy's CDF", ({ name, args, cuts, cdf }) => {
    const values = new Random(5).fill(new Type(COUNT), d[name](...args));
    const counts = tally(values, cuts.length + 1, (x) => cuts.filter((cut) => cut < x).length);
    expectFit(
      chiSquare(
        counts,
        [...cdf, 1].map((p, i) => p - (cdf[i - 1] ?? 0)),
      ),
    );
  });

  test("vonMises wraps around its mode", () => {
    const values = new Random(5).fill(new Type(COUNT), d.vonMises(3 + 4 * Math.PI, 2));
    // I1(2) / I0(2).
    expect(mean(values.map((x) => Math.cos(x - 3)))).toBeCloseTo(0.697775, 2);
    expect(mean(values.map((x) => Math.sin(x - 3)))).toBeCloseTo(0, 2);
  });

  const equalPairs = (n) =>
    times(n, (i) => times(n, (j) => (i + 1) * (j + 1) * (i === j ? 1 : 0.4)));
  test.each([
    [
      "general",
      [
        [4, 1, 0],
        [1, 2, -1],
        [0, -1, 3],
      ],
    ],
    [
      "singular",
      [
        [1, 2, -1, 0],
        [2, 4, -2, 0],
        [-1, -2, 2, 0],
        [0, 0, 0, 0],
      ],
    ],
    [
      "unevenly scaled",
      [
        [1e-20, 0.5],
        [0.5, 1e20],
      ],
    ],
    ["45-dimensional", equalPairs(45)],
  ])("multivariateNormal has a %s covariance", (_, covariance) => {
    const count = 20_000;
    const means = covariance.map((row, i) => i * Math.sqrt(row[i]));
    const columns = columnsOf(Type, d.multivariateNormal(means, covariance), count);
    columns.forEach((xs, i) => {
      const sd = Math.sqrt(covariance[i][i]);
      if (sd === 0) return expect(new Set(xs)).toEqual(new Set([0]));
      expectFit(kolmogorov(xs, (x) => jStat.normal.cdf(x, means[i], sd)));
      for (let j = Math.max(i - 3, 0); j < i; j++) {
        const seen = mean(Array.from(xs, (x, k) => (x - means[i]) * (columns[j][k] - means[j])));
        const error = Math.sqrt((sd * sd * covariance[j][j] + covariance[i][j] ** 2) / count);
        expectFit(twoSided((seen - covariance[i][j]) / error));
      }
    });
  });

  test.each([[[1, 2, 3]], [[0.5, 4]], [times(50, (i) => 1 + i)]])(
    "dirichlet(%j) has beta margins",
    (alphas) => {
      const columns = columnsOf(Type, d.dirichlet(alphas), 10_000);
      const total = jStat.sum(alphas);
      for (const i of [0, alphas.length - 1]) {
        expectFit(kolmogorov(columns[i], (x) => jStat.beta.cdf(x, alphas[i], total - alphas[i])));
      }
    },
  );

  test("dirichlet with tiny alphas sums to 1, and picks corners by their odds", () => {
    const columns = columnsOf(Type, d.dirichlet([0.001, 0.001, 0.002]));
    const rows = times(COUNT, (i) => columns.map((column) => column[i]));
    expect(rows.every((row) => Math.abs(jStat.sum(row) - 1) < 2e-7)).toBe(true);
    expectFit(
      chiSquare(
        tally(rows, 3, (row) => row.indexOf(Math.max(...row))),
        [1, 1, 2],
      ),
    );
  });

  test.each([20, 1e6])(
    "multinomial(%d) has binomial margins, and none of a zero probability",
    (n) => {
      const odds = [0.1, 0, 0.6, 0.3, 0];
      const columns = columnsOf(Type, d.multinomial(n, odds), 20_000);
      expect(columns[0].every((_, i) => jStat.sum(columns.map((column) => column[i])) === n)).toBe(
        true,
      );
      odds.forEach((p, i) => {
        if (p === 0) return expect(new Set(columns[i])).toEqual(new Set([0]));
        const normal = (x) => jStat.normal.cdf(x, n * p, Math.sqrt(n * p * (1 - p)));
        if (n > 20) return expectFit(kolmogorov(columns[i], normal, (k) => [k - 0.5, k + 0.5]));
        expectFit(
          chiSquare(
            tally(columns[i], n + 1),
            times(n + 1, (k) => jStat.binomial.pdf(k, n, p)),
          ),
        );
      });
    },
  );
});

test("a sliver of a normal, and a huge urn, keep their shapes", () => {
  const sliver = new Random(5).fill(
    new Float64Array(COUNT),
    d.truncatedNormal(0, 1, 10, 10 + 1e-9),
  );
  expectFit(kolmogorov(sliver, (x) => (x - 10) / 1e-9));
  const urn = new Random(5).fill(new Float64Array(COUNT), d.hypergeometric(1e15, 1e15, 1e15));
  expectFit(kolmogorov(urn, (x) => jStat.normal.cdf(x, 5e14, Math.sqrt(1e15 / 8))));
});

test("the widest values fill as they draw", () => {
  const identity = times(300, (i) => times(300, (j) => Number(i === j)));
  for (const wide of [
    d.dirichlet(new Float64Array(16384).fill(2)),
    d.multivariateNormal(new Float64Array(300), identity),
  ]) {
    const rng = new Random(1);
    expect([...new Random(1).fill(new Float64Array(3 * wide.dimensions), wide)]).toEqual(
      times(3, () => rng.next(wide)).flat(),
    );
  }
  expect(new Random(1).next(d.dirichlet([2]))).toEqual([1]);
});

test("a weighted sample has the odds of drawing in turn, and never a zero weight", () => {
  const [rng, weights] = [new Random(5), [5, 0, 1, 3, 1]];
  const odds = d.weighted(weights);
  const pairs = times(50_000, () => rng.sample(5, 2, odds));
  const shares = weights.flatMap((a, i) =>
    weights.map((b, j) => (i === j ? 0 : (a * b) / (10 - a))),
  );
  const counts = tally(pairs, 25, ([a, b]) => 5 * a + b);
  expect(counts.filter((_, i) => shares[i] === 0).every((count) => count === 0)).toBe(true);
  expectFit(chiSquare(counts, shares));
  expect(rng.sample("abcde", 4, odds).sort()).toEqual([..."acde"]);
  expect(rng.sample(3, 3, d.weighted([1e-200, 1e100, 1]))).toEqual([1, 2, 0]);
  expectRejected(
    rng,
    () => rng.sample(5, 5, odds),
    RangeError,
    "at most 4, the number of weights above 0",
  );
});

cases([
  [
    () =>
      d.multivariateNormal(
        [0, 0],
        [
          [1, 0.5],
          [0.4, 1],
        ],
      ),
    "symmetric, got 0.4 at [1][0]",
  ],
  [() => d.multivariateNormal([0, 0], [1, 2, 2, 1]), "a correlation beyond 1"],
  [() => d.multivariateNormal([0], [[-1]]), "the variance -1"],
  [
    () =>
      d.multivariateNormal(
        [0, 0, 0],
        [
          [1, 0.9, -0.9],
          [0.9, 1, 0.9],
          [-0.9, 0.9, 1],
        ],
      ),
    "a negative variance",
  ],
  [() => d.multivariateNormal([0, 0], [[1, 0], [0]]), "covariance[1].length must be 2"],
  [() => d.dirichlet([1, -1]), "alphas[1] must be"],
  [() => d.multinomial(5, [0.7, 0.7, 0]), "at most 1"],
  [() => d.truncatedNormal(0, 1, 2, 1), "max must be"],
  [() => d.truncatedNormal(0, -1, 0, 1), "sd must be at least 0"],
  [() => d.zipf(1), "greater than 1 without n"],
  [() => d.hypergeometric(3, 3, 7), "draws must be an integer from 0 to 6"],
  [() => d.negativeBinomial(5, 1e-20), "p must be large enough"],
  [() => d.vonMises(0, -1), "kappa must be"],
])("throws", (make, message) => expect(make).toThrow(message));
