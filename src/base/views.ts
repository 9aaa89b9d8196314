// Making a typed array view costs as much as a small fill, and leaves 100 bytes of garbage. So the
// views that a steady loop needs are remembered.

import type { Kind, TypedArray } from "./arrays.js";

export type Integers = Uint8Array | Uint16Array | Int32Array;

/** The most bytes that every host can put in one Int32Array. */
export const MAX_VIEW_BYTES = 0x100000000;

const integerViews = new WeakMap<TypedArray, { length: number; view: Integers }>();

/** A user's array, of elements of `bytes` bytes, as integers: two for each element of 64 bits. */
export function integersOf(array: TypedArray, bytes: number): Integers {
  const { length } = array;
  const known = integerViews.get(array);
  // The length changes when a buffer is resized.
  if (known?.length === length) return known.view;
  const Type = bytes === 1 ? Uint8Array : bytes === 2 ? Uint16Array : Int32Array;
  const view = new Type(
    array.buffer as ArrayBuffer,
    array.byteOffset,
    bytes === 8 ? 2 * length : length,
  );
  integerViews.set(array, { length, view });
  return view;
}

/** Whether two arrays of one buffer share a byte. */
export function overlap(a: TypedArray, b: TypedArray): boolean {
  return a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength;
}

const MAX_VIEWS = 512;

interface KernelView {
  kind: Kind;
  buffer: object;
  at: number;
  length: number;
  view: TypedArray;
}

const kernelViews = new Map<number, KernelView>();

/** A view of a kernel's memory, from byte `at`. */
export function viewOf(
  kind: Kind,
  buffer: ArrayBufferLike,
  at: number,
  length: number,
): TypedArray {
  const key = (Math.imul(16 * length + kind.id, 0x9e3779b1) + at) & 0x3fffffff;
  const known = kernelViews.get(key);
  if (known?.kind === kind && known.at === at && known.length === length && known.buffer === buffer)
    return known.view;
  if (kernelViews.size > MAX_VIEWS) kernelViews.clear();
  const view = new kind.Type(buffer, at, length);
  kernelViews.set(key, { kind, buffer, at, length, view });
  return view;
}
