// docs/distributions.md gives each one's method and limits.

import { SamplerId } from "../../assembly/abi/core.js";
import { finite, nonNegative, numberIn, positive } from "../base/check.js";
import { checkDoubles } from "../uniform/ranges.js";
import { boxOf } from "./box.js";
import { define, type Instance } from "./define.js";
import type { Distribution } from "../sampling/distribution.js";
import { GAMMAS, LOGARITHMIC, REJECTIONS } from "./parts.js";
import {
  checkReach,
  EXPONENTIAL_REACH,
  MAX,
  NORMAL_REACH,
  POSITIVE,
  REAL,
  shapeOf,
} from "./reach.js";

/** The same values as `rng.fill(array, min, max)`. */
export function uniform(min = 0, max = 1): Distribution {
  return boxOf("uniform", [min, max]);
}

const makeNormal = define({ sampler: SamplerId.Normal, float32: SamplerId.NormalFloat });

/**
 * The bell curve. `sd` is at least 0. Float32 by the inverse CDF (Giles, 2011), Float64 by the
 * ziggurat (Marsaglia and Tsang, 2000).
 * @example
 * const heights = rng.fill(new Float32Array(1000), normal(170, 8));
 */
export function normal(mean = 0, sd = 1): Distribution {
  const reach = Math.abs(finite("mean", mean)) + NORMAL_REACH * nonNegative("sd", sd);
  return makeNormal({
    name: "normal",
    params: [mean, sd],
    support: undefined,
    reach: checkReach("normal", reach, mean, sd),
  });
}

const makeLogNormal = define({ sampler: SamplerId.LogNormal });

/** The exponential of `normal(mu, sigma)`. `mu` is within 700 of 0. */
export function logNormal(mu = 0, sigma = 1): Distribution {
  return makeLogNormal({
    name: "logNormal",
    params: [numberIn("mu", mu, -700, 700), numberIn("sigma", sigma, 0, 1e300)],
    support: POSITIVE,
    // A power of two that is at least the median, e^mu.
    reach: Number(2n << BigInt(Math.floor(mu * Math.LOG2E))),
  });
}

const makeExponential = define({
  sampler: SamplerId.Exponential,
  float32: SamplerId.ExponentialFloat,
});

/** The wait for an event that comes `rate` times in a unit, so its mean is `1 / rate`. */
export function exponential(rate = 1): Distribution {
  const mean = 1 / positive("rate", rate);
  return makeExponential({
    name: "exponential",
    params: [mean],
    support: undefined,
    reach: checkReach("exponential", EXPONENTIAL_REACH * mean, rate),
  });
}

const makeGamma = define({ part: GAMMAS, sampler: SamplerId.Gamma });

/** The support of a law whose shape or scale is 0, which numpy allows too. */
const ZERO = [0, 0] as const;

function gammaNamed(name: string, shape: number, scale: number): Distribution {
  const reach = (shape + NORMAL_REACH * Math.sqrt(shape) + EXPONENTIAL_REACH) * scale;
  return makeGamma({
    name,
    params: [shape || 1, scale],
    support: shape && scale ? POSITIVE : ZERO,
    reach: checkReach(name, reach, shape, scale),
  });
}

/**
 * Positive values of mean `shape * scale`. `shape` is from 1e-300 to 1e300, or 0. By Marsaglia
 * and Tsang's rejection (2000).
 */
export function gamma(shape: number, scale = 1): Distribution {
  return gammaNamed(
    "gamma",
    shape === 0 ? 0 : shapeOf("shape", shape),
    nonNegative("scale", scale),
  );
}

/** The sum of `degrees` squared normals: `gamma(degrees / 2, 2)`. */
export function chiSquared(degrees: number): Distribution {
  return gammaNamed("chiSquared", shapeOf("degrees", degrees) / 2, 2);
}

const makeBeta = define({ part: GAMMAS, sampler: SamplerId.Beta });

/** Values between 0 and 1, of mean `a / (a + b)`, from two gammas. Each is from 1e-300 to 1e300. */
export function beta(a: number, b: number): Distribution {
  return makeBeta({
    name: "beta",
    params: [shapeOf("a", a), shapeOf("b", b)],
    support: [Number.MIN_VALUE, 1 - Number.EPSILON / 2],
    reach: undefined,
  });
}

const makeStudentT = define({ part: GAMMAS, sampler: SamplerId.StudentT });

/** Student's t: a normal over the root of a mean square. `degrees` is from 1e-300 to 1e300. */
export function studentT(degrees: number): Distribution {
  const params = [shapeOf("degrees", degrees) / 2];
  return makeStudentT({ name: "studentT", params, support: REAL, reach: undefined });
}

const makeTriangular = define({ sampler: SamplerId.Triangular });

/** Values from `min` to `max`, densest at `mode`, which is in the middle unless given. */
export function triangular(min = 0, max = 1, mode?: number): Distribution {
  checkDoubles(min, max);
  const span = checkReach("triangular", max - min, min, max);
  const below = mode === undefined ? 0.5 : (numberIn("mode", mode, min, max) - min) / (span || 1);
  return makeTriangular({
    name: "triangular",
    params: [min, max, below],
    support: [min + 0, max + 0],
    reach: Math.max(-min, max),
  });
}

/** Describes a distribution on the whole line, which reaches `scales` scales from `location`. */
function located(name: string, location: number, scale: number, scales: number): Instance {
  const reach = Math.abs(finite("location", location)) + scales * nonNegative("scale", scale);
  return {
    name,
    params: [location, scale],
    support: REAL,
    reach: checkReach(name, reach, location, scale),
  };
}

const makeCauchy = define({ sampler: SamplerId.Cauchy });

/** Heavy tails with no mean. Half of the values lie within `scale` (above 0) of `location`. */
export function cauchy(location = 0, scale = 1): Distribution {
  return makeCauchy(located("cauchy", location, positive("scale", scale), 1));
}

const makeLaplace = define({ sampler: SamplerId.Laplace });

/** An exponential of mean `scale` on either side of `location`. */
export function laplace(location = 0, scale = 1): Distribution {
  return makeLaplace(located("laplace", location, scale, EXPONENTIAL_REACH));
}

const makePareto = define({ sampler: SamplerId.Pareto });

/** A power law: values from `scale` up, above x with probability `(scale / x) ** shape`. */
export function pareto(shape: number, scale = 1): Distribution {
  const params = [shapeOf("shape", shape), positive("scale", scale)];
  return makePareto({ name: "pareto", params, support: [scale, MAX], reach: scale });
}

const makeWeibull = define({ sampler: SamplerId.Weibull });

/** Lifetimes with the CDF `1 - exp(-(x / scale) ** shape)`. `shape` is from 1e-300 to 1e300. */
export function weibull(shape: number, scale = 1): Distribution {
  const params = [shape === 0 ? 1 : shapeOf("shape", shape), nonNegative("scale", scale)];
  return makeWeibull({
    name: "weibull",
    params,
    support: shape && scale ? POSITIVE : ZERO,
    reach: scale,
  });
}

const makeLogistic = define({ part: LOGARITHMIC, sampler: SamplerId.Logistic });

/** A bell with exponential tails, whose CDF is the logistic curve. */
export function logistic(location = 0, scale = 1): Distribution {
  return makeLogistic(located("logistic", location, scale, EXPONENTIAL_REACH));
}

const makeGumbel = define({ part: LOGARITHMIC, sampler: SamplerId.Gumbel });

/** The law of maxima, skewed to the right, with its mode at `location`. */
export function gumbel(location = 0, scale = 1): Distribution {
  return makeGumbel(located("gumbel", location, scale, EXPONENTIAL_REACH));
}

const makeRayleigh = define({ part: LOGARITHMIC, sampler: SamplerId.Rayleigh });

/** The length of two normals of sd `scale`. */
export function rayleigh(scale = 1): Distribution {
  const reach = checkReach("rayleigh", NORMAL_REACH * nonNegative("scale", scale), scale);
  return makeRayleigh({
    name: "rayleigh",
    params: [0, scale],
    support: scale ? POSITIVE : ZERO,
    reach,
  });
}

const makeWald = define({ part: GAMMAS, sampler: SamplerId.Wald });

/** The inverse Gaussian, of variance `mean ** 3 / scale`. `mean / scale` is at most 1e100. */
export function wald(mean: number, scale: number): Distribution {
  const ratio = numberIn(
    "mean / scale",
    positive("mean", mean) / positive("scale", scale),
    0,
    1e100,
  );
  return makeWald({ name: "wald", params: [mean, ratio / 2], support: POSITIVE, reach: mean });
}

const makeFisherF = define({ part: GAMMAS, sampler: SamplerId.FisherF });

/** The ratio of two mean squares, of `d1` and `d2` degrees of freedom, from 1e-100 to 1e100. */
export function fisherF(d1: number, d2: number): Distribution {
  const params = [numberIn("d1", d1, 1e-100, 1e100) / 2, numberIn("d2", d2, 1e-100, 1e100) / 2];
  return makeFisherF({ name: "fisherF", params, support: POSITIVE, reach: undefined });
}

const makeVonMises = define({ part: REJECTIONS, sampler: SamplerId.VonMises });

/**
 * Angles from -pi to pi around `mu`, the more tightly for a greater `kappa`, which is from 0 to
 * 1e100. By Best and Fisher's rejection (1979).
 */
export function vonMises(mu: number, kappa: number): Distribution {
  const params = [finite("mu", mu) % (2 * Math.PI), numberIn("kappa", kappa, 0, 1e100)];
  return makeVonMises({ name: "vonMises", params, support: [-Math.PI, Math.PI], reach: undefined });
}

const makeTruncatedNormal = define({ part: REJECTIONS, sampler: SamplerId.TruncatedNormal });

/**
 * `normal(mean, sd)`, given that it lies from `min` to `max`. Those are values, not multiples of
 * `sd`, and may be infinite or far out in a tail. An `sd` of 0 gives the point of the
 * range that is nearest the mean. By Robert's rejection (1995).
 */
export function truncatedNormal(
  mean: number,
  sd: number,
  min = -Infinity,
  max = Infinity,
): Distribution {
  const name = "truncatedNormal";
  // Dividing by -0 would turn the range inside out.
  sd = nonNegative("sd", sd) + 0;
  numberIn("max", max, Math.max(numberIn("min", min, -Infinity, MAX), -MAX), Infinity);
  const origin = Math.min(Math.max(finite("mean", mean), min), max);
  // With no spread, the sampler draws any length and multiplies it by 0.
  const divisor = sd || Math.abs(origin - mean) || 1;
  let out = checkReach(name, Math.abs(origin - mean) / divisor, mean, sd);
  let unit = sd;
  if (max > min && (max - min) / sd < 1e-308) {
    // The range would underflow in units of sd. Over so short a range, a narrower normal with the
    // same slope has the same density.
    unit = (max - min) * 1e100;
    out *= unit / sd;
  }
  const peak = 2 / (out + Math.sqrt(out * out + 4));
  const [below, above] = [origin - min, max - origin].map((length) =>
    unit ? Math.min(length / unit, MAX) : 1,
  );
  const far = Math.min(Math.abs(origin) + NORMAL_REACH * sd, Math.max(-min, max));
  return makeTruncatedNormal({
    name,
    params: [origin, unit, out + peak, peak, below, above],
    support: [Math.max(min, -MAX) + 0, Math.min(max, MAX) + 0],
    reach: checkReach(name, far, mean, sd),
  });
}
