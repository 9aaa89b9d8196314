// The samplers of `fillEach`, where every value has parameters of its own, from the two lists of
// doubles at `EACH_A` and `EACH_B`. Each gives the bits of its sampler, run for one value at a
// time.

import { EACH_A, EACH_B, SamplerId } from "../abi/core";
import { mulAdd, single, splat } from "../math/simd";
import { Binomial, Poisson } from "./counts";
import { betasEach, countsEach, gammasEach, useParams } from "./each-waves";
import { floatRange } from "./floats";
import { narrow } from "./integers";
import { bernoulli, exponentials } from "./inverse";
import { normals } from "./normal";
import { normalFloat } from "./normal-float";
import { Located, params, Range } from "./params";
import { exps } from "./passes";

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

/** For spans of up to 2^32. */
function integersEach(src: usize, dst: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>(8 * count); at += 8) {
    const min = load<f64>(at, EACH_A);
    const span = <i64>(load<f64>(at, EACH_B) - min);
    store<f64>(dst + at, min + <f64>(<i64>narrow(src + at, span)));
  }
}

/** For the samplers that need no more than a call for each value. */
function oneByOne(id: SamplerId, src: usize, dst: usize, count: i32): void {
  const range = params<Range>();
  for (let at: usize = 0; at < <usize>(8 * count); at += 8) {
    useParams(at);
    if (id == SamplerId.BoxFloat) floatRange<f32>(src + at / 2, dst + at / 2, 1, range);
    else if (id == SamplerId.Box) floatRange<f64>(src + at, dst + at, 1, range);
    else bernoulli(src + at, dst + at, 1);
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
    case SamplerId.Gamma:
      return gammasEach(src, dst, count);
    case SamplerId.Beta:
      return betasEach(src, dst, count);
    case SamplerId.SafeIntegerRange:
      return integersEach(src, dst, count);
    default:
      return oneByOne(id, src, dst, count);
  }
}
