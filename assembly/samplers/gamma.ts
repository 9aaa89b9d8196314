// Gamma, and the distributions that are made of gammas.
// Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

import { SamplerId } from "../abi";
import { log1p, scalarExp, scalarLog } from "../math";
import { buildZiggurat, ziggurat } from "./normal";
import { retryBits, retryUnit, seedRetries } from "./retry";

/** For a shape of at least 1. */
function gamma(shape: f64): f64 {
  const d = shape - 1.0 / 3;
  const c = 1 / sqrt(9 * d);
  while (true) {
    const x = ziggurat(retryBits());
    const t = c * x;
    if (t <= -1) continue;
    const value = d * ((1 + t) * (1 + t) * (1 + t));
    const u = retryUnit();
    if (u < 1 - 0.0331 * (x * x) * (x * x)) return value;
    // The paper's x^2 / 2 + d (1 - v + log v), which cancels for a huge shape unless expanded.
    const excess = abs(t) < 1e-3
      ? -(t * t) * (t * t) * (0.25 - t * (0.2 - t / 6))
      : log1p(t) - t * (1 - t * (0.5 - t / 3));
    if (scalarLog(u) < 3 * d * excess) return value;
  }
}

/** The logarithm of a gamma value, which for a tiny shape is itself too small for a double. */
function logGamma(shape: f64): f64 {
  if (shape >= 1) return scalarLog(gamma(shape));
  return scalarLog(gamma(shape + 1)) + scalarLog(retryUnit()) / shape;
}

@inline
function value(id: SamplerId, a: f64, b: f64): f64 {
  if (id == SamplerId.Gamma) return (a >= 1 ? gamma(a) : scalarExp(logGamma(a))) * b;
  if (id == SamplerId.Beta) {
    if (a < 1 || b < 1) return 1 / (1 + scalarExp(logGamma(b) - logGamma(a)));
    const x = gamma(a);
    return x / (x + gamma(b));
  }
  // Student's t, where a is half the degrees of freedom.
  const z = ziggurat(retryBits());
  return z * (a >= 1 ? sqrt(a / gamma(a)) : scalarExp(0.5 * (scalarLog(a) - logGamma(a))));
}

export function gammas(id: SamplerId, src: usize, dst: usize, count: i32, a: f64, b: f64): void {
  buildZiggurat();
  for (const end = dst + 8 * count; dst < end; src += 8, dst += 8) {
    seedRetries(load<u64>(src));
    store<f64>(dst, value(id, a, b));
  }
}
