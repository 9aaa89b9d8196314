// Tells a caller how far a pool's fill has come.

import { callable } from "../base/check.js";

/** Gets how many values are written, and how many there are. */
export type OnProgress = (done: number, total: number) => void;

/** Workers send no message for each task, so the calling thread looks this often. */
const INTERVAL_MS = 15;

export function checkProgress(onProgress: OnProgress | undefined): OnProgress | undefined {
  if (onProgress !== undefined) callable("onProgress", onProgress);
  return onProgress;
}

/**
 * Calls `onProgress` whenever `read` gives more than before, but less than the total, which the
 * caller reports itself. If either throws, it stops and calls `onFailure`. Returns what stops it.
 */
export function watchProgress(
  onProgress: OnProgress | undefined,
  total: number,
  read: () => number,
  onFailure: (error: unknown) => void,
): () => void {
  if (!onProgress) return () => {};
  let reported = 0;
  const timer = setInterval(() => {
    try {
      const done = read();
      if (done <= reported || done >= total) return;
      reported = done;
      onProgress(done, total);
    } catch (error) {
      clearInterval(timer);
      onFailure(error);
    }
  }, INTERVAL_MS);
  return () => clearInterval(timer);
}
