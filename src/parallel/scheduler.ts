// Which piece of which errand goes to a worker next, and how each errand ends. It knows nothing of
// what they compute, or of threads.

import type { Crew, Hand } from "./crew.js";
import type { Errand } from "./errands.js";
import type { Answer } from "./messages.js";

/** How many times one piece may lose its worker. */
const ATTEMPTS = 3;

/** Called once, with the reason if the errand failed or was stopped. */
export type OnEnd = (failure?: { reason: unknown }) => void;

interface Entry {
  readonly errand: Errand;
  readonly onEnd: OnEnd;
  /** The pieces that are still to send, the next one last. */
  readonly unsent: { piece: number; deaths: number }[];
  /** How many are with the workers. */
  away: number;
  failure?: { reason: unknown };
}

/** Errands run one at a time, in the order that they came. */
export class Scheduler {
  readonly #entries: Entry[] = [];
  /** The buffers of answers that have been copied, for the next orders. */
  #spares: Answer[] = [];

  constructor(private readonly crew: Crew) {}

  /** Returns what stops the errand. A running one ends only once its workers have stopped. */
  add(errand: Errand, onEnd: OnEnd): (reason: unknown) => void {
    const { pieces } = errand;
    const unsent = Array.from({ length: pieces }, (_, i) => ({ piece: pieces - 1 - i, deaths: 0 }));
    const entry = { errand, onEnd, unsent, away: 0 };
    this.#entries.push(entry);
    this.#wake();
    return (reason) => this.#fail(entry, reason);
  }

  #wake(): void {
    void Promise.resolve().then(() => {
      const [entry] = this.#entries;
      if (entry) this.#start(entry);
      else this.#spares = [];
    });
  }

  #start(entry: Entry): void {
    const { errand, unsent } = entry;
    try {
      if (!errand.orderFor) while (unsent.length > 0) errand.finish(unsent.pop()!.piece, []);
      for (let hand; unsent.length > 0 && (hand = this.crew.freest());) this.#send(entry, hand);
    } catch (error) {
      this.#fail(entry, error);
    }
    this.#endIfOver(entry);
  }

  #send(entry: Entry, hand: Hand): void {
    const { errand, unsent } = entry;
    const next = unsent.pop()!;
    const back = (act: () => void): void => {
      entry.away--;
      try {
        if (!entry.failure) act();
      } catch (error) {
        this.#fail(entry, error);
      }
      this.#endIfOver(entry);
      this.#wake();
    };
    hand.send(errand.orderFor!(next.piece, this.#spares.pop() ?? []), errand, {
      answered: (answer) =>
        back(() => {
          errand.finish(next.piece, answer);
          this.#spares.push(answer);
        }),
      lost: (cause, wasRunning) =>
        back(() => {
          if (wasRunning && ++next.deaths === ATTEMPTS) {
            throw new Error(`The pool's workers died ${ATTEMPTS} times: ${cause}`, { cause });
          }
          unsent.push(next);
          unsent.sort((a, b) => b.piece - a.piece);
        }),
    });
    entry.away++;
  }

  #fail(entry: Entry, reason: unknown): void {
    entry.failure ??= { reason };
    entry.unsent.length = 0;
    entry.errand.cancel();
    this.#endIfOver(entry);
  }

  #endIfOver(entry: Entry): void {
    const place = this.#entries.indexOf(entry);
    if (place < 0 || entry.away > 0 || entry.unsent.length > 0) return;
    this.#entries.splice(place, 1);
    entry.onEnd(entry.failure);
    this.#wake();
  }
}
