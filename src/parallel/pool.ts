// A pool's calls: which jobs go to the scheduler, and their signals and progress.

import type { HalfArray, NumberArray, TypedArray } from "../base/arrays.js";
import { checkOptions, integerIn, mismatch } from "../base/check.js";
import { isShared } from "../base/shared-memory.js";
import type { Rng } from "../generators/rng.js";
import type { NoiseField } from "../noise/field.js";
import type { Grid } from "../noise/grid.js";
import { type NoiseOutput, OUTPUT_KEYS } from "../noise/output.js";
import type { Distribution } from "../sampling/distribution.js";
import { type FillOptions, OPTION_KEYS, type SlotOptions } from "../fill/options.js";
import type { FieldsFor, Target, TargetFor, Unchecked } from "../fill/targets.js";
import { type Controls, type JobOptions, takeControls } from "./controls.js";
import { Crew, type Spawn } from "./crew.js";
import { errandFor, gainsFrom } from "./errands.js";
import { fillJob, gridJob, type Job, type JobArray } from "./job.js";
import { Progress } from "./progress.js";
import { Scheduler } from "./scheduler.js";
import { type Abortable, checkSignal, onAbort, type Signal, throwIfAborted } from "./signals.js";

/** Aborting `signal` rejects every fill and closes the pool. */
export interface PoolOptions extends Abortable {
  /** From 1 to 1,024. One for each processor by default. */
  workers?: number;
}

/** The two kinds of option may share one object. */
type Last<Options> = [options?: Options & JobOptions, jobOptions?: JobOptions];

/** What `pool.fill` takes after the array: the arguments of `rng.fill`, and then `JobOptions`. */
export type PoolArguments =
  | Last<SlotOptions>
  | [max: number | bigint, ...last: Last<SlotOptions>]
  | [min: number | bigint, max: number | bigint, ...last: Last<SlotOptions>]
  | [distribution: Distribution<unknown>, ...last: Last<FillOptions>];

/** Two shared buffers can be the same memory, and nothing tells. */
function mayShareMemory({ array: a }: JobArray, { array: b }: JobArray): boolean {
  return a.buffer === b.buffer || (isShared(a.buffer) && isShared(b.buffer));
}

/** Workers that fill arrays with the same bits as one thread would. `createPool` makes one. */
export class Pool {
  /** How many it may start. */
  readonly workers: number;
  private readonly crew: Crew | undefined;
  private readonly scheduler: Scheduler | undefined;
  private readonly signal: Signal | undefined;
  /** The jobs that are queued or running, each with a promise of its end that never rejects. */
  private readonly pending = new Map<Job, Promise<unknown>>();
  private closing: Promise<void> | undefined;
  private readonly unwatch: () => void;

  /** @internal Without `spawn`, every job runs on the calling thread. */
  constructor(spawn: Spawn | undefined, processors: number, options: PoolOptions) {
    const { workers = processors, signal } = checkOptions("options", options, [
      "workers",
      "signal",
    ]);
    this.workers = integerIn("workers", workers, 1, 1024);
    this.signal = checkSignal(signal);
    this.crew = spawn && new Crew(spawn, this.workers);
    this.scheduler = this.crew && new Scheduler(this.crew);
    this.unwatch = onAbort(signal, () => void this.close());
  }

  /** `rng.fill` on the workers. The generator has advanced by the time that this call returns. */
  fill<T extends TargetFor<Value>, Value = unknown>(
    rng: Rng,
    array: T,
    distribution: Distribution<Value>,
    ...last: Last<FillOptions<Value>>
  ): Promise<T>;
  fill<T extends TypedArray | HalfArray>(rng: Rng, array: T, ...args: PoolArguments): Promise<T>;
  fill<T extends Target>(rng: Rng, array: Unchecked<T>, ...args: PoolArguments): Promise<T>;
  fill<T extends FieldsFor<Value>, Value = unknown>(
    rng: Rng,
    array: T,
    distribution: Distribution<Value>,
    ...last: Last<FillOptions<Value>>
  ): Promise<T>;
  async fill(rng: Rng, array: Target, ...args: unknown[]): Promise<Target> {
    const controls = takeControls(args, OPTION_KEYS);
    await this.run(fillJob(rng, array, args), controls);
    return array;
  }

  /** `fillGrid` of any field of `burst-rng/noise`, on the workers. */
  async fillGrid<T extends NumberArray>(
    noise: NoiseField<object>,
    array: T,
    grid: Grid,
    ...args: Last<NoiseOutput>
  ): Promise<T> {
    const controls = takeControls(args, OUTPUT_KEYS);
    if (typeof noise?.fillGrid !== "function") throw mismatch("noise", "a Noise", noise);
    await this.run(gridJob(noise, array, [grid, ...args]), controls);
    return array;
  }

  /** Waits for the fills that have been asked for, then stops the workers. */
  close(): Promise<void> {
    this.unwatch();
    return (this.closing ??= Promise.all(this.pending.values()).then(() => this.crew?.stop()));
  }

  private async run(job: Job, { signals, onProgress }: Controls): Promise<void> {
    throwIfAborted(this.signal);
    if (this.closing) throw new Error("The pool is closed");
    const progress = onProgress.length > 0 ? new Progress(onProgress, job.count) : undefined;
    if (this.scheduler && job.count > 0 && (gainsFrom(this.workers, job) || this.mustWait(job))) {
      const ended = this.enqueue(job, signals, progress).finally(() => this.pending.delete(job));
      this.pending.set(
        job,
        ended.catch(() => {}),
      );
      await ended;
    } else job.runNow();
    if (progress) await progress.finish();
  }

  /** Even a small job waits its turn if an earlier one may still be writing to its memory. */
  private mustWait({ arrays }: Job): boolean {
    return Array.from(this.pending.keys()).some((earlier) =>
      earlier.arrays.some((theirs) => arrays.some((ours) => mayShareMemory(ours, theirs))),
    );
  }

  private enqueue(job: Job, signals: Signal[], progress: Progress | undefined): Promise<void> {
    const errand = errandFor(job, this.workers);
    return new Promise((resolve, reject) => {
      const stop = this.scheduler!.add(errand, (failure) => {
        progress?.unwatch();
        for (const unwatch of watches) unwatch();
        if (failure) reject(failure.reason);
        else resolve();
      });
      progress?.watch(errand.progress, stop);
      const watches = [...signals, this.signal].map((each) =>
        onAbort(each, () => (progress?.unwatch(), stop(each!.reason))),
      );
    });
  }
}
