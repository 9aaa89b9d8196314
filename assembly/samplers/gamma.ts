// Gamma, and the distributions that are made of gammas.
// Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

import { log1p, scalarExp, scalarLog } from "../math/series";
import { buildZiggurat, ziggurat } from "./normal";
import { params } from "./params";
import { retryBits, retryUnit, seedRetries } from "./retry";

/** The paper's quick test accepts when u < 1 - SQUEEZE x^4. */
export const SQUEEZE = 0.0331;

/** For a shape of at least 1. */
function largeGamma(shape: f64): f64 {
  const d = shape - 1.0 / 3;
  const c = 1 / sqrt(9 * d);
  while (true) {
    const x = ziggurat(retryBits());
    const t = c * x;
    if (t <= -1) continue;
    const value = d * ((1 + t) * (1 + t) * (1 + t));
    const u = retryUnit();
    if (u < 1 - SQUEEZE * (x * x) * (x * x)) return value;
    // The paper's x^2 / 2 + d (1 - v + log v), which cancels for a huge shape unless expanded.
    const excess =
      abs(t) < 1e-3
        ? -(t * t) * (t * t) * (0.25 - t * (0.2 - t / 6))
        : log1p(t) - t * (1 - t * (0.5 - t / 3));
    if (scalarLog(u) < 3 * d * excess) return value;
  }
}

/** The logarithm of a gamma value, which for a tiny shape is itself too small for a double. */
function logOfGammaValue(shape: f64): f64 {
  if (shape >= 1) return scalarLog(largeGamma(shape));
  return scalarLog(largeGamma(shape + 1)) + scalarLog(retryUnit()) / shape;
}

@unmanaged
export class Gamma {
  shape: f64;
  scale: f64;

  draw(): f64 {
    return (
      (this.shape >= 1 ? largeGamma(this.shape) : scalarExp(logOfGammaValue(this.shape))) *
      this.scale
    );
  }
}

@unmanaged
export class Beta {
  a: f64;
  b: f64;

  draw(): f64 {
    if (this.a < 1 || this.b < 1)
      return 1 / (1 + scalarExp(logOfGammaValue(this.b) - logOfGammaValue(this.a)));
    const x = largeGamma(this.a);
    return x / (x + largeGamma(this.b));
  }
}

@unmanaged
export class StudentT {
  halfDegrees: f64;

  draw(): f64 {
    const shape = this.halfDegrees;
    const z = ziggurat(retryBits());
    return (
      z *
      (shape >= 1
        ? sqrt(shape / largeGamma(shape))
        : scalarExp(0.5 * (scalarLog(shape) - logOfGammaValue(shape))))
    );
  }
}

/** Runs `T.draw` for each value, on a private generator. */
export function eachValue<T>(src: usize, dst: usize, count: i32): void {
  buildZiggurat();
  for (const end = dst + 8 * count; dst < end; src += 8, dst += 8) {
    seedRetries(load<u64>(src));
    store<f64>(dst, params<T>().draw());
  }
}
