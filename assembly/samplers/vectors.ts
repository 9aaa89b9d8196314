// Points, rotations and colours. A value takes a run of uniforms and gives a run of elements. Each
// lane works on one value, so the runs are gathered on the way in and scattered on the way out.

import { PARAMS } from "../abi";
import { cosTurns, sinTurns } from "../math";
import { add, clamp, gather, mul, mulAdd, scatter, single, splat, sub, unit } from "../simd";
import { floatRange } from "./floats";

@inline
function lanes<F>(): i32 {
  return 16 / sizeof<F>();
}

/** Uniform number `i` of each value, where a value takes `size` of them. */
@inline
function uniform<F>(src: usize, i: usize, size: usize): v128 {
  return unit<F>(gather<F>(src + i * sizeof<F>(), size * sizeof<F>()));
}

@inline
function put<F>(dst: usize, i: usize, size: usize, x: v128): void {
  scatter<F>(dst + i * sizeof<F>(), size * sizeof<F>(), x);
}

@inline
function param<F>(i: i32): v128 {
  return splat<F>(load<f64>(PARAMS + 8 * i));
}

/** Shrinks a solid shape by more than rounding can push a point outward. */
@inline
function inset<F>(x: v128): v128 {
  return mul<F>(x, splat<F>(1 - 4 * (single<F>() ? <f64>f32.EPSILON : f64.EPSILON)));
}

/** Parameters: radius, solid, then the centre. */
export function circle<F>(src: usize, dst: usize, count: i32, radius: f64, solid: bool): void {
  const takes: usize = solid ? 2 : 1;
  const x = param<F>(2);
  const y = param<F>(3);
  do {
    const turns = uniform<F>(src, 0, takes);
    let r = splat<F>(radius);
    if (solid) r = mul<F>(r, inset<F>(v128.sqrt<F>(uniform<F>(src, 1, 2))));
    put<F>(dst, 0, 2, mulAdd<F>(cosTurns<F>(turns), r, x));
    put<F>(dst, 1, 2, mulAdd<F>(sinTurns<F>(turns), r, y));
    count -= lanes<F>();
    src += 16 * takes;
    dst += 32;
  } while (count > 0);
}

const MATRIX = memory.data(12 * 16, 16);

/**
 * Directions within an angle of the z axis: the height on a sphere is uniform (Archimedes). For a
 * solid, the radius is the greatest of three uniforms, whose CDF is r^3.
 * Parameters: the angle, solid, then a 3 by 4 affine map by rows.
 */
export function cap<F>(src: usize, dst: usize, count: i32, angle: f64, solid: bool): void {
  for (let i = 0; i < 12; i++) v128.store(MATRIX + 16 * i, param<F>(2 + i));
  const takes: usize = solid ? 5 : 2;
  const one = splat<F>(1);
  const halfSine = v128.pmin<F>(sinTurns<F>(splat<F>(angle / (4 * Math.PI))), one);
  const height = mul<F>(halfSine, add<F>(halfSine, halfSine));
  do {
    const turns = uniform<F>(src, 0, takes);
    const depth = mul<F>(uniform<F>(src, 1, takes), height);
    let ring = v128.sqrt<F>(mul<F>(depth, sub<F>(splat<F>(2), depth)));
    let z = sub<F>(one, depth);
    if (solid) {
      const greater = v128.pmax<F>(uniform<F>(src, 2, 5), uniform<F>(src, 3, 5));
      const r = inset<F>(v128.pmax<F>(greater, uniform<F>(src, 4, 5)));
      ring = mul<F>(ring, r);
      z = mul<F>(z, r);
    }
    const x = mul<F>(cosTurns<F>(turns), ring);
    const y = mul<F>(sinTurns<F>(turns), ring);
    for (let i: usize = 0; i < 3; i++) {
      const row = MATRIX + 64 * i;
      const flat = mulAdd<F>(x, v128.load(row), mul<F>(y, v128.load(row, 16)));
      put<F>(dst, i, 3, add<F>(mulAdd<F>(z, v128.load(row, 32), flat), v128.load(row, 48)));
    }
    count -= lanes<F>();
    src += 16 * takes;
    dst += 48;
  } while (count > 0);
}

/** Shoemake, "Uniform random rotations", 1992. */
export function quaternion<F>(src: usize, dst: usize, count: i32): void {
  do {
    let share = uniform<F>(src, 0, 3);
    for (let pair: usize = 0; pair < 2; pair++) {
      share = sub<F>(splat<F>(1), share);
      const r = v128.sqrt<F>(share);
      const turns = uniform<F>(src, 1 + pair, 3);
      put<F>(dst, 2 * pair, 4, mul<F>(sinTurns<F>(turns), r));
      put<F>(dst, 2 * pair + 1, 4, mul<F>(cosTurns<F>(turns), r));
    }
    count -= lanes<F>();
    src += 48;
    dst += 64;
  } while (count > 0);
}

/** Parameters: the number of elements, then each one's two bounds. */
export function box<F>(src: usize, dst: usize, count: i32, size: i32): void {
  for (let i = 0; i < size; i++, src += sizeof<F>(), dst += sizeof<F>()) {
    const bounds = PARAMS + 16 * i;
    floatRange<F>(src, dst, count, load<f64>(bounds, 8), load<f64>(bounds, 16), size * sizeof<F>());
  }
}

/** A box of hue, saturation, value and alpha, turned into red, green, blue and alpha. */
export function hsv<F>(src: usize, dst: usize, count: i32): void {
  box<F>(src, dst, count, 4);
  const pitch = 4 * sizeof<F>();
  for (; count > 0; count -= lanes<F>(), dst += 64) {
    let hue = gather<F>(dst, pitch);
    const value = gather<F>(dst + 2 * sizeof<F>(), pitch);
    const chroma = mul<F>(value, gather<F>(dst + sizeof<F>(), pitch));
    for (let i: usize = 0; i < 3; i++) {
      // A channel is full within a sixth of a turn of its own hue, and fades over the next sixth.
      const away = v128.abs<F>(sub<F>(hue, v128.nearest<F>(hue)));
      const fade = clamp<F>(mulAdd<F>(away, splat<F>(6), splat<F>(-1)), splat<F>(0), splat<F>(1));
      put<F>(dst, i, 4, sub<F>(value, mul<F>(chroma, fade)));
      hue = sub<F>(hue, splat<F>(1.0 / 3));
    }
  }
}
