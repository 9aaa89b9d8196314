// Steps that rework a window of numbers. Distributions are chains of them. A processor overlaps
// more turns of a short loop than of a long one, so several passes are faster than one.

import { exp, logArgument, logOfPower, sinTurns, twiceAtanh } from "../math/series";
import { add, splat } from "../math/simd";

const CHUNK = 2048;
const POWERS = memory.data(CHUNK, 16);

/** `factor * log(x)`. */
export function logs(start: usize, count: i32, factor: f64): void {
  const by = f64x2.splat(factor);
  for (let left = 8 * count; left > 0; left -= CHUNK, start += CHUNK) {
    const end = <usize>min(left, CHUNK);
    let at: usize = 0;
    do {
      const x = v128.load(start + at);
      v128.store(POWERS + at, logOfPower<f64>(x));
      v128.store(start + at, logArgument<f64>(x));
    } while ((at += 16) < end);
    at = 0;
    do
      v128.store(
        start + at,
        f64x2.mul(f64x2.add(v128.load(POWERS + at), twiceAtanh<f64>(v128.load(start + at))), by),
      );
    while ((at += 16) < end);
  }
}

/** `factor * exp(x)`. */
export function exps(at: usize, count: i32, factor: f64): void {
  const by = f64x2.splat(factor);
  const end = at + 8 * count;
  do {
    v128.store(at, f64x2.mul(exp(v128.load(at)), by));
    at += 16;
  } while (at < end);
}

/** The sine of each number of turns plus `phase`. A phase of a quarter gives the cosine. */
export function sines<F>(from: usize, to: usize, count: i32, phase: f64): void {
  const shift = splat<F>(phase);
  const end = from + <usize>count * sizeof<F>();
  do {
    v128.store(to, sinTurns<F>(add<F>(v128.load(from), shift)));
    to += 16;
  } while ((from += 16) < end);
}
