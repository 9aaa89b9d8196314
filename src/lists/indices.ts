// The indices of a Fisher-Yates shuffle, drawn exactly uniformly in the kernel.

import { WINDOW, WINDOW_WORDS } from "../../assembly/abi/core.js";
import { UINT32 } from "../base/arrays.js";
import { viewOf } from "../base/views.js";
import { memory, uniforms } from "../wasm/core.js";
import type { Stream } from "../stream/stream.js";

type UseIndices = (bound: number, made: number) => void;

/** A stream, or a function that stands in for `narrowIndices`, as numpy's shuffle needs. */
export type IndexSource = Stream | ((bound: number, count: number, use: UseIndices) => void);

export const MAX_NARROW = 0xffffffff;
const TWO_53 = 0x20000000000000;

/** An index below a bound that one word cannot cover: 53 bits, with rejection. */
function wideIndex(stream: Stream, bound: number): number {
  for (const limit = TWO_53 - (TWO_53 % bound); ;) {
    const at = stream.take(2);
    const x = (stream.words[at + 1] >>> 11) * 0x100000000 + (stream.words[at] >>> 0);
    if (x < limit) return x % bound;
  }
}

/**
 * Draws `count` indices below `bound`, `bound - 1` and so on, for a bound up to `MAX_NARROW`. Each
 * call of `use` finds `made` of them at `WINDOW`, the first below its `bound`. It must not draw.
 */
export function narrowIndices(
  stream: IndexSource,
  bound: number,
  count: number,
  use: UseIndices,
): void {
  if (typeof stream === "function") return stream(bound, count, use);
  const { fallingIndices } = uniforms();
  // A rejected word leaves the count short, and the rest is drawn again.
  for (const last = bound - count; bound > last;) {
    stream.pour(bound - last, 1, WINDOW_WORDS, {
      write(src, _, words) {
        const made = fallingIndices(src, WINDOW, words, bound);
        use(bound, made);
        bound -= made;
      },
    });
  }
}

/** The same, into a list. */
export function drawIndices(
  stream: IndexSource,
  bound: number,
  count: number,
  list: Float64Array | Uint32Array,
): void {
  let i = 0;
  for (; i < count && bound > MAX_NARROW; i++) list[i] = wideIndex(stream as Stream, bound--);
  narrowIndices(stream, bound, count - i, (_, made) => {
    list.set(viewOf(UINT32, memory.buffer, WINDOW, made) as Uint32Array, i);
    i += made;
  });
}
