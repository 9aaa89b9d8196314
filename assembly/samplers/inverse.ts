// Distributions drawn by inverting their CDF (Devroye, "Non-Uniform Random Variate Generation",
// 1986, chapter 2). All are branch-free.

import { SCRATCH } from "../abi/core";
import { log, log1p } from "../math/series";
import { mul, mulAdd, openUnit, single, splat, sub, unit } from "../math/simd";
import { Located, params, Shaped } from "./params";
import { exps, logs, sines } from "./passes";

@unmanaged
class Exponential {
  mean: f64;
}

@unmanaged
class Triangular {
  min: f64;
  max: f64;
  shareBelowMode: f64;
}

@unmanaged
class Trial {
  p: f64;
}

export function exponentials<F>(src: usize, dst: usize, count: i32, mean: f64): void {
  const by = splat<F>(mean);
  const end = dst + <usize>count * sizeof<F>();
  let at = dst;
  do {
    const u = openUnit<F>(v128.load(src));
    v128.store(at, single<F>() ? mul<F>(v128.abs<F>(log<F>(u)), by) : u);
    src += 16;
    at += 16;
  } while (at < end);
  if (!single<F>()) logs(dst, count, -mean);
}

export function exponential<F>(src: usize, dst: usize, count: i32): void {
  exponentials<F>(src, dst, count, params<Exponential>().mean);
}

export function pareto(src: usize, dst: usize, count: i32): void {
  exponentials<f64>(src, dst, count, 1 / params<Shaped>().shape);
  exps(dst, count, params<Shaped>().scale);
}

export function weibull(src: usize, dst: usize, count: i32): void {
  exponentials<f64>(src, dst, count, 1);
  logs(dst, count, 1 / params<Shaped>().shape);
  exps(dst, count, params<Shaped>().scale);
}

/** An exponential, signed by the lowest bit, which its magnitude does not use. */
export function laplace(src: usize, dst: usize, count: i32): void {
  const location = params<Located>().location;
  const scale = params<Located>().scale;
  exponentials<f64>(src, dst, count, scale);
  for (const end = dst + 8 * count; dst < end; src += 16, dst += 16) {
    const signed = v128.xor(v128.load(dst), i64x2.shl(v128.load(src), 63));
    v128.store(dst, f64x2.add(signed, splat<f64>(location)));
  }
}

export function cauchy(src: usize, dst: usize, count: i32): void {
  const location = params<Located>().location;
  const scale = params<Located>().scale;
  const end: usize = 8 * count;
  for (let at: usize = 0; at < end; at += 16) {
    v128.store(dst + at, mul<f64>(openUnit<f64>(v128.load(src + at)), splat<f64>(0.5)));
  }
  sines<f64>(dst, SCRATCH, count, -0.25);
  sines<f64>(dst, dst, count, 0);
  for (let at: usize = 0; at < end; at += 16) {
    const tangent = f64x2.div(v128.load(at, SCRATCH), v128.load(dst + at));
    v128.store(dst + at, mulAdd<f64>(tangent, splat<f64>(scale), splat<f64>(location)));
  }
}

export function triangular(src: usize, dst: usize, count: i32): void {
  const min = params<Triangular>().min;
  const max = params<Triangular>().max;
  const peak = splat<f64>(params<Triangular>().shareBelowMode);
  const span = splat<f64>(max - min);
  const one = splat<f64>(1);
  for (const end = dst + 8 * count; dst < end; src += 16, dst += 16) {
    const u = openUnit<f64>(v128.load(src));
    const rising = f64x2.lt(u, peak);
    const area = v128.bitselect(
      mul<f64>(u, peak),
      mul<f64>(sub<f64>(one, u), sub<f64>(one, peak)),
      rising,
    );
    const inward = mul<f64>(f64x2.sqrt(area), span);
    const fromMin = f64x2.add(splat<f64>(min), inward);
    v128.store(dst, v128.bitselect(fromMin, sub<f64>(splat<f64>(max), inward), rising));
  }
}

export function bernoulli(src: usize, dst: usize, count: i32): void {
  const p = params<Trial>().p;
  for (const end = dst + 8 * count; dst < end; src += 16, dst += 16) {
    v128.store(dst, v128.and(f64x2.lt(unit<f64>(v128.load(src)), splat<f64>(p)), splat<f64>(1)));
  }
}

export function geometric(src: usize, dst: usize, count: i32): void {
  const p = params<Trial>().p;
  exponentials<f64>(src, dst, count, p == 1 ? 0 : -1 / log1p(-p));
  for (const end = dst + 8 * count; dst < end; dst += 16) {
    v128.store(dst, f64x2.add(f64x2.floor(v128.load(dst)), splat<f64>(1)));
  }
}
