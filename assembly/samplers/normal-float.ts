// Float32 normals by the inverse CDF, in the form of Giles, "Approximating the erfinv function",
// 2011: with p the two-sided tail, the value is (1 - p) times a smooth ratio. The ratio is read
// from a table by the bits of p, and interpolated.

import * as fit from "../abi/normal";
import { line, log, terms } from "../math/series";
import { mul, mulAdd, openUnit, splat, sub, unit } from "../math/simd";
import { Located, params } from "./params";

/** The low bits of p place it between two entries, which leaves 512 entries for each binade. */
const BETWEEN = 14;
/** The entry for 2^-32, the least p, and the one for 1. */
const LEAST_ENTRY = (127 - 32) << (23 - BETWEEN);
const GREATEST_ENTRY = 127 << (23 - BETWEEN);
const RATIOS = memory.data(4 * (GREATEST_ENTRY - LEAST_ENTRY + 4), 16);

/**
 * With w = -log(p (2 - p)), the polynomials are least-squares fits at 400 Chebyshev nodes, over w
 * in [0, 5] and sqrt(w) in [sqrt 5, 4.64]. They are within 5.2e-7 of the ratio, relatively.
 */
function ratioAt(p: v128): v128 {
  const minusW = log<f32>(mul<f32>(p, sub<f32>(splat<f32>(2), p)));
  const t = sub<f32>(splat<f32>(-2.5), minusW);
  let body = terms<f32>(t, fit.BODY_4, fit.BODY_5, line<f32>(t, fit.BODY_6, fit.BODY_7));
  body = terms<f32>(t, fit.BODY_0, fit.BODY_1, terms<f32>(t, fit.BODY_2, fit.BODY_3, body));
  const s = sub<f32>(f32x4.sqrt(f32x4.abs(minusW)), splat<f32>(3.5));
  let tail = terms<f32>(s, fit.TAIL_4, fit.TAIL_5, line<f32>(s, fit.TAIL_6, fit.TAIL_7));
  tail = terms<f32>(s, fit.TAIL_0, fit.TAIL_1, terms<f32>(s, fit.TAIL_2, fit.TAIL_3, tail));
  return v128.bitselect(tail, body, f32x4.gt(t, splat<f32>(2.5)));
}

function buildTable(): void {
  for (let entry = LEAST_ENTRY; entry <= GREATEST_ENTRY; entry += 4) {
    const p = i32x4.shl(i32x4.add(i32x4.splat(entry), i32x4(0, 1, 2, 3)), BETWEEN);
    v128.store(RATIOS + 4 * (entry - LEAST_ENTRY), ratioAt(p));
  }
}

/** Two neighbouring entries for each of the two addresses at `at`. */
@inline
function neighbours(at: usize): v128 {
  return v128.load64_lane(load<u32>(at, 4), v128.load64_zero(load<u32>(at)), 1);
}

export function normalFloat(src: usize, dst: usize, count: i32): void {
  if (load<f32>(RATIOS) == 0) buildTable();
  const end = dst + 4 * count;
  // SIMD has no gather, so a first pass leaves each value's table address in its place.
  let from = src;
  let to = dst;
  do {
    const entry = i32x4.shr_u(openUnit<f32>(v128.load(from)), BETWEEN);
    v128.store(to, i32x4.add(i32x4.shl(entry, 2), i32x4.splat(<i32>RATIOS - 4 * LEAST_ENTRY)));
    from += 16;
    to += 16;
  } while (to < end);
  const center = splat<f32>(params<Located>().location);
  const spread = splat<f32>(params<Located>().scale);
  do {
    const bits = v128.load(src);
    const p = openUnit<f32>(bits);
    const low = neighbours(dst);
    const high = neighbours(dst + 8);
    const left = v128.shuffle<f32>(low, high, 0, 2, 4, 6);
    const rise = sub<f32>(v128.shuffle<f32>(low, high, 1, 3, 5, 7), left);
    const ratio = mulAdd<f32>(unit<f32>(i32x4.shl(p, 32 - BETWEEN)), rise, left);
    const size = mul<f32>(sub<f32>(splat<f32>(1), p), ratio);
    const z = v128.xor(size, v128.and(bits, i32x4.splat(i32.MIN_VALUE)));
    v128.store(dst, mulAdd<f32>(z, spread, center));
    src += 16;
    dst += 16;
  } while (dst < end);
}
