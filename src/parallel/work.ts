// What a job computes, as plain data that a worker gets as it is, and how any part of it is run.

import type { FloatArray, TypedArray } from "../base/arrays.js";
import type { DrawArguments, DrawOptions } from "../fill/options.js";
import { assemble, type Keys } from "../fill/targets.js";
import { restore } from "../generators/restore.js";
import type { AdvectOptions } from "../noise/advect.js";
import type { NoiseField } from "../noise/field.js";
import type { Grid } from "../noise/grid.js";
import type { NoiseOutput } from "../noise/output.js";
import type { Derivative } from "../noise/program.js";
import type { VectorField } from "../noise/vector-field.js";
import type { Drawable } from "../sampling/distribution.js";
import type { State } from "../stream/state.js";

export interface FillWork {
  readonly kind: "fill";
  /** The generator before the first value, and the words that each value takes. */
  readonly state: State;
  readonly words: number;
  /** Of a range. A distribution is the work's `Source`. */
  readonly bounds: [first: unknown, second: unknown];
  readonly options: DrawOptions;
}

interface FieldWork<Kind, Options> {
  readonly kind: Kind;
  readonly derivative: Derivative | undefined;
  readonly options: Options;
}

export type GridWork = FieldWork<"grid", NoiseOutput> & { readonly grid: Grid };
export type PointsWork = FieldWork<"points", NoiseOutput> & { readonly dimensions: 2 | 3 | 4 };
export type AdvectWork = FieldWork<"advect", AdvectOptions> & { readonly dimensions: 2 | 3 };

export type Work = FillWork | GridWork | PointsWork | AdvectWork;

/** What the values come from. A range has none. */
export type Source = Drawable | NoiseField<object> | undefined;

/** The part of one of a job's arrays that a run of values goes to. */
export interface Stretch {
  readonly keys: Keys;
  readonly array: TypedArray;
}

/** The arguments of `fill` after the target. */
export function argumentsOf(
  { bounds, options }: Pick<FillWork, "bounds" | "options">,
  source: Source,
): DrawArguments {
  return (source ? [source, options] : [...bounds, options]) as DrawArguments;
}

/** The same work for arrays that have no gaps between their values. */
export function packed(work: Work): Work {
  if (work.kind === "advect") return work;
  return { ...work, options: { ...work.options, stride: undefined, offset: undefined } };
}

/** Writes the work's values from number `first` on, as many as the stretches hold. */
export function runPart(
  work: Work,
  source: Source,
  first: number,
  stretches: Stretch[],
  points?: FloatArray,
): void {
  const field = source as VectorField<object>;
  const target = assemble(stretches) as FloatArray;
  switch (work.kind) {
    case "fill":
      return void restore(work.state)
        .advance(first * work.words)
        .fill(target, ...argumentsOf(work, source));
    case "grid":
      return field.fillPart(target, work.grid, work.options, first);
    case "points":
      return void field.fillPoints(target, points!, work.dimensions, work.options);
    case "advect":
      return void field.advect(target, work.dimensions, work.options);
  }
}
