// More inverse CDFs, each a logarithm or two of one uniform.

import { SamplerId } from "../abi/core";
import { mulAdd, openUnit, splat, sub } from "../math/simd";
import { exponentials } from "./inverse";
import { Located, params } from "./params";
import { logs } from "./passes";

export function logarithmic(id: SamplerId, src: usize, dst: usize, count: i32): void {
  const end = dst + 8 * count;
  if (id == SamplerId.Logistic) {
    for (let at = dst; at < end; at += 16, src += 16) {
      const u = openUnit<f64>(v128.load(src));
      v128.store(at, f64x2.div(u, sub<f64>(splat<f64>(1), u)));
    }
  } else exponentials<f64>(src, dst, count, id == SamplerId.Rayleigh ? 2 : 1);
  if (id != SamplerId.Rayleigh) logs(dst, count, id == SamplerId.Gumbel ? -1 : 1);
  const scale = splat<f64>(params<Located>().scale);
  const location = splat<f64>(params<Located>().location);
  for (; dst < end; dst += 16) {
    const x = v128.load(dst);
    v128.store(dst, mulAdd<f64>(id == SamplerId.Rayleigh ? f64x2.sqrt(x) : x, scale, location));
  }
}
