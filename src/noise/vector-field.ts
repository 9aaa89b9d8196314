import { noExtra, ONE_OBJECT } from "../base/check.js";
import { advect, type AdvectOptions, type Positions } from "./advect.js";
import { NoiseField } from "./field.js";
import { memory } from "./kernel.js";
import type { Settings } from "./options.js";
import type { Evaluation, Derivative } from "./program.js";

/** A field's gradient or curl. A sample has as many components as coordinates: 2 or 3. */
export class VectorField<Options extends object = Settings> extends NoiseField<Options> {
  declare readonly options: Options;
  declare readonly limit: number;
  /** @internal */
  declare readonly field: Derivative;
  /** @internal */
  declare readonly source: NoiseField<Options>;

  /** @internal */
  constructor(source: NoiseField<Options>, derivative: Derivative) {
    super();
    this.options = source.options;
    this.limit = source.limit;
    this.field = derivative;
    this.source = source;
  }

  /** The very components that a grid holds for this point. */
  at(x: number, y: number): [number, number];
  at(x: number, y: number, z: number): [number, number, number];
  at(x: number, y: number, z?: number, w?: number): number[] {
    return this.evaluateAt(x, y, z, w).map((plane) => memory.f32[plane / 4]);
  }

  /**
   * Moves each position along the field, in place: `p += step * at(p + offset)`. The positions are
   * interleaved in one array of floats, or lie in an array for each axis. It returns them.
   * @example
   * wind.curl.advect(positions, 3, { step: dt, offset: [0, time, 0] });
   */
  advect<T extends Positions>(positions: T, dimensions: 2 | 3, options?: AdvectOptions): T;
  advect(
    positions: Positions,
    dimensions: number,
    options?: AdvectOptions,
    extra?: unknown,
  ): Positions {
    noExtra("advect", extra, ONE_OBJECT);
    advect(this, positions, dimensions, options);
    return positions;
  }

  /** Plain data, for `restoreNoise`. */
  toJSON(): { options: Options; limit: number; field: Derivative } {
    return { options: this.options, limit: this.limit, field: this.field };
  }

  /** @internal */
  override explainLimit(): string {
    return this.source.explainLimit();
  }

  /** @internal */
  cost(): number {
    return this.source.cost();
  }

  /** @internal */
  compile(dimensions: number, derivative: Derivative | undefined): Evaluation {
    return this.source.compile(dimensions, derivative);
  }
}
