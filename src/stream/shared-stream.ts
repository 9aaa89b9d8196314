// A stream whose position lies in shared memory, so that several threads can draw from it.

import { outOfLine } from "../base/out-of-line.js";
import type { EngineStream } from "./engine-stream.js";
import { FEW_WORDS, type Sink, Stream } from "./stream.js";

/**
 * Each draw of a shared stream refills, so V8 would inline that into the draws of all generators,
 * which would then be too large to inline themselves: `nextInt(1, 7)` would take 12 ns, not 7.6.
 */
const fetchOutOfLine = outOfLine((stream: SharedStream, count: number) => stream.fetch(count));

/** It never holds an unread word: it claims just what each request takes. */
export class SharedStream extends Stream {
  /** This thread's own copy of the stream, and its position. */
  readonly #local: EngineStream;
  #position = 0n;
  /** Its first element is the number of words that all threads have claimed. */
  readonly #claimed: BigUint64Array;

  constructor(local: EngineStream, claimed: BigUint64Array) {
    super();
    this.#local = local;
    this.#claimed = claimed;
  }

  protected refill(count: number): void {
    fetchOutOfLine(this, count);
  }

  /** Claims words, and puts them in the buffer. */
  fetch(count: number): void {
    const local = this.claim(count);
    const from = local.take(count);
    const buffer = this.reserve(FEW_WORDS);
    for (let i = 0; i < count; i++) buffer[i] = local.words[from + i];
    this.at = 0;
    this.end = count;
  }

  protected pourMany(count: number, words: number, room: number, sink: Sink): void {
    this.claim(Math.ceil(count * words)).pour(count, words, room, sink);
  }

  /** Claims words with one atomic addition, and returns this thread's stream, moved to them. */
  private claim(words: number): EngineStream {
    this.checkWritable();
    const count = BigInt(words);
    const start = Atomics.add(this.#claimed, 0, count);
    if (start !== this.#position) this.#local.advance(start - this.#position);
    this.#position = start + count;
    return this.#local;
  }
}
