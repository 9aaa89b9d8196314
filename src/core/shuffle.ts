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

/** Gets `made` indices from `indices[at]` on, which are below `bound`, `bound - 1` and so on. */
type Use = (indices: ArrayLike<number>, at: number, bound: number, made: number) => void;

/** Draws `count` indices, and hands them over in the window. */
function inWindows(source: Source, bound: number, count: number, use: Use): void {
  for (; bound > MAX_NARROW && count > 0; bound--, count--) {
    use([wideIndex(source, bound)], 0, bound, 1);
  }
  for (const last = bound - count; bound > last;) {
    const stream = source.open(bound - last);
    for (let left = bound - last; left > 0;) {
      const words = stream.takeUpTo(Math.min(left, WINDOW_WORDS), 1);
      const made = kernel.fallingIndices((stream.position - words) << 2, WINDOW, words, bound);
      use(kernel.u32, WINDOW / 4, bound, made);
      bound -= made;
      left -= words;
    }
  }
}

function exchange(array: unknown[] | TypedArray, i: number, j: number): void {
  const held = array[i];
  array[i] = array[j];
  array[j] = held;
}

/** Two swaps a turn, which keeps more cache misses in flight. The bound must fit an int32. */
function swapFromWindow(array: TypedArray, bound: number, made: number): void {
  let at = WINDOW / 4;
  let last = bound - 1;
  for (const stop = bound - made; last > stop; last -= 2, at += 2) {
    const second = kernel.i32[at + 1];
    exchange(array, last, kernel.i32[at]);
    exchange(array, last - 1, second);
  }
  if (made & 1) exchange(array, last, kernel.i32[at]);
}

/** Unset while in use, so that a shuffle inside a shuffle makes its own. */
let spare: Uint32Array | undefined;

export function shuffle(source: Source, array: unknown[] | TypedArray): void {
  if (!Array.isArray(array)) {
    if (!ArrayBuffer.isView(array)) throw mismatch("array", "an Array or a typed array", array);
    kindOf("array", array);
  } else if (array.length > 1 && Object.isFrozen(array)) {
    throw new TypeError("array must be writable, got a frozen array");
  }
  inWindows(source, array.length, array.length - 1, (indices, at, bound, made) => {
    if (bound > MAX_NARROW) return exchange(array, bound - 1, indices[at]);
    if (!Array.isArray(array) && bound <= 0x7fffffff) return swapFromWindow(array, bound, made);
    // An Array's accessors may run a user's code, which may draw and so overwrite the window.
    const copy = spare ?? new Uint32Array(WINDOW_WORDS);
    spare = undefined;
    for (let i = 0; i < made; i++) copy[i] = indices[at + i];
    for (let i = 0; i < made; i++) exchange(array, bound - 1 - i, copy[i]);
    spare = copy;
  });
}

/** The first `k` picks of a shuffle of 0 to n - 1. Only the places that changed are stored. */
export function sampleIndices(source: Source, n: number, k: number): number[] {
  const moved = new Map<number, number>();
  const picks: number[] = [];
  inWindows(source, n, k, (indices, at, bound, made) => {
    for (let last = bound - 1; last >= bound - made; last--) {
      const other = indices[at++];
      picks.push(moved.get(other) ?? other);
      moved.set(other, moved.get(last) ?? last);
    }
  });
  return picks;
}
