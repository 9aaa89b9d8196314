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

/** Sends one worker an order. It rejects if that worker dies first. */
export type Ask = (order: Order, transfer?: ArrayBuffer[]) => Promise<Answer>;

export class Crew {
  private readonly members: ({ thread: Thread; ask: Ask } | undefined)[] = [];

  constructor(private readonly spawn: Spawn) {}

  /**
   * Gives `size` workers a shift each. Resolves when all are over, with the causes of any failures.
   */
  async run(size: number, shift: (ask: Ask) => Promise<unknown>): Promise<unknown[]> {
    const shifts = Array.from({ length: size }, async (_, place) => {
      const { thread, ask } = (this.members[place] ??= this.hire(place));
      thread.hold(true);
      await shift(ask).finally(() => thread.hold(false));
    });
    const results = await Promise.allSettled(shifts);
    return results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  }

  async stop(): Promise<void> {
    await Promise.all(this.members.splice(0).map((member) => member?.thread.stop()));
  }

  private hire(place: number): { thread: Thread; ask: Ask } {
    const waiting = new Map<
      unknown,
      { resolve(answer: Answer): void; reject(cause: unknown): void }
    >();
    let sent = 0;
    let death: { cause: unknown } | undefined;
    const thread = this.spawn(
      (message) => {
        waiting.get(message?.number)?.resolve(message!.body);
        waiting.delete(message?.number);
      },
      (cause) => {
        death = { cause };
        if (this.members[place]?.thread === thread) this.members[place] = undefined;
        for (const each of waiting.values()) each.reject(cause);
        waiting.clear();
      },
    );
    const ask: Ask = (order, transfer = []) =>
      new Promise((resolve, reject) => {
        if (death) throw death.cause;
        thread.post({ number: ++sent, body: order }, transfer);
        waiting.set(sent, { resolve, reject });
      });
    return { thread, ask };
  }
}
