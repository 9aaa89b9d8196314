// docs/distributions.md gives each one's method and limits.

import { SamplerId } from "../../assembly/abi.js";
import { finite, nonNegative, numberIn, positive } from "../check.js";
import type { Distribution } from "../core/distribution.js";
import { doubleRange } from "../core/ranges.js";
import { checkReach, define, EXPONENTIAL_REACH, NORMAL_REACH } from "./define.js";
import { box } from "./vectors.js";

const MAX = Number.MAX_VALUE;
const REAL = [-MAX, MAX] as const;
const POSITIVE = [Number.MIN_VALUE, MAX] as const;

/** Inside these limits, a shape's reciprocal and its sum with another stay finite. */
function shapeOf(name: string, value: unknown): number {
  return numberIn(name, value, 1e-300, 1e300);
}

/** The same values as `rng.fill(array, min, max)`. */
export function uniform(min = 0, max = 1): Distribution {
  return box("uniform", [[min, max]]);
}

export function normal(mean = 0, sd = 1): Distribution {
  const reach = Math.abs(finite("mean", mean)) + NORMAL_REACH * nonNegative("sd", sd);
  return define({
    name: "normal",
    method: [SamplerId.Normal, 2],
    single: [SamplerId.NormalFloat, 1],
    params: [mean, sd],
    reach: checkReach("normal", reach, mean, sd),
  });
}

/** The exponential of `normal(mu, sigma)`. */
export function logNormal(mu = 0, sigma = 1): Distribution {
  return define({
    name: "logNormal",
    method: [SamplerId.LogNormal, 2],
    params: [numberIn("mu", mu, -700, 700), numberIn("sigma", sigma, 0, 1e300)],
    support: POSITIVE,
    // At least the median, e^mu.
    reach: Number(2n << BigInt(Math.floor(mu * Math.LOG2E))),
  });
}

export function exponential(rate = 1): Distribution {
  const mean = 1 / positive("rate", rate);
  return define({
    name: "exponential",
    method: [SamplerId.Exponential, 2],
    single: [SamplerId.ExponentialFloat, 1],
    params: [mean],
    reach: checkReach("exponential", EXPONENTIAL_REACH * mean, rate),
  });
}

function gammaNamed(name: string, shape: number, scale: number): Distribution {
  const reach = (shape + NORMAL_REACH * Math.sqrt(shape) + EXPONENTIAL_REACH) * scale;
  return define({
    name,
    method: [SamplerId.Gamma, 2],
    params: [shape, scale],
    support: POSITIVE,
    reach: checkReach(name, reach, shape, scale),
  });
}

export function gamma(shape: number, scale = 1): Distribution {
  return gammaNamed("gamma", shapeOf("shape", shape), positive("scale", scale));
}

export function chiSquared(degrees: number): Distribution {
  return gammaNamed("chiSquared", shapeOf("degrees", degrees) / 2, 2);
}

export function beta(a: number, b: number): Distribution {
  return define({
    name: "beta",
    method: [SamplerId.Beta, 2],
    params: [shapeOf("a", a), shapeOf("b", b)],
    support: [Number.MIN_VALUE, 1 - Number.EPSILON / 2],
  });
}

export function studentT(degrees: number): Distribution {
  const params = [shapeOf("degrees", degrees) / 2];
  return define({ name: "studentT", method: [SamplerId.StudentT, 2], params, support: REAL });
}

/** The mode is in the middle unless given. */
export function triangular(min = 0, max = 1, mode?: number): Distribution {
  doubleRange(min, max);
  const span = checkReach("triangular", max - min, min, max);
  const below = mode === undefined ? 0.5 : (numberIn("mode", mode, min, max) - min) / (span || 1);
  return define({
    name: "triangular",
    method: [SamplerId.Triangular, 2],
    params: [min, max, below],
    support: [min + 0, max + 0],
    reach: Math.max(-min, max),
  });
}

function located(
  name: string,
  id: SamplerId,
  location: number,
  scale: number,
  scales: number,
): Distribution {
  const reach = Math.abs(finite("location", location)) + scales * positive("scale", scale);
  return define({
    name,
    method: [id, 2],
    params: [location, scale],
    support: REAL,
    reach: checkReach(name, reach, location, scale),
  });
}

export function cauchy(location = 0, scale = 1): Distribution {
  return located("cauchy", SamplerId.Cauchy, location, scale, 1);
}

export function laplace(location = 0, scale = 1): Distribution {
  return located("laplace", SamplerId.Laplace, location, scale, EXPONENTIAL_REACH);
}

/** Values start at `scale`. */
export function pareto(shape: number, scale = 1): Distribution {
  const params = [shapeOf("shape", shape), positive("scale", scale)];
  const method = [SamplerId.Pareto, 2] as const;
  return define({ name: "pareto", method, params, support: [scale, MAX], reach: scale });
}

export function weibull(shape: number, scale = 1): Distribution {
  const params = [shapeOf("shape", shape), positive("scale", scale)];
  const method = [SamplerId.Weibull, 2] as const;
  return define({ name: "weibull", method, params, support: POSITIVE, reach: scale });
}
