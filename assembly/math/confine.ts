import { NumberType } from "../abi/core";
import { clamp } from "./simd";

/** Holds the doubles at `at` inside a range, and rewrites them there as another type. */
export function confine(type: NumberType, at: usize, count: i32, lowest: f64, highest: f64): void {
  const low = f64x2.splat(lowest);
  const high = f64x2.splat(highest);
  const end = at + 8 * count;
  for (let to = at; at < end; at += 16, to += 8) {
    const x = clamp<f64>(v128.load(at), low, high);
    if (type == NumberType.Float64) {
      v128.store(at, x);
    } else if (type == NumberType.Float32) {
      v128.store64_lane(to, f32x4.demote_f64x2_zero(x), 0);
    } else if (type == NumberType.Int32) {
      // After adding 1.5 * 2^52, an integer's low 32 bits are the low bits of the double.
      const sum = f64x2.add(x, f64x2.splat(6755399441055744));
      v128.store64_lane(to, v128.shuffle<u32>(sum, sum, 0, 2, 0, 2), 0);
    } else {
      store<i64>(at, <i64>f64x2.extract_lane(x, 0));
      store<i64>(at, <i64>f64x2.extract_lane(x, 1), 8);
    }
  }
}

/** Rewrites the Float32 channels at `at` as int32 levels, each an equal share of [0, 1] in 256. */
export function toLevels(at: usize, count: i32): void {
  for (const end = at + 4 * count; at < end; at += 16) {
    const level = i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(at), f32x4.splat(256)));
    v128.store(at, i32x4.min_s(level, i32x4.splat(255)));
  }
}

/** Cuts the int32 values at `at` down to their low `bytes`, 1 or 2, and packs those there. */
export function narrow(at: usize, count: i32, bytes: usize): void {
  const picks = bytes == 1 ? i64x2(0x0c080400, 0) : i64x2(0x0d0c090805040100, 0);
  for (let to = at, end = at + 4 * count; at < end; at += 16, to += 4 * bytes) {
    v128.store64_lane(to, i8x16.swizzle(v128.load(at), picks), 0);
  }
}
