// Steps that rework a window of doubles in place. Distributions are chains of them.

import { exp, log } from "../math";

/** `factor * log(x)`. */
export function logs(at: usize, count: i32, factor: f64): void {
  const by = f64x2.splat(factor);
  const end = at + 8 * count;
  do {
    v128.store(at, f64x2.mul(log<f64>(v128.load(at)), by));
    at += 16;
  } while (at < end);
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
