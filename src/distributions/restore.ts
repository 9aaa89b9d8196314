import { checkVersion, describe } from "../base/check.js";
import * as all from "./all.js";
import type { Distribution } from "../sampling/distribution.js";
import { revive, STORED_VERSION } from "../sampling/stored.js";

/**
 * Checks the stored form of any distribution, and returns the distribution. A bundled program needs
 * this only for data whose own function it does not import, and then ships every sampler.
 */
export function restoreDistribution<Value = number>(data: unknown): Distribution<Value> {
  const { name, spec } = (data ?? {}) as { name?: string; spec?: { version?: number } };
  if (spec && !Object.keys(all).includes(name!)) {
    checkVersion("distribution.spec.version", spec.version ?? 1, STORED_VERSION);
    throw new RangeError(`distribution must be one that this version has, got ${describe(name)}`);
  }
  return revive(data as Distribution);
}
