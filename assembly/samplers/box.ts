// A range for each of up to four elements, and the colours that are made from those.

import { planeBytes } from "../math/planes";
import { clamp, mul, mulAdd, splat, sub } from "../math/simd";
import { floatRange } from "./floats";
import { after, params, Range } from "./params";

/** A `Range` follows for each element. */
@unmanaged
class Box {
  dimensions: f64;
}

export function box<F>(src: usize, dst: usize, count: i32): void {
  const plane = planeBytes<F>(count);
  for (let i: usize = 0; i < <usize>params<Box>().dimensions; i++) {
    const range = changetype<Range>(after<Box>() + i * offsetof<Range>());
    floatRange<F>(src + i * plane, dst + i * plane, count, range);
  }
}

/** A channel is full within a sixth of a turn of its own hue, and fades over the next sixth. */
@inline
function channel<F>(hue: v128, value: v128, chroma: v128): v128 {
  const away = v128.abs<F>(sub<F>(hue, v128.nearest<F>(hue)));
  const fade = clamp<F>(mulAdd<F>(away, splat<F>(6), splat<F>(-1)), splat<F>(0), splat<F>(1));
  return sub<F>(value, mul<F>(chroma, fade));
}

/** A box whose first three elements, hue, saturation and value, become red, green and blue. */
export function hsv<F>(src: usize, dst: usize, count: i32): void {
  box<F>(src, dst, count);
  const plane = planeBytes<F>(count);
  const third = splat<F>(1.0 / 3);
  const end = dst + <usize>count * sizeof<F>();
  do {
    const hue = v128.load(dst);
    const value = v128.load(dst + 2 * plane);
    const chroma = mul<F>(value, v128.load(dst + plane));
    v128.store(dst, channel<F>(hue, value, chroma));
    v128.store(dst + plane, channel<F>(sub<F>(hue, third), value, chroma));
    v128.store(dst + 2 * plane, channel<F>(sub<F>(sub<F>(hue, third), third), value, chroma));
  } while ((dst += 16) < end);
}
