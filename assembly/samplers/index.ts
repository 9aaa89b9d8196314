import { SamplerId } from "../abi";
import { counts } from "./counts";
import { floatRange, units } from "./floats";
import { gammas } from "./gamma";
import { int64Range, integerRange } from "./integers";
import * as inverse from "./inverse";
import { logNormal, normal } from "./normal";
import { normalFloat } from "./normal-float";
import { box, cap, circle, hsv, quaternion } from "./vectors";

/**
 * The sampler contract: turn the words at `src` into `count` values at `dst`, and leave `src` as it
 * is. `count` is at least 1, so a hot loop can be a do-while, from which V8 hoists its constants.
 * `a` and `b` are the first two parameters; a sampler with more finds them all at `PARAMS`.
 */
export function sample(id: SamplerId, src: usize, dst: usize, count: i32, a: f64, b: f64): void {
  switch (id) {
    case SamplerId.Bytes: return memory.copy(dst, src, count * <i32>a);
    case SamplerId.UnitFloat: return units<f32>(src, dst, count);
    case SamplerId.UnitDouble: return units<f64>(src, dst, count);
    case SamplerId.FloatRange: return floatRange<f32>(src, dst, count, a, b, 4);
    case SamplerId.DoubleRange: return floatRange<f64>(src, dst, count, a, b, 8);
    case SamplerId.Int32Range: return integerRange<i32>(src, dst, count, a, b);
    case SamplerId.SafeIntegerRange: return integerRange<f64>(src, dst, count, a, b);
    case SamplerId.Int64Range: return int64Range(src, dst, count);
    case SamplerId.NormalFloat: return normalFloat(src, dst, count, a, b);
    case SamplerId.Normal: return normal(src, dst, count, a, b);
    case SamplerId.LogNormal: return logNormal(src, dst, count, a, b);
    case SamplerId.ExponentialFloat: return inverse.exponential<f32>(src, dst, count, a);
    case SamplerId.Exponential: return inverse.exponential<f64>(src, dst, count, a);
    case SamplerId.Triangular: return inverse.triangular(src, dst, count, a, b);
    case SamplerId.Cauchy: return inverse.cauchy(src, dst, count, a, b);
    case SamplerId.Laplace: return inverse.laplace(src, dst, count, a, b);
    case SamplerId.Pareto: return inverse.pareto(src, dst, count, a, b);
    case SamplerId.Weibull: return inverse.weibull(src, dst, count, a, b);
    case SamplerId.Bernoulli: return inverse.bernoulli(src, dst, count, a);
    case SamplerId.Geometric: return inverse.geometric(src, dst, count, a);
    case SamplerId.Gamma:
    case SamplerId.Beta:
    case SamplerId.StudentT: return gammas(id, src, dst, count, a, b);
    case SamplerId.Poisson: return counts(src, dst, count, a, 0, 0);
    case SamplerId.Binomial: return counts(src, dst, count, a * min(b, 1 - b), a, b);
    case SamplerId.CircleFloat: return circle<f32>(src, dst, count, a, b != 0);
    case SamplerId.Circle: return circle<f64>(src, dst, count, a, b != 0);
    case SamplerId.CapFloat: return cap<f32>(src, dst, count, a, b != 0);
    case SamplerId.Cap: return cap<f64>(src, dst, count, a, b != 0);
    case SamplerId.QuaternionFloat: return quaternion<f32>(src, dst, count);
    case SamplerId.Quaternion: return quaternion<f64>(src, dst, count);
    case SamplerId.BoxFloat: return box<f32>(src, dst, count, <i32>a);
    case SamplerId.Box: return box<f64>(src, dst, count, <i32>a);
    case SamplerId.HsvFloat: return hsv<f32>(src, dst, count);
    case SamplerId.Hsv: return hsv<f64>(src, dst, count);
  }
}
