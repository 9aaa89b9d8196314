// What a job computes, as plain data that a worker gets as it is, and how any part of it is run.

import type { TypedArray } from "../base/arrays.js";
import type { FillArguments, FillOptions } from "../fill/options.js";
import { assemble, type Keys } from "../fill/targets.js";
import { restore } from "../generators/restore.js";
import type { NoiseField } from "../noise/field.js";
import type { Grid } from "../noise/grid.js";
import type { NoiseOutput } from "../noise/output.js";
import type { Derivative } from "../noise/program.js";
import type { Drawable } from "../sampling/distribution.js";
import type { State } from "../stream/state.js";

export interface FillWork {
  readonly kind: "fill";
  /** The generator before the first value, and the words that each value takes. */
  readonly state: State;
  readonly words: number;
  /** Of a range. A distribution is the work's `Source`. */
  readonly bounds: [first: unknown, second: unknown];
  readonly options: FillOptions;
}

export interface GridWork {
  readonly kind: "grid";
  readonly derivative: Derivative | undefined;
  readonly grid: Grid;
  readonly options: NoiseOutput;
}

export type Work = FillWork | GridWork;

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
): FillArguments {
  return (source ? [source, options] : [...bounds, options]) as FillArguments;
}

/** The same work for arrays that have no gaps between their values. */
export function packed<W extends Work>(work: W): W {
  return { ...work, options: { ...work.options, stride: undefined, offset: undefined } };
}

/** Writes the work's values from number `first` on, as many as the stretches hold. */
export function runPart(work: Work, source: Source, first: number, stretches: Stretch[]): void {
  if (work.kind === "fill") {
    const rng = restore(work.state).advance(first * work.words);
    rng.fill(assemble(stretches), ...argumentsOf(work, source));
  } else {
    (source as NoiseField<object>).fillPart(stretches[0].array, work.grid, work.options, first);
  }
}
