import { checkOf, type Distribution, type Spec } from "../core/distribution.js";

/** No standard normal, and no standard exponential, from these samplers is further from 0. */
export const NORMAL_REACH = 13;
export const EXPONENTIAL_REACH = 37;

/** Seals a spec whose parameters have been checked. */
export function define<Value = number>(
  fields: Omit<Spec, "dimensions"> & { dimensions?: number },
  table?: readonly number[],
): Distribution<Value> {
  // Adding 0 turns -0, which JSON cannot carry, into 0.
  const spec = { dimensions: 1, ...fields, params: fields.params.map((x) => x + 0) };
  const { name, dimensions } = spec;
  return Object.freeze({ name, dimensions, check: checkOf(spec), spec, ...(table && { table }) });
}

/** Rejects parameters whose ordinary values would overflow a double. */
export function checkReach(name: string, reach: number, ...params: unknown[]): number {
  if (Number.isFinite(reach)) return reach;
  throw new RangeError(
    `the parameters of ${name}() must keep its values finite, got ${params.join(", ")}`,
  );
}
