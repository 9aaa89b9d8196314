// A pool's workers: started when first needed, and replaced when they die.

import { type Answer, MAX_SOURCES, type Numbered, type Order, type Posted } from "./messages.js";

/** A worker, on either platform. */
export interface Thread {
  post(orders: Numbered<Posted[]>, transfer: ArrayBuffer[]): void;
  /** Sets whether it keeps the process alive. */
  hold(busy: boolean): void;
  stop(): unknown;
}

/** It throws, or reports a death that `isRefusal`, where the host will not start a worker. */
export type Spawn = (
  onMessage: (message: Numbered<Answer[]> | undefined) => void,
  onDeath: (cause: unknown, isRefusal?: boolean) => void,
) => Thread;

/** A field or a distribution, which each worker is sent once. */
export interface SentSource {
  readonly id: number;
  /** Its stored form. */
  data(): unknown;
}

export interface Parcel {
  readonly order: Order;
  readonly source: SentSource | undefined;
}

export interface Loss {
  readonly cause: unknown;
  /** How the message itself may be to blame: its worker died on it, or it could not be posted. */
  readonly fault?: "died" | "unsendable";
}

/** What becomes of a message. One of the two is called, once. */
interface Outcome {
  answered(answers: Answer[]): void;
  lost(loss: Loss): void;
}

/** A worker has a second message at hand while this thread copies the first one's answers. */
const MESSAGES_AT_HAND = 2;

/** One worker, and the messages that it has not answered. */
export class Hand {
  /** The work in those. */
  weight = 0;
  readonly #thread: Thread;
  readonly #open = new Map<unknown, { weight: number; outcome: Outcome }>();
  #sent = 0;
  /** Where the worker keeps each source, by id. The one that was used last comes last. */
  readonly #slots = new Map<number, number>();

  constructor(spawn: Spawn, onDeath: (cause: unknown, isRefusal?: boolean) => void) {
    this.#thread = spawn(
      (message) => this.#receive(message),
      (cause, isRefusal) => {
        onDeath(cause, isRefusal);
        const open = Array.from(this.#open.values());
        this.#open.clear();
        open.forEach(({ outcome }, i) =>
          outcome.lost({ cause, fault: i === 0 && !isRefusal ? "died" : undefined }),
        );
      },
    );
    this.#thread.hold(false);
  }

  get messages(): number {
    return this.#open.size;
  }

  send(parcels: Parcel[], weight: number, outcome: Outcome): void {
    try {
      const body = parcels.map((parcel) => this.#address(parcel));
      const transfer = parcels.flatMap(({ order }) => ("buffers" in order ? order.buffers : []));
      this.#thread.post({ number: ++this.#sent, body }, transfer);
    } catch (cause) {
      this.#slots.clear();
      return outcome.lost({ cause, fault: "unsendable" });
    }
    this.weight += weight;
    this.#open.set(this.#sent, { weight, outcome });
    if (this.messages === 1) this.#thread.hold(true);
  }

  stop(): unknown {
    return this.#thread.stop();
  }

  #address({ order, source }: Parcel): Posted {
    if (!source) return { order };
    const slots = this.#slots;
    const known = slots.get(source.id);
    let slot = known ?? slots.size;
    if (slot === MAX_SOURCES) {
      const [[oldest, freed]] = slots;
      slots.delete(oldest);
      slot = freed;
    }
    slots.delete(source.id);
    slots.set(source.id, slot);
    return known === undefined ? { order, slot, source: source.data() } : { order, slot };
  }

  #receive(message: Numbered<Answer[]> | undefined): void {
    const open = this.#open.get(message?.number);
    if (!open) return;
    this.#open.delete(message!.number);
    this.weight -= open.weight;
    if (this.messages === 0) this.#thread.hold(false);
    open.outcome.answered(message!.body);
  }
}

export class Crew {
  readonly #hands = new Set<Hand>();
  /** Unset once the host has refused a worker, and where it has none. */
  #spawn: Spawn | undefined;
  /** Why it refused, until that has been told. */
  #refusal: string | undefined;

  constructor(
    spawn: Spawn | undefined,
    readonly size: number,
  ) {
    this.#spawn = spawn;
  }

  /** Whether there is no worker, and none to be had. */
  get isGone(): boolean {
    return !this.#spawn && this.#hands.size === 0;
  }

  get isBusy(): boolean {
    return Array.from(this.#hands).some((hand) => hand.messages > 0);
  }

  /** The worker with the least to do, which may be a new one, unless all have their hands full. */
  freest(): Hand | undefined {
    let best: Hand | undefined;
    for (const hand of this.#hands) {
      if (hand.messages < MESSAGES_AT_HAND && (!best || hand.weight < best.weight)) best = hand;
    }
    const mayHire = this.#spawn && this.#hands.size < this.size;
    return (mayHire && best?.messages !== 0 && this.#hire()) || best;
  }

  warnOnce(): void {
    if (this.#refusal === undefined) return;
    console.warn(
      `burst-rng: no worker could start, so a pool uses the calling thread. ${this.#refusal}`,
    );
    this.#refusal = undefined;
  }

  async stop(): Promise<void> {
    await Promise.all(Array.from(this.#hands, (hand) => hand.stop()));
  }

  #hire(): Hand | undefined {
    try {
      const hand: Hand = new Hand(this.#spawn!, (cause, isRefusal) => {
        this.#hands.delete(hand);
        if (isRefusal) this.#refuse(cause);
      });
      this.#hands.add(hand);
      return hand;
    } catch (cause) {
      this.#refuse(cause);
    }
  }

  #refuse(cause: unknown): void {
    if (this.#spawn) this.#refusal = `${cause}`;
    this.#spawn = undefined;
  }
}
