// A box is every combination of a list of x, one of y and one of z, with x varying fastest.

import { AXIS_BYTES, PLANE, POINTS, TAP_BYTES, TAPS } from "../abi/noise";
import { mul, mulAdd } from "../math/simd";
import { held } from "./compose";

/** Writes `count` of a box's points, from number `first` on. Its three lists start at `axes`. */
export function boxPoints(axes: usize, width: i32, height: i32, first: i32, count: i32): void {
  let column = first % width;
  for (let done = 0, line = first / width; done < count; line++, column = 0) {
    const run = min(width - column, count - done);
    const y = v128.load64_splat(axes + AXIS_BYTES + 8 * (line % height));
    const z = v128.load64_splat(axes + 2 * AXIS_BYTES + 8 * (line / height));
    for (let i = 0, at: usize = 8 * done; i < run; i += 2, at += 16) {
      v128.store(at, v128.load(axes + 8 * (column + i)), POINTS);
      v128.store(at, y, POINTS + 2 * PLANE);
      v128.store(at, z, POINTS + 4 * PLANE);
    }
    done += run;
  }
}

/**
 * Writes the values of `count` of a box's samples, from number `first` on. That of sample (i, j, k)
 * is float number `i * byX + j * byY + k * byZ` of the table.
 */
export function spread(
  out: usize,
  table: usize,
  byX: i32,
  byY: i32,
  byZ: i32,
  width: i32,
  height: i32,
  first: i32,
  count: i32,
): void {
  let column = first % width;
  let row = (first / width) % height;
  for (table += 4 * byZ * (first / width / height); count > 0; row++, column = 0) {
    if (row == height) {
      row = 0;
      table += 4 * byZ;
    }
    const run = min(width - column, count);
    const from = table + 4 * (column * byX + row * byY);
    if (byX == 1) for (let i = 0; i < 4 * run; i += 16) v128.store(out + i, v128.load(from + i));
    else if (byX == 0)
      for (let i = 0; i < 4 * run; i += 16) v128.store(out + i, v128.load32_splat(from));
    else for (let i = 0; i < 4 * run; i += 4) store<f32>(out + i, load<f32>(from + i * byX));
    out += 4 * run;
    count -= run;
  }
}

/** The four weights of a tap, times the values at `from`, `pitch` bytes apart. */
@inline
function weighted(tap: usize, from: usize, pitch: usize): v128 {
  let sum = mul<f32>(v128.load(from), v128.load32_splat(tap, 4));
  sum = mulAdd<f32>(v128.load(from + pitch), v128.load32_splat(tap, 8), sum);
  sum = mulAdd<f32>(v128.load(from + 2 * pitch), v128.load32_splat(tap, 12), sum);
  return held(mulAdd<f32>(v128.load(from + 3 * pitch), v128.load32_splat(tap, 16), sum));
}

/**
 * Interpolates along one axis, by the `samples` entries at `TAPS`. The floats at `from` are `blocks`
 * blocks of `points` runs of `run`, and each block becomes one of `samples` such runs at `to`.
 */
export function interpolate(
  to: usize,
  from: usize,
  run: i32,
  points: i32,
  samples: i32,
  blocks: i32,
): void {
  const pitch: usize = 4 * run;
  for (; blocks > 0; blocks--, from += pitch * points) {
    for (let tap: usize = TAPS, left = samples; left > 0; left--, tap += TAP_BYTES, to += pitch) {
      const start = from + pitch * load<i32>(tap);
      // A vector may run past the end of a run, and the next one then overwrites that.
      for (let at: usize = 0; at < pitch; at += 16)
        v128.store(to + at, weighted(tap, start + at, pitch));
    }
  }
}
