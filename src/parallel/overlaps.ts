// Which jobs must wait for which, because they use the same bytes of one buffer.

import type { TypedArray } from "../base/arrays.js";
import { isShared } from "../base/shared-memory.js";

/** One job's use of its arrays. */
export interface Lease {
  /** How many earlier leases it waits for. */
  blockers: number;
  /** Called when that falls to 0. It is unset once the job is over. */
  onClear: (() => void) | undefined;
  /** The leases that wait for it. It is unset once they need not. */
  followers: Lease[] | undefined;
  buffers: ArrayBufferLike[];
}

/** A run of bytes, and the last lease that was taken on it. */
interface Span {
  start: number;
  end: number;
  lease: Lease;
}

/** Gives the lease these bytes, after whichever leases had them. The spans are apart, and in order. */
function takeOver(spans: Span[], start: number, end: number, lease: Lease): void {
  let first = 0;
  for (let past = spans.length; first < past;) {
    const middle = (first + past) >> 1;
    if (spans[middle].end <= start) first = middle + 1;
    else past = middle;
  }
  let last = first;
  for (; last < spans.length && spans[last].start < end; last++) {
    const earlier = spans[last].lease;
    if (earlier === lease || !earlier.followers) continue;
    earlier.followers.push(lease);
    lease.blockers++;
  }
  const now = [{ start, end, lease }];
  if (last > first && spans[first].start < start) now.unshift({ ...spans[first], end: start });
  if (last > first && spans[last - 1].end > end) now.push({ ...spans[last - 1], start: end });
  spans.splice(first, last - first, ...now);
}

export class Overlaps {
  readonly #buffers = new Map<ArrayBufferLike, { users: number; spans: Span[] }>();
  #sharedBuffers = 0;

  /** Whether a job may be using this memory. Two shared buffers can be one, and nothing tells. */
  mayBeInUse({ buffer }: TypedArray): boolean {
    return this.#buffers.has(buffer) || (this.#sharedBuffers > 0 && isShared(buffer));
  }

  take(arrays: readonly TypedArray[], onClear: () => void): Lease {
    const lease: Lease = { blockers: 0, onClear, followers: [], buffers: [] };
    for (const { buffer, byteOffset, byteLength } of arrays) {
      let use = this.#buffers.get(buffer);
      if (!use) {
        this.#buffers.set(buffer, (use = { users: 0, spans: [] }));
        if (isShared(buffer)) this.#sharedBuffers++;
      }
      use.users++;
      lease.buffers.push(buffer);
      if (byteLength > 0) takeOver(use.spans, byteOffset, byteOffset + byteLength, lease);
    }
    return lease;
  }

  /** The job is over. If it was dropped as it waited, its followers still wait for what it did. */
  end(lease: Lease): void {
    lease.onClear = undefined;
    for (const buffer of lease.buffers.splice(0)) {
      if (--this.#buffers.get(buffer)!.users > 0) continue;
      this.#buffers.delete(buffer);
      if (isShared(buffer)) this.#sharedBuffers--;
    }
    const ended = lease.blockers === 0 ? [lease] : [];
    for (const each of ended) {
      for (const follower of each.followers!) {
        if (--follower.blockers > 0) continue;
        if (follower.onClear) follower.onClear();
        else ended.push(follower);
      }
      each.followers = undefined;
    }
  }
}
