// The samplers of `fillEach`, where every value has parameters of its own, from the two lists of
// doubles at `EACH_A` and `EACH_B`. Each gives the bits of its sampler, run for one value at a time.

import { EACH_A, EACH_B, PARAMS, SamplerId, SCRATCH, Survey } from "../abi/core";
import { log1pLanes } from "../math/series";
import { mul, mulAdd, single, splat, sub } from "../math/simd";
import { Binomial, Hat, LARGE_MEAN, Poisson, underHat, Walk, walkUp } from "./counts";
import { floatRange, roundUp } from "./floats";
import { Beta, eachValue, Gamma } from "./gamma";
import { integerRange } from "./integers";
import { bernoulli, exponentials } from "./inverse";
import { normals } from "./normal";
import { normalFloat } from "./normal-float";
import { Located, params, Range } from "./params";
import { exps } from "./passes";
import { seedRetries } from "./retry";

@inline
function note(name: Survey, x: v128): void {
  const at = SCRATCH + 8 * name;
  store<f64>(at, max(load<f64>(at), max(f64x2.extract_lane(x, 0), f64x2.extract_lane(x, 1))));
}

/**
 * Raises the doubles at `SCRATCH`, which `Survey` lists, to take in `count` more parameters. With
 * `areFloatBounds`, a pair is unsound unless it is equal or has a Float32 between them.
 */
export function survey(count: i32, areFloatBounds: bool): void {
  // An odd list repeats its first entry.
  store<f64>(8 * count, load<f64>(EACH_A), EACH_A);
  store<f64>(8 * count, load<f64>(EACH_B), EACH_B);
  let highA = splat<f64>(-Infinity),
    highB = highA,
    longest = highA;
  let lowA = splat<f64>(Infinity),
    lowB = lowA,
    shortest = lowA;
  let areNumbers = i32x4.splat(-1),
    isWholeA = areNumbers,
    isWholeB = areNumbers;
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    const a = v128.load(at, EACH_A);
    const b = v128.load(at, EACH_B);
    highA = f64x2.pmax(highA, a);
    lowA = f64x2.pmin(lowA, a);
    highB = f64x2.pmax(highB, b);
    lowB = f64x2.pmin(lowB, b);
    longest = f64x2.pmax(longest, sub<f64>(b, a));
    shortest = f64x2.pmin(shortest, sub<f64>(b, a));
    areNumbers = v128.and(areNumbers, v128.and(f64x2.eq(a, a), f64x2.eq(b, b)));
    isWholeA = v128.and(isWholeA, f64x2.eq(a, f64x2.floor(a)));
    isWholeB = v128.and(isWholeB, f64x2.eq(b, f64x2.floor(b)));
  }
  let isSound = i64x2.all_true(areNumbers);
  for (let at: usize = 0; areFloatBounds && at < <usize>(8 * count); at += 8) {
    const a = load<f64>(at, EACH_A);
    const b = load<f64>(at, EACH_B);
    if (a < b && roundUp<f32>(a) >= b) isSound = false;
  }
  note(Survey.HighestA, isSound ? highA : splat<f64>(NaN));
  note(Survey.MinusLowestA, f64x2.neg(lowA));
  note(Survey.HighestB, highB);
  note(Survey.MinusLowestB, f64x2.neg(lowB));
  note(Survey.LongestGap, longest);
  note(Survey.MinusShortestGap, f64x2.neg(shortest));
  note(Survey.HasFractionA, splat<f64>(i64x2.all_true(isWholeA) ? 0 : 1));
  note(Survey.HasFractionB, splat<f64>(i64x2.all_true(isWholeB) ? 0 : 1));
}

/** A vector of F from the list of doubles at `at`. */
@inline
function listed<F>(at: usize): v128 {
  if (!single<F>()) return v128.load(at);
  const low = f32x4.demote_f64x2_zero(v128.load(at));
  return v128.shuffle<u64>(low, f32x4.demote_f64x2_zero(v128.load(at, 16)), 0, 2);
}

/** Turns each standard value x into `x * b + a`. */
function shift<F>(at: usize, count: i32): void {
  for (let i: usize = 0; i < <usize>(8 * count); i += 128 / sizeof<F>(), at += 16) {
    v128.store(at, mulAdd<F>(v128.load(at), listed<F>(i + EACH_B), listed<F>(i + EACH_A)));
  }
}

function exponentialsEach<F>(src: usize, dst: usize, count: i32): void {
  exponentials<F>(src, dst, count, 1);
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    v128.store(at, f64x2.div(splat<f64>(1), v128.load(at, EACH_A)), EACH_B);
    v128.store(at, splat<f64>(-0.0), EACH_A);
  }
  shift<F>(dst, count);
}

/** Puts one value's parameters where a sampler reads them. */
@inline
function useParams(at: usize): void {
  store<f64>(PARAMS, load<f64>(at, EACH_A));
  store<f64>(PARAMS, load<f64>(at, EACH_B), 8);
}

const HAT = changetype<Hat>(SCRATCH);
const WALK = changetype<Walk>(SCRATCH + 64);

/** T is `Poisson` or `Binomial`. The first mass of every walk is worked out in lanes, at `dst`. */
function countsEach<T>(src: usize, dst: usize, count: i32): void {
  const isBinomial = offsetof<T>() == offsetof<Binomial>();
  const end: usize = 8 * count;
  for (let at: usize = 0; at < end; at += 16) {
    const a = v128.load(at, EACH_A);
    const p = v128.load(at, EACH_B);
    const rarer = f64x2.pmin(p, sub<f64>(splat<f64>(1), p));
    const exponent = isBinomial ? mul<f64>(a, log1pLanes(f64x2.neg(rarer))) : f64x2.neg(a);
    // A large mean takes no walk, and its underflow would be slow.
    v128.store(dst + at, f64x2.pmax(exponent, splat<f64>(-100)));
  }
  exps(dst, count, 1);
  const counted = params<T>();
  for (let at: usize = 0; at < end; at += 8) {
    useParams(at);
    let k: f64;
    if (counted.mean < LARGE_MEAN) {
      counted.setSteps(WALK);
      WALK.first = load<f64>(dst + at);
      k = min(walkUp(WALK, load<u64>(src + at)), counted.most);
    } else {
      counted.setHat(HAT);
      seedRetries(load<u64>(src + at));
      k = underHat<T>(counted, HAT);
    }
    store<f64>(dst + at, isBinomial && params<Binomial>().p > 0.5 ? counted.most - k : k);
  }
}

/** For the samplers that need no more than a call for each value. */
function oneByOne(id: SamplerId, src: usize, dst: usize, count: i32): void {
  const range = params<Range>();
  for (let at: usize = 0; at < <usize>(8 * count); at += 8) {
    useParams(at);
    if (id == SamplerId.BoxFloat) floatRange<f32>(src + at / 2, dst + at / 2, 1, range);
    else if (id == SamplerId.Box) floatRange<f64>(src + at, dst + at, 1, range);
    else if (id == SamplerId.SafeIntegerRange) integerRange<f64>(src + at, dst + at, 1, range);
    else if (id == SamplerId.Bernoulli) bernoulli(src + at, dst + at, 1);
    else if (id == SamplerId.Gamma) eachValue<Gamma>(src + at, dst + at, 1);
    else eachValue<Beta>(src + at, dst + at, 1);
  }
}

export function each(id: SamplerId, src: usize, dst: usize, count: i32): void {
  // Adding 0 turns -0 into 0, as it is for any distribution's parameters.
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    v128.store(at, f64x2.add(v128.load(at, EACH_A), splat<f64>(0)), EACH_A);
    v128.store(at, f64x2.add(v128.load(at, EACH_B), splat<f64>(0)), EACH_B);
  }
  switch (id) {
    case SamplerId.NormalFloat:
      params<Located>().location = 0;
      params<Located>().scale = 1;
      normalFloat(src, dst, count);
      return shift<f32>(dst, count);
    case SamplerId.Normal:
    case SamplerId.LogNormal:
      normals(src, dst, count, 0, 1);
      shift<f64>(dst, count);
      if (id == SamplerId.LogNormal) exps(dst, count, 1);
      return;
    case SamplerId.ExponentialFloat:
      return exponentialsEach<f32>(src, dst, count);
    case SamplerId.Exponential:
      return exponentialsEach<f64>(src, dst, count);
    case SamplerId.Poisson:
      return countsEach<Poisson>(src, dst, count);
    case SamplerId.Binomial:
      return countsEach<Binomial>(src, dst, count);
    default:
      return oneByOne(id, src, dst, count);
  }
}
