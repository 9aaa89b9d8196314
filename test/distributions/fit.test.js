// Correct: seeded samples against the CDFs and probabilities of jStat.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import jStat from "jstat";
import { describe, expect, test } from "vitest";
import { FLOAT_TYPES } from "../support/classes.js";
import { extremes, times } from "../support/helpers.js";
import { ONES, scripted } from "../support/scripted.js";
import { chiSquare, expectFit, kolmogorov, tally } from "../support/statistics.js";

const draw = (Type, count, distribution) => new Random(1).fill(new Type(count), distribution);

// jStat's series give out for huge parameters, where the normal limit is closer than a test can
// see.
const nearNormal = (mean, variance) => (x) => jStat.normal.cdf(x, mean, Math.sqrt(variance));

const CDFS = {
  uniform: jStat.uniform.cdf,
  normal: (x, mean, sd) => jStat.normal.cdf((x - mean) / sd, 0, 1),
  logNormal: jStat.lognormal.cdf,
  exponential: jStat.exponential.cdf,
  gamma: (x, k, scale) => (k > 1e7 ? nearNormal(k, k)(x / scale) : jStat.gamma.cdf(x, k, scale)),
  beta: (x, a, b) =>
    a > 1e7 ? nearNormal(a / (a + b), (a * b) / (a + b) ** 3)(x) : jStat.beta.cdf(x, a, b),
  triangular: jStat.triangular.cdf,
  cauchy: jStat.cauchy.cdf,
  laplace: jStat.laplace.cdf,
  pareto: (x, shape, scale) => jStat.pareto.cdf(x, scale, shape),
  weibull: (x, shape, scale) => jStat.weibull.cdf(x, scale, shape),
  chiSquared: jStat.chisquare.cdf,
  studentT(x, degrees) {
    if (degrees > 1e7) return nearNormal(0, 1)(x);
    const tail = jStat.ibeta(degrees / (degrees + x * x), degrees / 2, 0.5) / 2;
    return x < 0 ? tail : 1 - tail;
  },
};

const CONTINUOUS = {
  uniform: [
    [0, 1],
    [-1e30, 3e30],
  ],
  normal: [
    [0, 1],
    [-1e6, 1e3],
    [0, 1e-30],
  ],
  logNormal: [
    [0, 1],
    [-20, 0.001],
    [3, 60],
  ],
  exponential: [[1], [1e-30], [1e30]],
  gamma: [
    [1, 1],
    [2.5, 3],
    [0.5, 1],
    [0.003, 1],
    [500, 1e-20],
    [1e10, 1],
  ],
  beta: [
    [2, 5],
    [1, 1],
    [0.5, 3],
    [0.01, 0.02],
    [300, 2],
    [1e9, 3e9],
  ],
  triangular: [
    [0, 1, 0.5],
    [-5, 20, -4],
    [1, 2, 1],
    [1, 2, 2],
  ],
  cauchy: [
    [0, 1],
    [1e5, 1e30],
  ],
  laplace: [
    [0, 1],
    [-3, 1e-3],
  ],
  pareto: [
    [3, 2],
    [0.005, 1],
    [1e4, 1e-10],
  ],
  weibull: [
    [1.5, 2],
    [0.01, 1],
    [1e3, 1e20],
  ],
  chiSquared: [[1], [7], [0.05], [900]],
  studentT: [[1], [4.5], [0.1], [1e12]],
};

const rows = (table) =>
  Object.entries(table).flatMap(([name, all]) => all.map((args) => [name, args]));

describe.each(FLOAT_TYPES.map((Type) => [Type.name, Type]))("into a %s", (_, Type) => {
  const [epsilon, tiny, huge] =
    Type === Float32Array ? [2 ** -23, 2 ** -149, 3.4e38] : [2 ** -52, 5e-324, 1.79e308];
  // The greatest float also stands for everything above it.
  const around = (x) => {
    const step = Math.abs(x) * epsilon + tiny;
    return [x < -huge ? -Infinity : x - step, x > huge ? Infinity : x + step];
  };

  test.each(rows(CONTINUOUS))("%s(%j)", (name, args) => {
    const cdf = (x) => (Number.isFinite(x) ? CDFS[name](x, ...args) : Number(x > 0));
    expectFit(kolmogorov(draw(Type, 60_000, d[name](...args)), cdf, around));
  });

  test("twenty million normals fit in narrow cells, out into the tails", () => {
    const cell = (x) => Math.min(Math.max(Math.floor(50 * x) + 300, 0), 599);
    const edge = (i) => jStat.normal.cdf((i - 300) / 50, 0, 1);
    const counts = tally(draw(Type, 2e7, d.normal()), 600, cell);
    const shares = times(600, (i) => edge(i + 1) - edge(i));
    expectFit(chiSquare(counts, shares));
    const tails = (cells) => cells.map((x, i) => (Math.abs(i - 299.5) > 175 ? x : 0));
    expectFit(chiSquare(tails(counts), tails(shares)));
  });
});

const MASSES = {
  integers: (k, min, max) => Number(k >= min && k < max),
  bernoulli: (k, p) => jStat.binomial.pdf(k, 1, p),
  geometric: (k, p) => (k > 0 ? jStat.negbin.pdf(k - 1, 1, p) : 0),
  poisson: (k, mean) => Math.exp(k * Math.log(mean) - mean - jStat.factorialln(k)),
  binomial: (k, n, p) =>
    n > 1e9
      ? MASSES.poisson(k, n * p)
      : Math.exp(jStat.combinationln(n, k) + k * Math.log(p) + (n - k) * Math.log(1 - p)),
  weighted: (k, weights) => weights[k] / Math.max(...weights),
};

const DISCRETE = {
  integers: [[3, 200]],
  bernoulli: [[0.5], [0.001]],
  geometric: [[0.5], [0.05], [0.99]],
  poisson: [[0.01], [1], [9.99], [10], [14.5], [300.7], [1e5]],
  binomial: [
    [1, 0.3],
    [19, 0.5],
    [20, 0.5],
    [100, 0.97],
    [100, 0.85],
    [3000, 0.004],
    [1e5, 0.4],
  ],
  weighted: [
    [[1, 2, 3, 4]],
    [[1e308, 1e308, 1e308]],
    [[5e-324, 1e-323]],
    [times(999, (i) => (i * i) % 17)],
  ],
};

function expectMasses(values, mass) {
  const cells = extremes(values).max + 1;
  const shares = times(cells, mass);
  const counts = tally(values, cells);
  expect(counts.filter((count, k) => count > 0 && !(shares[k] > 0))).toEqual([]);
  expectFit(chiSquare(counts, shares));
}

test.each(rows(DISCRETE).map(([name, args]) => [name, String(args).slice(0, 30), args]))(
  "%s(%s)",
  (name, _, args) => {
    const values = draw(Int32Array, 1e6, d[name](...args));
    expectMasses(values, (k) => MASSES[name](k, ...args));
    for (const Type of [...FLOAT_TYPES, Uint32Array, BigInt64Array]) {
      expect(Array.from(draw(Type, 5000, d[name](...args)), Number)).toEqual([
        ...values.subarray(0, 5000),
      ]);
    }
  },
);

test.each([3, 40])("a binomial of 10^15 trials with a mean of %d is Poisson", (mean) => {
  expectMasses(draw(Float64Array, 1e6, d.binomial(1e15, mean / 1e15)), (k) =>
    MASSES.poisson(k, mean),
  );
});

test.each([
  ["poisson", [1e15], nearNormal(1e15, 1e15)],
  ["binomial", [1e15, 0.75], nearNormal(0.75e15, 0.1875e15)],
  ["geometric", [1e-14], (x) => jStat.exponential.cdf(x, 1e-14)],
  ["integers", [-(2 ** 52), 2 ** 52], (x) => jStat.uniform.cdf(x, -(2 ** 52), 2 ** 52)],
])("%s(%j), at its limit", (name, args, cdf) => {
  const values = draw(Float64Array, 200_000, d[name](...args));
  expectFit(kolmogorov(values, cdf));
  expectFit(chiSquare(tally(values, 8, (x) => Math.abs(x % 8))));
});

test.each([
  ["weighted", [[0, 1, 0]], 1],
  ["bernoulli", [0], 0],
  ["bernoulli", [1], 1],
  ["geometric", [1], 1],
  ["poisson", [0], 0],
  ["binomial", [0, 0.7], 0],
  ["binomial", [9, 0], 0],
  ["binomial", [9, 1], 9],
  ["normal", [3, 0], 3],
  ["uniform", [3, 3], 3],
  ["triangular", [3, 3, 3], 3],
])("%s(%j) is always %d", (name, args, value) => {
  for (const rng of [new Random(1), scripted(0), scripted(ONES)]) {
    expect(new Set(rng.fill(new Float64Array(999), d[name](...args)))).toEqual(new Set([value]));
  }
});

describe("value by value, against the host's Math", () => {
  const uniforms = draw(Float64Array, 20_000, undefined).map((u) => u + 2 ** -53);
  const expectClose = (values, expected, tolerance) =>
    expect(extremes(values.map((x, i) => Math.abs(x / expected(i) - 1))).max).toBeLessThan(
      tolerance,
    );

  test.each([
    ["exponential", [1], (u) => -Math.log(u), 1e-15],
    ["pareto", [1, 1], (u) => 1 / u, 4e-15],
    ["weibull", [2, 1], (u) => Math.sqrt(-Math.log(u)), 2e-15],
    [
      "cauchy",
      [0, 1],
      (u) => Math.sin(Math.PI * (u - 0.5)) / Math.sin(Math.PI * Math.min(u, 1 - u)),
      2e-15,
    ],
  ])("%s", (name, args, quantile, tolerance) => {
    expectClose(
      draw(Float64Array, uniforms.length, d[name](...args)),
      (i) => quantile(uniforms[i]),
      tolerance,
    );
  });

  test("the Float32 normal, out to its largest value", () => {
    const words = times(600, (i) => Math.floor(2 ** (i / 20)) - 1);
    const values = Array.from(scripted(...words).fill(new Float32Array(600), d.normal()));
    expectClose(values, (i) => -jStat.normal.inv((words[i] + 0.5) / 2 ** 32, 0, 1), 1e-6);
    expect(values[0]).toBeCloseTo(6.338, 3);
  });
});
