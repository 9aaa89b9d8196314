// The two ways to get tasks done. A round is one attempt, which dying workers may leave unfinished.

import { copyOut, type Memory, type Placement } from "../base/copy.js";
import type { Ask } from "./crew.js";
import type { Answer } from "./messages.js";
import type { Task } from "./task.js";

export interface Round {
  /** One worker's part in it. When this settles, nothing more is written on its account. */
  shift(ask: Ask): Promise<unknown>;
  /** Lets each worker finish what it has, and no more. */
  cancel(): void;
  /** It throws if the fault was not a worker's. */
  unfinished(): Task[];
}

/** The workers write straight into shared memory. */
export function inPlace(tasks: Task[], columns: readonly Placement[]): Round {
  const progress = new Int32Array(new SharedArrayBuffer(4 * (tasks.length + 1)));
  const views = columns.map(({ array: { buffer, byteOffset } }) => ({ buffer, byteOffset }));
  return {
    shift: (ask) => ask({ tasks, views, progress }),
    cancel: () => void Atomics.store(progress, tasks.length, tasks.length),
    unfinished: () => tasks.filter((_, i) => Atomics.load(progress, i) === 0),
  };
}

function viewsOf(buffer: ArrayBuffer): Memory {
  const { byteLength } = buffer;
  const [u16, i32] = [
    new Uint16Array(buffer, 0, Math.floor(byteLength / 2)),
    new Int32Array(buffer, 0, Math.floor(byteLength / 4)),
  ];
  return { buffer, u8: new Uint8Array(buffer), u16, i32 };
}

function deliver(task: Task, answer: Answer, columns: readonly Placement[]): void {
  columns.forEach((column, i) => {
    const { array, kind, size, stride } = column;
    const elements = task.arrays ? 1 : size;
    const [done, count] = [task.start / elements, task.length / elements];
    if (array.length < (done + count) * stride) {
      throw new TypeError("array must stay usable during a fill, got a detached or shrunken view");
    }
    if (stride === size) array.set(new kind.Type(answer[i], 0, count * size) as never, done * size);
    else copyOut(viewsOf(answer[i]), 0, column, done, count);
  });
}

/** The workers send packed values back, and this thread copies them in. */
export function byTransfer(tasks: Task[], columns: readonly Placement[]): Round {
  const finished = new Set<Task>();
  let next = 0;
  let fault: unknown;
  return {
    async shift(ask) {
      let briefed = false;
      async function lane(): Promise<void> {
        for (let spares: Answer = []; next < tasks.length && !fault;) {
          const index = next++;
          const pending = ask({ tasks: briefed ? undefined : tasks, index, spares }, spares);
          briefed = true;
          spares = await pending;
          try {
            deliver(tasks[index], spares, columns);
            finished.add(tasks[index]);
          } catch (error) {
            fault = error;
          }
        }
      }
      // A worker has a second order at hand while this thread copies the first one's answer. It
      // waits for a turn, so that every worker gets a first.
      const lanes = await Promise.allSettled([lane(), Promise.resolve().then(lane)]);
      for (const result of lanes) if (result.status === "rejected") throw result.reason;
    },
    cancel: () => void (next = tasks.length),
    unfinished() {
      if (fault) throw fault;
      return tasks.filter((task) => !finished.has(task));
    },
  };
}
