// A pool's workers: started when first needed, and replaced when they die.

import type { Batch } from "./batch.js";

/** A worker, on either platform. */
export interface Thread {
  post(batch: Batch): void;
  /** Sets whether it keeps the process alive. */
  hold(busy: boolean): void;
  stop(): unknown;
}

export type Spawn = (onDone: () => void, onDeath: (cause: unknown) => void) => Thread;

interface Member {
  thread: Thread;
  done?: () => void;
  died?: (cause: unknown) => void;
}

export class Crew {
  private readonly members: (Member | undefined)[] = [];

  constructor(private readonly spawn: Spawn) {}

  /** Resolves when no worker is writing any more, with the causes of any deaths. */
  async run(batch: Batch, size: number): Promise<unknown[]> {
    const shifts = Array.from({ length: size }, (_, place) => this.shift(place, batch));
    const results = await Promise.allSettled(shifts);
    return results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  }

  async stop(): Promise<void> {
    await Promise.all(this.members.splice(0).map((member) => member?.thread.stop()));
  }

  private async shift(place: number, batch: Batch): Promise<void> {
    const member = (this.members[place] ??= this.hire(place));
    try {
      await new Promise<void>((done, died) => {
        Object.assign(member, { done, died });
        member.thread.hold(true);
        member.thread.post(batch);
      });
    } finally {
      member.thread.hold(false);
    }
  }

  private hire(place: number): Member {
    const member: Member = {
      thread: this.spawn(
        () => member.done?.(),
        (cause) => {
          if (this.members[place] === member) this.members[place] = undefined;
          member.died?.(cause);
        },
      ),
    };
    return member;
  }
}
