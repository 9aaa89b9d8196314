// Samplers that combine values: a place along a gradient, and a product of planes.

import { SamplerId } from "../abi/core";
import { planeBytes } from "../math/planes";
import { clamp, mul, mulAdd, splat, sub, unit } from "../math/simd";
import { after, params } from "./params";

/** The stops follow, each as its place and then its channels. */
@unmanaged
class Gradient {
  channels: f64;
  stops: f64;
}

/** Each stretch between two stops overwrites the values whose place is at or past its start. */
function blendStops<F>(src: usize, dst: usize, count: i32): void {
  const pitch = <usize>(params<Gradient>().channels + 1) * 8;
  const last = after<Gradient>() + pitch * <usize>(params<Gradient>().stops - 1);
  const end = <usize>count * sizeof<F>();
  for (let channel: usize = 8; channel < pitch; channel += 8, dst += planeBytes<F>(count)) {
    for (let stop = after<Gradient>(); stop <= last; stop += pitch) {
      const next = min(stop + pitch, last);
      const width = load<f64>(next) - load<f64>(stop);
      const from = splat<F>(load<f64>(stop + channel));
      const to = splat<F>(load<f64>(next + channel));
      const start = splat<F>(load<f64>(stop));
      // The first colour also covers all that lies before its stop.
      const reach = stop == after<Gradient>() ? splat<F>(0) : start;
      const slope = mul<F>(sub<F>(to, from), splat<F>(width > 1e-30 ? 1 / width : 0));
      const lowest = v128.pmin<F>(from, to);
      const highest = v128.pmax<F>(from, to);
      for (let at: usize = 0; at < end; at += 16) {
        const place = unit<F>(v128.load(src + at));
        const level = clamp<F>(mulAdd<F>(sub<F>(place, start), slope, from), lowest, highest);
        v128.store(dst + at, v128.bitselect(level, v128.load(dst + at), v128.ge<F>(place, reach)));
      }
    }
  }
}

export function gradient(id: SamplerId, src: usize, dst: usize, count: i32): void {
  if (id == SamplerId.GradientFloat) blendStops<f32>(src, dst, count);
  else blendStops<f64>(src, dst, count);
}

function multiply<F>(at: usize, planes: i32, count: i32, greatest: f64): void {
  const plane = planeBytes<F>(count);
  const factors = at + plane * planes;
  for (; at < factors; at += plane) {
    for (let i: usize = 0; i < plane; i += 16) {
      const product = mul<F>(v128.load(at + i), v128.load(factors + i));
      v128.store(at + i, clamp<F>(product, splat<F>(-greatest), splat<F>(greatest)));
    }
  }
}

/** Multiplies each of the `planes` at `at` by the plane after them, and saturates at `greatest`. */
export function scalePlanes(at: usize, planes: i32, bytes: i32, count: i32, greatest: f64): void {
  if (bytes == 4) multiply<f32>(at, planes, count, greatest);
  else multiply<f64>(at, planes, count, greatest);
}

/** Turns the planes of red, green and blue levels at `at` into one plane of doubles, 0xRRGGBB. */
export function packLevels(at: usize, count: i32): void {
  const plane = planeBytes<i32>(count);
  for (let i = at; i < at + plane; i += 16) {
    const redGreen = v128.or(i32x4.shl(v128.load(i), 16), i32x4.shl(v128.load(i + plane), 8));
    v128.store(i, v128.or(redGreen, v128.load(i + 2 * plane)));
  }
  // From the end, since a double is twice as wide.
  for (let i = <i32>plane - 8; i >= 0; i -= 8) {
    v128.store(at + 2 * i, f64x2.convert_low_i32x4_s(v128.load64_zero(at + i)));
  }
}
