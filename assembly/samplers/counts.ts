// Poisson and binomial counts. A mean below 10 walks the CDF. A larger one takes transformed
// rejection, whose time does not grow: Hörmann, "The transformed rejection method for generating
// Poisson random variables" (PTRS) and "The generation of binomial random variates" (BTRS), 1993.

import { log1p, scalarExp, scalarLog } from "../math";
import { retryUnit, seedRetries } from "./retry";

/**
 * The logarithm of the Poisson probability of `k`, in the form that does not cancel for a huge
 * mean: Loader, "Fast and accurate computation of binomial probabilities", 2000.
 */
function logPoisson(k: f64, mean: f64): f64 {
  if (k < 16) {
    let factorial = 1.0;
    for (let i = 2.0; i <= k; i++) factorial *= i;
    return k * scalarLog(mean) - mean - scalarLog(factorial);
  }
  const v = (k - mean) / (k + mean);
  let deviance: f64;
  if (abs(v) < 0.1) {
    let series = 0.0;
    for (let odd = 17.0; odd > 1; odd -= 2) series = (series + 1 / odd) * (v * v);
    deviance = v * (k - mean + 2 * k * series);
  } else {
    deviance = k * scalarLog(k / mean) + mean - k;
  }
  const r = 1 / (k * k);
  const stirling = (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r / 1680))) / k;
  return -deviance - stirling - 0.5 * scalarLog(2 * Math.PI * k);
}

/** For a binomial, up to a constant: it is two Poisson counts that sum to `trials`. */
function logMass(k: f64, mean: f64, trials: f64): f64 {
  return logPoisson(k, mean) + (trials > 0 ? logPoisson(trials - k, trials - mean) : 0);
}

function walk(src: usize, dst: usize, end: usize, mean: f64, trials: f64, p: f64): void {
  const first = scalarExp(trials > 0 ? trials * log1p(-p) : -mean);
  const odds = p / (1 - p);
  const rise = trials > 0 ? trials * odds : mean;
  for (; dst < end; src += 8, dst += 8) {
    let left = <f64>(<i64>(load<u64>(src) >> 11)) * (f64.EPSILON / 2);
    let k = 0.0;
    // Rounding can leave a little of `left` over, so a negligible mass ends the walk too.
    for (let mass = first; left >= mass && mass > 1e-19; k++) {
      left -= mass;
      mass *= (rise - k * odds) / (k + 1);
    }
    store<f64>(dst, k);
  }
}

function reject(src: usize, dst: usize, end: usize, mean: f64, trials: f64, p: f64): void {
  const binomial = trials > 0;
  const sd = sqrt(mean * (1 - p));
  const b = (binomial ? 1.15 : 0.931) + 2.53 * sd;
  const a = binomial ? -0.0873 + 0.0248 * b + 0.01 * p : -0.059 + 0.02483 * b;
  const squeeze = binomial ? 0.92 - 4.2 / b : 0.9277 - 3.6224 / (b - 2);
  const hat = binomial ? (2.83 + 5.1 / b) * sd : 1.1239 + 1.1328 / (b - 3.4);
  const atMode = binomial ? logMass(floor(mean + p), mean, trials) : 0;
  // The whole part is added last, where it cannot round the fraction away.
  const whole = floor(mean);
  const shift = mean - whole + (binomial ? 0.5 : 0.43);
  for (; dst < end; src += 8, dst += 8) {
    seedRetries(load<u64>(src));
    let k: f64;
    while (true) {
      const u = retryUnit() - 0.5;
      const v = retryUnit();
      const edge = 0.5 - abs(u);
      k = whole + floor(((2 * a) / edge + b) * u + shift);
      if (edge >= 0.07 && v <= squeeze) break;
      if (k < 0 || (binomial && k > trials)) continue;
      if (scalarLog((v * hat) / (a / (edge * edge) + b)) <= logMass(k, mean, trials) - atMode) break;
    }
    store<f64>(dst, k);
  }
}

/** Poisson when `trials` is 0. For a binomial, `mean` is that of the rarer outcome. */
export function counts(src: usize, dst: usize, count: i32, mean: f64, trials: f64, p: f64): void {
  const end = dst + 8 * count;
  if (mean < 10) walk(src, dst, end, mean, trials, min(p, 1 - p));
  else reject(src, dst, end, mean, trials, min(p, 1 - p));
  if (p > 0.5) for (; dst < end; dst += 8) store<f64>(dst, trials - load<f64>(dst));
}
