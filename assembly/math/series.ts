// Logarithm, exponential and sine from Taylor series, using only IEEE 754's exactly rounded
// operations, so that every machine gives the same bits. Each is within a few units in the last
// place.

import { add, clamp, mul, mulAdd, single, splat, sub } from "./simd";

/** `c0 + c1 x + x^2 rest`. Nested, it evaluates a polynomial in half of Horner's latency. */
@inline
export function terms<F>(x: v128, c0: f64, c1: f64, rest: v128): v128 {
  return mulAdd<F>(mul<F>(x, x), rest, line<F>(x, c0, c1));
}

@inline
export function line<F>(x: v128, c0: f64, c1: f64): v128 {
  return mulAdd<F>(x, splat<F>(c1), splat<F>(c0));
}

// log x = exponent * log 2 + 2 atanh s, where x = 2^exponent * m for an m in [sqrt(1/2), sqrt(2)),
// and s = (m - 1) / (m + 1).

@inline
function biasedExponent<F>(x: v128): v128 {
  const root = splat<F>(Math.SQRT1_2);
  return single<F>()
    ? i32x4.shr_s(i32x4.sub(x, root), 23)
    : i64x2.shr_u(i64x2.add(x, i64x2.sub(splat<f64>(1), root)), 52);
}

@inline
export function logOfPower<F>(x: v128): v128 {
  const biased = biasedExponent<F>(x);
  const exponent = single<F>()
    ? f32x4.convert_i32x4_s(biased)
    : sub<f64>(v128.or(biased, splat<f64>(4503599627370496)), splat<f64>(4503599627371519));
  return mul<F>(exponent, splat<F>(Math.LN2));
}

@inline
export function logArgument<F>(x: v128): v128 {
  const biased = biasedExponent<F>(x);
  const m = single<F>()
    ? i32x4.sub(x, i32x4.shl(biased, 23))
    : i64x2.sub(i64x2.add(x, splat<f64>(1)), i64x2.shl(biased, 52));
  return v128.div<F>(sub<F>(m, splat<F>(1)), add<F>(m, splat<F>(1)));
}

@inline
export function twiceAtanh<F>(s: v128): v128 {
  const z = mul<F>(s, s);
  const rest = single<F>()
    ? splat<F>(2.0 / 9)
    : terms<F>(
        z,
        2.0 / 9,
        2.0 / 11,
        terms<F>(z, 2.0 / 13, 2.0 / 15, terms<F>(z, 2.0 / 17, 2.0 / 19, splat<F>(2.0 / 21))),
      );
  return mul<F>(s, terms<F>(z, 2, 2.0 / 3, terms<F>(z, 2.0 / 5, 2.0 / 7, rest)));
}

/** For positive, normal numbers. */
@inline
export function log<F>(x: v128): v128 {
  return add<F>(logOfPower<F>(x), twiceAtanh<F>(logArgument<F>(x)));
}

/** 2^k for doubles that are integers from -1022 to 1023. */
@inline
function powerOfTwo(k: v128): v128 {
  return i64x2.shl(add<f64>(k, splat<f64>(4503599627371519)), 52);
}

/** For doubles. It underflows to 0 and overflows to infinity. */
@inline
export function exp(x: v128): v128 {
  x = clamp<f64>(x, splat<f64>(-746), splat<f64>(710));
  const k = f64x2.nearest(mul<f64>(x, splat<f64>(Math.LOG2E)));
  // log 2 in two parts, the first short enough for an exact product (Cody and Waite).
  const r = mulAdd<f64>(
    k,
    splat<f64>(-1.9082149292705877e-10),
    mulAdd<f64>(k, splat<f64>(-0.6931471803691238), x),
  );
  let series = line<f64>(r, 1.0 / 479001600, 1.0 / 6227020800);
  series = terms<f64>(
    r,
    1.0 / 40320,
    1.0 / 362880,
    terms<f64>(r, 1.0 / 3628800, 1.0 / 39916800, series),
  );
  series = terms<f64>(r, 1.0 / 24, 1.0 / 120, terms<f64>(r, 1.0 / 720, 1.0 / 5040, series));
  series = terms<f64>(r, 1, 1, terms<f64>(r, 1.0 / 2, 1.0 / 6, series));
  const half = f64x2.nearest(mul<f64>(k, splat<f64>(0.5)));
  return mul<f64>(mul<f64>(series, powerOfTwo(half)), powerOfTwo(sub<f64>(k, half)));
}

/** sin(2 pi turns). */
@inline
export function sinTurns<F>(turns: v128): v128 {
  const near = sub<F>(turns, v128.nearest<F>(turns));
  const size = v128.abs<F>(near);
  const folded = v128.pmin<F>(size, sub<F>(splat<F>(0.5), size));
  const x = mul<F>(v128.or(folded, v128.xor(near, size)), splat<F>(2 * Math.PI));
  const z = mul<F>(x, x);
  const rest = single<F>()
    ? splat<F>(1.0 / 6227020800)
    : terms<F>(
        z,
        1.0 / 6227020800,
        -1.0 / 1307674368000,
        terms<F>(
          z,
          1.0 / 355687428096000,
          -1.0 / 121645100408832000,
          splat<F>(1 / 51090942171709440000.0),
        ),
      );
  const series = terms<F>(
    z,
    -1.0 / 6,
    1.0 / 120,
    terms<F>(z, -1.0 / 5040, 1.0 / 362880, mulAdd<F>(z, rest, splat<F>(-1.0 / 39916800))),
  );
  return mulAdd<F>(mul<F>(x, z), series, x);
}

@inline
export function cosTurns<F>(turns: v128): v128 {
  return sinTurns<F>(add<F>(turns, splat<F>(0.25)));
}

export function scalarLog(x: f64): f64 {
  return f64x2.extract_lane(log<f64>(f64x2.splat(x)), 0);
}

export function scalarExp(x: f64): f64 {
  return f64x2.extract_lane(exp(f64x2.splat(x)), 0);
}

/** log(1 + x), accurate for small x: the quotient undoes the rounding of the sum (Kahan). */
export function log1p(x: f64): f64 {
  const sum = 1 + x;
  return sum == 1 ? x : scalarLog(sum) * (x / (sum - 1));
}

/** For numbers from 2^-100 to 1. Newton's method, from a third of the bits of a Float32. */
@inline
export function cubeRoot<F>(x: v128): v128 {
  const bits = f32x4.convert_i32x4_s(single<F>() ? x : f32x4.demote_f64x2_zero(x));
  const guess = i32x4.trunc_sat_f32x4_s(
    mulAdd<f32>(bits, splat<f32>(1.0 / 3), splat<f32>(0x2a510000)),
  );
  let root = single<F>() ? guess : f64x2.promote_low_f32x4(guess);
  for (let i = single<F>() ? 3 : 4; i > 0; i--) {
    root = mulAdd<F>(sub<F>(v128.div<F>(x, mul<F>(root, root)), root), splat<F>(1.0 / 3), root);
  }
  return root;
}

/** `log1p` in lanes. */
@inline
export function log1pLanes(x: v128): v128 {
  const one = splat<f64>(1);
  const sum = add<f64>(one, x);
  return v128.bitselect(
    x,
    mul<f64>(log<f64>(sum), f64x2.div(x, sub<f64>(sum, one))),
    f64x2.eq(sum, one),
  );
}

/** exp(x) - 1, to about 1e-14 of itself. */
@inline
export function expm1Lanes(x: v128): v128 {
  const series = terms<f64>(
    x,
    1,
    1.0 / 2,
    terms<f64>(x, 1.0 / 6, 1.0 / 24, terms<f64>(x, 1.0 / 120, 1.0 / 720, splat<f64>(1.0 / 5040))),
  );
  return v128.bitselect(
    mul<f64>(x, series),
    sub<f64>(exp(x), splat<f64>(1)),
    f64x2.lt(f64x2.abs(x), splat<f64>(0.02)),
  );
}

/** The tangent of half the angle. */
@inline
function halveAngle(t: v128): v128 {
  return f64x2.div(t, add<f64>(splat<f64>(1), f64x2.sqrt(mulAdd<f64>(t, t, splat<f64>(1)))));
}

/** For magnitudes below 1e150. Three halvings bring the angle within pi / 16, for a series. */
@inline
export function arcTangent(x: v128): v128 {
  const t = halveAngle(halveAngle(halveAngle(x)));
  const z = mul<f64>(t, t);
  const rest = terms<f64>(
    z,
    1.0 / 13,
    -1.0 / 15,
    terms<f64>(z, 1.0 / 17, -1.0 / 19, splat<f64>(1.0 / 21)),
  );
  const series = terms<f64>(
    z,
    1,
    -1.0 / 3,
    terms<f64>(z, 1.0 / 5, -1.0 / 7, terms<f64>(z, 1.0 / 9, -1.0 / 11, rest)),
  );
  return mul<f64>(mul<f64>(t, splat<f64>(8)), series);
}
