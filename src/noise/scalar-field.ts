import { NoiseField } from "./field.js";
import { memory } from "./kernel.js";
import { VectorField } from "./vector-field.js";

/** A field with one number at each point: a `Noise`, or one that is composed of those. */
export abstract class ScalarField<Options extends object = object> extends NoiseField<Options> {
  /** The slope along each axis, for one world unit: analytic, through every octave and the warp. */
  get gradient(): VectorField<Options> {
    return new VectorField(this, "gradient");
  }

  /**
   * A flow with no sources or sinks (Bridson et al., "Curl-noise for procedural fluid flow", 2007).
   * In 2D it is the gradient turned a quarter. Normalising it would spoil that.
   */
  get curl(): VectorField<Options> {
    return new VectorField(this, "curl");
  }

  /** The very value that a grid holds for this point. With `z` it is 3D noise, and with `w` 4D. */
  at(x: number, y: number, z?: number, w?: number): number {
    // The memory exists only once a sample has been evaluated.
    const plane = this.evaluateAt(x, y, z, w)[0];
    return memory.f32[plane / 4];
  }

  /** Its options. */
  toJSON(): Options {
    return this.options;
  }
}
