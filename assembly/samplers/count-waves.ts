// The samplers of counts.ts, to the same bits, for a whole window; and other counts built on them.

import { SamplerId, SCRATCH } from "../abi/core";
import { log1p } from "../math/series";
import {
  Binomial,
  Hat,
  INNER,
  LARGE_MEAN,
  logPoisson,
  NEGLIGIBLE,
  Poisson,
  toSuccesses,
  underHat,
  Walk,
  walkUp,
} from "./counts";
import { Gamma } from "./gamma";
import { scaledGammas } from "./gamma-waves";
import { buildZiggurat } from "./normal";
import { after, params } from "./params";
import { exps, logs } from "./passes";
import {
  enter,
  TRIAL_U,
  leave,
  nextBits,
  HELD_B,
  TRIAL_V,
  seedAll,
  HELD_A,
  untilAccepted,
} from "./waves";

export const HAT = changetype<Hat>(SCRATCH);
export const WALK = changetype<Walk>(SCRATCH + 64);
/** The parameters of one count, where they vary from value to value. */
const OWN = SCRATCH + 128;
/** The masses of a walk, or the logarithms of those that a window has met, by count mod `KNOWN`. */
const MASSES = SCRATCH + 256;
const KNOWN = 128;

/** Four values walk together for as long as any of them goes on. */
function walks(src: usize, dst: usize, count: i32): void {
  let last: usize = MASSES;
  for (let mass = WALK.first, k = 0.0; mass > NEGLIGIBLE; k++, last += 8) {
    store<f64>(last, mass);
    mass *= (WALK.rise - k * WALK.odds) / (k + 1);
  }
  store<f64>(last, Infinity);
  for (let i = 0; i < count; i++)
    store<f64>(dst + 8 * i, <f64>(<i64>(load<u64>(src + 8 * i) >> 11)) * (f64.EPSILON / 2));
  const one = f64x2.splat(1);
  for (const end = dst + 8 * count; dst < end; dst += 32) {
    let low = v128.load(dst);
    let high = v128.load(dst, 16);
    let lowCount = f64x2.splat(0);
    let highCount = lowCount;
    // What is left falls below 0 when a value stops, and stays there.
    for (let at: usize = MASSES; ; at += 8) {
      const mass = v128.load64_splat(at);
      const lowGoes = f64x2.ge(low, mass);
      const highGoes = f64x2.ge(high, mass);
      if (at == last || !v128.any_true(v128.or(lowGoes, highGoes))) break;
      lowCount = f64x2.add(lowCount, v128.and(lowGoes, one));
      highCount = f64x2.add(highCount, v128.and(highGoes, one));
      low = f64x2.sub(low, mass);
      high = f64x2.sub(high, mass);
    }
    v128.store(dst, lowCount);
    v128.store(dst, highCount, 16);
  }
}

function forgetMasses(): void {
  memory.fill(MASSES, 0xff, 16 * KNOWN);
}

@inline
function knownLogMass<T>(k: f64): f64 {
  const slot = MASSES + 16 * ((<i32>(<i64>k)) & (KNOWN - 1));
  if (load<f64>(slot) != k) {
    store<f64>(slot, k);
    store<f64>(slot, params<T>().logMass(k), 8);
  }
  return load<f64>(slot, 8);
}

/** The judge of `UnderHat` where all values have one hat. T is `Poisson` or `Binomial`. */
@unmanaged
class OneHat<T> {
  /** Makes `HAT` that of the value at this place in `PENDING`. */
  @inline
  useHat(_place: usize): void {}

  /** Whether that value accepts `k`, given the logarithm of its point's height. */
  @inline
  accepts(_place: usize, k: f64, logHeight: f64): bool {
    return k >= 0 && k <= params<T>().most && logHeight <= knownLogMass<T>(k) - HAT.logMassAtMode;
  }
}

/** `underHat`, as an attempt on each pending value. */
@unmanaged
export class UnderHat<Judge> {
  attempt(end: usize): void {
    const judge = changetype<Judge>(0);
    let doubted: usize = 0;
    for (let at: usize = 0; at < end; at += 8) {
      judge.useHat(at);
      const u = load<f64>(at, TRIAL_U) - 0.5;
      const v = load<f64>(at, TRIAL_V);
      const edge = 0.5 - abs(u);
      store<f64>(at, HAT.whole + floor(((2 * HAT.a) / edge + HAT.b) * u + HAT.shift), TRIAL_U);
      store<u32>(doubted, at, HELD_B);
      store<f64>(doubted, edge, HELD_A);
      store<f64>(doubted, v, TRIAL_V);
      doubted += (<usize>((<i32>(edge < INNER)) | (<i32>(v > HAT.squeeze)))) << 3;
    }
    if (doubted == 0) return;
    for (let at: usize = 0; at < doubted; at += 8) {
      judge.useHat(load<u32>(at, HELD_B));
      const edge = load<f64>(at, HELD_A);
      store<f64>(
        at,
        (load<f64>(at, TRIAL_V) * HAT.height) / (HAT.a / (edge * edge) + HAT.b),
        TRIAL_V,
      );
    }
    logs(TRIAL_V, <i32>(doubted >> 3), 1);
    for (let at: usize = 0; at < doubted; at += 8) {
      const place = load<u32>(at, HELD_B);
      const k = load<f64>(place, TRIAL_U);
      const isRejected = !judge.accepts(place, k, load<f64>(at, TRIAL_V));
      // All bits set is a NaN.
      store<i64>(place, reinterpret<i64>(k) | -(<i64>isRejected), TRIAL_U);
    }
  }
}

function countsOf<T>(src: usize, dst: usize, count: i32): void {
  const counted = params<T>();
  if (counted.mean < LARGE_MEAN) {
    counted.setWalk(WALK);
    return walks(src, dst, count);
  }
  counted.setHat(HAT);
  HAT.logMassAtMode = counted.logMassAtMode();
  forgetMasses();
  untilAccepted<UnderHat<OneHat<T>>>(src, dst, count);
}

/** One count from a value's private generator. For a small mean, `WALK` must be ready. */
@inline
function ownCount<T>(counted: T, value: usize): f64 {
  if (counted.mean < LARGE_MEAN) return walkUp(WALK, nextBits(value));
  counted.setHat(HAT);
  enter(value);
  const k = underHat<T>(counted, HAT);
  leave(value);
  return k;
}

/** A Poisson count whose mean is a gamma. */
function negativeBinomials(src: usize, dst: usize, count: i32): void {
  buildZiggurat();
  seedAll(src, count);
  scaledGammas(dst, count, params<Gamma>().shape, params<Gamma>().scale);
  const end: usize = 8 * count;
  for (let at: usize = 0; at < end; at += 16)
    v128.store(at, f64x2.neg(f64x2.pmin(v128.load(dst + at), f64x2.splat(LARGE_MEAN))), HELD_A);
  exps(HELD_A, count, 1);
  const poisson = changetype<Poisson>(OWN);
  WALK.odds = 0;
  for (let at: usize = 0; at < end; at += 8) {
    WALK.rise = poisson.mean = load<f64>(dst + at);
    WALK.first = load<f64>(at, HELD_A);
    store<f64>(dst + at, ownCount<Poisson>(poisson, at));
  }
}

/** Each kind's count is a binomial of the trials still left. Its chance is the next parameter. */
@unmanaged
class Multinomial {
  size: f64;
  trials: f64;
}

/** A binomial for each kind in turn. */
function multinomials(src: usize, dst: usize, count: i32, shape: Multinomial): void {
  seedAll(src, count);
  const pitch: usize = 8 * <usize>shape.size;
  const end: usize = 8 * count;
  const binomial = changetype<Binomial>(OWN);
  for (let at: usize = 0; at < end; at += 8) store<f64>(at, shape.trials, HELD_B);
  for (let element: usize = 0; element < pitch; element += 8) {
    binomial.p = load<f64>(after<Multinomial>() + element);
    const rarer = binomial.rarer;
    const logOfOther = f64x2.splat(log1p(-rarer));
    for (let at: usize = 0; at < end; at += 16)
      v128.store(
        at,
        f64x2.pmax(f64x2.mul(v128.load(at, HELD_B), logOfOther), f64x2.splat(-100)),
        HELD_A,
      );
    exps(HELD_A, count, 1);
    WALK.odds = rarer / (1 - rarer);
    for (let at: usize = 0, to = dst + element; at < end; at += 8, to += pitch) {
      const left = (binomial.trials = load<f64>(at, HELD_B));
      WALK.first = load<f64>(at, HELD_A);
      WALK.rise = left * WALK.odds;
      const rare = rarer == 0 ? 0 : min(ownCount<Binomial>(binomial, at), left);
      const k = binomial.p > 0.5 ? left - rare : rare;
      store<f64>(to, k);
      store<f64>(at, left - k, HELD_B);
    }
  }
}

/**
 * It counts the rarer kind among the smaller of the drawn and the undrawn, by the ratio of
 * uniforms: Stadlober, "The ratio of uniforms approach for generating discrete random variates",
 * 1990.
 */
@unmanaged
class Hypergeometric {
  rarer: f64;
  commoner: f64;
  draws: f64;
  /** The count that was asked for is `base + sign * k`. */
  base: f64;
  sign: f64;

  /** Up to a constant: it is four Poisson counts with fixed sums. */
  logMass(k: f64): f64 {
    const share = this.draws / (this.rarer + this.commoner);
    const drawn =
      logPoisson(k, this.rarer * share) + logPoisson(this.draws - k, this.commoner * share);
    return (
      drawn +
      logPoisson(this.rarer - k, this.rarer * (1 - share)) +
      logPoisson(this.commoner - this.draws + k, this.commoner * (1 - share))
    );
  }

  attempt(end: usize): void {
    const total = this.rarer + this.commoner;
    const mean = (this.draws / total) * this.rarer;
    const variance = (mean * (this.commoner / total) * (total - this.draws)) / (total - 1);
    // 2 sqrt(2 / e), and 3 - 2 sqrt(3 / e).
    const width = 1.7155277699214135 * sqrt(variance + 0.5) + 0.8989161620588988;
    const atMode = knownLogMass<Hypergeometric>(
      floor(((this.draws + 1) / (total + 2)) * (this.rarer + 1)),
    );
    const whole = floor(mean);
    for (let at: usize = 0; at < end; at += 8) {
      store<f64>(
        at,
        whole +
          floor(
            mean - whole + 0.5 + (width * (load<f64>(at, TRIAL_V) - 0.5)) / load<f64>(at, TRIAL_U),
          ),
        TRIAL_V,
      );
    }
    logs(TRIAL_U, <i32>(end >> 3), 2);
    for (let at: usize = 0; at < end; at += 8) {
      const k = load<f64>(at, TRIAL_V);
      const isKept =
        k >= 0 &&
        k <= min(this.rarer, this.draws) &&
        load<f64>(at, TRIAL_U) <= knownLogMass<Hypergeometric>(k) - atMode;
      store<f64>(at, isKept ? this.base + this.sign * k : NaN, TRIAL_U);
    }
  }
}

function hypergeometrics(src: usize, dst: usize, count: i32, shape: Hypergeometric): void {
  forgetMasses();
  if (min(shape.rarer, shape.draws) > 0) untilAccepted<Hypergeometric>(src, dst, count);
  else for (let i = 0; i < count; i++) store<f64>(dst + 8 * i, shape.base);
}

export function counts(id: SamplerId, src: usize, dst: usize, count: i32): void {
  if (id == SamplerId.Poisson) return countsOf<Poisson>(src, dst, count);
  countsOf<Binomial>(src, dst, count);
  toSuccesses(dst, count);
}

export function compoundCounts(id: SamplerId, src: usize, dst: usize, count: i32): void {
  switch (id) {
    case SamplerId.NegativeBinomial:
      return negativeBinomials(src, dst, count);
    case SamplerId.Multinomial:
      return multinomials(src, dst, count, params<Multinomial>());
    case SamplerId.Hypergeometric:
      return hypergeometrics(src, dst, count, params<Hypergeometric>());
  }
}
