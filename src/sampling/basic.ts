// The basic samplers, which every program with a generator ships: data that the first release
// stored may ask for any of them. They are compiled only when they are first used.

import {
  FIRST_OPTIONAL_SAMPLER,
  NumberType,
  PARAMS,
  SamplerId,
  WINDOW,
  WORDS,
} from "../../assembly/abi/core.js";
import { FLOAT64 } from "../base/arrays.js";
import type { Stream } from "../stream/stream.js";
import { arrangeWords, drawOne, kernelRun, paramAt, setParams } from "../uniform/sampler.js";
import { CODE } from "../wasm/code.js";
import {
  memory,
  part,
  type Sample,
  uniforms,
  windowFoldsTo,
  writeTestWords,
} from "../wasm/core.js";
import { lookUp } from "./alias.js";
import type { Drawable, Spec } from "./distribution.js";
import { fitted, unitOf } from "./fit.js";

const basic = part<{ basic: Sample }>(CODE.basic, (exports) => {
  writeTestWords();
  memory.f64.set([1, 2], PARAMS / 8);
  exports.basic(SamplerId.ExponentialFloat, WORDS, WINDOW, 4);
  exports.basic(SamplerId.Weibull, WORDS, WINDOW + 16, 2);
  const words = arrangeWords(WORDS, 12, 2, 12, 4);
  exports.basic(SamplerId.QuaternionFloat, words, WINDOW + 64, 2);
  uniforms().fromPlanes(WINDOW + 64, WINDOW + 32, 4, 4, 2);
  return windowFoldsTo(1010666067);
});

/** Whether its sampler is one of those that every program ships. */
export function isBasic({ method }: Spec): boolean {
  return method[0] < FIRST_OPTIONAL_SAMPLER && method[0] !== SamplerId.Record;
}

/** `integers` and `weighted` draw with the samplers of ranges. */
function exportFor(id: SamplerId): Sample {
  const { uniform } = uniforms();
  return id === SamplerId.SafeIntegerRange || id === SamplerId.DoubleRange
    ? uniform
    : basic().basic;
}

export const basicSampler = fitted(({ spec, table }, method) => {
  const [id, words] = method;
  const run = kernelRun(exportFor(id), id, spec.params, words, unitOf(spec, method));
  if (!table) return run;
  return (src, pitch, dst, count) => {
    run(src, pitch, dst, count);
    lookUp(table, dst, count);
  };
});

/** Leaves the next value in planes at `WINDOW`, as doubles. */
export function drawDoubles(stream: Stream, distribution: Drawable): void {
  const { spec } = distribution;
  if (!isBasic(spec) || distribution.table) {
    return drawOne(stream, distribution.samplerFor(FLOAT64));
  }
  // The fast path. For a distribution that is written inline, making a sampler would double the
  // cost.
  const { method, support } = spec;
  const sample = exportFor(method[0]);
  const bytes = 4 * method[1];
  stream.lend(method[1]);
  setParams(spec.params);
  sample(method[0], arrangeWords(WORDS, bytes, 1, bytes, unitOf(spec, method)), WINDOW, 1);
  if (!support) return;
  uniforms().confine(NumberType.Float64, WINDOW, 1, paramAt(support, 0), paramAt(support, 1));
}
