// The stream of one generator, whose words come from an engine.
//
// Its place is plain data: a mark, which is the seed or a state, and a count of words past it. So a
// copy of the public fields is a whole generator, which only has to make its buffered words again.

import { STATE, WINDOW_WORDS, WORDS } from "../../assembly/abi/core.js";
import { INT32 } from "../base/arrays.js";
import type { Bits } from "../base/seed.js";
import { viewOf } from "../base/views.js";
import { base, memory } from "../wasm/core.js";
import type { Engine } from "./engine.js";
import { FEW_WORDS, type Sink, Stream } from "./stream.js";

/** An engine's working state as int32 words. A stream rewrites it in place, to leave no garbage. */
export type Mark = number[];

/** V8 keeps a typed array of up to this length on its heap, where it is cheap to make. */
const FIRST_BUFFER = 16;
const FULL_BUFFER = 1536;
/** Among more streams than this that take turns, large buffers would only crowd the cache. */
const CROWD = 64;

/** In place of a count of words, where there is no state to count to. */
const NOWHERE = -0x10000;

/** How many times any stream has refilled its buffer, mod 2^30. */
let refills = 0;

/** Reads the state at `STATE` into a mark: the given one, or a new one. */
export function readMark({ workingBytes }: Engine, mark?: Mark): Mark {
  const length = workingBytes >> 2;
  const words = mark ?? new Array<number>(length);
  for (let i = 0; i < length; i++) words[i] = memory.i32[STATE / 4 + i];
  return words;
}

export class EngineStream extends Stream {
  declare seed: Bits | undefined;
  /** Without one, the seed is the mark. */
  declare mark: Mark | undefined;
  /** Words from the mark to the start of the buffer. */
  declare offset: number;
  readonly #engine: Engine;
  /**
   * The state `#reached` words past the mark, from which the engine can go on. It spares a fill the
   * reading and writing of the mark, which is a quarter of the time of a fill of 256.
   */
  #state: Int32Array | undefined;
  #reached = NOWHERE;
  /** Whether a copy may hold the same mark, which must then be replaced and not rewritten. */
  #sharesMark = false;
  /**
   * The value of `refills` when this stream last refilled. A large gap means that many generators
   * take turns, so buffers stay small.
   */
  #lastRefill = 0;

  constructor(engine: Engine, seed?: Bits, mark?: Mark, offset = 0) {
    super();
    this.#engine = engine;
    this.seed = seed;
    this.mark = mark;
    this.offset = offset | 0;
  }

  get engine(): Engine {
    return this.#engine;
  }

  advance(words: bigint): void {
    this.checkWritable();
    const distance = BigInt(this.offset + this.at) + words;
    if (distance <= WINDOW_WORDS) {
      if (this.at + Number(words) <= this.end) this.take(Number(words) | 0);
      else this.#dropBuffer(Number(distance));
      return;
    }
    const { engine } = this;
    const stepWords = BigInt(engine.stepWords);
    this.#loadMark();
    engine.skip(engine, (distance / stepWords) % engine.period);
    this.#saveMark();
    this.#dropBuffer(Number(distance % stepWords));
  }

  /** Writes the state before the current step to `STATE`. Returns the words read of that step. */
  seek(): number {
    const { load, stepWords } = this.#engine;
    const distance = this.offset + this.at;
    const from = this.#reached >= 0 && this.#reached <= distance ? this.#reached : 0;
    if (from > 0) memory.i32.set(this.#state!, STATE / 4);
    else this.#loadMark();
    if (distance - from >= stepWords) load()(STATE, WORDS, ((distance - from) / stepWords) | 0);
    return distance & (stepWords - 1);
  }

  copy(): EngineStream {
    return new EngineStream(this.#engine).copyFrom(this);
  }

  /**
   * Takes the place of a stream of the same engine, which may be this one. The next few words go
   * along, so that a short-lived copy never calls the kernel.
   */
  copyFrom(other: EngineStream): this {
    this.checkWritable();
    const { at, words } = other;
    const end = Math.min(other.end - at, FIRST_BUFFER);
    this.seed = other.seed;
    this.mark = other.mark;
    this.#sharesMark = other.#sharesMark = true;
    this.#reached = NOWHERE;
    this.#dropBuffer(other.offset + at);
    if (end === 0) return this;
    const buffer = this.reserve(FIRST_BUFFER);
    for (let i = 0; i < end; i++) buffer[i] = words[at + i];
    this.end = end;
    return this;
  }

  protected refill(count: number): void {
    this.checkWritable();
    const engine = this.#engine;
    const { stepWords } = engine;
    const generate = engine.load();
    const size = this.#nextSize(count + stepWords);
    let unread = 0;
    let read = 0;
    if (this.#reached === this.offset + this.end) {
      // The unread words lie before the new mark, but the caller is about to take them.
      const { words, at } = this;
      unread = this.end - at;
      memory.i32.set(this.#state!, STATE / 4);
      this.#saveMark();
      for (let i = 0; i < unread; i++) memory.i32[WORDS / 4 + i] = words[at + i];
      this.offset = 0 - unread;
    } else {
      // A young stream starts again from its mark, which costs less than saving a state.
      read = this.seek();
      this.offset += this.at - read;
      if (this.offset > FEW_WORDS) {
        this.#saveMark();
        this.offset = 0;
      }
    }
    const steps = ((size - unread) / stepWords) | 0;
    generate(STATE, WORDS + 4 * unread, steps);
    this.at = read;
    this.end = unread + steps * stepWords;
    const buffer = this.reserve(size);
    if (size === FIRST_BUFFER) {
      for (let i = 0; i < FIRST_BUFFER; i++) buffer[i] = memory.i32[WORDS / 4 + i];
    } else {
      buffer.set(viewOf(INT32, memory.buffer, WORDS, size) as Int32Array);
      this.#keepState(this.offset + this.end);
    }
  }

  /** The words pass through `WORDS`, a window at a time, and the state stays in the kernel. */
  protected pourMany(count: number, words: number, room: number, sink: Sink): void {
    this.checkWritable();
    const engine = this.#engine;
    const { stepWords } = engine;
    const generate = engine.load();
    // The unread words are those from `from` to `end`, counted from `WORDS`.
    const start = this.seek();
    let from = start;
    let end = 0;
    const total = from + Math.ceil(count * words);
    // The fill may end inside a step. The stream then rests at the state before that step.
    const tail = total & (stepWords - 1);
    let unmade = total - tail;
    for (let done = 0; done < count;) {
      if (end - from < words && end > 0) {
        // Part of a value is left. It moves to the front, to end where a vector does.
        const unread = end - from;
        const front = -unread & 3;
        for (let i = 0; i < unread; i++) {
          memory.i32[WORDS / 4 + front + i] = memory.i32[WORDS / 4 + from + i];
        }
        from = front;
        end = front + unread;
      }
      while (end - from < words) {
        const made = Math.min(unmade, WINDOW_WORDS) | 0;
        if (made > 0) generate(STATE, WORDS + 4 * end, (made / stepWords) | 0);
        end += made;
        unmade -= made;
        if (unmade > 0) continue;
        this.#endFill(this.offset + this.at + total - start - tail, tail);
        if (tail > 0) generate(STATE, WORDS + 4 * end, 1);
        end += tail;
      }
      const values = Math.min(count - done, room, Math.floor((end - from) / words)) | 0;
      sink.write(WORDS + 4 * from, done, values);
      from += Math.ceil(values * words) | 0;
      done += values;
    }
  }

  /** The buffer's next size: four times the last, up to a limit, and at least `needed`. */
  #nextSize(needed: number): number {
    const isCrowded = ((refills - this.#lastRefill) & 0x3fffffff) > CROWD;
    refills = (refills + 1) & 0x3fffffff;
    this.#lastRefill = refills;
    let size = FIRST_BUFFER;
    while (size < needed || size < 4 * this.end) size *= 2;
    return Math.min(size, isCrowded ? 2 * FEW_WORDS : FULL_BUFFER);
  }

  /** Makes the state at `STATE` the mark. */
  #saveMark(): void {
    this.mark = readMark(this.#engine, this.#sharesMark ? undefined : this.mark);
    this.#sharesMark = false;
    this.#reached = NOWHERE;
  }

  /** Remembers the state at `STATE`, which is this many words past the mark. */
  #keepState(reached: number): void {
    const length = this.#engine.workingBytes >> 2;
    this.#state ??= new Int32Array(length);
    this.#state.set(viewOf(INT32, memory.buffer, STATE, length) as Int32Array);
    this.#reached = reached | 0;
  }

  /** Leaves the stream `tail` words past the state at `STATE`, which is `reached` past the mark. */
  #endFill(reached: number, tail: number): void {
    // A copy must replay all that lies past the mark, so the mark is never left far behind.
    const isNear = this.mark && reached <= WINDOW_WORDS;
    if (isNear) this.#keepState(reached);
    else this.#saveMark();
    this.#dropBuffer(isNear ? reached + tail : tail);
  }

  /** Leaves the stream with no buffered words, `offset` words past its mark. */
  #dropBuffer(offset: number): void {
    this.offset = offset | 0;
    this.at = 0;
    this.end = 0;
  }

  /** Writes the mark, or else the state that the seed gives, to `STATE`. */
  #loadMark(): void {
    const { mark } = this;
    const { seed } = base();
    const { stateBytes, seeding } = this.#engine;
    if (mark) for (let i = 0; i < mark.length; i++) memory.i32[STATE / 4 + i] = mark[i];
    else seed(STATE, stateBytes, seeding, this.seed!.low, this.seed!.high);
  }
}
