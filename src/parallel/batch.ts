// What a pool sends to each of its workers. They claim the tasks among themselves, so they stay busy
// even while the calling thread is.

import type { TypedArray } from "../arrays.js";
import type { Task } from "./plan.js";

export interface Batch {
  readonly tasks: Task[];
  readonly array: TypedArray;
  /** Shared. A flag for each finished task, then the index of the next task to claim. */
  readonly progress: Int32Array;
}

export function createBatch(tasks: Task[], array: TypedArray): Batch {
  return { tasks, array, progress: new Int32Array(new SharedArrayBuffer(4 * (tasks.length + 1))) };
}

export function workOn(
  { tasks, array, progress }: Batch,
  run: (task: Task, array: TypedArray) => unknown,
): void {
  for (let i; (i = Atomics.add(progress, tasks.length, 1)) < tasks.length;) {
    run(tasks[i], array);
    Atomics.store(progress, i, 1);
  }
}

/** Lets each worker finish the task that it has, and no more. */
export function cancel({ tasks, progress }: Batch): void {
  Atomics.store(progress, tasks.length, tasks.length);
}

export function unfinished({ tasks, progress }: Batch): Task[] {
  return tasks.filter((_, i) => Atomics.load(progress, i) === 0);
}
