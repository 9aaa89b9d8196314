// The options of a pool's job, and how they are told from those of the call that it makes.

import { callable, finite, isRecord, readOptions } from "../base/check.js";
import { isDistribution } from "../fill/options.js";
import type { OnProgress } from "./progress.js";
import { type Abortable, checkSignal, type Signal } from "./signals.js";

/** What a pool's fill takes besides the options of the same fill on one thread. */
export interface JobOptions extends Abortable {
  /** Counts values. It never goes back, and ends at the total. If it fails, the fill rejects. */
  onProgress?: OnProgress;
  /**
   * Any finite number. A higher one goes first, and no priority counts as 0. A job with one is always
   * queued, however small it is, and so stays off the calling thread.
   */
  priority?: number;
}

/** A job's options, checked. Two objects may each give one. */
export interface Controls {
  signals: Signal[];
  onProgress: OnProgress[];
  priority?: number;
}

const KEYS = ["signal", "onProgress", "priority"];

function isOptions(value: unknown): value is JobOptions {
  return isRecord(value) && !isDistribution(value);
}

/**
 * Takes the job's options out of the last one or two arguments. The first of those may also hold the
 * call's own `keys`, which are left in its place.
 */
export function takeControls(args: unknown[], keys: string[]): Controls {
  const controls: Controls = { signals: [], onProgress: [] };
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  const given: JobOptions[] = [];
  while (given.length < 2 && isOptions(args.at(-1))) given.unshift(args.pop() as JobOptions);
  given.forEach((options, i) => {
    const { signal, onProgress, priority, ...rest } = readOptions(
      "options",
      options,
      i ? KEYS : keys.concat(KEYS),
    );
    if (Object.keys(rest).length > 0) args.push(rest);
    if (signal !== undefined) controls.signals.push(checkSignal(signal)!);
    if (priority !== undefined) controls.priority = finite("priority", priority);
    if (onProgress === undefined) return;
    callable("onProgress", onProgress);
    controls.onProgress.push(onProgress);
  });
  return controls;
}
