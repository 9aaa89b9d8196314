import { PARAMS } from "../../assembly/abi.js";
import { kernel } from "./kernel.js";
import type { Recipe } from "./recipe.js";

/** Makes `count` values at the address `dst` from the words at index `from` of `kernel.i32`. */
export function cook(how: Recipe, from: number, dst: number, count: number): void {
  const { extra } = how;
  if (extra) {
    const { params } = extra;
    for (let i = 0; i < params.length; i++) kernel.f64[PARAMS / 8 + i] = params[i];
  }
  kernel.sample(how.sampler, from << 2, dst, count, how.a, how.b);
  extra?.finish?.(dst, count);
}
