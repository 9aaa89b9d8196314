// Tells a caller how far a pool's fill has come.

/** Gets how many values are written, and how many there are. */
export type OnProgress = (done: number, total: number) => void;

/** Workers send no message for each task, so the calling thread looks this often. */
const INTERVAL_MS = 15;

/** One job's reports. A callback fails the job by throwing, or by a promise that rejects. */
export class Progress {
  #reported = 0;
  #timer: ReturnType<typeof setInterval> | undefined;
  /** The promises that the callbacks have returned so far, if any. */
  #returned: Promise<unknown> | undefined;

  constructor(
    private readonly callbacks: OnProgress[],
    private readonly total: number,
  ) {}

  /** Reports whenever `read` gives more than before, but less than the total. */
  watch(read: () => number, onFailure: (reason: unknown) => void): void {
    const fail = (reason: unknown): void => {
      this.unwatch();
      onFailure(reason);
    };
    this.#timer = setInterval(() => {
      const done = read();
      if (done <= this.#reported || done >= this.total) return;
      try {
        this.#report(done)?.catch(fail);
      } catch (error) {
        fail(error);
      }
    }, INTERVAL_MS);
  }

  unwatch(): void {
    clearInterval(this.#timer);
  }

  /** Reports the total. Returns what to wait for, if any callback has returned a promise. */
  finish(): Promise<unknown> | undefined {
    return this.#report(this.total);
  }

  #report(done: number): Promise<unknown> | undefined {
    this.#reported = done;
    for (const callback of this.callbacks) {
      const result = callback(done, this.total) as PromiseLike<unknown> | undefined | void;
      if (typeof result?.then !== "function") continue;
      this.#returned = Promise.all([this.#returned, result]);
      // If a later callback throws, nothing else will look at this one.
      this.#returned.catch(() => {});
    }
    return this.#returned;
  }
}
