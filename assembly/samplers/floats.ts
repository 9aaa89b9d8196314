import { mul, mulAdd, single, splat, unit } from "../math/simd";
import { Range } from "./params";

/** The greatest F below `x`, which is an F. */
@inline
function before<F>(x: f64): f64 {
  if (x == 0) return single<F>() ? -(<f64>f32.MIN_VALUE) : -f64.MIN_VALUE;
  const towardZero = x > 0 ? 1 : -1;
  if (single<F>()) return reinterpret<f32>(reinterpret<i32>(<f32>x) - towardZero);
  else return reinterpret<f64>(reinterpret<i64>(x) - towardZero);
}

/** The least F that is not below `x`. */
@inline
export function roundUp<F>(x: f64): f64 {
  const nearest = <f64>(<F>x);
  return nearest < x ? -before<F>(-nearest) : nearest;
}

/** The greatest F below `x`. */
@inline
function below<F>(x: f64): f64 {
  const nearest = <f64>(<F>x);
  return nearest < x ? nearest : before<F>(nearest);
}

export function units<F>(src: usize, dst: usize, count: i32): void {
  const end = dst + <usize>count * sizeof<F>();
  do {
    v128.store(dst, unit<F>(v128.load(src)));
    v128.store(dst, unit<F>(v128.load(src, 16)), 16);
    v128.store(dst, unit<F>(v128.load(src, 32)), 32);
    v128.store(dst, unit<F>(v128.load(src, 48)), 48);
    src += 64;
    dst += 64;
  } while (dst < end);
}

/** `min + unit * (max - min)`, held below `max`. An empty range gives `min`. */
export function floatRange<F>(src: usize, dst: usize, count: i32, range: Range): void {
  const isEmpty = range.min == range.max;
  const lowest = isEmpty ? range.min : roundUp<F>(range.min);
  // A span that overflows is worked at half scale.
  const shrink: f64 = isFinite<F>(<F>(range.max - lowest)) ? 1 : 0.5;
  const start = splat<F>(lowest * shrink);
  const span = splat<F>(range.max * shrink - lowest * shrink);
  const grow = splat<F>(shrink == 1 ? 1 : 2);
  const highest = splat<F>(isEmpty ? range.min : below<F>(range.max));
  const end = dst + <usize>count * sizeof<F>();
  do {
    const first = mul<F>(mulAdd<F>(unit<F>(v128.load(src)), span, start), grow);
    const second = mul<F>(mulAdd<F>(unit<F>(v128.load(src, 16)), span, start), grow);
    v128.store(dst, v128.pmin<F>(first, highest));
    v128.store(dst, v128.pmin<F>(second, highest), 16);
    src += 32;
    dst += 32;
  } while (dst < end);
}
