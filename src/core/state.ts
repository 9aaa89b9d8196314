// Saved states and raw states. docs/streams.md specifies the format.

import { BLOCK_AT, EngineId, SPARE_STATE, STATE_BYTES, STEP_AT } from "../../assembly/abi.js";
import { lengthOf } from "../arrays.js";
import { bigintIn, integerIn, isRecord, mismatch, outOfRange } from "../check.js";
import { checksum } from "../checksum.js";
import { type Engine, ENGINES } from "./engines.js";
import { kernel, load } from "./kernel.js";
import { Stream } from "./stream.js";

/** A generator's whole state, as plain JSON-safe data. */
export interface State {
  version: number;
  algorithm: string;
  /** The raw state, in decimal. */
  words: string[];
  /** How many 32-bit words of the stream lie between the raw state and here, in decimal. */
  position: string;
  /** A checksum of the other fields. */
  check: string;
}

/** A raw state in the published order. A number must be a safe integer; a string, decimal. */
export type StateWords = ArrayLike<number | bigint | string>;

const VERSION = 1;

function checkOf({ version, algorithm, words, position }: Omit<State, "check">): string {
  return checksum([version, algorithm, ...words, position].join(" "));
}

function spareWords({ stateWords, wordBits }: Engine): Uint32Array | BigUint64Array {
  return new (wordBits === 32 ? Uint32Array : BigUint64Array)(
    kernel.buffer,
    SPARE_STATE,
    stateWords,
  );
}

export function saveState(stream: Stream): State {
  const { engine } = stream;
  let position = BigInt(stream.copyToSpare());
  if (engine.id === EngineId.Xoshiro256x4) {
    position += 4096n * kernel.u64[(SPARE_STATE + BLOCK_AT) / 8];
    position += BigInt(engine.stepWords * kernel.i32[(SPARE_STATE + STEP_AT) / 4]);
  }
  const state = {
    version: VERSION,
    algorithm: engine.algorithm,
    words: Array.from<number | bigint, string>(spareWords(engine), String),
    position: String(position),
  };
  return { ...state, check: checkOf(state) };
}

function unsigned(name: string, value: unknown, highest: bigint): bigint {
  if (typeof value === "string" && /^\d{1,40}$/.test(value)) value = BigInt(value);
  // A larger number has already lost its low bits.
  if (typeof value === "number") integerIn(name, value);
  return bigintIn(name, value, 0n, highest);
}

export function fromWords(engine: Engine, name: string, raw: StateWords, position = 0n): Stream {
  const { algorithm, stateWords, wordBits } = engine;
  const expected = `${stateWords} ${wordBits}-bit word${stateWords > 1 ? "s" : ""} for ${algorithm}`;
  if (typeof raw === "string") throw mismatch(name, `a list of ${expected}`, raw);
  if (lengthOf(name, raw) !== stateWords) throw outOfRange(name, expected, Array.from(raw));
  const highest = (1n << BigInt(wordBits)) - 1n;
  const words = Array.from(raw, (word, i) => unsigned(`${name}[${i}]`, word, highest));
  if (engine.linear && words.every((word) => word === 0n)) {
    throw new RangeError(`${name} must have a bit set for ${algorithm}, got all zeros`);
  }
  if (engine.id === EngineId.Pcg32 && words[1] % 2n === 0n) {
    throw outOfRange(`${name}[1]`, "an odd increment for pcg32", raw[1]);
  }
  load();
  kernel.u8.fill(0, SPARE_STATE, SPARE_STATE + STATE_BYTES);
  const spare = spareWords(engine);
  words.forEach((word, i) => (spare[i] = wordBits === 32 ? Number(word) : word));
  return new Stream(engine).skipFromSpare(position);
}

/** Checks every field. `expected` is the engine that the state must be for, if there is one. */
export function fromState(state: State, expected?: Engine): Stream {
  if (!isRecord(state)) throw mismatch("state", "an object from getState()", state);
  const { version, algorithm, words, position, check } = state;
  if (integerIn("state.version", version, 1) > VERSION) {
    throw outOfRange("state.version", `at most ${VERSION} (a newer burst-rng saved it)`, version);
  }
  const engine = ENGINES.find((each) => each.algorithm === algorithm);
  if (!engine || engine !== (expected ?? engine)) {
    const wanted = expected ? `"${expected.algorithm}"` : "an algorithm of burst-rng";
    throw (typeof algorithm === "string" ? outOfRange : mismatch)(
      "state.algorithm",
      wanted,
      algorithm,
    );
  }
  const last = engine.period * BigInt(engine.stepWords) - 1n;
  const stream = fromWords(
    engine,
    "state.words",
    words,
    unsigned("state.position", position, last),
  );
  if (typeof check !== "string") throw mismatch("state.check", "a string", check);
  if (check !== checkOf(state)) {
    throw outOfRange(
      "state.check",
      "the checksum of the other fields (the state is damaged)",
      check,
    );
  }
  return stream;
}
