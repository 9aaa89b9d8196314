// A pool's queue of jobs: which go to the workers, in what order, and how each ends.

import type { HalfArray, NumberArray, TypedArray } from "../base/arrays.js";
import { checkOptions, integerIn, isRecord, mismatch } from "../base/check.js";
import { isShared } from "../base/shared-memory.js";
import type { Rng } from "../generators/rng.js";
import type { NoiseField } from "../noise/field.js";
import type { Grid } from "../noise/grid.js";
import { type NoiseOutput, OUTPUT_KEYS } from "../noise/output.js";
import type { Distribution } from "../sampling/distribution.js";
import {
  type FillArguments,
  type FillOptions,
  isDistribution,
  OPTION_KEYS,
  type SlotOptions,
} from "../fill/options.js";
import type { Target, TargetFor, Unchecked } from "../fill/targets.js";
import { Crew, type Spawn } from "./crew.js";
import { fillJob, gridJob, type Job, type JobArray } from "./job.js";
import { cut } from "./plan.js";
import { checkProgress, type OnProgress, watchProgress } from "./progress.js";
import { byTransfer, inPlace, type Round } from "./rounds.js";
import { type Abortable, checkSignal, onAbort, type Signal, throwIfAborted } from "./signals.js";
import type { Task } from "./task.js";

/** Aborting `signal` rejects every fill and closes the pool. */
export interface PoolOptions extends Abortable {
  /** From 1 to 1,024. One for each processor by default. */
  workers?: number;
}

/** What a pool's fill takes besides the options of the same fill on one thread. */
export interface JobOptions extends Abortable {
  /** Counts values. It never goes back, and ends at the total. If it throws, the fill rejects. */
  onProgress?: OnProgress;
}

/** The two kinds of option may share one object. */
type Last<Options> = [options?: Options & JobOptions, jobOptions?: JobOptions];

/** What `pool.fill` takes after the array: the arguments of `rng.fill`, and then `JobOptions`. */
export type PoolArguments =
  | Last<SlotOptions>
  | [max: number | bigint, ...last: Last<SlotOptions>]
  | [min: number | bigint, max: number | bigint, ...last: Last<SlotOptions>]
  | [distribution: Distribution<unknown>, ...last: Last<FillOptions>];

// Work is counted in plain elements, which take about half a nanosecond each.
const DISTRIBUTION_COST = 4;
const OCTAVE_COST = 8;
/** A job smaller than this is over before a message has reached a worker and come back. */
const WORTH_SENDING = 0x80000;
/** Small enough to balance the load and to abort promptly, and large enough to hide its setup. */
const TASK_WORK = 0x400000;
/** A task that comes back by transfer is smaller, so that its copying overlaps the next one. */
const TRANSFER_WORK = 0x100000;
/** Each worker copies and checks a distribution's table, at this cost for each number. */
const TABLE_COST = 16;
const MAX_TASKS = 4096;
const ATTEMPTS = 3;

/**
 * Removes the job's options from the end of a fill's arguments, and leaves the fill's own `keys`.
 */
function takeJobOptions(args: unknown[], keys: string[]): JobOptions {
  const last = args[args.length - 1] as JobOptions;
  if (!isRecord(last) || isDistribution(last)) return {};
  const { signal, onProgress, ...rest } = checkOptions(
    "options",
    last,
    keys.concat("signal", "onProgress"),
  );
  args.pop();
  if (Object.keys(rest).length > 0) args.push(rest);
  return { signal: checkSignal(signal), onProgress: checkProgress(onProgress) };
}

/** Two shared buffers can be the same memory, and nothing tells. */
function mayShareMemory({ array: a }: JobArray, { array: b }: JobArray): boolean {
  return a.buffer === b.buffer || (isShared(a.buffer) && isShared(b.buffer));
}

/** Workers that fill arrays with the same bits as one thread would. `createPool` makes one. */
export class Pool {
  /** How many it may start. */
  readonly workers: number;
  private readonly crew: Crew | undefined;
  private readonly signal: Signal | undefined;
  /** Jobs run in the order of their calls. This settles after the last one. */
  private tail: Promise<unknown> = Promise.resolve();
  private readonly pending: Job[] = [];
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
    this.crew = spawn && new Crew(spawn);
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
  async fill(rng: Rng, array: Target, ...args: unknown[]): Promise<Target> {
    const options = takeJobOptions(args, OPTION_KEYS);
    const job = fillJob(rng, array, args);
    const work = this.workIn(job, isDistribution(args[0]) ? DISTRIBUTION_COST : 1);
    if (work > 0) await this.enqueue(job, work, options);
    else {
      rng.fill(array, ...(args as FillArguments));
      options.onProgress?.(job.count, job.count);
    }
    return array;
  }

  /** `fillGrid` of any field of `burst-rng/noise`, on the workers. */
  async fillGrid<T extends NumberArray>(
    noise: NoiseField<object>,
    array: T,
    grid: Grid,
    ...args: Last<NoiseOutput>
  ): Promise<T> {
    const options = takeJobOptions(args, OUTPUT_KEYS);
    if (typeof noise?.fillGrid !== "function") throw mismatch("noise", "a Noise", noise);
    const job = gridJob(noise, array, [grid, args[0]]);
    const work = this.workIn(job, OCTAVE_COST * noise.cost());
    if (work > 0) await this.enqueue(job, work, options);
    else {
      noise.fillGrid(array, grid, args[0]);
      options.onProgress?.(job.count, job.count);
    }
    return array;
  }

  /** Waits for the fills that have been asked for, then stops the workers. */
  close(): Promise<void> {
    this.unwatch();
    return (this.closing ??= this.tail.then(() => this.crew?.stop()));
  }

  /** Returns 0 for a job that should run on this thread, at once. */
  private workIn({ arrays, count, tableLength, whole }: Job, cost: number): number {
    throwIfAborted(this.signal);
    if (this.closing) throw new Error("The pool is closed");
    if (!this.crew) return 0;
    const work = cost * count * arrays.reduce((sum, { size }) => sum + size, 0);
    const gains = !whole && work >= WORTH_SENDING + TABLE_COST * this.workers * tableLength;
    // Even a small job waits its turn if an earlier one may still be writing to its memory.
    const mustWait = this.pending.some((earlier) =>
      earlier.arrays.some((theirs) => arrays.some((own) => mayShareMemory(own, theirs))),
    );
    return gains || mustWait ? work : 0;
  }

  private enqueue(job: Job, work: number, { signal, onProgress }: JobOptions): Promise<void> {
    const packed =
      !job.arrays.every(({ array }) => isShared(array.buffer)) ||
      typeof SharedArrayBuffer === "undefined";
    const parts = Math.min(Math.ceil(work / (packed ? TRANSFER_WORK : TASK_WORK)), MAX_TASKS);
    const runHere = job.whole?.claim();
    let tasks = runHere
      ? []
      : cut(job, work < WORTH_SENDING ? 1 : Math.max(this.workers, parts), { packed });
    const signals = [signal, this.signal];
    const total = tasks.reduce((sum, { length }) => sum + length, 0);
    let round: Round | undefined;
    let failure: { error: unknown } | undefined;

    function throwIfStopped(): void {
      signals.forEach(throwIfAborted);
      if (failure) throw failure.error;
    }

    /** Tasks count elements, of which each value has as many. */
    function valuesDone(): number {
      throwIfStopped();
      const left = (round?.unfinished() ?? tasks).reduce(
        (sum: number, { length }: Task) => sum + length,
        0,
      );
      return Math.round(((total - left) / total) * job.count);
    }

    const run = async (): Promise<void> => {
      throwIfStopped();
      runHere?.();
      const unwatch = watchProgress(onProgress, job.count, valuesDone, (error) => {
        failure = { error };
        round?.cancel();
      });
      try {
        for (let attempt = 1; tasks.length > 0; attempt++) {
          round = (packed ? byTransfer : inPlace)(tasks, job.arrays);
          const [cause] = await this.crew!.run(Math.min(this.workers, tasks.length), round.shift);
          throwIfStopped();
          tasks = round.unfinished();
          if (tasks.length > 0 && attempt === ATTEMPTS) {
            throw new Error(`The pool's workers died ${ATTEMPTS} times: ${cause}`, { cause });
          }
        }
      } finally {
        unwatch();
      }
      onProgress?.(job.count, job.count);
    };

    this.pending.push(job);
    return new Promise((resolve, reject) => {
      // A running job is rejected only once its workers have stopped writing.
      const unwatches = signals.map((each) =>
        onAbort(each, () => (round ? round.cancel() : reject(each!.reason))),
      );
      this.tail = this.tail
        .then(run)
        .finally(() => {
          this.pending.shift();
          for (const unwatch of unwatches) unwatch();
        })
        .then(resolve, reject);
    });
  }
}
