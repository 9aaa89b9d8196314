// A pool's workers: started when first needed, and replaced when they die.

import type { Answer, Numbered, Order } from "./messages.js";

/** A worker, on either platform. */
export interface Thread {
  post(order: Numbered<Order>, transfer: ArrayBuffer[]): void;
  /** Sets whether it keeps the process alive. */
  hold(busy: boolean): void;
  stop(): unknown;
}

export type Spawn = (
  onMessage: (message: Numbered<Answer> | undefined) => void,
  onDeath: (cause: unknown) => void,
) => Thread;

/** What becomes of an order. One of the two is called, once. */
export interface Outcome {
  answered(answer: Answer): void;
  /** `wasRunning` is false if the worker died before it came to this order. */
  lost(cause: unknown, wasRunning: boolean): void;
}

/** A worker has a second order at hand while this thread copies the first one's answer. */
const ORDERS_AT_HAND = 2;

/** One worker, and the orders that it has not answered. */
export class Hand {
  readonly #thread: Thread;
  readonly #outcomes = new Map<unknown, Outcome>();
  #sent = 0;
  /** Stands for the source that it got last. */
  #source: object | undefined;

  constructor(spawn: Spawn, onDeath: () => void) {
    this.#thread = spawn(
      (message) => this.#answer(message),
      (cause) => {
        onDeath();
        const lost = Array.from(this.#outcomes.values());
        this.#outcomes.clear();
        lost.forEach((outcome, i) => outcome.lost(cause, i === 0));
      },
    );
  }

  get load(): number {
    return this.#outcomes.size;
  }

  send(order: Order, owner: { source: unknown }, outcome: Outcome): void {
    const body = owner === this.#source ? order : { ...order, source: owner.source };
    this.#thread.post({ number: ++this.#sent, body }, "spares" in order ? order.spares : []);
    this.#source = owner;
    this.#outcomes.set(this.#sent, outcome);
    this.#thread.hold(true);
  }

  stop(): unknown {
    return this.#thread.stop();
  }

  #answer(message: Numbered<Answer> | undefined): void {
    const outcome = this.#outcomes.get(message?.number);
    if (!outcome) return;
    this.#outcomes.delete(message!.number);
    if (this.load === 0) {
      this.#thread.hold(false);
      this.#source = undefined;
    }
    outcome.answered(message!.body);
  }
}

export class Crew {
  readonly #hands = new Set<Hand>();

  constructor(
    private readonly spawn: Spawn,
    private readonly size: number,
  ) {}

  /** The worker with the least to do, which may be a new one, unless all have their hands full. */
  freest(): Hand | undefined {
    let best: Hand | undefined;
    for (const hand of this.#hands) if (!best || hand.load < best.load) best = hand;
    if (best?.load !== 0 && this.#hands.size < this.size) {
      const hand: Hand = new Hand(this.spawn, () => this.#hands.delete(hand));
      this.#hands.add(hand);
      return hand;
    }
    return best!.load < ORDERS_AT_HAND ? best : undefined;
  }

  async stop(): Promise<void> {
    await Promise.all(Array.from(this.#hands, (hand) => hand.stop()));
  }
}
