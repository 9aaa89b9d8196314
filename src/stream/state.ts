// Saved states and raw states. docs/streams.md specifies the format.

import { BLOCK_AT, BLOCK_STEPS, Seeding, STATE, STEP_AT } from "../../assembly/abi/core.js";
import { lengthOf } from "../base/arrays.js";
import {
  badChoice,
  bigintIn,
  checkVersion,
  integerIn,
  isRecord,
  mismatch,
  outOfRange,
} from "../base/check.js";
import { checksum } from "../base/checksum.js";
import type { Engine } from "./engine.js";
import { memory } from "../wasm/core.js";
import { EngineStream } from "./engine-stream.js";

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
  return checksum(`${version} ${algorithm} ${words.join(" ")} ${position}`);
}

export function saveState(stream: EngineStream): State {
  const { algorithm, seeding, stateWords, stepWords, wordBits } = stream.engine;
  let position: number | bigint = stream.seek();
  if (seeding === Seeding.Key) {
    position += stepWords * memory.i32[(STATE + STEP_AT) / 4];
    const blockWords = BigInt(stepWords * BLOCK_STEPS);
    position = BigInt(position) + blockWords * memory.u64[(STATE + BLOCK_AT) / 8];
  }
  const words: string[] = [];
  for (let i = 0; i < stateWords; i++) {
    words.push(`${wordBits === 32 ? memory.u32[STATE / 4 + i] : memory.u64[STATE / 8 + i]}`);
  }
  const state = { version: VERSION, algorithm, words, position: `${position}`, check: "" };
  state.check = checkOf(state);
  return state;
}

function unsigned(name: string, value: unknown, highest: bigint): bigint {
  if (typeof value === "string" && /^\d{1,400}$/.test(value)) value = BigInt(value);
  // A larger number has already lost its low bits.
  if (typeof value === "number") integerIn(name, value);
  return bigintIn(name, value, 0n, highest);
}

export function fromWords(
  engine: Engine,
  name: string,
  raw: StateWords,
  position = 0n,
): EngineStream {
  const { algorithm, stateWords, wordBits } = engine;
  const expected = `${stateWords} ${wordBits}-bit word${stateWords > 1 ? "s" : ""} for ${algorithm}`;
  if (typeof raw === "string") throw mismatch(name, `a list of ${expected}`, raw);
  if (lengthOf(name, raw) !== stateWords) throw outOfRange(name, expected, raw);
  const highest = (1n << BigInt(wordBits)) - 1n;
  const words = Array.from(raw, (word, i) => unsigned(`${name}[${i}]`, word, highest));
  engine.check?.(engine, name, words);
  if (engine.seeding === Seeding.Key) {
    // The block's number, and step 0 of it.
    const blockWords = BigInt(engine.stepWords * BLOCK_STEPS);
    words.push(position / blockWords, 0n);
    position %= blockWords;
  }
  const mark = words.flatMap((word) => (wordBits === 32 ? word : [word, word >> 32n]));
  const int32 = (word: bigint): number => Number(BigInt.asIntN(32, word));
  const stream = new EngineStream(engine, undefined, mark.map(int32));
  stream.advance(position);
  return stream;
}

/** Checks every field. The state must be for this engine, and is refused if there is none. */
export function fromState(state: State, engine: Engine | undefined): EngineStream {
  if (!isRecord(state)) throw mismatch("state", "an object from getState()", state);
  if ("stream" in state) {
    throw new TypeError("state must come from getState(), got a generator or a copy of its fields");
  }
  const { version, algorithm, words, position, check } = state;
  checkVersion("state.version", version, VERSION);
  if (!engine || engine.algorithm !== algorithm) {
    const expected = engine ? `"${engine.algorithm}"` : "an algorithm of burst-rng";
    throw badChoice("state.algorithm", expected, algorithm);
  }
  const last = engine.period * BigInt(engine.stepWords) - 1n;
  const distance = unsigned("state.position", position, last);
  const stream = fromWords(engine, "state.words", words, distance);
  if (typeof check !== "string") throw mismatch("state.check", "a string", check);
  if (check !== checkOf({ ...state, words: Array.from(words) })) {
    const expected = "the checksum of the other fields (the state is damaged)";
    throw outOfRange("state.check", expected, check);
  }
  return stream;
}
