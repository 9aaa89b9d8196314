import { SamplerId, SCRATCH } from "../abi/core";
import { mulAdd } from "../math/simd";
import { normals } from "./normal";
import { after, params } from "./params";

/** For each four elements, their means follow, and then their factors for each normal. */
@unmanaged
class MultivariateNormal {
  size: f64;
  /** How many of the normals have any effect. */
  rank: f64;
}

/** The mean, plus a factor of the covariance times independent normals. */
export function correlated(_: SamplerId, src: usize, dst: usize, count: i32): void {
  const pitch: usize = 8 * <usize>params<MultivariateNormal>().size;
  const used: usize = 8 * <usize>params<MultivariateNormal>().rank;
  normals(src, SCRATCH, count * <i32>(pitch >> 3), 0, 1);
  for (let z: usize = SCRATCH; count > 0; count--, z += pitch, dst += pitch) {
    let table = after<MultivariateNormal>();
    for (let at = dst; at < dst + pitch; at += 32) {
      let low = v128.load(table);
      let high = v128.load(table, 16);
      table += 32;
      for (let from = z; from < z + used; from += 8, table += 32) {
        const normal = v128.load64_splat(from);
        low = mulAdd<f64>(normal, v128.load(table), low);
        high = mulAdd<f64>(normal, v128.load(table, 16), high);
      }
      v128.store(at, low);
      v128.store(at, high, 16);
    }
  }
}
