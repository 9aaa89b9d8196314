import code from "part:noise/fastCurl";
import { FIELDS, LAYERS, PLANE } from "../../assembly/abi/noise.js";
import { describe } from "../base/check.js";
import { seedBits } from "../base/seed.js";
import { derivativeOf } from "./field.js";
import { part } from "./kernel.js";
import { layerOf } from "./layers.js";
import type { Noise } from "./noise.js";
import type { Settings } from "./options.js";
import {
  checkSloped,
  type Derivative,
  type Evaluation,
  loadLayers,
  type Program,
} from "./program.js";
import type { ScalarField } from "./scalar-field.js";
import { VectorField } from "./vector-field.js";

const load = part<{ fastCurl(layer: number, out: number, count: number): void }>(code);

class FastCurl extends VectorField<Settings> {
  override programIn(dimensions: number): Program {
    return dimensions === 2
      ? (this.source as Noise).curl.programIn(2)
      : super.programIn(dimensions);
  }

  /** It leaves the components where a gradient's would be. */
  override compile(dimensions: number): Evaluation {
    const { options } = this;
    checkSloped(options, dimensions, "fastCurl");
    const { fastCurl } = load();
    const layer = Float64Array.from(layerOf(options, seedBits("seed", options.seed), 3));
    return {
      fields: [FIELDS],
      run(count) {
        loadLayers(layer);
        fastCurl(LAYERS, FIELDS + PLANE, count);
      },
    };
  }
}

function faultOf(noise: Noise): string | false | undefined {
  if (typeof noise?.fillGrid !== "function") return describe(noise);
  const { type, fractal, period, warp } = noise.options;
  if (type === undefined) return "a composed field";
  if (derivativeOf(noise)) return `a ${derivativeOf(noise)}`;
  if (type !== "simplex") return `${type} noise`;
  return fractal !== "fbm"
    ? `${fractal} noise`
    : period
      ? "one with a period"
      : warp && "one with a warp";
}

/**
 * A flow with no sources or sinks, like `noise.curl` and about as strong, in under half the time. In
 * 3D it is another field, and in 2D the same. It takes fbm simplex noise with no period or warp.
 * @example
 * fastCurl(wind).advect(positions, 3, { step: dt, method: "midpoint" });
 */
export function fastCurl(noise: Noise): VectorField {
  const fault = faultOf(noise);
  if (!fault) return new FastCurl(noise, "fastCurl");
  throw new TypeError(
    `fastCurl takes fbm simplex noise with no period or warp, got ${fault}: use its curl`,
  );
}

/** The vector field that stored data names. */
export function derive(field: ScalarField, derivative: Derivative): VectorField<object> {
  return derivative === "fastCurl" ? fastCurl(field as Noise) : field[derivative];
}
