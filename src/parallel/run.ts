// Runs the tasks that plan.ts cuts.

import { kindNamed, kindOf, type TypedArray } from "../base/arrays.js";
import {
  checkOptions,
  checkVersion,
  choice,
  flag,
  integerIn,
  isRecord,
  mismatch,
  outOfRange,
} from "../base/check.js";
import { restoreDistribution } from "../distributions/restore.js";
import { restore } from "../generators/restore.js";
import { checkGrid, dimensionsOf } from "../noise/grid.js";
import { DERIVATIVES } from "../noise/program.js";
import { restoreNoise } from "../noise/restore.js";
import type { ScalarField } from "../noise/scalar-field.js";
import type { FillArguments } from "../fill/options.js";
import { assemble, follow, type Keys, nameOf, type Target } from "../fill/targets.js";
import { NEEDS, type Task, TASK_VERSION } from "./task.js";

/** Where a task writes in one of its arrays. */
interface Slice {
  keys: Keys;
  type: string;
  start: number;
  length: number;
}

/** The last argument of `runTask`. */
export interface RunOptions {
  /** Writes at the start of the array, which then need only hold the slice. */
  slice?: boolean;
}

function slicesOf(task: Task): Slice[] {
  checkVersion("task.version", task.version ?? 1, TASK_VERSION);
  const start = integerIn("task.start", task.start);
  const length = integerIn("task.length", task.length);
  const { arrays = [{ path: [], type: task.type, size: 1 }] } = task;
  if (!Array.isArray(arrays)) throw mismatch("task.arrays", "an array", arrays);
  return arrays.map(({ path, type, size }) => ({
    keys: path,
    type,
    start: start * size,
    length: length * size,
  }));
}

function argumentOf(arg: unknown): unknown {
  if (typeof arg === "string") return BigInt(arg);
  return isRecord(arg) && "spec" in (arg as object) ? restoreDistribution(arg) : arg;
}

/** The last field that a task named. The tasks of a job all name one, which is then built once. */
let last: { json: string; field: ScalarField } | undefined;

function fieldOf(noise: object): ScalarField {
  const json = JSON.stringify(noise);
  if (!last || last.json !== json) last = { json, field: restoreNoise(noise) };
  return last.field;
}

/** Writes a task's values to an array for each of its slices. */
function runInto(task: Task, slices: Slice[], arrays: TypedArray[]): Target {
  const target = assemble(slices.map(({ keys }, i) => ({ keys, array: arrays[i] })));
  if ("noise" in task) {
    const noise = fieldOf(task.noise);
    const field = task.field ? noise[choice("task.field", task.field, DERIVATIVES)] : noise;
    const grid = { ...task.grid, [NEEDS]: undefined };
    delete grid[NEEDS];
    checkGrid(grid, field);
    const size = field.programIn(dimensionsOf(grid)).planes.length;
    field.fillPart(arrays[0], grid, task.output, task.start / (task.output?.stride ?? size));
  } else {
    if (!Array.isArray(task.args)) throw mismatch("task.args", "an array", task.args);
    const args = task.args.filter((arg) => arg !== NEEDS).map(argumentOf) as FillArguments;
    restore(task.state)
      .advance(task.skip)
      .fill(target, ...args);
  }
  return target;
}

function arrayFor(slice: Slice, target: unknown, atStart: boolean): TypedArray {
  const { keys, type, length } = slice;
  const kind = kindNamed("task.type", type);
  if (target === undefined) return new kind.Type(length);
  const name = nameOf(keys);
  const array = follow(target, keys) as TypedArray;
  if (kindOf(name, array) !== kind) throw mismatch(name, `the task's ${type}`, array);
  const start = atStart ? 0 : slice.start;
  if (array.length < start + length)
    throw outOfRange(`${name}.length`, `at least ${start + length}`, array.length);
  return array.subarray(start, start + length);
}

/**
 * Runs a task of `planFill`, in any thread or process, and returns its slice. Given the whole
 * array, or arrays, it writes the slice there. Running a task again gives the same values.
 * @example
 * const values = runTask(task, scratch, { slice: true });
 */
export function runTask<T extends Target>(task: Task<T>): T;
export function runTask<T extends Target = TypedArray>(
  task: Task,
  array?: T,
  options?: RunOptions,
): T;
export function runTask(task: Task, array?: Target, options: RunOptions = {}): Target {
  if (!isRecord(task)) throw mismatch("task", "one made by planFill()", task);
  const slice = flag("slice", checkOptions("options", options, ["slice"]).slice, false);
  const slices = slicesOf(task);
  return runInto(
    task,
    slices,
    slices.map((each) => arrayFor(each, array, slice)),
  );
}
