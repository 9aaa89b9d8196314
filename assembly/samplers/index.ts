// The sampler contract: turn the words at `src` into `count` values at `dst`, and leave `src` as it
// is. Its parameters lie at `PARAMS`. It may read and write up to 256 bytes past its count, which
// is at least 1, so a hot loop can be a do-while. A sampler that comes in both float widths reads
// and writes planes (see math/planes.ts), and any other packed values.

import { SamplerId } from "../abi/core";
import { box, hsv } from "./box";
import { binomial, poisson } from "./counts";
import { floatRange, units } from "./floats";
import { Beta, eachValue, Gamma, StudentT } from "./gamma";
import { int64Range, integerRange } from "./integers";
import * as inverse from "./inverse";
import { logNormal, normal } from "./normal";
import { normalFloat } from "./normal-float";
import { params, Range } from "./params";
import { cap, circle, quaternion } from "./vectors";

/** What a fill without a distribution uses. */
export function uniform(id: SamplerId, src: usize, dst: usize, count: i32): void {
  const range = params<Range>();
  switch (id) {
    case SamplerId.UnitFloat:
      return units<f32>(src, dst, count);
    case SamplerId.UnitDouble:
      return units<f64>(src, dst, count);
    case SamplerId.FloatRange:
      return floatRange<f32>(src, dst, count, range);
    case SamplerId.DoubleRange:
      return floatRange<f64>(src, dst, count, range);
    case SamplerId.Int32Range:
      return integerRange<i32>(src, dst, count, range);
    case SamplerId.SafeIntegerRange:
      return integerRange<f64>(src, dst, count, range);
    case SamplerId.Int64Range:
      return int64Range(src, dst, count);
    case SamplerId.Bytes:
      return memory.copy(dst, src, count);
  }
}

/** The samplers that any generator can run, whatever its program imports. */
export function basic(id: SamplerId, src: usize, dst: usize, count: i32): void {
  switch (id) {
    case SamplerId.NormalFloat:
      return normalFloat(src, dst, count);
    case SamplerId.Normal:
      return normal(src, dst, count);
    case SamplerId.LogNormal:
      return logNormal(src, dst, count);
    case SamplerId.ExponentialFloat:
      return inverse.exponential<f32>(src, dst, count);
    case SamplerId.Exponential:
      return inverse.exponential<f64>(src, dst, count);
    case SamplerId.Triangular:
      return inverse.triangular(src, dst, count);
    case SamplerId.Cauchy:
      return inverse.cauchy(src, dst, count);
    case SamplerId.Laplace:
      return inverse.laplace(src, dst, count);
    case SamplerId.Pareto:
      return inverse.pareto(src, dst, count);
    case SamplerId.Weibull:
      return inverse.weibull(src, dst, count);
    case SamplerId.Bernoulli:
      return inverse.bernoulli(src, dst, count);
    case SamplerId.Geometric:
      return inverse.geometric(src, dst, count);
    case SamplerId.Gamma:
      return eachValue<Gamma>(src, dst, count);
    case SamplerId.Beta:
      return eachValue<Beta>(src, dst, count);
    case SamplerId.StudentT:
      return eachValue<StudentT>(src, dst, count);
    case SamplerId.Poisson:
      return poisson(src, dst, count);
    case SamplerId.Binomial:
      return binomial(src, dst, count);
    case SamplerId.CircleFloat:
      return circle<f32>(src, dst, count);
    case SamplerId.Circle:
      return circle<f64>(src, dst, count);
    case SamplerId.CapFloat:
      return cap<f32>(src, dst, count);
    case SamplerId.Cap:
      return cap<f64>(src, dst, count);
    case SamplerId.QuaternionFloat:
      return quaternion<f32>(src, dst, count);
    case SamplerId.Quaternion:
      return quaternion<f64>(src, dst, count);
    case SamplerId.BoxFloat:
      return box<f32>(src, dst, count);
    case SamplerId.Box:
      return box<f64>(src, dst, count);
    case SamplerId.HsvFloat:
      return hsv<f32>(src, dst, count);
    case SamplerId.Hsv:
      return hsv<f64>(src, dst, count);
  }
}
