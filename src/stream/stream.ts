// What every draw and fill reads: a stream of 32-bit words, with a buffer for the small requests.

import { WORDS } from "../../assembly/abi/core.js";
import { readOnly } from "../base/check.js";
import { memory } from "../wasm/core.js";

/** What takes the words of a fill, batch by batch. */
export interface Sink {
  /** Gets values `done` to `done + count`, from words at the address `src`. It must not draw. */
  write(src: number, done: number, count: number): void;
}

/** Where a fill gets its words. */
export interface WordSource {
  /** Hands over `count` values' words, `words` for each, at most `room` values at a time. */
  pour(count: number, words: number, room: number, sink: Sink): void;
}

/** The most words that `take` gives at once. */
export const FEW_WORDS = 64;

const NO_WORDS = new Int32Array(0);

// Firefox and JavaScriptCore inline only about 130 and 170 bytes of bytecode. So the methods that a
// draw calls are tiny, and have no `try`: on a frozen stream they throw the JS engine's TypeError.

export abstract class Stream implements WordSource {
  /** The index of the buffer's next word. Only integers go in: a double would slow each draw. */
  declare at: number;
  /** The index after the buffer's last word. */
  declare end: number;
  /** Private, so that no deep copy, deep freeze or proxy can reach it. */
  #words = NO_WORDS;

  constructor() {
    this.at = 0;
    this.end = 0;
  }

  /** False for a deep copy of a stream, and for a proxy. */
  static isOriginal(stream: Stream): boolean {
    return #words in stream;
  }

  /** The buffer. Read it after `take`, which may replace it. */
  get words(): Int32Array {
    return this.#words;
  }

  /** Takes up to `FEW_WORDS` words, and returns the index of the first in `words`. */
  take(count: number): number {
    if (((this.at + count) | 0) > this.end) this.refill(count);
    const { at } = this;
    this.at = (at + count) | 0;
    return at;
  }

  /** Takes one word, and returns it. */
  word(): number {
    if (this.at >= this.end) this.refill(1);
    return this.#words[this.at++];
  }

  /**
   * Takes one word, and returns what `unitFloat` makes of it. Written out, it has no call to
   * inline.
   */
  unit(): number {
    if (this.at >= this.end) this.refill(1);
    return (this.#words[this.at++] >>> 9) / 0x800000;
  }

  /** Takes two words, and returns the second: the high half of their 64 bits. */
  highWord(): number {
    if (this.at + 1 >= this.end) this.refill(2);
    return this.#words[(this.at += 2) - 1];
  }

  /** Takes up to `FEW_WORDS` words, and copies them to `WORDS`. */
  lend(count: number): void {
    const at = this.take(count);
    const words = this.#words;
    for (let i = 0; i < count; i++) memory.i32[WORDS / 4 + i] = words[at + i];
  }

  pour(count: number, words: number, room: number, sink: Sink): void {
    const total = Math.ceil(count * words);
    if (total > FEW_WORDS || count > room) this.pourMany(count, words, room, sink);
    else if (total > 0) {
      this.lend(total | 0);
      sink.write(WORDS, 0, count);
    }
  }

  /** Refuses a frozen stream before anything of it has changed. */
  protected checkWritable(): void {
    try {
      this.at |= 0;
    } catch (cause) {
      throw readOnly(cause);
    }
  }

  /** Returns the buffer, after replacing it if it is shorter than this. */
  protected reserve(length: number): Int32Array {
    if (this.#words.length < length) this.#words = new Int32Array(length);
    return this.#words;
  }

  /** Makes the buffer hold at least `count` unread words. */
  protected abstract refill(count: number): void;

  /** `pour`, for words that do not pass through the buffer. */
  protected abstract pourMany(count: number, words: number, room: number, sink: Sink): void;
}
