// Sends the queue's pieces to workers, and sees each errand to its end. It knows nothing of what
// they compute, or of threads.

import type { TypedArray } from "../base/arrays.js";
import type { Crew, Hand, Loss, Parcel } from "./crew.js";
import type { Errand } from "./errands.js";
import type { Answer } from "./messages.js";
import { type Entry, type OnEnd, type Piece, Queue } from "./queue.js";

/** How many times one piece may lose its worker. */
const ATTEMPTS = 3;
/** A message holds a few milliseconds of work: enough to hide its cost, and no more. */
const MESSAGE_WORK = 0x200000;
const MESSAGE_PIECES = 64;
/** While more answers than this wait behind a slow one, no more work goes out. */
const MAX_HELD = 256;
/** An idle pool keeps this much of its spare buffers. With none, 200 chunks take 38 ms, not 30. */
const IDLE_BYTES = 0x800000;

export class Scheduler {
  readonly #queue = new Queue();
  /** The buffers of answers that have been written, for the next orders. */
  #spares: ArrayBuffer[][] = [];
  #held = 0;
  #isAwake = false;

  /** `nextTurn` runs its action in a later turn of the event loop. */
  constructor(
    private readonly crew: Crew,
    private readonly nextTurn: (action: () => void) => void,
  ) {}

  get isBusy(): boolean {
    return this.#queue.size > 0;
  }

  mayBeInUse(array: TypedArray): boolean {
    return this.#queue.mayBeInUse(array);
  }

  /** Returns what stops the errand. It then ends as soon as nothing more will be written for it. */
  add(errand: Errand, priority: number, onEnd: OnEnd): (reason: unknown) => void {
    const entry = this.#queue.add(errand, priority, onEnd);
    this.#wake();
    return (reason) => {
      if (entry.isOver) return;
      this.#fail(entry, reason);
      if (entry.away === 0 || !errand.writesItself) this.#advance(this.#end(entry));
    };
  }

  /** Dispatching waits for a microtask, so that it sees all the calls of a frame together. */
  #wake(): void {
    if (this.#isAwake) return;
    this.#isAwake = true;
    void Promise.resolve().then(() => this.#dispatch());
  }

  #dispatch(): void {
    const { crew } = this;
    if (!this.isBusy) this.#trimSpares();
    for (let entry; (entry = this.#queue.first(crew.isGone));) {
      if (this.#runsHere(entry)) return this.nextTurn(() => this.#runHere());
      if (this.#held > MAX_HELD && crew.isBusy) break;
      const hand = crew.freest();
      if (hand) this.#send(hand);
      else if (!crew.isGone) break;
    }
    this.#isAwake = false;
  }

  #trimSpares(): void {
    let bytes = 0;
    this.#spares = this.#spares.filter((buffers) => {
      for (const { byteLength } of buffers) bytes += byteLength;
      return buffers.length > 0 && bytes <= IDLE_BYTES;
    });
  }

  #runsHere({ errand }: Entry): boolean {
    return !errand.orderFor || this.crew.isGone;
  }

  #runHere(): void {
    const entry = this.#queue.first(this.crew.isGone);
    if (entry && this.#runsHere(entry)) {
      if (entry.errand.orderFor) this.crew.warnOnce();
      this.#attempt(entry, () => entry.errand.runHere(this.#take(entry).index));
      this.#advance(entry);
    }
    this.#dispatch();
  }

  #take(entry: Entry): Piece {
    if (!entry.hasBegun) entry.errand.begin();
    entry.hasBegun = true;
    const piece = entry.unsent.pop()!;
    if (entry.unsent.length === 0) this.#queue.markSent(entry);
    return piece;
  }

  /** Small pieces share a message, but a few are still spread over all the workers. */
  #send(hand: Hand): void {
    const most = Math.min(Math.ceil(this.#queue.size / (2 * this.crew.size)), MESSAGE_PIECES);
    const pieces: Piece[] = [];
    const parcels: Parcel[] = [];
    let weight = 0;
    while (pieces.length < most) {
      const entry = this.#queue.first(false);
      if (!entry?.errand.orderFor) break;
      const { errand } = entry;
      const goesAlone = errand.writesItself || entry.unsent.at(-1)!.isSuspect;
      if (pieces.length > 0 && (goesAlone || weight + errand.weight > MESSAGE_WORK)) break;
      this.#attempt(entry, () => {
        const piece = this.#take(entry);
        const order = errand.orderFor!(piece.index, this.#spares.pop() ?? []);
        parcels.push({ order, source: errand.source });
        pieces.push(piece);
        weight += errand.weight;
        entry.away++;
      });
      if (entry.failure) this.#advance(entry);
      if (goesAlone) break;
    }
    if (pieces.length === 0) return;
    hand.send(parcels, weight, {
      answered: (answers) => this.#welcome(pieces, (piece, i) => this.#hold(piece, answers[i])),
      lost: (loss) =>
        this.#welcome(pieces, (piece) => this.#retry(piece, loss, pieces.length === 1)),
    });
  }

  /** Takes back a message's pieces. */
  #welcome(pieces: Piece[], receive: (piece: Piece, i: number) => void): void {
    pieces.forEach((piece, i) => {
      const { entry } = piece;
      entry.away--;
      if (!entry.failure) this.#attempt(entry, () => receive(piece, i));
      this.#advance(entry);
    });
    this.#wake();
  }

  #hold({ entry, index }: Piece, answer: Answer): void {
    if ("error" in answer) throw answer.error;
    entry.held.push([index, answer]);
    this.#held++;
  }

  #retry(piece: Piece, { cause, fault }: Loss, wasAlone: boolean): void {
    if (wasAlone && fault === "unsendable") throw cause;
    if (wasAlone && fault === "died" && ++piece.deaths === ATTEMPTS) {
      throw new Error(`The pool's workers died ${ATTEMPTS} times: ${cause}`, { cause });
    }
    piece.isSuspect ||= fault !== undefined;
    piece.entry.unsent.push(piece);
    piece.entry.unsent.sort((a, b) => b.index - a.index);
    this.#queue.offer(piece.entry);
  }

  #attempt(entry: Entry, action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#fail(entry, error);
    }
  }

  #fail(entry: Entry, reason: unknown): void {
    entry.failure ??= { reason };
    entry.unsent.length = 0;
    this.#held -= entry.held.splice(0).length;
    entry.errand.cancel();
    if (entry.hasBegun) this.#queue.markSent(entry);
  }

  /** If the entry is its lane's head, writes its answers, ends it if it is done, and goes on. */
  #advance(first: Entry | undefined): void {
    for (let entry = first; entry && !entry.previous && !entry.isOver; entry = this.#end(entry)) {
      const { errand, held } = entry;
      this.#attempt(entry, () => {
        for (; held.length > 0; this.#held--) {
          errand.write(...held[0]);
          this.#spares.push(held.shift()![1]);
        }
      });
      if (entry.away > 0 || entry.unsent.length > 0) return;
    }
  }

  /** Returns the next entry of its lane. */
  #end(entry: Entry): Entry | undefined {
    const { next } = entry;
    this.#queue.remove(entry);
    entry.onEnd(entry.failure);
    this.#wake();
    return next;
  }
}
