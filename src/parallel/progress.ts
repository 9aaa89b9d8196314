// Tells a caller how far a pool's fill has come.

/** Gets how many values are written, and how many there are. */
export type OnProgress = (done: number, total: number) => void;

/** Workers send no message for each task, so the calling thread looks this often. */
const INTERVAL_MS = 15;

/** One job's reports. A callback fails the job by throwing, or by a promise that rejects. */
export class Progress {
  #reported = 0;
  #timer: ReturnType<typeof setInterval> | undefined;
  /** What the callbacks have returned so far. */
  #returned: Promise<unknown> = Promise.resolve();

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
      if (done > this.#reported && done < this.total) this.#report(done).catch(fail);
    }, INTERVAL_MS);
  }

  unwatch(): void {
    clearInterval(this.#timer);
  }

  /** Reports the total, and waits for every callback's promise. */
  finish(): Promise<unknown> {
    return this.#report(this.total);
  }

  #report(done: number): Promise<unknown> {
    this.#reported = done;
    const calls = this.callbacks.map(async (callback) => callback(done, this.total));
    return (this.#returned = Promise.all([this.#returned, ...calls]));
  }
}
