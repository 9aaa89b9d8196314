// The samplers of `fillEach` that may reject, in the passes of waves.ts. The values whose
// parameters call for the common method go together, and the others one by one.

import { EACH_A, EACH_B, EACH_OWN, PARAMS } from "../abi/core";
import { log1pLanes, scalarLog } from "../math/series";
import { mul, splat, sub } from "../math/simd";
import { HAT, UnderHat, WALK } from "./count-waves";
import { Binomial, LARGE_MEAN, walkUp } from "./counts";
import { Beta, eachValue, Gamma } from "./gamma";
import { pendingGammas } from "./gamma-waves";
import { buildZiggurat } from "./normal";
import { params } from "./params";
import { exps, logs } from "./passes";
import { HELD_A, PENDING, seedAll, settlePending } from "./waves";

/** Puts one value's parameters where a sampler reads them. A value is its byte offset in a list. */
@inline
export function useParams(value: usize): void {
  store<f64>(PARAMS, load<f64>(value, EACH_A));
  store<f64>(PARAMS, load<f64>(value, EACH_B), 8);
}

@inline
function isBinomial<T>(): bool {
  return changetype<T>(0) instanceof Binomial;
}

const FACTORIALS = 2048;
const LOG_FACTORIALS = memory.data(8 * FACTORIALS, 8);

@inline
function logFactorial(k: f64): f64 {
  return load<f64>(LOG_FACTORIALS + 8 * <i32>k);
}

function buildLogFactorials(): void {
  if (logFactorial(2) != 0) return;
  for (let k = 2; k < FACTORIALS; k++) {
    store<f64>(LOG_FACTORIALS + 8 * k, logFactorial(k - 1) + scalarLog(k));
  }
}

/** The judge of `UnderHat` where each value has a hat of its own. T is `Poisson` or `Binomial`. */
@unmanaged
class OwnHat<T> {
  @inline
  useHat(place: usize): void {
    useParams(load<u32>(place, PENDING));
    params<T>().setHat(HAT);
  }

  @inline
  accepts(place: usize, k: f64, logHeight: f64): bool {
    const value = load<u32>(place, PENDING);
    useParams(value);
    const counted = params<T>();
    if (k < 0 || k > counted.most) return false;
    if ((isBinomial<T>() ? counted.most : k) < FACTORIALS) {
      // The fast path, with which a count takes 52 ns and not 91: a mass from the table decides,
      // unless it is so near that its rounding could make it differ from the slow path's.
      let logMass = k * load<f64>(value, EACH_OWN) - logFactorial(k);
      if (isBinomial<T>()) {
        const mode = floor(counted.mean + params<Binomial>().rarer);
        logMass += logFactorial(mode) - mode * load<f64>(value, EACH_OWN);
        logMass += logFactorial(counted.most - mode) - logFactorial(counted.most - k);
      } else logMass -= counted.mean;
      if (abs(logHeight - logMass) > 1e-7) return logHeight < logMass;
    }
    return logHeight <= counted.logMass(k) - counted.logMassAtMode();
  }
}

/** T is `Poisson` or `Binomial`. */
export function countsEach<T>(src: usize, dst: usize, count: i32): void {
  buildLogFactorials();
  const end: usize = 8 * count;
  // In lanes: the first mass of a walk, at `dst`, and the logarithm of the mean or the odds.
  for (let at: usize = 0; at < end; at += 16) {
    const a = v128.load(at, EACH_A);
    const p = v128.load(at, EACH_B);
    const rarer = f64x2.pmin(p, sub<f64>(splat<f64>(1), p));
    const exponent = isBinomial<T>() ? mul<f64>(a, log1pLanes(f64x2.neg(rarer))) : f64x2.neg(a);
    // A large mean takes no walk, and its underflow would be slow.
    v128.store(dst + at, f64x2.pmax(exponent, splat<f64>(-100)));
    v128.store(
      at,
      isBinomial<T>() ? f64x2.div(rarer, sub<f64>(splat<f64>(1), rarer)) : a,
      EACH_OWN,
    );
  }
  exps(dst, count, 1);
  logs(EACH_OWN, count, 1);

  const counted = params<T>();
  let pending: usize = 0;
  for (let at: usize = 0; at < end; at += 8) {
    useParams(at);
    store<u32>(pending, at, PENDING);
    store<u32>(at - pending, at, HELD_A);
    pending += (<usize>(counted.mean >= LARGE_MEAN)) << 3;
  }
  for (let place: usize = 0; place < end - pending; place += 8) {
    const value = load<u32>(place, HELD_A);
    useParams(value);
    counted.setSteps(WALK);
    WALK.first = load<f64>(dst + value);
    store<f64>(dst + value, min(walkUp(WALK, load<u64>(src + value)), counted.most));
  }
  seedAll(src, count);
  settlePending<UnderHat<OwnHat<T>>>(dst, pending);

  // A binomial has counted its rarer outcome.
  for (let at: usize = 0; isBinomial<T>() && at < end; at += 16) {
    const k = v128.load(dst + at);
    const isFlipped = f64x2.gt(v128.load(at, EACH_B), splat<f64>(0.5));
    v128.store(dst + at, v128.bitselect(sub<f64>(v128.load(at, EACH_A), k), k, isFlipped));
  }
}

/** The least shape of a value. `other` is the list of a beta's second shapes, or else `EACH_A`. */
@inline
function leastShape(value: usize, other: usize): f64 {
  return min(load<f64>(value, EACH_A), load<f64>(other + value));
}

/** Draws a gamma for each value that has no shape below 1. Its shape is in the list at `shapes`. */
function largeGammasEach(out: usize, count: i32, shapes: usize, other: usize): void {
  let pending: usize = 0;
  for (let at: usize = 0; at < <usize>(8 * count); at += 8) {
    store<u32>(pending, at, PENDING);
    pending += (<usize>(leastShape(at, other) >= 1)) << 3;
  }
  pendingGammas(out, pending, 1, true, shapes);
}

/** Draws the rest. T is `Gamma` or `Beta`. */
function smallShapesEach<T>(src: usize, dst: usize, count: i32, other: usize): void {
  for (let at: usize = 0; at < <usize>(8 * count); at += 8) {
    if (leastShape(at, other) >= 1) continue;
    useParams(at);
    eachValue<T>(src + at, dst + at, 1);
  }
}

export function gammasEach(src: usize, dst: usize, count: i32): void {
  buildZiggurat();
  seedAll(src, count);
  largeGammasEach(dst, count, EACH_A, EACH_A);
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    v128.store(dst + at, mul<f64>(v128.load(dst + at), v128.load(at, EACH_B)));
  }
  smallShapesEach<Gamma>(src, dst, count, EACH_A);
}

export function betasEach(src: usize, dst: usize, count: i32): void {
  buildZiggurat();
  seedAll(src, count);
  largeGammasEach(HELD_A, count, EACH_A, EACH_B);
  largeGammasEach(dst, count, EACH_B, EACH_B);
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    const x = v128.load(at, HELD_A);
    v128.store(dst + at, f64x2.div(x, f64x2.add(x, v128.load(dst + at))));
  }
  smallShapesEach<Beta>(src, dst, count, EACH_B);
}
