import type { Seeded } from "../base/seed.js";
import { ScalarField } from "./scalar-field.js";
import { loadPoints } from "./kernel.js";
import { limitOf } from "./layers.js";
import { type NoiseOptions, setOptions, type Settings, settle } from "./options.js";
import { type Evaluation, evaluationOf, type Derivative, loadLayers } from "./program.js";

/**
 * Coherent noise in 2D, 3D and 4D. Its values are Float32 values in [-1, 1].
 * @example
 * const terrain = new Noise({ seed: 7, octaves: 5 });
 * const heights = terrain.fillGrid(new Float32Array(64 * 64), { width: 64, height: 64 });
 */
export class Noise extends ScalarField<Settings> {
  /** For the fast path of `at`: the 2D and 3D layers, once known to be plain simplex noise. */
  readonly #quick: (Float64Array | undefined)[] = [undefined, undefined];

  /** It checks the options, and compiles nothing. */
  constructor(options: Seeded<NoiseOptions> = {}) {
    super();
    const pattern = settle(options);
    setOptions(this, options.seed, pattern);
    (this as { limit: number }).limit = limitOf(pattern);
  }

  /** The very value that a grid holds for this point. With `z` it is 3D noise, and with `w` 4D. */
  override at(x: number, y: number, z?: number, w?: number): number {
    const { limit } = this;
    const quick = w === undefined && #quick in this && this.#quick[z === undefined ? 0 : 1];
    if (
      quick &&
      isWithin(x, limit) &&
      isWithin(y, limit) &&
      (z === undefined || isWithin(z, limit))
    ) {
      loadLayers(quick);
      return z === undefined ? kernel.simplexAt2(x, y) : kernel.simplexAt3(x, y, z);
    }
    return this.atSlowly(x, y, z, w);
  }

  private atSlowly(x: number, y: number, z?: number, w?: number): number {
    const value = super.at(x, y, z, w);
    if (this.options.type === "simplex" && w === undefined && #quick in this) {
      const { plainSimplex } = this.programIn(z === undefined ? 2 : 3);
      if (plainSimplex && !kernel.simplexAt2) Object.assign(kernel, loadPoints());
      this.#quick[z === undefined ? 0 : 1] = plainSimplex;
    }
    return value;
  }

  /** @internal */
  cost(): number {
    return this.options.octaves;
  }

  /** @internal */
  compile(dimensions: number, derivative: Derivative | undefined): Evaluation {
    return evaluationOf(this.options, dimensions, derivative);
  }
}

/** The kernel's two functions. Each is set once on a class of its own, so V8 calls it directly. */
const kernel = new (class {})() as ReturnType<typeof loadPoints>;

function isWithin(x: number, limit: number): boolean {
  return typeof x === "number" && Math.abs(x) <= limit;
}
