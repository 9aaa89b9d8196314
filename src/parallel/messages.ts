// What a pool and its workers say to each other. A worker answers each order once.

import type { Keys } from "../fill/targets.js";
import type { Work } from "./work.js";

/** One of a job's arrays. Each value has `stride` elements of it. */
export interface ArrayForm {
  readonly keys: Keys;
  readonly type: string;
  readonly stride: number;
}

interface AnyOrder {
  readonly work: Work;
  /** The stored form of the work's source, unless the worker has it from its last order. */
  readonly source?: unknown;
  readonly arrays: ArrayForm[];
}

/**
 * The workers claim the parts among themselves, so they stay busy while the calling thread is, and
 * write straight into shared memory.
 */
export interface SharedOrder extends AnyOrder {
  /** Where each array's first value goes. V8 would clone a view's offset as 32 bits. */
  readonly views: { buffer: ArrayBufferLike; byteOffset: number }[];
  readonly edges: number[];
  /** Shared. For each part, a `Claim`, or else the `claimant` of the order that is running it. */
  readonly claims: Int32Array;
  /** Above 0. If its worker dies, this order is given again, and redoes the part that it had. */
  readonly claimant: number;
}

export const enum Claim {
  Cancelled = -2,
  Done = -1,
  Free = 0,
}

/** `count` values from number `first` on, which come back in a buffer for each array. */
export interface TransferOrder extends AnyOrder {
  readonly first: number;
  readonly count: number;
  /** Buffers of earlier answers, to use again. */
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
