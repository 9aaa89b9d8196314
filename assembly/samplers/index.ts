import { SamplerId } from "../abi";
import { floatRange, units } from "./floats";
import { int64Range, integerRange } from "./integers";

/**
 * The sampler contract: turn the words at `src` into `count` values at `dst`, and leave `src` as it
 * is. `a` and `b` are the first two parameters; a sampler with more finds them all at `PARAMS`.
 */
export function sample(id: SamplerId, src: usize, dst: usize, count: i32, a: f64, b: f64): void {
  switch (id) {
    case SamplerId.Bytes: return memory.copy(dst, src, count * <i32>a);
    case SamplerId.UnitFloat: return units<f32>(src, dst, count);
    case SamplerId.UnitDouble: return units<f64>(src, dst, count);
    case SamplerId.FloatRange: return floatRange<f32>(src, dst, count, a, b);
    case SamplerId.DoubleRange: return floatRange<f64>(src, dst, count, a, b);
    case SamplerId.Int32Range: return integerRange<i32>(src, dst, count, a, b);
    case SamplerId.SafeIntegerRange: return integerRange<f64>(src, dst, count, a, b);
    case SamplerId.Int64Range: return int64Range(src, dst, count);
  }
}
