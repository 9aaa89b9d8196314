import { line, log, scalarExp, scalarLog, terms } from "../math";
import { mul, mulAdd, openUnit, splat, sub } from "../simd";
import { exps } from "./passes";
import { retryBits, retryUnit, seedRetries } from "./retry";

/**
 * The inverse CDF, in the form of Giles, "Approximating the erfinv function", 2010: with p the
 * two-sided tail and w = -log(p (2 - p)), the value is (1 - p) times a smooth function of w.
 * The polynomials are least-squares fits at 400 Chebyshev nodes, over w in [0, 5] and sqrt(w) in
 * [sqrt 5, 4.64], and are within 5.2e-7 of it, relatively.
 */
export function normalFloat(src: usize, dst: usize, count: i32, mean: f64, sd: f64): void {
  const end = dst + 4 * count;
  // Two passes: shorter chains of dependent operations overlap better.
  let from = src, to = dst;
  do {
    const p = openUnit<f32>(v128.load(from));
    v128.store(to, log<f32>(mul<f32>(p, sub<f32>(splat<f32>(2), p))));
    from += 16;
    to += 16;
  } while (to < end);
  const center = splat<f32>(mean);
  const spread = splat<f32>(sd);
  do {
    const minusW = v128.load(dst);
    const t = sub<f32>(splat<f32>(-2.5), minusW);
    let ratio = terms<f32>(t, 3.07204954e-4, -5.97873695e-6, line<f32>(t, -4.48881759e-6, 4.64262834e-7));
    ratio = terms<f32>(t, 2.12331311, 0.348803248, terms<f32>(t, -5.90576703e-3, -1.77375958e-3, ratio));
    const inTail = f32x4.gt(t, splat<f32>(2.5));
    if (v128.any_true(inTail)) {
      const s = sub<f32>(f32x4.sqrt(f32x4.abs(minusW)), splat<f32>(3.5));
      let tail = terms<f32>(s, 1.43942532e-3, -1.06724759e-3, line<f32>(s, 7.84027822e-4, -2.53742032e-4));
      tail = terms<f32>(s, 4.71708839, 1.42462799, terms<f32>(s, 4.6566473e-3, -2.86564655e-3, tail));
      ratio = v128.bitselect(tail, ratio, inTail);
    }
    const bits = v128.load(src);
    const size = mul<f32>(sub<f32>(splat<f32>(1), openUnit<f32>(bits)), ratio);
    const z = v128.xor(size, v128.and(bits, i32x4.splat(i32.MIN_VALUE)));
    v128.store(dst, mulAdd<f32>(z, spread, center));
    src += 16;
    dst += 16;
  } while (dst < end);
}

// Marsaglia and Tsang, "The ziggurat method for generating random variables", 2000. The layer comes
// from bits that the value does not use (Doornik, 2005). TAIL and AREA solve the paper's closing
// condition for this many layers.
const LAYERS = 1024;
const TAIL = 4.038849846109504;
const AREA = 0.001226324646353088;
/** Each layer's right edge, from the base up, and then the density at each edge. */
const EDGES = memory.data(16 * (LAYERS + 1), 16);
const HEIGHTS = 8 * (LAYERS + 1);

export function buildZiggurat(): void {
  if (load<f64>(EDGES) != 0) return;
  let height = scalarExp(-0.5 * TAIL * TAIL);
  store<f64>(EDGES, AREA / height);
  for (let layer = 1, edge = TAIL; layer < LAYERS; layer++) {
    if (layer > 1) edge = sqrt(-2 * scalarLog(height));
    store<f64>(EDGES + 8 * layer, edge);
    store<f64>(EDGES + 8 * layer, height, HEIGHTS);
    height += AREA / edge;
  }
  store<f64>(EDGES + 8 * LAYERS, 1, HEIGHTS);
}

@inline
function layerOf(bits: u64): usize {
  return EDGES + 8 * (<i32>bits & (LAYERS - 1));
}

/** A point along the layer, never 0. */
@inline
function along(bits: u64): f64 {
  return <f64>((<i64>bits >> 10) | 1) * (f64.EPSILON / 2) * load<f64>(layerOf(bits));
}

/** A standard normal that starts from `bits` and retries on the private generator. */
export function ziggurat(bits: u64): f64 {
  while (true) {
    const layer = layerOf(bits);
    const x = along(bits);
    if (abs(x) < load<f64>(layer, 8)) return x;
    if (layer == EDGES) {
      let beyond: f64;
      do beyond = -scalarLog(retryUnit()) / TAIL;
      while (-2 * scalarLog(retryUnit()) < beyond * beyond);
      return copysign(TAIL + beyond, x);
    }
    const bottom = load<f64>(layer, HEIGHTS);
    const y = bottom + retryUnit() * (load<f64>(layer, HEIGHTS + 8) - bottom);
    if (y < scalarExp(-0.5 * x * x)) return x;
    bits = retryBits();
  }
}

export function normal(src: usize, dst: usize, count: i32, mean: f64, sd: f64): void {
  buildZiggurat();
  const end = dst + 8 * count;
  while (dst < end) {
    // 99.6% of values leave by this loop, which has no call in it to spill its registers.
    do {
      const bits = load<u64>(src);
      const x = along(bits);
      if (abs(x) >= load<f64>(layerOf(bits), 8)) break;
      store<f64>(dst, x * sd + mean);
      src += 8;
      dst += 8;
    } while (dst < end);
    if (dst == end) return;
    seedRetries(load<u64>(src));
    store<f64>(dst, ziggurat(load<u64>(src)) * sd + mean);
    src += 8;
    dst += 8;
  }
}

export function logNormal(src: usize, dst: usize, count: i32, mu: f64, sigma: f64): void {
  normal(src, dst, count, mu, sigma);
  exps(dst, count, 1);
}
