// Runs the tasks that plan.ts cuts.

import { kindOf, type TypedArray } from "../base/arrays.js";
import { checkOptions, flag, mismatch, outOfRange } from "../base/check.js";
import { assemble, follow, nameOf, type Target } from "../fill/targets.js";
import { readTask, type Slice } from "./read-task.js";
import type { Task } from "./task.js";

/** The last argument of `runTask`. */
export interface RunOptions {
  /** Writes at the start of the array, which then need only hold the slice. */
  slice?: boolean;
}

function arrayFor(slice: Slice, target: unknown, atStart: boolean): TypedArray {
  const { keys, kind, length } = slice;
  if (target === undefined) {
    try {
      return new kind.Type(length);
    } catch {
      throw outOfRange("task.length", "small enough for this host's arrays", length);
    }
  }
  const name = nameOf(keys);
  const array = follow(target, keys) as TypedArray;
  if (kindOf(name, array) !== kind) throw mismatch(name, `the task's ${kind.name}`, array);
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
  const { slices, run } = readTask(task);
  const slice = flag("slice", checkOptions("options", options, ["slice"]).slice, false);
  const stretches = slices.map((each) => ({
    keys: each.keys,
    array: arrayFor(each, array, slice),
  }));
  const target = assemble(stretches);
  run(target);
  return target;
}
