// Which slots of its target a fill writes: the options `count`, `indices` and `start`.

import { lengthOf } from "../base/arrays.js";
import { integerIn, mismatch } from "../base/check.js";
import { copyOut, type Placement } from "../base/copy.js";
import { MAX_LIST } from "../base/limits.js";
import { memory } from "../wasm/core.js";
import type { SlotOptions } from "./options.js";

/** The longest list of indices whose copy is kept for the next fill. */
const MAX_REUSED = 0x10000;

const NO_INDICES = new Uint32Array(0);

/** A copy that no fill is using. */
let spare: Uint32Array = NO_INDICES;

/** Returns a checked copy, which has one type, and which the fill cannot overwrite. */
export function copyIndices(indices: ArrayLike<number>, count: number, slots: number): Uint32Array {
  const copy =
    count <= spare.length
      ? spare
      : new Uint32Array(Math.max(count, Math.min(2 * count, MAX_REUSED)));
  spare = NO_INDICES;
  for (let i = 0; i < count; i++) {
    const index = indices[i];
    if (typeof index !== "number" || index >>> 0 !== index || index >= slots) {
      integerIn(`indices[${i}]`, index, 0, Math.min(slots - 1, 0xffffffff));
    }
    copy[i] = index;
  }
  return copy;
}

/** Leaves a copy for the next fill to use. */
export function releaseIndices(copy: Uint32Array): void {
  if (copy.length <= MAX_REUSED) spare = copy;
}

export class Slots {
  /** How many values the target holds. */
  total = 0;
  /** How many the fill draws. */
  count = 0;
  /** The slot of the first, if there are no indices. */
  start = 0;
  indices: Uint32Array | undefined = undefined;

  /** Checks the options, for a target that holds `total` values. */
  choose(total: number, options: SlotOptions | undefined): void {
    this.total = total;
    this.count = total;
    this.start = 0;
    this.indices = undefined;
    if (!options) return;
    const { count, indices, start } = options;
    const all = indices === undefined ? total : lengthOf("indices", indices);
    const mayLap = start !== undefined && total > 0;
    this.count =
      count === undefined
        ? all
        : integerIn("count", count, 0, mayLap ? Math.max(all, MAX_LIST) : all);
    if (start !== undefined) {
      if (indices !== undefined) throw mismatch("start", "left out with indices", start);
      this.start = integerIn("start", start) % (total || 1);
    }
    if (indices !== undefined) this.indices = copyIndices(indices, this.count, total);
  }

  release(): void {
    if (this.indices) releaseIndices(this.indices);
    this.indices = undefined;
  }

  /** Copies values `done` to `done + count`, packed at the address `at`, to their slots. */
  deliver(at: number, placement: Placement, done: number, count: number): void {
    const { total, indices } = this;
    if (indices) return copyOut(memory, at, placement, done, count, indices);
    const bytes = placement.size * placement.kind.bytes;
    // Of more values than there are slots, the first would only be overwritten.
    for (let i = Math.max(count - total, 0); i < count;) {
      let slot = this.start + done + i;
      if (slot >= total) slot %= total;
      const run = Math.min(count - i, total - slot) | 0;
      copyOut(memory, at + i * bytes, placement, slot, run);
      i += run;
    }
  }
}
