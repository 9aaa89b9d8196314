// What a pool and its workers say to each other. A message is a list of orders, and a worker
// answers it once, with a list of answers.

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
  /** One for each array, to use if it is large enough, and then one of points if the work has them. */
  readonly buffers: ArrayBuffer[];
  /** Of the points' type. */
  readonly pointType?: string;
}

export type Order = SharedOrder | TransferOrder;

/** How many fields and distributions a worker keeps. */
export const MAX_SOURCES = 32;

/** An order, with where the worker keeps its source. */
export interface Posted {
  readonly order: Order;
  readonly slot?: number;
  /** The stored form of a source to put there first. */
  readonly source?: unknown;
}

export type Answer = ArrayBuffer[] | { error: unknown };

/** Runs each part that this claimant can get, or that it had when its worker died. */
export function claimParts(
  claims: Int32Array,
  claimant: number,
  run: (part: number) => void,
): void {
  for (let part = 0; part < claims.length; part++) {
    const holder = Atomics.compareExchange(claims, part, Claim.Free, claimant);
    if (holder !== Claim.Free && holder !== claimant) continue;
    run(part);
    Atomics.store(claims, part, Claim.Done);
  }
}

/**
 * A message on its way. Answers have the number of their orders. A host may post messages of
 * its own on the same port, as `node --watch` does, and those have none.
 */
export interface Numbered<Body> {
  readonly number: number;
  readonly body: Body;
}
