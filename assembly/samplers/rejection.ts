// Distributions drawn by rejection from a proposal that two uniforms decide. Each `attempt` reads
// them from the lists of waves.ts, and leaves a value or NaN in place of the first.

import { SamplerId } from "../abi/core";
import {
  arcTangent,
  cosTurns,
  exp,
  expm1Lanes,
  log1pLanes,
  scalarLog,
  sinTurns,
} from "../math/series";
import { add, mul, mulAdd, splat, sub } from "../math/simd";
import { params } from "./params";
import { TRIAL_U, TRIAL_V, untilAccepted } from "./waves";

@inline
function accept(at: usize, x: v128, isKept: v128): void {
  v128.store(at, v128.or(x, v128.not(isKept)), TRIAL_U);
}

/**
 * The proposal falls off exponentially on each side of the point of the range that is nearest the
 * mean (Robert, "Simulation of truncated normal variables", 1995). Lengths are in units of sd.
 */
@unmanaged
class TruncatedNormal {
  origin: f64;
  sd: f64;
  rate: f64;
  /** How far from the origin the normal most exceeds the proposal. */
  peak: f64;
  below: f64;
  above: f64;

  attempt(end: usize): void {
    const masses = f64x2.neg(
      expm1Lanes(mul<f64>(f64x2(this.below, this.above), splat<f64>(-this.rate))),
    );
    const below = f64x2.extract_lane(masses, 0);
    const total = below + f64x2.extract_lane(masses, 1);
    const short = max(0, this.peak - max(this.below, this.above));
    let at: usize = 0;
    do {
      const signed = mulAdd<f64>(v128.load(at, TRIAL_U), splat<f64>(total), splat<f64>(-below));
      const mass = f64x2.pmin(f64x2.abs(signed), splat<f64>(1 - f64.EPSILON / 2));
      const y = f64x2.div(log1pLanes(f64x2.neg(mass)), splat<f64>(-this.rate));
      const off = sub<f64>(y, splat<f64>(this.peak));
      const chance = exp(
        mulAdd<f64>(mul<f64>(off, off), splat<f64>(-0.5), splat<f64>(0.5 * short * short)),
      );
      const x = mulAdd<f64>(
        v128.xor(y, v128.xor(signed, f64x2.abs(signed))),
        splat<f64>(this.sd),
        splat<f64>(this.origin),
      );
      accept(at, x, f64x2.le(v128.load(at, TRIAL_V), chance));
    } while ((at += 16) < end);
  }
}

/**
 * Best and Fisher, "Efficient simulation of the von Mises distribution", 1979. Their wrapped Cauchy
 * is worked by the tangent of half the angle, which stays exact for a huge kappa.
 */
@unmanaged
class VonMises {
  mu: f64;
  kappa: f64;

  attempt(end: usize): void {
    const one = splat<f64>(1);
    const least = 0.5 + 0.25 / (sqrt(0.25 + this.kappa * this.kappa) + this.kappa);
    const narrowing = splat<f64>(sqrt(least / (least + 2 * this.kappa)));
    let at: usize = 0;
    do {
      const turns = mul<f64>(v128.load(at, TRIAL_U), splat<f64>(0.5));
      v128.store(
        at,
        mul<f64>(f64x2.div(cosTurns<f64>(turns), sinTurns<f64>(turns)), narrowing),
        TRIAL_U,
      );
    } while ((at += 16) < end);
    at = 0;
    do {
      const tangent = v128.load(at, TRIAL_U);
      const squared = mul<f64>(tangent, tangent);
      const c = mulAdd<f64>(
        f64x2.div(squared, add<f64>(one, squared)),
        splat<f64>(2 * this.kappa),
        splat<f64>(least),
      );
      accept(at, tangent, f64x2.le(v128.load(at, TRIAL_V), mul<f64>(c, exp(sub<f64>(one, c)))));
    } while ((at += 16) < end);
  }

  /** Turns the tangents into angles from -pi to pi. */
  finish(at: usize, count: i32): void {
    for (const end = at + 8 * count; at < end; at += 16) {
      const angle = mulAdd<f64>(arcTangent(v128.load(at)), splat<f64>(2), splat<f64>(this.mu));
      v128.store(
        at,
        mulAdd<f64>(
          f64x2.nearest(mul<f64>(angle, splat<f64>(0.5 / Math.PI))),
          splat<f64>(-2 * Math.PI),
          angle,
        ),
      );
    }
  }
}

/** The whole part of a power law on [1, most + 1), thinned (after Devroye, 1986, chapter 10). */
@unmanaged
class Zipf {
  exponent: f64;
  most: f64;

  attempt(end: usize): void {
    // The formulas are smooth through an exponent of 1, so a tiny power stands in for 0.
    const rise = this.exponent == 1 ? 1e-30 : 1 - this.exponent;
    const power = splat<f64>(rise);
    const total = expm1Lanes(splat<f64>(rise * scalarLog(this.most + 1)));
    const atOne = f64x2.abs(expm1Lanes(splat<f64>(rise * Math.LN2)));
    let at: usize = 0;
    do {
      v128.store(
        at,
        f64x2.floor(exp(f64x2.div(log1pLanes(mul<f64>(v128.load(at, TRIAL_U), total)), power))),
        TRIAL_U,
      );
    } while ((at += 16) < end);
    at = 0;
    do {
      const k = v128.load(at, TRIAL_U);
      const share = mul<f64>(
        k,
        f64x2.abs(expm1Lanes(mul<f64>(log1pLanes(f64x2.div(splat<f64>(1), k)), power))),
      );
      accept(at, k, f64x2.le(mul<f64>(v128.load(at, TRIAL_V), share), atOne));
    } while ((at += 16) < end);
  }
}

export function rejections(id: SamplerId, src: usize, dst: usize, count: i32): void {
  if (id == SamplerId.TruncatedNormal) return untilAccepted<TruncatedNormal>(src, dst, count);
  if (id == SamplerId.Zipf) return untilAccepted<Zipf>(src, dst, count);
  untilAccepted<VonMises>(src, dst, count);
  params<VonMises>().finish(dst, count);
}
