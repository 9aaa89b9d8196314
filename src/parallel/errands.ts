// The three ways to get a job done. Each is an errand, whose pieces the scheduler hands out.

import type { TypedArray } from "../base/arrays.js";
import { copyOut, type Memory } from "../base/copy.js";
import { isShared } from "../base/shared-memory.js";
import type { SentSource } from "./crew.js";
import { edgesOf, type Job, type JobArray } from "./job.js";
import { type ArrayForm, Claim, claimParts, type Order } from "./messages.js";
import { sourceToSend, tableLengthOf } from "./sources.js";
import { packed, runPart, type Stretch, type Work } from "./work.js";

export interface Errand {
  readonly pieces: number;
  /** The work of one piece, in plain elements. */
  readonly weight: number;
  /** All that it writes or reads. */
  readonly arrays: readonly TypedArray[];
  /** Whether a piece writes as it runs. Else its values come back to be written. */
  readonly writesItself: boolean;
  readonly source: SentSource | undefined;
  /** Comes before the first piece, once no earlier errand uses its arrays. */
  begin(): void;
  /** `begin` calls it, if it is set. */
  onBegin?(): void;
  /** Without this, it runs on the calling thread. `spares` are buffers to use again. */
  orderFor?(piece: number, spares: ArrayBuffer[]): Order;
  /** Writes the values that a piece's order was answered with. */
  write(piece: number, values: ArrayBuffer[]): void;
  /** Does a piece with no worker. */
  runHere(piece: number): void;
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
/** Among other jobs, one of fewer elements comes back by transfer, so that they can overlap. */
const FEW_ELEMENTS = 0x40000;

function workIn({ arrays, count, cost }: Job): number {
  return cost * count * arrays.reduce((sum, { size }) => sum + size, 0);
}

/** Whether the job would be over sooner on this many workers than on the calling thread. */
export function gainsFrom(workers: number, job: Job): boolean {
  const tables = TABLE_COST * workers * tableLengthOf(job.source);
  return !job.whyWhole && workIn(job) >= WORTH_SENDING + tables;
}

function formOf({ keys, kind }: JobArray, stride: number): ArrayForm {
  return { keys, type: kind.name, stride };
}

function checkUsable({ array, stride }: JobArray, slots: number): void {
  if (array.length >= slots * stride) return;
  throw new TypeError("array must stay usable during a fill, got a detached or shrunken view");
}

/** The job's own arrays, from value `first` to `end`. */
function stretchesOf({ arrays, start }: Job, first: number, end: number): Stretch[] {
  return arrays.map((each) => {
    const { keys, array, stride } = each;
    checkUsable(each, start + end);
    return { keys, array: array.subarray((start + first) * stride, (start + end) * stride) };
  });
}

/** What the three ways have in common. By itself, it is one piece that the calling thread runs. */
class OnCaller implements Errand {
  pieces = 1;
  writesItself = true;
  source: SentSource | undefined;
  onBegin?: () => void;
  readonly arrays: TypedArray[];
  protected readonly work: Work;

  constructor(protected readonly job: Job) {
    this.arrays = job.arrays.map(({ array }) => array).concat(job.reads ?? []);
    this.work = job.claim();
  }

  get weight(): number {
    return workIn(this.job) / this.pieces;
  }

  begin(): void {
    this.job.begin?.();
    this.onBegin?.();
  }

  write(_piece: number, _values: ArrayBuffer[]): void {}

  runHere(_piece: number): void {
    const { job, work } = this;
    if (job.count > 0) runPart(work, job.source, 0, [...job.arrays]);
  }

  cancel(): void {}

  progress(): number {
    return 0;
  }
}

/** A piece for each worker, which writes whichever parts it can claim. */
class InPlace extends OnCaller {
  readonly #claims: Int32Array;

  constructor(
    job: Job,
    private readonly edges: number[],
    workers: number,
  ) {
    super(job);
    this.#claims = new Int32Array(new SharedArrayBuffer(4 * (edges.length - 1)));
    this.pieces = Math.min(workers, edges.length - 1);
    this.source = sourceToSend(job);
  }

  orderFor(piece: number): Order {
    const { job, work, edges } = this;
    const arrays = job.arrays.map((each) => formOf(each, each.stride));
    const views = job.arrays.map(({ array: { buffer, byteOffset }, kind, stride }) => ({
      buffer,
      byteOffset: byteOffset + job.start * stride * kind.bytes,
    }));
    return { work, arrays, views, edges, claims: this.#claims, claimant: piece + 1 };
  }

  override runHere(piece: number): void {
    const { job, work, edges } = this;
    claimParts(this.#claims, piece + 1, (i) =>
      runPart(work, job.source, edges[i], stretchesOf(job, edges[i], edges[i + 1])),
    );
  }

  override cancel(): void {
    const claims = this.#claims;
    claims.forEach((_, i) => Atomics.compareExchange(claims, i, Claim.Free, Claim.Cancelled));
  }

  override progress(): number {
    const { edges } = this;
    return this.#claims.reduce(
      (sum, claim, i) => sum + (claim === Claim.Done ? edges[i + 1] - edges[i] : 0),
      0,
    );
  }
}

function viewsOf(buffer: ArrayBuffer): Memory {
  const { byteLength } = buffer;
  const u16 = new Uint16Array(buffer, 0, Math.floor(byteLength / 2));
  const i32 = new Int32Array(buffer, 0, Math.floor(byteLength / 4));
  return { buffer, u8: new Uint8Array(buffer), u16, i32 };
}

/** A piece for each part. The workers send packed values back, and this thread copies them in. */
class ByTransfer extends OnCaller {
  #written = 0;

  constructor(
    job: Job,
    private readonly edges: number[],
  ) {
    super(job);
    this.pieces = edges.length - 1;
    this.writesItself = false;
    this.source = sourceToSend(job);
  }

  orderFor(piece: number, spares: ArrayBuffer[]): Order {
    const { job, work } = this;
    const { [piece]: first, [piece + 1]: end } = this.edges;
    const arrays = job.arrays.map((each) => formOf(each, each.size));
    const copyOf = (array: TypedArray): ArrayBuffer => array.slice().buffer;
    // A worker moves a copy of the positions, so that a piece can be redone if it dies.
    const buffers =
      work.kind === "advect"
        ? stretchesOf(job, first, end).map(({ array }) => copyOf(array))
        : spares;
    const points = job.pointsOf?.(first, end);
    if (points) buffers.push(copyOf(points));
    const pointType = points?.[Symbol.toStringTag];
    return { work: packed(work), arrays, first, count: end - first, buffers, pointType };
  }

  override write(piece: number, values: ArrayBuffer[]): void {
    const { arrays, start } = this.job;
    const { [piece]: first, [piece + 1]: end } = this.edges;
    const [slot, count] = [start + first, end - first];
    for (const each of arrays) checkUsable(each, slot + count);
    arrays.forEach((to, i) => {
      const { array, kind, size, stride } = to;
      if (stride > size) copyOut(viewsOf(values[i]), 0, to, slot, count);
      else array.set(new kind.Type(values[i], 0, count * size) as never, slot * size);
    });
    this.#written += count;
  }

  override runHere(piece: number): void {
    const { job, work } = this;
    const { [piece]: first, [piece + 1]: end } = this.edges;
    runPart(work, job.source, first, stretchesOf(job, first, end), job.pointsOf?.(first, end));
    this.#written += end - first;
  }

  override progress(): number {
    return this.#written;
  }
}

/** Claims the job, and chooses how to do it. A job that `isAlone` is spread over all the workers. */
export function errandFor(job: Job, workers: number, isAlone: boolean): Errand {
  if (job.whyWhole || job.count === 0) return new OnCaller(job);
  const size = workIn(job);
  const isLarge = size >= WORTH_SENDING && (isAlone || size / job.cost > FEW_ELEMENTS);
  const isInPlace =
    isLarge &&
    !job.begin &&
    typeof SharedArrayBuffer !== "undefined" &&
    job.arrays.every(({ array }) => isShared(array.buffer));
  const parts = Math.min(Math.ceil(size / (isInPlace ? PART_WORK : TRANSFER_WORK)), MAX_PARTS);
  const edges = edgesOf(job, isLarge ? workers * Math.ceil(parts / workers) : parts);
  return isInPlace ? new InPlace(job, edges, workers) : new ByTransfer(job, edges);
}
