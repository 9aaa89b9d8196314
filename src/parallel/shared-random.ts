import { EngineId } from "../../assembly/abi.js";
import { mismatch } from "../check.js";
import { Draws } from "../core/draws.js";
import { ENGINES } from "../core/engines.js";
import { fromSeed } from "../core/seeding.js";
import type { Source, Stream } from "../core/stream.js";
import type { Seed } from "../seed.js";
import { isShared, requireSharedMemory } from "./shared-memory.js";

// The buffer's three 64-bit cells.
const TAG = 0;
const SEED = 1;
const POSITION = 2;
const BYTES = 24;
/** The ASCII of "burstrng", little-endian. */
const MARK = 0x676e727473727562n;

/** Claims words with one atomic addition, then seeks this thread's own copy of the stream to them. */
class Claims implements Source {
  private readonly stream: Stream;
  private position = 0n;

  constructor(readonly cells: BigUint64Array<SharedArrayBuffer>) {
    this.stream = fromSeed(ENGINES[EngineId.Xoshiro256x4], Atomics.load(cells, SEED));
  }

  open(words: number): Stream {
    const count = BigInt(words);
    const start = Atomics.add(this.cells, POSITION, count);
    if (start !== this.position) this.stream.advance(start - this.position);
    this.position = start + count;
    return this.stream;
  }

  take(words: number): number {
    return this.open(words).take(words);
  }
}

function createCells(seed: Seed | undefined): BigUint64Array<SharedArrayBuffer> {
  const { seedLow, seedHigh } = fromSeed(ENGINES[EngineId.Xoshiro256x4], seed);
  const cells = new BigUint64Array(new SharedArrayBuffer(BYTES));
  new Int32Array(cells.buffer).set([seedLow, seedHigh], 2 * SEED);
  cells[TAG] = MARK;
  return cells;
}

function joinCells(buffer: SharedArrayBuffer): BigUint64Array<SharedArrayBuffer> {
  const cells = buffer.byteLength === BYTES ? new BigUint64Array(buffer) : undefined;
  if (cells?.[TAG] !== MARK) throw mismatch("buffer", "the buffer of a SharedRandom", buffer);
  return cells;
}

/**
 * The stream of `new Random(seed)`, which several threads draw from at once. Each word goes to
 * exactly one draw. Which thread gets it depends on timing.
 */
export class SharedRandom extends Draws {
  /** @internal */
  declare source: Claims;

  /** Takes a seed to start a stream, or the `buffer` of another SharedRandom to join its stream. */
  constructor(seedOrBuffer?: Seed | SharedArrayBuffer) {
    super();
    requireSharedMemory();
    this.source = new Claims(
      isShared(seedOrBuffer) ? joinCells(seedOrBuffer) : createCells(seedOrBuffer),
    );
  }

  /** Send this to other threads. */
  get buffer(): SharedArrayBuffer {
    return this.source.cells.buffer;
  }

  get seed(): bigint {
    return this.source.cells[SEED];
  }

  /** How many words all threads have claimed. */
  get position(): bigint {
    return Atomics.load(this.source.cells, POSITION);
  }
}
