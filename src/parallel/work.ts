// A worker's side of a pool.

import { kindNamed } from "../base/arrays.js";
import type { Answer, Order, SharedOrder, TransferOrder } from "./messages.js";
import type { Task } from "./task.js";
import { runInto, slicesOf } from "./run.js";

function workInPlace({ tasks, views, progress }: SharedOrder): Answer {
  for (let i; (i = Atomics.add(progress, tasks.length, 1)) < tasks.length;) {
    const slices = slicesOf(tasks[i]);
    const arrays = slices.map(({ type, start, length }, j) => {
      const { Type, bytes } = kindNamed("type", type);
      return new Type(views[j].buffer, views[j].byteOffset + start * bytes, length);
    });
    runInto(tasks[i], slices, arrays);
    Atomics.store(progress, i, 1);
  }
  return [];
}

let current: Task[] = [];

function workForTransfer({ tasks, index, spares }: TransferOrder): Answer {
  const task = (current = tasks ?? current)[index];
  const slices = slicesOf(task);
  const arrays = slices.map(({ type, length }, j) => {
    const { Type, bytes } = kindNamed("type", type);
    return spares[j]?.byteLength >= length * bytes
      ? new Type(spares[j], 0, length)
      : new Type(length);
  });
  runInto(task, slices, arrays);
  return arrays.map(({ buffer }) => buffer as ArrayBuffer);
}

export function obey(order: Order): Answer {
  return "progress" in order ? workInPlace(order) : workForTransfer(order);
}
