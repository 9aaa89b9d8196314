// The words of many streams of `createFromIndex`, one run after another.

import {
  PACKED,
  SCRATCH,
  Seeding,
  STATE_BYTES,
  WINDOW,
  WINDOW_BYTES,
  WORDS,
} from "../../assembly/abi/core.js";
import { lengthOf, typeName } from "../base/arrays.js";
import { integerIn, outOfRange } from "../base/check.js";
import { type Bits, combine, seedBits } from "../base/seed.js";
import { EngineStream } from "../stream/engine-stream.js";
import type { Engine } from "../stream/engine.js";
import { indexBits } from "../stream/seeding.js";
import type { WordSource } from "../stream/stream.js";
import { memory, fillExtras, uniforms } from "../wasm/core.js";
import type { Plan } from "./plan.js";

/** A count, which stands for the indices below it, or a list of indices. */
export type Indices = number | ArrayLike<number | bigint>;

/** The most streams that start together. */
const BATCH = 256;
/** Up to this many words, the default engine's lanes are run for several streams at once. */
const SHORT_RUN = 32;
/** A longer run is a fill in its own right. */
const LONG_RUN = 2048;

/** Returns indices that the fill will not overwrite. */
function checkIndices(indices: Indices, { columns }: Plan): Indices {
  if (typeof indices === "number") return integerIn("indices", indices);
  const length = lengthOf("indices", indices);
  if (!typeName.call(indices)?.match(/int/i)) {
    for (let i = 0; i < length; i++) {
      if (!Number.isSafeInteger(indices[i])) indexBits(`indices[${i}]`, indices[i]);
    }
  }
  const { buffer } = indices as Int32Array;
  return columns.some(({ array }) => array.buffer === buffer) ? Array.from(indices) : indices;
}

function writeIndices(indices: Indices, first: number, count: number): void {
  const { i32, u64 } = memory;
  for (let i = 0; i < count; i++) {
    const index = typeof indices === "number" ? first + i : indices[first + i];
    if (typeof index === "bigint") u64[SCRATCH / 8 + i] = index;
    else {
      i32[SCRATCH / 4 + 2 * i] = index;
      i32[SCRATCH / 4 + 2 * i + 1] = Math.floor(index / 0x100000000);
    }
  }
}

/** Turns the indices at `SCRATCH` into the first `bytes` of their streams, packed at `WORDS`. */
function writeRuns(engine: Engine, family: Bits, count: number, bytes: number): void {
  const { seedIndices, seedStates, firstOutputs } = fillExtras();
  const isShort = engine.seeding === Seeding.Key && bytes <= 4 * SHORT_RUN;
  const unit = isShort ? 8 : 4 * engine.stepWords;
  const steps = Math.ceil(bytes / unit);
  const pitch = steps * unit;
  const out = pitch === bytes ? WORDS : WINDOW;
  seedIndices(SCRATCH, count, family.low, family.high);
  if (isShort) firstOutputs(SCRATCH, count, out, steps);
  else {
    const generate = engine.load();
    seedStates(SCRATCH, count, PACKED, engine.stateBytes, engine.seeding);
    for (let i = 0; i < count; i++) generate(PACKED + STATE_BYTES * i, out + pitch * i, steps);
  }
  if (out !== WORDS) uniforms().gatherRuns(out, pitch, WORDS, bytes, count);
}

/** Cuts a fill into one equal run for each index, and takes its words from that index's stream. */
export function indexedSource(engine: Engine, given: Indices, familySeed: unknown): WordSource {
  const family = seedBits("family", familySeed);
  return {
    pour(total, words, room, sink) {
      const indices = checkIndices(given, sink as Plan);
      const runs = typeof indices === "number" ? indices : indices.length;
      if (total === 0) return;
      if (runs === 0) throw new RangeError(`indices is empty, but array holds ${total} values`);
      if (total % runs !== 0) {
        const expected = `a multiple of ${runs}, the number of indices`;
        throw outOfRange("the number of values in array", expected, total);
      }
      const each = total / runs;
      const bytes = 4 * each * words;
      if (bytes > 4 * LONG_RUN) {
        for (let run = 0; run < runs; run++) {
          const index = indexBits("index", typeof indices === "number" ? run : indices[run]);
          new EngineStream(engine, combine(family, index)).pour(each, words, room, {
            write: (src, done, count) => sink.write(src, run * each + done, count),
          });
        }
        return;
      }
      // Loading an engine may overwrite the memory, so that comes first.
      engine.load();
      const batch = Math.min(BATCH, Math.floor(WINDOW_BYTES / bytes));
      for (let run = 0; run < runs; run += batch) {
        const values = Math.min(batch, runs - run) * each;
        writeIndices(indices, run, values / each);
        writeRuns(engine, family, values / each, bytes);
        for (let done = 0; done < values; done += room) {
          sink.write(WORDS + 4 * done * words, run * each + done, Math.min(room, values - done));
        }
      }
    },
  };
}
