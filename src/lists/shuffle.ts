// Fisher-Yates, from the last place down.

import { WINDOW, WINDOW_WORDS } from "../../assembly/abi/core.js";
import { kindOf, type TypedArray } from "../base/arrays.js";
import { checkOptions, integerIn, mismatch, noExtra, outOfRange } from "../base/check.js";
import { type Integers, integersOf } from "../base/views.js";
import { memory } from "../wasm/core.js";
import { drawIndices, type IndexSource, MAX_NARROW, narrowIndices } from "./indices.js";

/** Below this length, every index into an integer view fits an int32. */
const MAX_DIRECT = 0x20000000;

/** What to write in place of a shuffle of two lists. */
export const SHUFFLE_BOTH = "to keep two lists in step, shuffle a list of their indices";

// A loop for each width, so that each meets few types of array: see base/copy.ts.

/** Two swaps a turn, which keeps more cache misses in flight. */
function swapWords(words: Integers, bound: number, made: number): void {
  const indices = memory.i32;
  let at = WINDOW / 4;
  let last = bound - 1;
  for (const stop = bound - made; last >= stop; last -= 2, at += 2) {
    const first = indices[at];
    const second = last > stop ? indices[at + 1] : last - 1;
    let held = words[last];
    words[last] = words[first];
    words[first] = held;
    held = words[last - 1];
    words[last - 1] = words[second];
    words[second] = held;
  }
}

function swapPairs(words: Integers, bound: number, made: number): void {
  for (let i = 0, last = 2 * (bound - 1); i < made; i++, last -= 2) {
    const other = 2 * memory.i32[WINDOW / 4 + i];
    const low = words[last];
    const high = words[last + 1];
    words[last] = words[other];
    words[last + 1] = words[other + 1];
    words[other] = low;
    words[other + 1] = high;
  }
}

function swapNarrow(elements: Integers, bound: number, made: number): void {
  for (let i = 0, last = bound - 1; i < made; i++, last--) {
    const other = memory.i32[WINDOW / 4 + i];
    const held = elements[last];
    elements[last] = elements[other];
    elements[other] = held;
  }
}

type Indices = Uint32Array | Float64Array;
type List = unknown[] | TypedArray;

// The same loop twice. Once V8 has run a loop on Arrays of objects, it converts every Array of
// numbers that reaches that loop to boxed elements, which slows the user's own code for good.
function swapNumbers(array: List, indices: Indices, last: number, count: number): void {
  for (let i = 0; i < count; i++, last--) {
    const held = array[last];
    array[last] = array[indices[i]];
    array[indices[i]] = held;
  }
}

function swapObjects(array: List, indices: Indices, last: number, count: number): void {
  for (let i = 0; i < count; i++, last--) {
    const held = array[last];
    array[last] = array[indices[i]];
    array[indices[i]] = held;
  }
}

/** The last shuffle's list of indices. It is unset while in use, in case shuffles nest. */
let idleIndices: Uint32Array | undefined;

type Swap = typeof swapNumbers;

/** Swaps rows with the loop for single elements, which so meets no new kind of list. */
function byRows(swap: Swap, stride: number): Swap {
  const row = new Uint32Array(stride);
  return (array, indices, last, count) => {
    for (let i = 0; i < count; i++, last--) {
      for (let k = 0; k < stride; k++) row[k] = stride * (indices[i] + 1) - 1 - k;
      swap(array, row, stride * (last + 1) - 1, stride);
    }
  };
}

/** Swaps rows of `width` integers, so that every bit of a float is kept. */
function swapRows(width: number, view: List, indices: Indices, last: number, count: number): void {
  for (let i = 0; i < count; i++, last--) {
    for (
      let from = width * indices[i], to = width * last, end = to + width;
      to < end;
      from++, to++
    ) {
      const held = view[to];
      view[to] = view[from];
      view[from] = held;
    }
  }
}

/** An Array's accessors may run a user's code, so each batch of indices leaves the kernel first. */
function shuffleAny(stream: IndexSource, array: List, rows: number, swap: Swap): void {
  const narrow = idleIndices ?? new Uint32Array(WINDOW_WORDS);
  const indices = rows > MAX_NARROW ? new Float64Array(WINDOW_WORDS) : narrow;
  idleIndices = undefined;
  for (let last = rows - 1; last > 0;) {
    const count = Math.min(last, WINDOW_WORDS);
    drawIndices(stream, last + 1, count, indices);
    swap(array, indices, last, count);
    last -= count;
  }
  idleIndices = narrow;
}

/** The last argument of `shuffle`. */
export interface ShuffleOptions {
  /** The elements in one row, which stay together. 1 by default. */
  stride?: number;
}

/** What is no object is ignored, since `map` passes an index here. */
export function strideOf(options: unknown): number {
  if (typeof options !== "object" || options === null) return 1;
  if ("length" in options) noExtra("shuffle", options, SHUFFLE_BOTH);
  const { stride = 1 } = checkOptions("options", options as ShuffleOptions, ["stride"]);
  return integerIn("stride", stride, 1);
}

function rowsOf({ length }: List, stride: number): number {
  if (length % stride !== 0) throw outOfRange("array.length", `a multiple of ${stride}`, length);
  return length / stride;
}

export function shuffle(stream: IndexSource, array: List, stride = 1): void {
  if (Array.isArray(array)) {
    if (array.length > 1 && !Object.isExtensible(array) && Object.isFrozen(array)) {
      throw new TypeError("array must be writable, got a frozen array");
    }
    const rows = rowsOf(array, stride);
    const swap = typeof array[0] === "number" ? swapNumbers : swapObjects;
    return shuffleAny(stream, array, rows, stride > 1 && rows > 1 ? byRows(swap, stride) : swap);
  }
  if (!ArrayBuffer.isView(array)) throw mismatch("array", "an Array or a typed array", array);
  const { bytes } = kindOf("array", array);
  const { length } = array;
  if (stride > 1) {
    const swap = swapRows.bind(null, bytes === 8 ? 2 * stride : stride);
    return shuffleAny(stream, integersOf(array, bytes), rowsOf(array, stride), swap);
  }
  if (length > MAX_DIRECT) return shuffleAny(stream, array, length, swapNumbers);
  const view = integersOf(array, bytes);
  const swap = bytes === 4 ? swapWords : bytes === 8 ? swapPairs : swapNarrow;
  narrowIndices(stream, length, length - 1, (bound, made) => swap(view, bound, made));
}
