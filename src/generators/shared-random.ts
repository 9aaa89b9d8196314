import { mismatch } from "../base/check.js";
import { Draws } from "./draws.js";
import { EngineStream } from "../stream/engine-stream.js";
import { SharedStream } from "../stream/shared-stream.js";
import { XOSHIRO256X4 } from "./random.js";
import { fromSeed, type SeedLike, seedBits, toBigint } from "../base/seed.js";
import { isShared } from "../base/shared-memory.js";

// The buffer's three 64-bit cells.
const TAG = 0;
const SEED = 1;
const POSITION = 2;
const BYTES = 24;
/** The ASCII of "burstrng", little-endian. */
const MARK = 0x676e727473727562n;

function createBuffer(seed: SeedLike | undefined): SharedArrayBuffer {
  if (typeof SharedArrayBuffer === "undefined") {
    throw new Error(
      "SharedRandom needs SharedArrayBuffer. A page has it only in a secure context, with the " +
        "headers Cross-Origin-Opener-Policy: same-origin (COOP) and " +
        "Cross-Origin-Embedder-Policy: require-corp (COEP)",
    );
  }
  const cells = new BigUint64Array(new SharedArrayBuffer(BYTES));
  cells[SEED] = toBigint(fromSeed(seed));
  cells[TAG] = MARK;
  return cells.buffer;
}

function checkBuffer(buffer: SharedArrayBuffer): SharedArrayBuffer {
  if (buffer.byteLength === BYTES && new BigUint64Array(buffer)[TAG] === MARK) return buffer;
  throw mismatch("buffer", "the buffer of a SharedRandom", buffer);
}

/**
 * The stream of `new Random(seed)`, which several threads draw from at once. Each word goes to
 * exactly one draw. Which thread gets it depends on timing.
 */
export class SharedRandom extends Draws {
  /** @internal Unlike a typed array, it can be frozen. */
  readonly view: DataView<SharedArrayBuffer>;

  /** Takes a seed to start a stream, or the `buffer` of another SharedRandom to join its stream. */
  constructor(seedOrBuffer?: SeedLike | SharedArrayBuffer) {
    super();
    this.view = new DataView(
      isShared(seedOrBuffer) ? checkBuffer(seedOrBuffer) : createBuffer(seedOrBuffer),
    );
    this.stream = this.revive();
  }

  /** Send this to other threads. */
  get buffer(): SharedArrayBuffer {
    return this.view.buffer;
  }

  /** The 64-bit seed of the stream. */
  get seed(): bigint {
    return this.view.getBigUint64(8 * SEED, true);
  }

  /** How many words all threads have claimed. */
  get position(): bigint {
    return Atomics.load(new BigUint64Array(this.buffer), POSITION);
  }

  /** @internal */
  revive(): SharedStream {
    const local = new EngineStream(XOSHIRO256X4, seedBits("seed", this.seed));
    return new SharedStream(local, new BigUint64Array(this.buffer, 8 * POSITION));
  }
}
