// The three ways to get a job done. Each is an errand, whose pieces the scheduler hands out.

import { copyOut, type Memory } from "../base/copy.js";
import { isShared } from "../base/shared-memory.js";
import type { Drawable } from "../sampling/distribution.js";
import { edgesOf, type Job, type JobArray } from "./job.js";
import { type Answer, type ArrayForm, Claim, type Order } from "./messages.js";
import { packed, runPart, type Work } from "./work.js";

export interface Errand {
  readonly pieces: number;
  /** The stored form of the job's source, for a worker that lacks it. */
  readonly source: unknown;
  /** Without this, it runs on the calling thread. */
  orderFor?(piece: number, spares: ArrayBuffer[]): Order;
  /** Finishes a piece, with its order's answer if it had one. */
  finish(piece: number, answer: Answer): void;
  /** Lets each worker finish the part that it has, and no more. */
  cancel(): void;
  /** How many values are written. */
  progress(): number;
}

/** A job smaller than this is over before a message has reached a worker and come back. */
const WORTH_SENDING = 0x80000;
/** Small enough to balance the load and to abort promptly, and large enough to hide its setup. */
const PART_WORK = 0x400000;
/** A part that comes back by transfer is smaller, so that its copying overlaps the next one. */
const TRANSFER_WORK = 0x100000;
/** Each worker copies and checks a distribution's table, at this cost for each number. */
const TABLE_COST = 16;
const MAX_PARTS = 4096;

export function workIn({ arrays, count, cost }: Job): number {
  return cost * count * arrays.reduce((sum, { size }) => sum + size, 0);
}

function tableLengthOf({ table, fields = [] }: Partial<Drawable>): number {
  return fields.reduce((sum, [, field]) => sum + tableLengthOf(field), table?.length ?? 0);
}

/** Whether the job would be over sooner on this many workers than on the calling thread. */
export function gainsFrom(workers: number, job: Job): boolean {
  const tables = TABLE_COST * workers * tableLengthOf((job.source ?? {}) as Drawable);
  return !job.whyWhole && workIn(job) >= WORTH_SENDING + tables;
}

/** A stored `weighted` keeps its table where it was, which may be in a proxy that cannot be sent. */
function canBeSent({ table, fields = [] }: Drawable): boolean {
  return !Array.isArray(table) && fields.every(([, field]) => canBeSent(field));
}

function storedSource({ source }: Job): unknown {
  if (!source) return undefined;
  if ("options" in source) return JSON.parse(JSON.stringify(source.options));
  return canBeSent(source) ? source : source.toJSON();
}

function formOf({ keys, kind }: JobArray, stride: number): ArrayForm {
  return { keys, type: kind.name, stride };
}

/** One piece, which the calling thread runs. */
function inOnePiece(job: Job, work: Work): Errand {
  return {
    pieces: 1,
    source: undefined,
    finish: () => runPart(work, job.source, 0, [...job.arrays]),
    cancel() {},
    progress: () => 0,
  };
}

/** A piece for each worker, which writes whichever parts it can claim. */
function inPlace(job: Job, work: Work, edges: number[], workers: number): Errand {
  const claims = new Int32Array(new SharedArrayBuffer(4 * (edges.length - 1)));
  const arrays = job.arrays.map((each) => formOf(each, each.stride));
  const views = job.arrays.map(({ array: { buffer, byteOffset }, kind, stride }) => ({
    buffer,
    byteOffset: byteOffset + job.start * stride * kind.bytes,
  }));
  return {
    pieces: Math.min(workers, claims.length),
    source: storedSource(job),
    orderFor: (piece) => ({ work, arrays, views, edges, claims, claimant: piece + 1 }),
    finish() {},
    cancel: () =>
      claims.forEach((_, i) => Atomics.compareExchange(claims, i, Claim.Free, Claim.Cancelled)),
    progress: () =>
      claims.reduce(
        (sum, claim, i) => sum + (claim === Claim.Done ? edges[i + 1] - edges[i] : 0),
        0,
      ),
  };
}

function viewsOf(buffer: ArrayBuffer): Memory {
  const { byteLength } = buffer;
  const u16 = new Uint16Array(buffer, 0, Math.floor(byteLength / 2));
  const i32 = new Int32Array(buffer, 0, Math.floor(byteLength / 4));
  return { buffer, u8: new Uint8Array(buffer), u16, i32 };
}

/** Copies `count` packed values to an array's slots from `slot` on. */
function deliver(values: ArrayBuffer, to: JobArray, slot: number, count: number): void {
  const { array, kind, size, stride } = to;
  if (array.length < (slot + count) * stride) {
    throw new TypeError("array must stay usable during a fill, got a detached or shrunken view");
  }
  if (stride === size) array.set(new kind.Type(values, 0, count * size) as never, slot * size);
  else copyOut(viewsOf(values), 0, to, slot, count);
}

/** A piece for each part. The workers send packed values back, and this thread copies them in. */
function byTransfer(job: Job, work: Work, edges: number[]): Errand {
  const arrays = job.arrays.map((each) => formOf(each, each.size));
  const countOf = (piece: number): number => edges[piece + 1] - edges[piece];
  let written = 0;
  return {
    pieces: edges.length - 1,
    source: storedSource(job),
    orderFor: (piece, spares) => ({
      work: packed(work),
      arrays,
      first: edges[piece],
      count: countOf(piece),
      spares,
    }),
    finish(piece, answer) {
      job.arrays.forEach((to, i) =>
        deliver(answer[i], to, job.start + edges[piece], countOf(piece)),
      );
      written += countOf(piece);
    },
    cancel() {},
    progress: () => written,
  };
}

/** Claims the job, and chooses how this many workers are to do it. */
export function errandFor(job: Job, workers: number): Errand {
  const work = job.claim();
  if (job.whyWhole) return inOnePiece(job, work);
  const isInPlace =
    typeof SharedArrayBuffer !== "undefined" &&
    job.arrays.every(({ array }) => isShared(array.buffer));
  const size = workIn(job);
  const parts = Math.min(Math.ceil(size / (isInPlace ? PART_WORK : TRANSFER_WORK)), MAX_PARTS);
  const edges = edgesOf(job, size < WORTH_SENDING ? 1 : Math.max(workers, parts));
  return isInPlace ? inPlace(job, work, edges, workers) : byTransfer(job, work, edges);
}
