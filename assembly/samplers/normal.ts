import { scalarExp, scalarLog } from "../math/series";
import { Located, params } from "./params";
import { exps } from "./passes";
import { retryBits, retryUnit, seedRetries } from "./retry";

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
  return EDGES + 8 * ((<i32>bits) & (LAYERS - 1));
}

/** A point along the layer, never 0. */
@inline
export function along(bits: u64): f64 {
  return <f64>(((<i64>bits) >> 10) | 1) * (f64.EPSILON / 2) * load<f64>(layerOf(bits));
}

/** Whether that point lies under the layer above too, and so under the curve. */
@inline
export function isInside(bits: u64, x: f64): bool {
  return abs(x) < load<f64>(layerOf(bits), 8);
}

/** A standard normal that starts from `bits` and retries on the private generator. */
export function ziggurat(bits: u64): f64 {
  while (true) {
    const layer = layerOf(bits);
    const x = along(bits);
    if (isInside(bits, x)) return x;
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

export function normals(src: usize, dst: usize, count: i32, mean: f64, sd: f64): void {
  buildZiggurat();
  const end = dst + 8 * count;
  while (dst < end) {
    // 99.6% of values leave by this loop, which has no call in it to spill its registers.
    do {
      const bits = load<u64>(src);
      const x = along(bits);
      if (!isInside(bits, x)) break;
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

export function normal(src: usize, dst: usize, count: i32): void {
  normals(src, dst, count, params<Located>().location, params<Located>().scale);
}

export function logNormal(src: usize, dst: usize, count: i32): void {
  normal(src, dst, count);
  exps(dst, count, 1);
}
