// The fast path for `indices` into arrays of 32-bit types: it reads a sampler's planes as they are.
// A respawn of 400 slots takes about an eighth less than if they are packed first.

import type { Placement } from "../base/copy.js";
import { type Integers, integersOf } from "../base/views.js";
import { planeLength } from "../uniform/sampler.js";
import { memory } from "../wasm/core.js";

/** V8 reads an imported name anew at each use, and compiles a module's own constant in. */
const kernel = memory;

// Each loop reads `count` words of a plane from index `from`, for the entries of `indices` from
// `done` on. A value's slot starts `stride` words after the last, and it goes `offset` into that.

function scatterOne(
  from: number,
  to: Integers,
  offset: number,
  stride: number,
  indices: Uint32Array,
  done: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) to[offset + stride * indices[done + i]] = kernel.i32[from + i];
}

function scatterThree(
  from: number,
  to: Integers,
  offset: number,
  stride: number,
  indices: Uint32Array,
  done: number,
  count: number,
): void {
  const plane = planeLength(count);
  for (let i = 0; i < count; i++, from++) {
    const at = offset + stride * indices[done + i];
    to[at] = kernel.i32[from];
    to[at + 1] = kernel.i32[from + plane];
    to[at + 2] = kernel.i32[from + 2 * plane];
  }
}

/** Copies values `done` to `done + count`, whose planes start at the address `at`, to their slots. */
export function scatterPlanes(
  at: number,
  placement: Placement,
  indices: Uint32Array,
  done: number,
  count: number,
): void {
  const { size, stride, offset } = placement;
  const to = integersOf(placement.array, 4);
  for (let i = 0; i < size;) {
    const from = (at >> 2) + i * planeLength(count);
    const hasThree = i + 3 <= size;
    if (hasThree) scatterThree(from, to, offset + i, stride, indices, done, count);
    else scatterOne(from, to, offset + i, stride, indices, done, count);
    i += hasThree ? 3 : 1;
  }
}
