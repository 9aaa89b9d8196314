// The samplers of gamma.ts, to the same bits, in the passes of waves.ts; and others made of gammas.

import { SamplerId } from "../abi/core";
import { log1pLanes } from "../math/series";
import { GAMMA, mix } from "../math/mix";
import { add, mul, mulAdd, splat, sub } from "../math/simd";
import { Beta, Gamma, SQUEEZE, StudentT } from "./gamma";
import { along, buildZiggurat, isInside, ziggurat } from "./normal";
import { after, params } from "./params";
import { exps, logs } from "./passes";
import { openBits } from "./retry";
import {
  allPending,
  enter,
  TRIAL_U,
  leave,
  nextBits,
  nextUnit,
  HELD_B,
  PENDING,
  TRIAL_V,
  seedAll,
  setState,
  HELD_A,
  stateOf,
  unitsAll,
} from "./waves";

@inline
function nextNormal(value: usize): f64 {
  const bits = nextBits(value);
  let x = along(bits);
  if (isInside(bits, x)) return x;
  enter(value);
  x = ziggurat(bits);
  leave(value);
  return x;
}

function normalsAll(out: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>(8 * count); at += 8) store<f64>(out + at, nextNormal(at));
}

/** The first normal that `c` scales to above -1. */
function normalAbove(value: usize, c: f64): f64 {
  let x: f64;
  do x = nextNormal(value);
  while (c * x <= -1);
  return x;
}

/**
 * Draws for the values in the first `end` bytes of `PENDING`. Each has the `shape`, or with
 * `isListed` its own from the list at `shapes`. A shape is at least 1.
 */
@inline
export function pendingGammas(
  out: usize,
  end: usize,
  shape: f64,
  isListed: bool,
  shapes: usize,
): void {
  let d = shape - 1.0 / 3;
  let c = 1 / sqrt(9 * d);
  while (end > 0) {
    let doubted: usize = 0;
    for (let at: usize = 0; at < end; at += 8) {
      const value = load<u32>(at, PENDING);
      if (isListed) {
        d = load<f64>(shapes + value) - 1.0 / 3;
        c = 1 / sqrt(9 * d);
        store<f64>(doubted, 3 * d, HELD_B);
      }
      const state = stateOf(value);
      const bits = mix(state + GAMMA);
      let x = along(bits);
      let u: f64;
      if (isInside(bits, x) && c * x > -1) {
        u = openBits(mix(state + 2 * GAMMA));
        setState(value, state + 2 * GAMMA);
      } else {
        x = normalAbove(value, c);
        u = nextUnit(value);
      }
      const t = c * x;
      store<f64>(out + value, d * ((1 + t) * (1 + t) * (1 + t)));
      store<u32>(doubted, value, PENDING);
      store<f64>(doubted, t, TRIAL_U);
      store<f64>(doubted, u, TRIAL_V);
      doubted += (<usize>(u >= 1 - SQUEEZE * (x * x) * (x * x))) << 3;
    }
    if (doubted == 0) return;
    logs(TRIAL_V, <i32>(doubted >> 3), 1);
    end = 0;
    for (let at: usize = 0; at < doubted; at += 16) {
      const t = v128.load(at, TRIAL_U);
      const squared = mul<f64>(t, t);
      const near = mul<f64>(
        mul<f64>(f64x2.neg(squared), squared),
        sub<f64>(
          splat<f64>(0.25),
          mul<f64>(t, sub<f64>(splat<f64>(0.2), f64x2.div(t, splat<f64>(6)))),
        ),
      );
      const far = sub<f64>(
        log1pLanes(t),
        mul<f64>(
          t,
          sub<f64>(
            splat<f64>(1),
            mul<f64>(t, sub<f64>(splat<f64>(0.5), f64x2.div(t, splat<f64>(3)))),
          ),
        ),
      );
      const excess = v128.bitselect(near, far, f64x2.lt(f64x2.abs(t), splat<f64>(1e-3)));
      const thriceD = isListed ? v128.load(at, HELD_B) : splat<f64>(3 * d);
      const rejected = ~i64x2.bitmask(f64x2.lt(v128.load(at, TRIAL_V), mul<f64>(thriceD, excess)));
      const second = load<u32>(at, PENDING + 8);
      store<u32>(end, load<u32>(at, PENDING), PENDING);
      end += (rejected & 1) << 3;
      store<u32>(end, second, PENDING);
      end += ((rejected >> 1) & (<i32>(at + 8 < doubted))) << 3;
    }
  }
}

/** For a shape of at least 1. */
function largeGammas(out: usize, count: i32, shape: f64): void {
  pendingGammas(out, allPending(count), shape, false, 0);
}

function logsOfGammas(out: usize, count: i32, shape: f64): void {
  largeGammas(out, count, shape >= 1 ? shape : shape + 1);
  logs(out, count, 1);
  if (shape >= 1) return;
  unitsAll(TRIAL_U, count);
  logs(TRIAL_U, count, 1);
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    v128.store(
      out + at,
      add<f64>(v128.load(out + at), f64x2.div(v128.load(at, TRIAL_U), splat<f64>(shape))),
    );
  }
}

export function scaledGammas(out: usize, count: i32, shape: f64, scale: f64): void {
  if (shape < 1) {
    logsOfGammas(out, count, shape);
    return exps(out, count, scale);
  }
  largeGammas(out, count, shape);
  for (const end = out + 8 * count; out < end; out += 16)
    v128.store(out, mul<f64>(v128.load(out), splat<f64>(scale)));
}

/** `factor` times a gamma of the first shape over one of the second. */
function ratios(out: usize, count: i32, first: f64, second: f64, factor: f64): void {
  const inLogs = min(first, second) < 1;
  if (inLogs) logsOfGammas(out, count, first);
  else largeGammas(out, count, first);
  if (inLogs) logsOfGammas(HELD_A, count, second);
  else largeGammas(HELD_A, count, second);
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    const x = v128.load(out + at);
    v128.store(
      out + at,
      inLogs
        ? sub<f64>(x, v128.load(at, HELD_A))
        : mul<f64>(f64x2.div(x, v128.load(at, HELD_A)), splat<f64>(factor)),
    );
  }
  if (inLogs) exps(out, count, factor);
}

function betas(dst: usize, count: i32, shapes: Beta): void {
  const isSmall = shapes.a < 1 || shapes.b < 1;
  if (isSmall) ratios(dst, count, shapes.b, shapes.a, 1);
  else {
    largeGammas(HELD_A, count, shapes.a);
    largeGammas(dst, count, shapes.b);
  }
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    const x = isSmall ? splat<f64>(1) : v128.load(at, HELD_A);
    v128.store(dst + at, f64x2.div(x, add<f64>(x, v128.load(dst + at))));
  }
}

function studentTs(dst: usize, count: i32, shape: f64): void {
  normalsAll(dst, count);
  const end: usize = 8 * count;
  if (shape >= 1) largeGammas(HELD_A, count, shape);
  else {
    logsOfGammas(HELD_A, count, shape);
    v128.store(TRIAL_U, splat<f64>(shape));
    logs(TRIAL_U, 1, 1);
    for (let at: usize = 0; at < end; at += 16)
      v128.store(
        at,
        mul<f64>(splat<f64>(0.5), sub<f64>(v128.load(TRIAL_U), v128.load(at, HELD_A))),
        HELD_A,
      );
    exps(HELD_A, count, 1);
  }
  for (let at: usize = 0; at < end; at += 16) {
    const x = v128.load(at, HELD_A);
    v128.store(
      dst + at,
      mul<f64>(v128.load(dst + at), shape >= 1 ? f64x2.sqrt(f64x2.div(splat<f64>(shape), x)) : x),
    );
  }
}

@unmanaged
class Wald {
  mean: f64;
  /** The mean over twice the scale. */
  spread: f64;
}

/** Michael, Schucany and Haas, 1976, with the root in a form that does not cancel. */
function walds(dst: usize, count: i32, wald: Wald): void {
  normalsAll(dst, count);
  unitsAll(HELD_A, count);
  const one = splat<f64>(1);
  const mean = splat<f64>(wald.mean);
  for (let at: usize = 0; at < <usize>(8 * count); at += 16) {
    const z = v128.load(dst + at);
    const w = mul<f64>(mul<f64>(z, z), splat<f64>(wald.spread));
    const root = add<f64>(add<f64>(one, w), f64x2.sqrt(mul<f64>(w, add<f64>(w, splat<f64>(2)))));
    const u = v128.load(at, HELD_A);
    v128.store(
      dst + at,
      v128.bitselect(
        f64x2.div(mean, root),
        mul<f64>(mean, root),
        f64x2.le(mulAdd<f64>(u, root, u), root),
      ),
    );
  }
}

/** The alphas follow. */
@unmanaged
class Dirichlet {
  size: f64;
  /** The least alpha above 0. */
  least: f64;
}

/** Gammas over their sum. Small alphas go by logarithms, less the greatest, so that none vanish. */
function dirichlets(dst: usize, count: i32, shape: Dirichlet): void {
  const pitch: usize = 8 * <usize>shape.size;
  const end = dst + pitch * count;
  for (let element: usize = 0; element < pitch; element += 8) {
    const alpha = load<f64>(after<Dirichlet>() + element);
    if (alpha == 0) {
      for (let i = 0; i < count; i++) store<f64>(8 * i, shape.least < 1 ? -Infinity : 0, HELD_B);
    } else if (shape.least < 1) logsOfGammas(HELD_B, count, alpha);
    else largeGammas(HELD_B, count, alpha);
    for (let i = 0; i < count; i++) store<f64>(dst + pitch * i + element, load<f64>(8 * i, HELD_B));
  }
  if (shape.least < 1) {
    for (let value = dst; value < end; value += pitch) {
      let greatest = v128.load64_splat(value);
      for (let at = value; at < value + pitch; at += 8)
        greatest = f64x2.pmax(greatest, v128.load64_splat(at));
      for (let at = value; at < value + pitch; at += 8)
        store<f64>(at, load<f64>(at) - f64x2.extract_lane(greatest, 0));
    }
    exps(dst, count * <i32>shape.size, 1);
  }
  for (let value = dst; value < end; value += pitch) {
    let sum = 0.0;
    for (let at = value; at < value + pitch; at += 8) sum += load<f64>(at);
    for (let at = value; at < value + pitch; at += 8) store<f64>(at, load<f64>(at) / sum);
  }
}

export function gammas(id: SamplerId, src: usize, dst: usize, count: i32): void {
  buildZiggurat();
  seedAll(src, count);
  const shapes = params<Beta>();
  switch (id) {
    case SamplerId.Gamma:
      return scaledGammas(dst, count, params<Gamma>().shape, params<Gamma>().scale);
    case SamplerId.Beta:
      return betas(dst, count, shapes);
    case SamplerId.StudentT:
      return studentTs(dst, count, params<StudentT>().halfDegrees);
    case SamplerId.FisherF:
      return ratios(dst, count, shapes.a, shapes.b, shapes.b / shapes.a);
    case SamplerId.Wald:
      return walds(dst, count, params<Wald>());
    case SamplerId.Dirichlet:
      return dirichlets(dst, count, params<Dirichlet>());
  }
}
