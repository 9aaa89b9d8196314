// The fast path for the plainest fill, unit floats, which needs no plan. With it 256 floats take
// 1.3 ns each, and without it 2.2.

import { PACKED, SamplerId, WINDOW, WINDOW_WORDS } from "../../assembly/abi/core.js";
import { FLOAT32, type TypedArray } from "../base/arrays.js";
import { setElements } from "../base/copy.js";
import { viewOf } from "../base/views.js";
import type { Sink, Stream } from "../stream/stream.js";
import { memory, uniforms } from "../wasm/core.js";

/**
 * The bytes by which a long batch is written further on in the kernel's memory, to keep its copy
 * fast. V8 copies into shared memory three times slower when the two sides differ mod 8. And a
 * processor takes three times as long when the target lies just past the source mod 4,096. That
 * test takes the buffer to start near a page, as large ones do: JavaScript cannot see its address.
 */
export function alignment(array: TypedArray, firstByte: number, elements: number): number {
  if (elements <= 256) return 0;
  const place = array.byteOffset + firstByte;
  return (place & 7) + (((place - PACKED + 64) & 4095) < 256 ? 2048 : 0);
}

const NO_ARRAY = new Float32Array(0);

/** No code of a user's runs during a pour, so one serves every fill. */
const sink: Sink & { array: Float32Array } = {
  array: NO_ARRAY,
  write(src, done, count) {
    const at = WINDOW + alignment(this.array, 4 * done, count);
    uniforms().uniform(SamplerId.UnitFloat, src, at, count);
    setElements.call(this.array, viewOf(FLOAT32, memory.buffer, at, count), done);
  },
};

export function pourUnitFloats(stream: Stream, array: Float32Array, length: number): void {
  // Loading a part may overwrite the memory, so that comes before any word is drawn.
  uniforms();
  sink.array = array;
  try {
    stream.pour(length, 1, WINDOW_WORDS, sink);
  } finally {
    sink.array = NO_ARRAY;
  }
}
