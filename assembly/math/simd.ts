// Vector arithmetic for F = f32 (four lanes) or f64 (two), so that a kernel is written once.

@inline
export function single<F>(): bool {
  return sizeof<F>() == 4;
}

@inline
export function splat<F>(x: f64): v128 {
  return v128.splat<F>(<F>x);
}

@inline
export function add<F>(a: v128, b: v128): v128 {
  return v128.add<F>(a, b);
}

@inline
export function sub<F>(a: v128, b: v128): v128 {
  return v128.sub<F>(a, b);
}

@inline
export function mul<F>(a: v128, b: v128): v128 {
  return v128.mul<F>(a, b);
}

/** `a * b + c`, rounded twice. */
@inline
export function mulAdd<F>(a: v128, b: v128, c: v128): v128 {
  return add<F>(mul<F>(a, b), c);
}

@inline
export function clamp<F>(x: v128, lowest: v128, highest: v128): v128 {
  return v128.pmin<F>(v128.pmax<F>(x, lowest), highest);
}

/** Random bits as the fraction of a number in [1, 2). */
@inline
export function oneToTwo<F>(bits: v128): v128 {
  return v128.or(single<F>() ? i32x4.shr_u(bits, 9) : i64x2.shr_u(bits, 12), splat<F>(1));
}

/** Random bits as a number in [0, 1). */
@inline
export function unit<F>(bits: v128): v128 {
  return sub<F>(oneToTwo<F>(bits), splat<F>(1));
}

/**
 * Random bits as a number that is never 0. Doubles take the top 52 bits and stay below 1. Floats
 * take the low 31, to reach down to 2^-32, and can round up to 1.
 */
@inline
export function openUnit<F>(bits: v128): v128 {
  if (!single<F>()) return sub<F>(oneToTwo<F>(bits), splat<F>(1 - f64.EPSILON / 2));
  const whole = f32x4.convert_i32x4_s(v128.and(bits, i32x4.splat(0x7fffffff)));
  return mulAdd<F>(whole, splat<F>(1.0 / 2147483648), splat<F>(1.0 / 4294967296));
}
