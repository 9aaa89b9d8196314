// Fits a distribution's values to a type of array: checks that it can hold them, and converts them.

import { SamplerId } from "../../assembly/abi/core.js";
import { FLOAT16, FLOAT32, FLOAT64, INT32, type Kind, numberTypeOf } from "../base/arrays.js";
import { ceilFloat, floorHalf, greatestOf, halved, halvesIn, MAX_HALF } from "../uniform/floats.js";
import { checkFloats } from "../uniform/ranges.js";
import { type Run, type Sampler, sampler, withPass } from "../uniform/sampler.js";
import { uniforms } from "../wasm/core.js";
import {
  type Drawable,
  isBright,
  isColor,
  type SamplerFactory,
  type SamplerRef,
  type Spec,
} from "./distribution.js";

/** Makes the run that writes doubles, for `spec.method`, or Float32 values, for `spec.single`. */
export type RunFactory = (distribution: Drawable, method: SamplerRef) => Run;

/** The bytes of each uniform that a method reads from a plane, or else of a whole value's words. */
export function unitOf({ single }: Spec, method: SamplerRef): number {
  return single ? (method === single ? 4 : 8) : 4 * method[1];
}

function boxRanges({ params }: Spec): [min: number, max: number][] {
  return Array.from({ length: params[0] }, (_, i) => [params[2 * i + 1], params[2 * i + 2]]);
}

/** The support, with each end moved inward to a value that the type has. */
function supportIn({ support }: Spec, kind: Kind): readonly [number, number] {
  const [lowest, highest] = support!;
  if (lowest === highest || kind === FLOAT64 || kind.holds !== "float") return support!;
  const [low, high] = [ceilFloat(lowest), -ceilFloat(-highest)];
  if (kind === FLOAT32) return [low, high];
  return [0 - floorHalf(Math.min(-low, MAX_HALF)), floorHalf(Math.min(high, MAX_HALF))];
}

function suitsBytes(spec: Spec): boolean {
  return isColor(spec) && !isBright(spec);
}

export function checkFit(spec: Spec, kind: Kind): void {
  const { name, discrete, support, reach = 0 } = spec;
  let needed: string | undefined;
  if (discrete) {
    const [lowest, highest] = support!;
    if (lowest < kind.lowest || highest > kind.highest) {
      needed = `the integers from ${lowest} to ${highest}`;
    }
  } else if (kind.holds !== "float") {
    const expected = `a Float32Array or Float64Array${suitsBytes(spec) ? ", or of bytes (colorHex gives 0xRRGGBB)," : ""}`;
    throw new TypeError(`array must be ${expected} for ${name}(), got ${kind.name}`);
  } else if (kind !== FLOAT64) {
    const held = support && supportIn(spec, kind);
    if (reach > greatestOf(kind)) needed = `magnitudes up to ${reach}`;
    else if (held && held[0] > held[1]) needed = `a value from ${support[0]} to ${support[1]}`;
    if (spec.box) for (const [min, max] of boxRanges(spec)) checkFloats(min, max);
  }
  if (needed) throw new RangeError(`array must hold ${needed} for ${name}(), got ${kind.name}`);
}

/** Rounds a sampler of Float32 values to Float16 values inside the support. */
export function inHalves(spec: Spec, floats: Sampler): Sampler {
  if (spec.method[0] === SamplerId.Box) {
    const limits = boxRanges(spec).map(([min, max]) => halvesIn(min, max));
    return halved(floats, limits, true);
  }
  return halved(floats, [spec.support ? supportIn(spec, FLOAT16) : [-MAX_HALF, MAX_HALF]], false);
}

/** The samplers, for every type of array, of distributions whose values this makes. */
export function fitted(runFor: RunFactory): SamplerFactory {
  return function samplerFor(distribution, kind): Sampler {
    const { spec } = distribution;
    const { dimensions, single, method } = spec;
    const { confine, toLevels } = uniforms();
    if (kind.highest === 0xff && suitsBytes(spec)) {
      return withPass(samplerFor(distribution, FLOAT32), INT32, toLevels);
    }
    checkFit(spec, kind);
    if (kind === FLOAT16) return inHalves(spec, samplerFor(distribution, FLOAT32));
    if (kind === FLOAT32 && single) {
      return sampler(single[1], kind, runFor(distribution, single), dimensions);
    }
    const doubles = sampler(method[1], FLOAT64, runFor(distribution, method), dimensions);
    // Integers lie inside their support as they are.
    const isInside = !spec.support || method[0] === SamplerId.SafeIntegerRange;
    if (kind === FLOAT64 && isInside) return doubles;
    const [lowest, highest] = supportIn(spec, kind);
    const type = numberTypeOf(kind);
    return withPass(doubles, kind.bytes < 4 ? INT32 : kind, (at, length) =>
      confine(type, at, length, lowest, highest),
    );
  };
}
