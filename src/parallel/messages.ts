// What a pool and its workers say to each other. A worker answers each order once.

import type { Task } from "./task.js";

/** A view travels as its parts, because V8 clones the offset of one as 32 bits. */
export interface SharedView {
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
}

/** The workers claim the tasks among themselves, so they stay busy while the calling thread is. */
export interface SharedOrder {
  readonly tasks: Task[];
  readonly views: SharedView[];
  /** Shared. A flag for each finished task, then the index of the next task to claim. */
  readonly progress: Int32Array;
}

/**
 * One task, whose values come back in buffers. Only a worker's first order of a job has `tasks`.
 */
export interface TransferOrder {
  readonly tasks?: Task[];
  readonly index: number;
  /** Buffers of an earlier answer, to use again. */
  readonly spares: ArrayBuffer[];
}

export type Order = SharedOrder | TransferOrder;
export type Answer = ArrayBuffer[];

/**
 * An order or an answer on its way. An answer has its order's number. A host may post messages of
 * its own on the same port, as `node --watch` does, and those have none.
 */
export interface Numbered<Body> {
  readonly number: number;
  readonly body: Body;
}
