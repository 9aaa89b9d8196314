// A range for each element.

import { SamplerId } from "../../assembly/abi/core.js";
import { checkDoubles } from "../uniform/ranges.js";
import { define } from "./define.js";
import type { Distribution } from "../sampling/distribution.js";

/** `bounds` holds a `min` and a `max` for each element. `hsv` makes the first three a colour. */
export function boxOf<Value>(name: string, bounds: number[], hsv = false): Distribution<Value> {
  const dimensions = bounds.length / 2;
  const params = [dimensions];
  for (let i = 0; i < bounds.length; i += 2) {
    checkDoubles(bounds[i], bounds[i + 1]);
    params.push(bounds[i], bounds[i + 1]);
  }
  const make = define({
    dimensions,
    sampler: hsv ? SamplerId.Hsv : SamplerId.Box,
    float32: hsv ? SamplerId.HsvFloat : SamplerId.BoxFloat,
    words: 2 * dimensions,
    box: true,
  });
  return make({ name, params, support: undefined, reach: undefined });
}
