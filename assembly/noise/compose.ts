// The operations of a composed field. Each works on fields: a plane of values, followed by a plane
// of slopes for each of `slopes` axes. Results saturate, so that none is ever infinite or NaN.

import { CURVE, Arithmetic, PLANE, POINTS, SAVED_POINTS } from "../abi/noise";
import { add, clamp, mul, mulAdd, splat, sub } from "../math/simd";
import { pointsAlong } from "./passes";

@inline
export function held(x: v128): v128 {
  // In this order, a NaN gives way to the constant.
  return f32x4.pmin(splat<f32>(f32.MAX_VALUE), f32x4.pmax(splat<f32>(-f32.MAX_VALUE), x));
}

// An operation is its value for the operands a and b, and its slope, given theirs.

@unmanaged
class Sum {
  @inline
  value(a: v128, b: v128): v128 {
    return add<f32>(a, b);
  }
  @inline
  slope(_a: v128, _b: v128, da: v128, db: v128): v128 {
    return add<f32>(da, db);
  }
}

@unmanaged
class Product {
  @inline
  value(a: v128, b: v128): v128 {
    return mul<f32>(a, b);
  }
  @inline
  slope(a: v128, b: v128, da: v128, db: v128): v128 {
    return mulAdd<f32>(a, db, mul<f32>(b, da));
  }
}

@unmanaged
class Difference {
  @inline
  value(a: v128, b: v128): v128 {
    return sub<f32>(a, b);
  }
  @inline
  slope(_a: v128, _b: v128, da: v128, db: v128): v128 {
    return sub<f32>(da, db);
  }
}

@unmanaged
class Minimum {
  @inline
  value(a: v128, b: v128): v128 {
    return f32x4.min(a, b);
  }
  @inline
  slope(a: v128, b: v128, da: v128, db: v128): v128 {
    return v128.bitselect(da, db, f32x4.le(a, b));
  }
}

@unmanaged
class Maximum {
  @inline
  value(a: v128, b: v128): v128 {
    return f32x4.max(a, b);
  }
  @inline
  slope(a: v128, b: v128, da: v128, db: v128): v128 {
    return v128.bitselect(da, db, f32x4.ge(a, b));
  }
}

/** `out` may be an operand. */
function apply<T>(out: usize, left: usize, right: usize, slopes: i32, count: i32): void {
  const operation = changetype<T>(0);
  for (let at: usize = 0; at < <usize>(4 * count); at += 16) {
    const a = v128.load(left + at);
    const b = v128.load(right + at);
    v128.store(out + at, held(operation.value(a, b)));
    for (let i = 0, own = at + PLANE; i < slopes; i++, own += PLANE) {
      const slope = operation.slope(a, b, v128.load(left + own), v128.load(right + own));
      v128.store(out + own, held(slope));
    }
  }
}

export function combine(
  operation: Arithmetic,
  out: usize,
  a: usize,
  b: usize,
  slopes: i32,
  count: i32,
): void {
  switch (operation) {
    case Arithmetic.Sum:
      return apply<Sum>(out, a, b, slopes, count);
    case Arithmetic.Product:
      return apply<Product>(out, a, b, slopes, count);
    case Arithmetic.Difference:
      return apply<Difference>(out, a, b, slopes, count);
    case Arithmetic.Minimum:
      return apply<Minimum>(out, a, b, slopes, count);
    case Arithmetic.Maximum:
      return apply<Maximum>(out, a, b, slopes, count);
  }
}

export function constant(out: usize, value: f32, slopes: i32, count: i32): void {
  for (let at: usize = 0; at < <usize>(4 * count); at += 16)
    v128.store(out + at, f32x4.splat(value));
  for (let i = 1; i <= slopes; i++) memory.fill(out + PLANE * i, 0, 4 * count + 12);
}

/** One number of the stretch of the curve that each lane's address is that of. */
@inline
function gather(addresses: v128, field: i32): v128 {
  let x = v128.load32_zero(i32x4.extract_lane(addresses, 0) + field);
  x = v128.load32_lane(i32x4.extract_lane(addresses, 1) + field, x, 1);
  x = v128.load32_lane(i32x4.extract_lane(addresses, 2) + field, x, 2);
  return v128.load32_lane(i32x4.extract_lane(addresses, 3) + field, x, 3);
}

/**
 * `CURVE` holds four floats for each stretch: its first x, its width, its first y and its rise. The
 * first stretch is all that lies before the first of the `points`, and the last all after the last.
 */
export function curve(
  out: usize,
  from: usize,
  points: i32,
  isSmooth: bool,
  slopes: i32,
  count: i32,
): void {
  const one = splat<f32>(1);
  for (let at: usize = 0; at < <usize>(4 * count); at += 16) {
    const x = v128.load(from + at);
    let passed = i32x4.splat(0);
    for (let i = 1; i <= points; i++) {
      passed = i32x4.sub(passed, f32x4.ge(x, v128.load32_splat(CURVE + 16 * i)));
    }
    const stretch = i32x4.add(i32x4.shl(passed, 4), i32x4.splat(CURVE));
    const width = gather(stretch, 4);
    const rise = gather(stretch, 12);
    const t = clamp<f32>(f32x4.div(sub<f32>(x, gather(stretch, 0)), width), splat<f32>(0), one);
    const eased = isSmooth
      ? mul<f32>(mul<f32>(t, t), mulAdd<f32>(t, splat<f32>(-2), splat<f32>(3)))
      : t;
    v128.store(out + at, mulAdd<f32>(rise, eased, gather(stretch, 8)));
    if (!slopes) continue;
    const easing = isSmooth ? mul<f32>(mul<f32>(t, sub<f32>(one, t)), splat<f32>(6)) : one;
    const steepness = held(f32x4.div(mul<f32>(rise, easing), width));
    for (let i = 0, own = at + PLANE; i < slopes; i++, own += PLANE) {
      v128.store(out + own, held(mul<f32>(steepness, v128.load(from + own))));
    }
  }
}

/** Copies a field's values, and its first `slopes` planes of slopes. */
export function copyField(out: usize, from: usize, slopes: i32, count: i32): void {
  for (let i = 0; i <= slopes; i++) memory.copy(out + PLANE * i, from + PLANE * i, 4 * count + 12);
}

/** Saves `POINTS` before the first layer, which may change them, or brings them back. */
export function copyPoints(isSaving: bool, level: i32, dimensions: i32, count: i32): void {
  const saved = SAVED_POINTS + level * 8 * PLANE;
  for (let at: usize = 0; at < <usize>(2 * PLANE * dimensions); at += 2 * PLANE) {
    if (isSaving) memory.copy(at + saved, at + POINTS, 8 * count + 24);
    else memory.copy(at + POINTS, at + saved, 8 * count + 24);
  }
}

/** Replaces one coordinate p of each point with `p * scale + offset`. */
export function mapAxis(axis: i32, scale: f64, offset: f64, count: i32): void {
  // Up to a whole vector of floats, so that the spare lanes of `at` stay equal to its point.
  for (let at = pointsAlong(axis), end = at + 8 * count + 16; at < end; at += 16) {
    v128.store(at, mulAdd<f64>(v128.load(at), f64x2.splat(scale), f64x2.splat(offset)));
  }
}

/** One coordinate of each point, as a field. Adding 0 turns -0 into 0. */
export function coordinate(out: usize, axis: i32, slopes: i32, count: i32): void {
  constant(out, 0, slopes, count);
  if (slopes) constant(out + PLANE * (axis + 1), 1, 0, count);
  for (let at: usize = 0, from = pointsAlong(axis); at < <usize>(4 * count); at += 16, from += 32) {
    const low = f32x4.demote_f64x2_zero(v128.load(from));
    const high = f32x4.demote_f64x2_zero(v128.load(from, 16));
    v128.store(out + at, held(add<f32>(v128.shuffle<u64>(low, high, 0, 2), splat<f32>(0))));
  }
}

/** Makes two coordinates of each 3D point its x and y. The first waits in the place of w. */
export function pickAxes(first: i32, second: i32, count: i32): void {
  const bytes = 8 * count + 24;
  memory.copy(pointsAlong(3), pointsAlong(first), bytes);
  memory.copy(pointsAlong(1), pointsAlong(second), bytes);
  memory.copy(pointsAlong(0), pointsAlong(3), bytes);
}
