// Copies packed values from a kernel's memory to their places in a user's array.
//
// A JS engine specialises a loop on the types of array that it has met, and gives up after about
// four. So the loops here never see the user's array, only an integer view of its memory.

import type { Kind, TypedArray } from "./arrays.js";
import { integerIn } from "./check.js";
import { integersOf, type Integers, MAX_VIEW_BYTES, viewOf } from "./views.js";

/** Where one attribute lies in an interleaved buffer, in elements. */
export interface Layout {
  /** From one value to the next. By default the values are packed. */
  stride?: number;
  /** Of a value within its stride. */
  offset?: number;
}

/** How an array holds values: in slots of `stride` elements, `size` of them from `offset` on. */
export interface Placement {
  array: TypedArray;
  kind: Kind;
  size: number;
  stride: number;
  offset: number;
}

/** Checks a layout, and gives it to the placement. */
export function setLayout(placement: Placement, layout: Layout | undefined): void {
  const { size } = placement;
  placement.stride = integerIn("stride", layout?.stride ?? size, size);
  placement.offset = integerIn("offset", layout?.offset ?? 0, 0, placement.stride - size);
}

// Each loop moves one element of `count` values: from index `i`, `pitch` apart, to index `j`,
// `stride` apart.

/** The fast path for 32 and 64-bit types. With four a turn a strided fill takes 2.1 ns, not 2.6. */
function moveWords(
  from: Integers,
  i: number,
  pitch: number,
  to: Integers,
  j: number,
  stride: number,
  count: number,
): void {
  for (; count >= 4; count -= 4, i += 4 * pitch, j += 4 * stride) {
    to[j] = from[i];
    to[j + stride] = from[i + pitch];
    to[j + 2 * stride] = from[i + 2 * pitch];
    to[j + 3 * stride] = from[i + 3 * pitch];
  }
  for (; count > 0; count--, i += pitch, j += stride) to[j] = from[i];
}

/**
 * The fast path for `indices`, whose entries from `slot` on name the slots. It moves three words of
 * each value, in half the time of three turns of the general loop.
 */
function moveTriples(
  from: Integers,
  i: number,
  pitch: number,
  to: Integers,
  j: number,
  stride: number,
  count: number,
  slot: number,
  indices: Uint32Array,
): void {
  for (const end = slot + count; slot < end; slot++, i += pitch) {
    const at = j + stride * indices[slot];
    const x = from[i];
    const y = from[i + 1];
    const z = from[i + 2];
    to[at] = x;
    to[at + 1] = y;
    to[at + 2] = z;
  }
}

/** The fast path for one byte channel of an image. It reads `count` words, of four values each. */
function moveBytes(
  from: Integers,
  i: number,
  to: Integers,
  j: number,
  stride: number,
  count: number,
): void {
  for (const end = i + count; i < end; i++, j += 4 * stride) {
    const word = from[i];
    to[j] = word;
    to[j + stride] = word >> 8;
    to[j + 2 * stride] = word >> 16;
    to[j + 3 * stride] = word >> 24;
  }
}

/** The general loop. The slots go from `slot` on, or are the entries of `indices` from there. */
function moveToSlots(
  from: Integers,
  i: number,
  pitch: number,
  to: Integers,
  j: number,
  stride: number,
  count: number,
  slot: number,
  indices: Uint32Array | undefined,
): void {
  for (const end = slot + count; slot < end; slot++, i += pitch) {
    to[j + stride * (indices ? indices[slot] : slot)] = from[i];
  }
}

/** The first bytes of a buffer, as integers of each width. */
export interface Memory {
  readonly buffer: ArrayBufferLike;
  readonly u8: Uint8Array;
  readonly u16: Uint16Array;
  readonly i32: Int32Array;
}

export const setElements: (this: TypedArray, from: TypedArray, at: number) => void = Int8Array
  .prototype.set as never;

/**
 * Copies `count` values of the array's own type, packed at byte `at`, to the slots from `slot` on.
 * With `indices`, its entries from `slot` on name the slots.
 */
export function copyOut(
  memory: Memory,
  at: number,
  placement: Placement,
  slot: number,
  count: number,
  indices?: Uint32Array,
): void {
  const { array, kind, size, stride } = placement;
  if (stride === size && !indices) {
    setElements.call(array, viewOf(kind, memory.buffer, at, count * size), slot * size);
  } else scatter(memory, at, placement, slot, count, indices);
}

function scatter(
  memory: Memory,
  at: number,
  { array, kind, size, stride, offset }: Placement,
  slot: number,
  count: number,
  indices: Uint32Array | undefined,
): void {
  const { bytes } = kind;
  // An array too large for a view is written as it is. Else a 64-bit element moves as two words.
  const isHuge = bytes === 8 && array.byteLength > MAX_VIEW_BYTES;
  const parts = bytes === 8 && !isHuge ? 2 : 1;
  const to = isHuge ? (array as Integers) : integersOf(array, bytes);
  let from: Integers = bytes === 1 ? memory.u8 : bytes === 2 ? memory.u16 : memory.i32;
  let first = ((at * parts) / bytes) | 0;
  if (isHuge) [from, first] = [viewOf(kind, memory.buffer, at, count * size) as Integers, 0];
  const pitch = size * parts;
  const step = stride * parts;
  if (bytes === 1 && size === 1 && !indices && at % 4 === 0) {
    const moved = count & -4;
    moveBytes(memory.i32, at >> 2, to, slot * stride + offset, stride, count >> 2);
    moveToSlots(from, at + moved, 1, to, offset, stride, count - moved, slot + moved, indices);
    return;
  }
  const isWords = from === memory.i32;
  for (let i = 0; i < pitch; i++) {
    const j = offset * parts + i;
    if (isWords && !indices) moveWords(from, first + i, pitch, to, j + slot * step, step, count);
    else if (isWords && indices && i + 3 <= pitch) {
      moveTriples(from, first + i, pitch, to, j, step, count, slot, indices);
      i += 2;
    } else moveToSlots(from, first + i, pitch, to, j, step, count, slot, indices);
  }
}
