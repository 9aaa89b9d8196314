// Poisson and binomial counts. A mean below 10 walks the CDF. A larger one takes transformed
// rejection, whose time does not grow: Hörmann, "The transformed rejection method for generating
// Poisson random variables" (PTRS) and "The generation of binomial random variates" (BTRS), 1993.

import { SCRATCH } from "../abi/core";
import { log1p, scalarExp, scalarLog } from "../math/series";
import { params } from "./params";
import { retryUnit, seedRetries } from "./retry";

/**
 * The logarithm of the Poisson probability of `k`, in the form that does not cancel for a huge
 * mean: Loader, "Fast and accurate computation of binomial probabilities", 2000.
 */
export function logPoisson(k: f64, mean: f64): f64 {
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

/** From this mean up, rejection is used. */
export const LARGE_MEAN: f64 = 10;
/** A point at least this far from the hat's edge may pass the quick test. */
export const INNER = 0.07;

/** The constants of Hörmann's hat, by his letters where he has no word for them. */
@unmanaged
export class Hat {
  a: f64;
  b: f64;
  squeeze: f64;
  height: f64;
  /** The mean's whole part is added last, where it cannot round the fraction away. */
  whole: f64;
  shift: f64;
  /** NaN until it is needed. */
  logMassAtMode: f64;
}

/** How a walk up the CDF goes: mass(k + 1) = mass(k) (rise - k odds) / (k + 1). */
@unmanaged
export class Walk {
  first: f64;
  rise: f64;
  odds: f64;
}

@unmanaged
export class Poisson {
  mean: f64;

  get most(): f64 {
    return Infinity;
  }

  logMass(k: f64): f64 {
    return logPoisson(k, this.mean);
  }

  setWalk(walk: Walk): void {
    walk.first = scalarExp(-this.mean);
    this.setSteps(walk);
  }

  setSteps(walk: Walk): void {
    walk.rise = this.mean;
    walk.odds = 0;
  }

  setHat(hat: Hat): void {
    const b = (hat.b = 0.931 + 2.53 * sqrt(this.mean));
    hat.a = -0.059 + 0.02483 * b;
    hat.squeeze = 0.9277 - 3.6224 / (b - 2);
    hat.height = 1.1239 + 1.1328 / (b - 3.4);
    hat.whole = floor(this.mean);
    hat.shift = this.mean - hat.whole + 0.43;
    hat.logMassAtMode = 0;
  }

  /** What the hat is scaled by: for a Poisson, nothing. */
  logMassAtMode(): f64 {
    return 0;
  }
}

/** It counts the rarer outcome. */
@unmanaged
export class Binomial {
  trials: f64;
  p: f64;

  get rarer(): f64 {
    return min(this.p, 1 - this.p);
  }
  get mean(): f64 {
    return this.trials * this.rarer;
  }
  get most(): f64 {
    return this.trials;
  }

  /** Up to a constant: it is two Poisson counts that sum to `trials`. */
  logMass(k: f64): f64 {
    return logPoisson(k, this.mean) + logPoisson(this.trials - k, this.trials - this.mean);
  }

  setWalk(walk: Walk): void {
    walk.first = scalarExp(this.trials * log1p(-this.rarer));
    this.setSteps(walk);
  }

  setSteps(walk: Walk): void {
    walk.odds = this.rarer / (1 - this.rarer);
    walk.rise = this.trials * walk.odds;
  }

  setHat(hat: Hat): void {
    const sd = sqrt(this.mean * (1 - this.rarer));
    const b = (hat.b = 1.15 + 2.53 * sd);
    hat.a = -0.0873 + 0.0248 * b + 0.01 * this.rarer;
    hat.squeeze = 0.92 - 4.2 / b;
    hat.height = (2.83 + 5.1 / b) * sd;
    hat.whole = floor(this.mean);
    hat.shift = this.mean - hat.whole + 0.5;
    hat.logMassAtMode = NaN;
  }

  logMassAtMode(): f64 {
    return this.logMass(floor(this.mean + this.rarer));
  }
}

/** Rounding can leave a little of the uniform over, so a mass this small ends a walk too. */
export const NEGLIGIBLE = 1e-19;

@inline
export function walkUp(walk: Walk, bits: u64): f64 {
  let left = <f64>(<i64>(bits >> 11)) * (f64.EPSILON / 2);
  let k = 0.0;
  for (let mass = walk.first; left >= mass && mass > NEGLIGIBLE; k++) {
    left -= mass;
    mass *= (walk.rise - k * walk.odds) / (k + 1);
  }
  return k;
}

/** One count from the private generator. T is `Poisson` or `Binomial`. */
export function underHat<T>(counted: T, hat: Hat): f64 {
  while (true) {
    const u = retryUnit() - 0.5;
    const v = retryUnit();
    const edge = 0.5 - abs(u);
    const k = hat.whole + floor(((2 * hat.a) / edge + hat.b) * u + hat.shift);
    if (edge >= INNER && v <= hat.squeeze) return k;
    if (k < 0 || k > counted.most) continue;
    if (isNaN(hat.logMassAtMode)) hat.logMassAtMode = counted.logMassAtMode();
    const logHat = scalarLog((v * hat.height) / (hat.a / (edge * edge) + hat.b));
    if (logHat <= counted.logMass(k) - hat.logMassAtMode) return k;
  }
}

function counts<T>(src: usize, dst: usize, count: i32): void {
  const counted = params<T>();
  const end = dst + 8 * count;
  if (counted.mean < LARGE_MEAN) {
    const walk = changetype<Walk>(SCRATCH);
    counted.setWalk(walk);
    for (; dst < end; src += 8, dst += 8) store<f64>(dst, walkUp(walk, load<u64>(src)));
  } else {
    const hat = changetype<Hat>(SCRATCH);
    counted.setHat(hat);
    for (; dst < end; src += 8, dst += 8) {
      seedRetries(load<u64>(src));
      store<f64>(dst, underHat<T>(counted, hat));
    }
  }
}

export function poisson(src: usize, dst: usize, count: i32): void {
  counts<Poisson>(src, dst, count);
}

/** Turns counts of the rarer outcome into counts of successes. */
export function toSuccesses(at: usize, count: i32): void {
  if (params<Binomial>().p <= 0.5) return;
  for (const end = at + 8 * count; at < end; at += 8)
    store<f64>(at, params<Binomial>().trials - load<f64>(at));
}

export function binomial(src: usize, dst: usize, count: i32): void {
  counts<Binomial>(src, dst, count);
  toSuccesses(dst, count);
}
