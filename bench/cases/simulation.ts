// Every sampler beside numpy's, when a Python with numpy is installed.

import { type Distribution, Random } from "burst-rng";
import { defaultRng } from "burst-rng/compat";
import * as d from "burst-rng/distributions";
import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import type { Contest, Group } from "../measure.js";

const COUNT = 2 ** 15;

/** For each line, it prints the least milliseconds of three calls. */
const TIMER = `import sys, timeit, numpy
g, n = numpy.random.default_rng(1), ${COUNT}
ramp = numpy.arange(n) * 7919 % n / n
small, large, chances, trials = 0.2 + 5 * ramp, 1 + 50 * ramp, 0.05 + 0.9 * ramp, (1 + 99 * ramp).astype(int)
for line in sys.stdin: print(1000 * min(timeit.repeat("g." + line, number=1, repeat=3, globals=globals())), flush=True)`;

// One core, and the BLAS kernel that numpy would choose for itself.
const env = {
  ...process.env,
  OPENBLAS_NUM_THREADS: "1",
  OPENBLAS_CORETYPE: undefined,
  OPENBLAS_L2_SIZE: undefined,
};
const python = ["python3", "/usr/bin/python3"]
  .map((path) => ({ path, ...spawnSync(path, ["-c", "import numpy; print(numpy.__version__)"]) }))
  .find(({ status }) => status === 0);

function besideNumpy(ours: () => unknown, call: string, floor?: number): Contest {
  if (!python) return { count: COUNT, ours, rivals: [] };
  const child = spawn(python.path, ["-c", TIMER], { env });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const name = `numpy ${String(python.stdout).trim()}`;
  async function run(): Promise<object> {
    child.stdin.write(`${call}\n`);
    return { overriddenDuration: Number((await lines.next()).value) };
  }
  return {
    count: COUNT,
    ours,
    method: "best",
    rivals: [{ name, run, floor }],
    close: () => child.stdin.end(),
  };
}

function sampling(distribution: Distribution<unknown>, call: string): Contest {
  const [rng, out] = [new Random(1), new Float64Array(COUNT * distribution.dimensions)];
  return besideNumpy(() => rng.fill(out, distribution), call, 1);
}

function correlated(size: number): Contest {
  const rows = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => (i === j ? 1.5 : 0.5)),
  );
  const call = `multivariate_normal(numpy.zeros(${size}), numpy.eye(${size}) + 0.5, n, method="cholesky")`;
  return sampling(d.multivariateNormal(new Array(size).fill(0), rows), call);
}

export const samplers: Group = {
  uniform: () => sampling(d.uniform(2, 5), "uniform(2, 5, n)"),
  "integers(100)": () => sampling(d.integers(100), "integers(0, 100, n)"),
  normal: () => sampling(d.normal(), "standard_normal(n)"),
  logNormal: () => sampling(d.logNormal(), "lognormal(0, 1, n)"),
  exponential: () => sampling(d.exponential(), "standard_exponential(n)"),
  "gamma(2.5)": () => sampling(d.gamma(2.5), "standard_gamma(2.5, n)"),
  "gamma(0.5)": () => sampling(d.gamma(0.5), "standard_gamma(0.5, n)"),
  "chiSquared(3)": () => sampling(d.chiSquared(3), "chisquare(3, n)"),
  "beta(2, 5)": () => sampling(d.beta(2, 5), "beta(2, 5, n)"),
  "beta(0.5, 0.5)": () => sampling(d.beta(0.5, 0.5), "beta(0.5, 0.5, n)"),
  "studentT(5)": () => sampling(d.studentT(5), "standard_t(5, n)"),
  triangular: () => sampling(d.triangular(0, 3, 1), "triangular(0, 1, 3, n)"),
  cauchy: () => sampling(d.cauchy(), "standard_cauchy(n)"),
  laplace: () => sampling(d.laplace(), "laplace(0, 1, n)"),
  "pareto(3)": () => sampling(d.pareto(3), "pareto(3, n)"),
  "weibull(1.5)": () => sampling(d.weibull(1.5), "weibull(1.5, n)"),
  logistic: () => sampling(d.logistic(), "logistic(0, 1, n)"),
  gumbel: () => sampling(d.gumbel(), "gumbel(0, 1, n)"),
  rayleigh: () => sampling(d.rayleigh(), "rayleigh(1, n)"),
  "wald(1, 2)": () => sampling(d.wald(1, 2), "wald(1, 2, n)"),
  "vonMises(0, 2)": () => sampling(d.vonMises(0, 2), "vonmises(0, 2, n)"),
  "fisherF(5, 9)": () => sampling(d.fisherF(5, 9), "f(5, 9, n)"),
  "bernoulli(0.3)": () => sampling(d.bernoulli(0.3), "binomial(1, 0.3, n)"),
  "geometric(0.2)": () => sampling(d.geometric(0.2), "geometric(0.2, n)"),
  "poisson(4)": () => sampling(d.poisson(4), "poisson(4, n)"),
  "poisson(100)": () => sampling(d.poisson(100), "poisson(100, n)"),
  "binomial(20, 0.3)": () => sampling(d.binomial(20, 0.3), "binomial(20, 0.3, n)"),
  "binomial(1000, 0.3)": () => sampling(d.binomial(1000, 0.3), "binomial(1000, 0.3, n)"),
  "weighted, of 4": () =>
    sampling(d.weighted([1, 2, 3, 4]), "choice(4, n, p=[0.1, 0.2, 0.3, 0.4])"),
  "negativeBinomial(5, 0.5)": () =>
    sampling(d.negativeBinomial(5, 0.5), "negative_binomial(5, 0.5, n)"),
  "hypergeometric(30, 70, 20)": () =>
    sampling(d.hypergeometric(30, 70, 20), "hypergeometric(30, 70, 20, n)"),
  "zipf(2)": () => sampling(d.zipf(2), "zipf(2, n)"),
  "dirichlet, of 4": () => sampling(d.dirichlet([1, 2, 3, 4]), "dirichlet([1, 2, 3, 4], n)"),
  "multinomial(20), of 4": () =>
    sampling(d.multinomial(20, [0.1, 0.2, 0.3, 0.4]), "multinomial(20, [0.1, 0.2, 0.3, 0.4], n)"),
  "multivariateNormal, of 3": () => correlated(3),
  "multivariateNormal, of 40": () => correlated(40),
};

// The same lists of parameters as in `TIMER`, which are in no order.
const ramp = Float64Array.from({ length: COUNT }, (_, i) => ((i * 7919) % COUNT) / COUNT);
const [small, large, chances] = [
  [0.2, 5],
  [1, 50],
  [0.05, 0.9],
].map(([low, span]) => ramp.map((x) => low + span * x));
const trials = ramp.map((x) => Math.floor(1 + 99 * x));

function each(
  call: string,
  make: (...params: number[]) => Distribution,
  ...params: (number | Float64Array)[]
): Contest {
  const [rng, out] = [new Random(1), new Float64Array(COUNT)];
  return besideNumpy(() => d.fillEach(rng, out, make, ...params), call, 1);
}

export const fillEach: Group = {
  uniform: () => each("uniform(chances, large)", d.uniform, chances, large),
  integers: () => each("integers(0, trials)", d.integers, 0, trials),
  normal: () => each("normal(large, small)", d.normal, large, small),
  logNormal: () => each("lognormal(small, chances)", d.logNormal, small, chances),
  exponential: () =>
    each(
      "exponential(small)",
      d.exponential,
      small.map((scale) => 1 / scale),
    ),
  gamma: () => each("gamma(small, large)", d.gamma, small, large),
  beta: () => each("beta(small, large)", d.beta, small, large),
  bernoulli: () => each("binomial(1, chances)", d.bernoulli, chances),
  poisson: () => each("poisson(large)", d.poisson, large),
  binomial: () => each("binomial(trials, chances)", d.binomial, trials, chances),
};

/** Each call returns a new array, on both sides. */
export const compat: Group = {
  "defaultRng: random": (g = defaultRng(1)) => besideNumpy(() => g.random(COUNT), "random(n)"),
  "defaultRng: standardNormal": (g = defaultRng(1)) =>
    besideNumpy(() => g.standardNormal(COUNT), "standard_normal(n)"),
};
