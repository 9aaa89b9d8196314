// The one way to make a distribution, from parameters that have been checked.
//
// It has two steps, so that what is the same for every distribution of a kind is read only once,
// and so that the rest always has the same keys. V8 reads objects of many shapes slowly: in one
// step, `next(normal(i, 1))` takes twice as long.

import type { SamplerId } from "../../assembly/abi/core.js";
import type { Table } from "../sampling/alias.js";
import { basicSampler } from "../sampling/basic.js";
import {
  digestOf,
  type Distribution,
  Drawable,
  type Member,
  hasAliases,
  type SamplerFactory,
  type Spec,
} from "../sampling/distribution.js";

/** How a kind of distribution is drawn. `Spec` documents the fields that are its own. */
export interface Definition extends Pick<Spec, "discrete" | "box" | "scalar" | "version"> {
  /** The kernel's sampler of doubles. */
  sampler: SamplerId;
  /** The words that it takes for one value. 2 by default. */
  words?: number;
  /** A sampler of Float32 values, which takes half as many words. */
  float32?: SamplerId;
  /** What `register` returned for the kernel's part that has them. The basic part by default. */
  part?: SamplerFactory;
  /** Elements in one value. 1 by default. */
  dimensions?: number;
}

/** One distribution of that kind. `Spec` documents the first four fields. */
export interface Instance {
  name: string;
  params: readonly number[];
  support: Spec["support"];
  reach: number | undefined;
  /** Numbers too many for `params`. */
  table?: Table;
  /** The distributions that it is made of. */
  fields?: readonly Member[];
}

export function define(
  definition: Definition,
): <Value = number>(instance: Instance) => Distribution<Value> {
  const { sampler, words = 2, float32, part = basicSampler, dimensions = 1 } = definition;
  const { discrete, box, scalar, version } = definition;
  return ({ name, params, support, reach, table, fields }) => {
    // The keys are in the order of SPEC_KEYS, which is that of the JSON. No two specs share a list,
    // since a store may rewrite one.
    const spec = {
      // An integer, for the reason that `integerIn` gives.
      dimensions: dimensions | 0,
      name,
      method: [sampler, words] as const,
      single: float32 === undefined ? undefined : ([float32, words >> 1] as const),
      params,
      support,
      reach,
      discrete,
      box,
      digest: undefined as number | undefined,
      scalar,
      version,
    };
    if ((table || fields) && !hasAliases(spec)) spec.digest = digestOf(table, fields);
    return new Drawable(part, spec, table, fields);
  };
}
