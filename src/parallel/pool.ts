// A pool's calls: which jobs go to the scheduler, and their signals and progress.

import type { HalfArray, NumberArray, TypedArray } from "../base/arrays.js";
import { checkOptions, integerIn } from "../base/check.js";
import type { Rng } from "../generators/rng.js";
import { ADVECT_KEYS, type AdvectOptions, type Positions } from "../noise/advect.js";
import type { VectorField } from "../noise/vector-field.js";
import type { Points } from "../noise/attribute-points.js";
import type { NoiseField } from "../noise/field.js";
import type { Grid } from "../noise/grid.js";
import { type NoiseOutput, OUTPUT_KEYS } from "../noise/output.js";
import type { Distribution } from "../sampling/distribution.js";
import {
  type DrawOptions,
  type FillOptions,
  OPTION_KEYS,
  type SlotOptions,
} from "../fill/options.js";
import type { FieldsFor, Target, TargetFor, Unchecked } from "../fill/targets.js";
import { type Controls, type JobOptions, takeControls } from "./controls.js";
import { Crew, type Spawn } from "./crew.js";
import { errandFor, gainsFrom } from "./errands.js";
import { fillJob, type Job } from "./job.js";
import { advectJob, gridJob, pointsJob } from "./noise-jobs.js";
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

/** @internal What a pool needs of its host. */
export interface Platform {
  /** Without it, every job runs on the calling thread. */
  spawn: Spawn | undefined;
  processors: number;
  /** Runs the action in a later turn of the event loop. */
  nextTurn(action: () => void): void;
}

/** Workers that fill arrays with the same bits as one thread would. `createPool` makes one. */
export class Pool {
  /** How many it may start. */
  readonly workers: number;
  private readonly hasWorkers: boolean;
  private readonly crew: Crew;
  private readonly scheduler: Scheduler;
  private readonly signal: Signal | undefined;
  /** The ends of the jobs that are queued or running. */
  private readonly pending = new Set<Promise<void>>();
  private closing: Promise<void> | undefined;
  private readonly unwatch: () => void;

  /** @internal */
  constructor({ spawn, processors, nextTurn }: Platform, options: PoolOptions) {
    const { workers = processors, signal } = checkOptions("options", options, [
      "workers",
      "signal",
    ]);
    this.workers = integerIn("workers", workers, 1, 1024);
    this.signal = checkSignal(signal);
    this.hasWorkers = spawn !== undefined;
    this.crew = new Crew(spawn, this.workers);
    this.scheduler = new Scheduler(this.crew, nextTurn);
    this.unwatch = onAbort(signal, () => void this.close());
  }

  /** `rng.fill` on the workers. The generator has advanced by the time that this call returns. */
  fill<T extends TargetFor<Value>, Value = unknown>(
    rng: Rng,
    array: T,
    distribution: Distribution<Value>,
    ...last: Last<DrawOptions<Value>>
  ): Promise<T>;
  fill<T extends TypedArray | HalfArray>(rng: Rng, array: T, ...args: PoolArguments): Promise<T>;
  fill<T extends Target>(rng: Rng, array: Unchecked<T>, ...args: PoolArguments): Promise<T>;
  fill<T extends FieldsFor<Value>, Value = unknown>(
    rng: Rng,
    array: T,
    distribution: Distribution<Value>,
    ...last: Last<DrawOptions<Value>>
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
    await this.run(gridJob(noise, array, [grid, ...args]), controls);
    return array;
  }

  /** `fillPoints` of any field, on the workers. It may read `points` until it settles. */
  async fillPoints<T extends NumberArray>(
    noise: NoiseField<object>,
    array: T,
    points: Points,
    dimensions: 2 | 3 | 4,
    ...args: Last<NoiseOutput>
  ): Promise<T> {
    const controls = takeControls(args, OUTPUT_KEYS);
    await this.run(pointsJob(noise, array, points, dimensions, args), controls);
    return array;
  }

  /**
   * `advect` of a gradient or a curl, on the workers. Leave the positions alone until it settles.
   * @example
   * await pool.advect(wind.curl, positions, 3, { step: dt });
   */
  async advect<T extends Positions>(
    field: VectorField<object>,
    positions: T,
    dimensions: 2 | 3,
    ...args: Last<AdvectOptions>
  ): Promise<T> {
    const controls = takeControls(args, ADVECT_KEYS);
    await this.run(advectJob(field, positions, dimensions, args), controls);
    return positions;
  }

  /** Waits for the fills that have been asked for, then stops the workers. */
  close(): Promise<void> {
    this.unwatch();
    return (this.closing ??= Promise.allSettled(this.pending).then(() => this.crew.stop()));
  }

  private async run(job: Job, controls: Controls): Promise<void> {
    throwIfAborted(this.signal);
    if (this.closing) throw new Error("The pool is closed");
    const { onProgress, priority } = controls;
    const progress = onProgress.length > 0 ? new Progress(onProgress, job.count) : undefined;
    if (priority !== undefined || this.isForQueue(job)) await this.enqueue(job, controls, progress);
    else job.runNow();
    const returned = progress?.finish();
    if (returned) await returned;
  }

  /** Even a small job waits its turn if an earlier one may still be using its memory. */
  private isForQueue(job: Job): boolean {
    const { scheduler } = this;
    if (job.count === 0) return false;
    if (this.hasWorkers && gainsFrom(this.workers, job)) return true;
    if (job.reads && scheduler.mayBeInUse(job.reads)) return true;
    return scheduler.isBusy && job.arrays.some(({ array }) => scheduler.mayBeInUse(array));
  }

  private enqueue(
    job: Job,
    { signals, priority = 0 }: Controls,
    progress?: Progress,
  ): Promise<void> {
    const errand = errandFor(job, this.workers, !this.scheduler.isBusy);
    const ended = new Promise<void>((resolve, reject) => {
      const stop = this.scheduler.add(errand, priority, (failure) => {
        this.pending.delete(ended);
        progress?.unwatch();
        for (const unwatch of watches) unwatch();
        if (failure) reject(failure.reason);
        else resolve();
      });
      if (progress) errand.onBegin = () => progress.watch(() => errand.progress(), stop);
      const watches = [...signals, this.signal].map((each) =>
        onAbort(each, () => (progress?.unwatch(), stop(each!.reason))),
      );
    });
    this.pending.add(ended);
    return ended;
  }
}
