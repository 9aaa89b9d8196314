// Cuts a job into tasks. run.ts runs them.

import type { HalfArray, TypedArray } from "../base/arrays.js";
import { checkOptions, integerIn, isRecord } from "../base/check.js";
import { MAX_PARTS } from "../base/limits.js";
import type { Rng } from "../generators/rng.js";
import type { NoiseField } from "../noise/field.js";
import type { Grid } from "../noise/grid.js";
import type { NoiseOutput } from "../noise/output.js";
import type { Distribution } from "../sampling/distribution.js";
import type { DrawArguments, DrawOptions } from "../fill/options.js";
import type { Target, TargetFor, Unchecked } from "../fill/targets.js";
import { storeFill, storeGrid } from "./forms.js";
import { edgesOf, fillJob, type Job, kindOrShape } from "./job.js";
import { gridJob } from "./noise-jobs.js";
import type { ArrayNamed, ArrayTypes, Task } from "./task.js";
import type { FillWork, GridWork } from "./work.js";

/** How a fill is cut: into at most this many tasks, up to 2^20. */
export type Parts =
  | number
  | {
      parts: number;
      /** Every task starts at a multiple of this many values, such as the steps of a path. */
      multipleOf?: number;
    };

/** A name of a type of array, or a string that the compiler knows nothing about. */
type Known<Name extends string> = string extends Name ? Name : Name & keyof ArrayTypes;

function tasksOf(job: Job<FillWork | GridWork>, edges: number[]): Task[] {
  const { keys, kind, stride } = job.arrays[0];
  const elements = keys.length ? 1 : stride;
  const arrays = job.arrays.map(({ keys, kind, size }) => ({ path: keys, type: kind.name, size }));
  // This may refuse, so it comes before the generator moves.
  const source = job.source && "spec" in job.source ? job.source.toJSON() : undefined;
  const claimed = job.claim();
  const [version, workAt] =
    claimed.kind === "fill" ? storeFill(job, claimed, source) : storeGrid(job, claimed);
  const type = kind.name;
  return Array.from({ length: edges.length - 1 }, (_, i) => {
    const work = workAt(edges[i]);
    const start = (job.start + edges[i]) * elements;
    const length = (edges[i + 1] - edges[i]) * elements;
    // A literal takes a third of the memory of a spread, which counts for a million tasks.
    const task =
      "state" in work
        ? { version, type, start, length, state: work.state, skip: work.skip, args: work.args }
        : { version, type, start, length, noise: work.noise, grid: work.grid };
    return Object.assign(task, work, keys.length && { arrays }) as Task;
  });
}

/**
 * Cuts `rng.fill(array, ...args)` or `noise.fillGrid(array, grid, output)` into tasks, and advances
 * the generator past them all. It writes nothing.
 * @example
 * const shape = { type: "Float64Array", length: 252 * 1e6 } as const;
 * const tasks = planFill(rng, shape, { parts: 64, multipleOf: 252 }, normal());
 */
export function planFill<T extends TypedArray | HalfArray>(
  rng: Rng,
  array: T,
  parts: Parts,
  ...args: DrawArguments
): Task<T>[];
export function planFill<Name extends string>(
  rng: Rng,
  array: { type: Name & Known<Name>; length: number },
  parts: Parts,
  ...args: DrawArguments
): Task<ArrayNamed<Name>>[];
export function planFill<T extends TargetFor<Value>, Value>(
  rng: Rng,
  array: T & { type?: never },
  parts: Parts,
  distribution: Distribution<Value>,
  options?: DrawOptions<Value>,
): Task<T>[];
export function planFill(
  rng: Rng,
  array: Record<string, Target> | readonly Target[],
  parts: Parts,
  ...args: DrawArguments
): Task[];
export function planFill<T extends Target>(
  rng: Rng,
  array: Unchecked<T>,
  parts: Parts,
  ...args: DrawArguments
): Task[];
export function planFill<T extends TypedArray>(
  noise: NoiseField<object>,
  array: T,
  parts: Parts,
  grid: Grid,
  output?: NoiseOutput,
): Task<T>[];
export function planFill<Name extends string>(
  noise: NoiseField<object>,
  array: TypedArray | { type: Name & Known<Name>; length: number },
  parts: Parts,
  grid: Grid,
  output?: NoiseOutput,
): Task<ArrayNamed<Name>>[];
export function planFill(
  source: Rng | NoiseField<object>,
  array: unknown,
  how: Parts,
  ...args: unknown[]
): Task[] {
  const { parts, multipleOf = 1 } = isRecord(how)
    ? checkOptions("parts", how as Exclude<Parts, number>, ["parts", "multipleOf"])
    : { parts: how as number };
  const job =
    isRecord(source) && "fillGrid" in source
      ? gridJob(source, array, args, kindOrShape)
      : fillJob(source as Rng, array, args, kindOrShape);
  if (job.whyWhole) throw new RangeError(`planFill cannot cut a fill ${job.whyWhole}`);
  integerIn("multipleOf", multipleOf, 1);
  return tasksOf(job, edgesOf(job, integerIn("parts", parts, 1, MAX_PARTS), multipleOf));
}
