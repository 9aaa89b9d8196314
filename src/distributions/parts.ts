// The parts of the kernel that distributions share. Each ships only with one that uses it.

import compoundCode from "part:core/compoundCounts";
import correlatedCode from "part:core/correlated";
import countsCode from "part:core/counts";
import gammasCode from "part:core/gammas";
import logarithmicCode from "part:core/logarithmic";
import rejectionsCode from "part:core/rejections";
import shapesCode from "part:core/shapes";
import { PACKED, PARAMS, SamplerId } from "../../assembly/abi/core.js";
import type { SamplerFactory } from "../sampling/distribution.js";
import { fitted, unitOf } from "../sampling/fit.js";
import { register } from "../sampling/stored.js";
import { kernelRun } from "../uniform/sampler.js";
import { memory, part, type Sample, uniforms } from "../wasm/core.js";

/** The samplers that a part exports under this name. */
export function samplersIn(code: string, name: string): SamplerFactory {
  const load = part<Record<string, Sample>>(code);
  return fitted(({ spec, table }, method) => {
    const { params, dimensions } = spec;
    const run = kernelRun(load()[name], method[0], params, method[1], unitOf(spec, method));
    if (!table) return run;
    // A sampler with a table reads it after its parameters, and writes packed values.
    const { toPlanes } = uniforms();
    return (src, pitch, dst, count) => {
      memory.f64.set(table, PARAMS / 8 + params.length);
      run(src, pitch, PACKED, count);
      toPlanes(PACKED, 8 * dimensions, dst, dimensions, 8, count);
    };
  });
}

// The first two also have faster forms of basic samplers, with the same values.
export const GAMMAS = register(
  [
    SamplerId.Gamma,
    SamplerId.Beta,
    SamplerId.StudentT,
    SamplerId.FisherF,
    SamplerId.Wald,
    SamplerId.Dirichlet,
  ],
  samplersIn(gammasCode, "gammas"),
);

export const COUNTS = register(
  [SamplerId.Poisson, SamplerId.Binomial],
  samplersIn(countsCode, "counts"),
);

export const COMPOUND_COUNTS = register(
  [SamplerId.NegativeBinomial, SamplerId.Hypergeometric, SamplerId.Multinomial],
  samplersIn(compoundCode, "compoundCounts"),
);

export const LOGARITHMIC = register(
  [SamplerId.Logistic, SamplerId.Gumbel, SamplerId.Rayleigh],
  samplersIn(logarithmicCode, "logarithmic"),
);

export const REJECTIONS = register(
  [SamplerId.TruncatedNormal, SamplerId.VonMises, SamplerId.Zipf],
  samplersIn(rejectionsCode, "rejections"),
);

export const CORRELATED = register(
  [SamplerId.MultivariateNormal],
  samplersIn(correlatedCode, "correlated"),
);

export const SHAPES = register(
  [SamplerId.Arc, SamplerId.TurnedArc, SamplerId.Revolved, SamplerId.BoxSurface, SamplerId.Segment],
  samplersIn(shapesCode, "shapes"),
);
