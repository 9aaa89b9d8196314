// A generator's place in its stream of words.
//
// A generator at rest is a seed or a saved state, and a count of words past it. While in use it
// borrows one of the kernel's few slots, which holds its state and a buffer of words. When every
// slot is lent, the generator that has had one longest goes back to rest.

import {
  DISTANCE,
  EngineId,
  SLOT_BUFFER,
  SLOT_BYTES,
  SLOT_COUNT,
  SLOTS,
  SPARE_STATE,
  STATE_BYTES,
  WINDOW_WORDS,
} from "../../assembly/abi.js";
import type { Engine } from "./engines.js";
import { kernel } from "./kernel.js";

/** Where draws get their words. */
export interface Source {
  /** Takes up to `MAX_VALUE_WORDS` words and returns where they are in `kernel.i32`. */
  take(words: number): number;
  /** Returns a stream from which the caller must take exactly this many words. */
  open(words: number): Stream;
}

/** Up to this many words, making them again costs less than saving a state. */
const REDO_LIMIT = 64;
const FIRST_BATCH = 8;

const borrowers: (Stream | undefined)[] = new Array(SLOT_COUNT).fill(undefined);
let nextSlot = 0;
/**
 * Each borrower's position, and then a 0 for all at rest. Scalar draws wait on this number, and a
 * typed array gives it back sooner than a field does.
 */
const positions = new Int32Array(SLOT_COUNT + 1);

export class Stream implements Source {
  /** Where the buffer's words end in `kernel.i32`. */
  private end = 0;
  /** The borrowed slot's address, or 0, and its number. Deriving the address slows draws by 7%. */
  private slot = 0;
  private index = SLOT_COUNT;
  /** Words from the seed or saved state: to here when at rest, else to the start of the buffer. */
  private offset = 0;
  private saved: number[] | undefined = undefined;
  /** Grows with use, so that a short-lived generator makes few words. */
  private batch = FIRST_BATCH;

  constructor(
    readonly engine: Engine,
    readonly seedLow = 0,
    readonly seedHigh = 0,
    readonly seeded = false,
  ) {}

  /** Where the next word is in `kernel.i32`. */
  get position(): number {
    return positions[this.index];
  }

  take(words: number): number {
    if (positions[this.index] + words > this.end) this.refill(words);
    const at = positions[this.index];
    positions[this.index] = at + words;
    return at;
  }

  open(): Stream {
    return this;
  }

  /** Takes at least one and at most `count` runs of `words` words, which end at `position`. */
  takeUpTo(count: number, words: number): number {
    if (this.position + words > this.end) this.refill(count * words);
    const taken = Math.min(count, ((this.end - this.position) / words) | 0);
    positions[this.index] += taken * words;
    return taken;
  }

  advance(words: bigint): void {
    if (words <= WINDOW_WORDS) {
      for (let left = Number(words); left > 0;) left -= this.takeUpTo(left, 1);
    } else {
      this.skipFromSpare(BigInt(this.copyToSpare()) + words);
    }
  }

  /** Writes the state before the current step to `SPARE_STATE`. Returns the words read of that step. */
  copyToSpare(): number {
    if (this.slot === 0) this.refill(0);
    const { id, stepWords } = this.engine;
    const read = this.position - this.bufferStart();
    kernel.replay(id, this.slot, (read / stepWords) | 0, SPARE_STATE);
    return read % stepWords;
  }

  /** Goes to rest a few words past the state at `SPARE_STATE`. */
  restAtSpare(words: number): this {
    const { id, stateBytes } = this.engine;
    const size = (id === EngineId.Xoshiro256x4 ? STATE_BYTES : stateBytes) / 4;
    const saved = (this.saved ??= new Array<number>(size));
    for (let i = 0; i < size; i++) saved[i] = kernel.i32[SPARE_STATE / 4 + i];
    this.rest(words);
    return this;
  }

  /** Goes to rest any number of words past the state at `SPARE_STATE`. */
  skipFromSpare(words: bigint): this {
    const { id, stateBytes, period } = this.engine;
    const stepWords = BigInt(this.engine.stepWords);
    const steps = (words / stepWords) % period;
    if (steps > 0n) {
      for (let i = 0; i < 8; i++) kernel.u64[DISTANCE / 8 + i] = steps >> BigInt(64 * i);
      kernel.skip(id, stateBytes, SPARE_STATE);
    }
    this.batch = FIRST_BATCH;
    return this.restAtSpare(Number(words % stepWords));
  }

  private bufferStart(): number {
    return (this.slot + SLOT_BUFFER) >> 2;
  }

  private rest(offset: number): void {
    if (this.slot !== 0) borrowers[this.index] = undefined;
    this.slot = this.end = 0;
    this.index = SLOT_COUNT;
    this.offset = offset;
  }

  private evict(): void {
    const offset = this.offset + this.position - this.bufferStart();
    if (offset <= REDO_LIMIT) this.rest(offset);
    else this.restAtSpare(this.copyToSpare());
    this.batch = FIRST_BATCH;
  }

  private borrow(): void {
    const index = (this.index = nextSlot);
    nextSlot = (index + 1) % SLOT_COUNT;
    borrowers[index]?.evict();
    borrowers[index] = this;
    const slot = (this.slot = SLOTS + index * SLOT_BYTES);
    const { engine, saved } = this;
    if (saved) for (let i = 0; i < saved.length; i++) kernel.i32[(slot >> 2) + i] = saved[i];
    else kernel.seed(engine.id, engine.stateBytes, slot, this.seedLow, this.seedHigh);
    this.end = this.bufferStart();
    positions[index] = this.end + this.offset;
    this.offset = 0;
  }

  /** Makes `wanted` words readable, or as many as the buffer holds. */
  private refill(wanted: number): void {
    if (this.slot === 0) this.borrow();
    const { id, stepWords } = this.engine;
    const start = this.bufferStart();
    // Negative just after borrowing, when the first words have been read before.
    const unread = this.end - this.position;
    const words = Math.min(Math.max(wanted - unread, this.batch), WINDOW_WORDS) | 0;
    const steps = ((words + stepWords - 1) / stepWords) | 0;
    kernel.refill(id, this.slot, this.end << 2, steps);
    this.offset = Math.min(this.offset + this.end - start, REDO_LIMIT + 1);
    positions[this.index] = start - unread;
    this.end = start + steps * stepWords;
    this.batch = Math.min(4 * this.batch, WINDOW_WORDS);
  }
}
