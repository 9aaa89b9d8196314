// Exactly uniform shuffles and samples: Fisher-Yates, with the indices drawn in the kernel.

import { WINDOW, WINDOW_WORDS } from "../../assembly/abi.js";
import { kindOf, type TypedArray } from "../arrays.js";
import { mismatch } from "../check.js";
import { kernel } from "./kernel.js";
import type { Source } from "./stream.js";

/** The most entries that V8 allows in a Map. */
export const MAX_SAMPLE = 0x1000000;

const MAX_NARROW = 0xffffffff;
const TWO_53 = 0x20000000000000;

/** An index below a bound that one word cannot cover: 53 bits, with rejection. */
function wideIndex(source: Source, bound: number): number {
  for (const limit = TWO_53 - (TWO_53 % bound); ;) {
    const at = source.take(2);
    const x = (kernel.i32[at + 1] >>> 11) * 0x100000000 + (kernel.i32[at] >>> 0);
    if (x < limit) return x % bound;
  }
}

/** Draws `count` indices, below `bound`, `bound - 1` and so on. `use` gets them in the window. */
function inWindows(
  source: Source,
  bound: number,
  count: number,
  use: (bound: number, made: number) => void,
): void {
  for (const last = bound - count; bound > last;) {
    const stream = source.open(bound - last);
    for (let left = bound - last; left > 0;) {
      const words = stream.takeUpTo(Math.min(left, WINDOW_WORDS), 1);
      const made = kernel.fallingIndices((stream.position - words) << 2, WINDOW, words, bound);
      use(bound, made);
      bound -= made;
      left -= words;
    }
  }
}

/** The same for any bound, and for a `visit` that may run a user's code, which may draw. */
function eachIndex(
  source: Source,
  bound: number,
  count: number,
  visit: (last: number, index: number) => void,
): void {
  for (; bound > MAX_NARROW && count > 0; bound--, count--) {
    visit(bound - 1, wideIndex(source, bound));
  }
  inWindows(source, bound, count, (top, made) => {
    const indices = kernel.i32.slice(WINDOW / 4, WINDOW / 4 + made);
    for (let i = 0; i < made; i++) visit(top - 1 - i, indices[i] >>> 0);
  });
}

function swapFromWindow(array: TypedArray, bound: number, made: number): void {
  for (let i = 0; i < made; i++) {
    const last = bound - 1 - i;
    const other = kernel.i32[WINDOW / 4 + i];
    const held = array[last];
    array[last] = array[other];
    array[other] = held;
  }
}

export function shuffle(source: Source, array: unknown[] | TypedArray): void {
  if (!Array.isArray(array)) {
    if (!ArrayBuffer.isView(array)) throw mismatch("array", "an Array or a typed array", array);
    kindOf("array", array);
    if (array.length <= 0x7fffffff) {
      const swap = (bound: number, made: number): void => swapFromWindow(array, bound, made);
      return inWindows(source, array.length, array.length - 1, swap);
    }
  } else if (array.length > 1 && Object.isFrozen(array)) {
    throw new TypeError("array must be writable, got a frozen array");
  }
  eachIndex(source, array.length, array.length - 1, (last, other) => {
    const held = array[last];
    array[last] = array[other];
    array[other] = held;
  });
}

/** The first `k` picks of a shuffle of 0 to n - 1. Only the places that changed are stored. */
export function sampleIndices(source: Source, n: number, k: number): number[] {
  const moved = new Map<number, number>();
  const picks: number[] = [];
  eachIndex(source, n, k, (last, other) => {
    picks.push(moved.get(other) ?? other);
    moved.set(other, moved.get(last) ?? last);
  });
  return picks;
}
