// The order of a pool's errands.
//
// Those of one priority form a lane, in the order of their calls. Only a lane's head may write or
// end. One behind it may be computed meanwhile, once all before it have been sent.

import type { TypedArray } from "../base/arrays.js";
import type { Errand } from "./errands.js";
import { Heap } from "./heap.js";
import { type Lease, Overlaps } from "./overlaps.js";

/** Called once, with the reason if the errand failed or was stopped. */
export type OnEnd = (failure?: { reason: unknown }) => void;

export interface Piece {
  readonly entry: Entry;
  readonly index: number;
  /** How many workers have died running just this. */
  deaths: number;
  /** Whether a message that held it was lost. It then goes alone, to show if it was the cause. */
  isSuspect: boolean;
}

export class Entry {
  /** The pieces that are still to send, the next one last. */
  readonly unsent: Piece[] = [];
  /** How many are with the workers. */
  away = 0;
  /** The answers that wait for it to be its lane's head. */
  readonly held: [piece: number, values: ArrayBuffer[]][] = [];
  failure: { reason: unknown } | undefined;
  hasBegun = false;
  /** Whether every piece has been sent at least once. */
  isSent = false;
  isOver = false;
  // The queue's own.
  isReady = false;
  previous: Entry | undefined;
  next: Entry | undefined;
  lease!: Lease;

  constructor(
    readonly errand: Errand,
    readonly priority: number,
    readonly turn: number,
    readonly onEnd: OnEnd,
  ) {
    for (let index = errand.pieces - 1; index >= 0; index--) {
      this.unsent.push({ entry: this, index, deaths: 0, isSuspect: false });
    }
  }
}

export class Queue {
  /** How many errands are not over. */
  size = 0;
  #turns = 0;
  /** The last entry of each lane, by priority. */
  readonly #tails = new Map<number, Entry>();
  readonly #overlaps = new Overlaps();
  readonly #ready = new Heap<Entry>((a, b) =>
    a.priority === b.priority ? a.turn < b.turn : a.priority > b.priority,
  );

  mayBeInUse(array: TypedArray): boolean {
    return this.#overlaps.mayBeInUse(array);
  }

  add(errand: Errand, priority: number, onEnd: OnEnd): Entry {
    const entry = new Entry(errand, priority, this.#turns++, onEnd);
    entry.previous = this.#tails.get(priority);
    if (entry.previous) entry.previous.next = entry;
    this.#tails.set(priority, entry);
    entry.lease = this.#overlaps.take(errand.arrays, () => this.offer(entry));
    this.size++;
    this.offer(entry);
    return entry;
  }

  /** Lists the entry for `first`, if it has a piece that may start. */
  offer(entry: Entry | undefined): void {
    if (!entry || entry.isReady || entry.unsent.length === 0 || entry.lease.blockers > 0) return;
    const { previous, errand } = entry;
    if (previous && (errand.writesItself || !previous.isSent)) return;
    entry.isReady = true;
    this.#ready.push(entry);
  }

  /** The entry whose piece goes next. One that is to run on this thread must be its lane's head. */
  first(onlyHeads: boolean): Entry | undefined {
    for (let entry; (entry = this.#ready.top); this.#ready.pop()) {
      if (entry.unsent.length > 0 && !(onlyHeads && entry.previous)) return entry;
      entry.isReady = false;
    }
    return undefined;
  }

  markSent(entry: Entry): void {
    entry.isSent = true;
    this.offer(entry.next);
  }

  remove(entry: Entry): void {
    const { previous, next, priority } = entry;
    if (previous) previous.next = next;
    if (next) next.previous = previous;
    else if (previous) this.#tails.set(priority, previous);
    else this.#tails.delete(priority);
    entry.previous = entry.next = undefined;
    entry.isOver = true;
    this.size--;
    this.#overlaps.end(entry.lease);
    this.offer(next);
  }
}
