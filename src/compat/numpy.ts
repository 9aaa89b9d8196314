// numpy's `default_rng`: PCG64, with the methods that its Generator has in version 1.24.

import code from "part:core/numpyUniform,numpyFloats,numpyIntegers,numpyIndices,numpyNormals";
import { PARAMS, STATE, WINDOW, WINDOW_BYTES } from "../../assembly/abi/core.js";
import {
  FLOAT32,
  FLOAT64,
  type Kind,
  kindNamed,
  lengthOf,
  type TypedArray,
} from "../base/arrays.js";
import {
  bigintIn,
  checkOptions,
  choice,
  finite,
  flag,
  integerIn,
  mismatch,
  noExtra,
  nonNegative,
  outOfRange,
  readOnly,
} from "../base/check.js";
import { viewOf } from "../base/views.js";
import { memory, part } from "../wasm/core.js";
import { PCG64_MULTIPLIER, skipCongruential } from "../stream/skip.js";
import { MAX_LIST, MAX_PARTS } from "../base/limits.js";
import { shuffle, SHUFFLE_BOTH } from "../lists/shuffle.js";
import { HostBits, toBigint } from "../base/seed.js";
import { type Entropy, stateWords, wordsOf } from "./seed-sequence.js";
import { ZIGGURAT } from "./ziggurat.js";

const load = part<{
  numpyUniform(count: number, low: number, span: number): void;
  numpyFloats(count: number): void;
  numpyIntegers(count: number, bytes: number, bits: number, low: bigint, last: bigint): void;
  numpyIndices(count: number, last: number): void;
  numpyNormals(count: number, location: number, scale: number): void;
}>(code);

/** The array that holds each of numpy's integer types. */
export interface IntegerArrays {
  bool: Uint8Array;
  int8: Int8Array;
  uint8: Uint8Array;
  int16: Int16Array;
  uint16: Uint16Array;
  int32: Int32Array;
  uint32: Uint32Array;
  int64: BigInt64Array;
  uint64: BigUint64Array;
}

const DTYPES = "bool int8 uint8 int16 uint16 int32 uint32 int64 uint64".split(" ");
const MAX_SIZE = 0xffffffff;
const MAX_WIDE = (1n << 128n) - 1n;
const tables = Float64Array.from(ZIGGURAT);

// Places in the state, which is int32 words as assembly/compat/numpy.ts has them.
const INCREMENT = 4;
const HAS_HALF = 8;
const HALF = 9;
const PIECE_BITS = 11;

/** A 128-bit number is two 64-bit words, high half first, each with its low half first. */
const SHIFTS = [64n, 96n, 0n, 32n];

function toWords(wide: bigint): number[] {
  return SHIFTS.map((shift) => Number(BigInt.asIntN(32, wide >> shift)));
}

function fromWords(words: readonly number[], at: number): bigint {
  return SHIFTS.reduce((wide, shift, i) => wide | (BigInt(words[at + i] >>> 0) << shift), 0n);
}

/** Python's `None`. */
type None = null | undefined;

function noOut(out: unknown): void {
  if (out !== undefined && out !== null) throw mismatch("out", "left out", out);
}

/** numpy's Generator. `defaultRng` makes one. With a `size`, a draw returns a typed array. */
export class NumpyGenerator {
  private words: readonly number[];
  private children = 0;

  /** @internal */
  constructor(
    private readonly entropy: number[],
    private readonly spawnKey: number[],
  ) {
    const seed = stateWords(entropy, spawnKey, 8);
    const increment = 2n * fromWords(seed, INCREMENT) + 1n;
    const state = (fromWords(seed, 0) + increment) * PCG64_MULTIPLIER + increment;
    this.words = [...toWords(state), ...toWords(increment), 0, 0];
  }

  /** What `bit_generator.state` shows: the engine's two numbers, and an output's saved half. */
  get state(): { state: bigint; inc: bigint; half: number | null } {
    const { words } = this;
    const half = words[HAS_HALF] ? words[HALF] >>> 0 : null;
    return { state: fromWords(words, 0), inc: fromWords(words, INCREMENT), half };
  }

  /** Goes back, or on, to what `state` once gave. */
  set state(saved: { state: bigint; inc: bigint; half: number | null }) {
    const { state, inc, half } = checkOptions("state", saved, ["state", "inc", "half"]);
    const [wide, step] = [
      bigintIn("state.state", state, 0n, MAX_WIDE),
      bigintIn("state.inc", inc, 0n, MAX_WIDE),
    ];
    if (step % 2n === 0n) throw outOfRange("state.inc", "odd", inc);
    const halves = half === null ? [0, 0] : [1, integerIn("state.half", half, 0, MAX_SIZE) | 0];
    this.write("words", [...toWords(wide), ...toWords(step), ...halves]);
  }

  /** In [0, 1), of 53 bits, or of 24 for "float32". */
  random(size?: None, dtype?: "float32" | "float64"): number;
  random(size: number, dtype?: "float64"): Float64Array;
  random(size: number, dtype: "float32"): Float32Array;
  random(size?: number | None, dtype = "float64", out?: unknown): unknown {
    noOut(out);
    if (choice("dtype", dtype, ["float32", "float64"]) === "float64")
      return this.uniform(0, 1, size!);
    return this.draw(FLOAT32, size, load().numpyFloats);
  }

  /** `low + (high - low) * random()`. Rounding can give `high`. */
  uniform(low?: number, high?: number, size?: None): number;
  uniform(low: number, high: number, size: number): Float64Array;
  uniform(low = 0, high = 1, size?: number | None): unknown {
    const span = nonNegative("high - low", finite("high", high) - finite("low", low));
    return this.draw(FLOAT64, size, (count) => load().numpyUniform(count, low, span));
  }

  /**
   * From `low` up to `high`, or from 0 up to `low`. The upper bound is excluded, unless `endpoint`
   * is true. One value is a bigint if a bound is a bigint or lies beyond 2^53, and else a number.
   */
  integers(
    low: number,
    high?: number | None,
    size?: None,
    dtype?: keyof IntegerArrays,
    endpoint?: boolean,
  ): number;
  integers(
    low: number | bigint,
    high?: number | bigint | None,
    size?: None,
    dtype?: keyof IntegerArrays,
    endpoint?: boolean,
  ): bigint;
  integers<D extends keyof IntegerArrays = "int64">(
    low: number | bigint,
    high: number | bigint | None,
    size: number,
    dtype?: D,
    endpoint?: boolean,
  ): IntegerArrays[D];
  integers(
    low: number | bigint,
    high?: number | bigint | None,
    size?: number | None,
    dtype = "int64",
    endpoint = false,
  ): unknown {
    const isBool = choice("dtype", dtype, DTYPES) === "bool";
    flag("endpoint", endpoint);
    const width = isBool ? 1 : Number(dtype.replace(/\D+/, ""));
    const isSigned = dtype[0] === "i";
    const kind = kindNamed(
      "dtype",
      `${width === 64 ? "Big" : ""}${isSigned ? "Int" : "Uint"}${Math.max(width, 8)}Array`,
    );
    const least = isSigned ? -(1n << BigInt(width - 1)) : 0n;
    const greatest = least + (1n << BigInt(width)) - 1n;
    const excluded = endpoint ? 0n : 1n;
    const from = high === undefined || high === null ? 0n : bigintIn("low", low, least, greatest);
    const last = bigintIn("high", high ?? low, least, greatest + excluded) - excluded - from;
    if (last < 0n && size !== 0) {
      throw outOfRange(
        "high",
        `${endpoint ? "at least" : "greater than"} low (${from})`,
        high ?? low,
      );
    }
    const bits = width === 64 && last <= 0xffffffffn ? 32 : width;
    const drawn = this.draw(kind, size, (count) =>
      load().numpyIntegers(count, kind.bytes, bits, from, last),
    );
    if (typeof drawn === "object") return drawn;
    const isWide = [low, high ?? 0].some(
      (bound) => typeof bound === "bigint" || Math.abs(bound) > 0x20000000000000,
    );
    return isWide ? BigInt(drawn as number) : Number(drawn);
  }

  /** By numpy's ziggurat, in doubles. Its Float32 normals use other tables, and are refused. */
  standardNormal(size?: None, dtype?: "float64"): number;
  standardNormal(size: number, dtype?: "float64"): Float64Array;
  standardNormal(size?: number | None, dtype = "float64", out?: unknown): unknown {
    choice("dtype", dtype, ["float64"]);
    noOut(out);
    // Adding -0 changes nothing, not even a zero's sign.
    return this.normal(-0, 1, size!);
  }

  /** `loc + scale * standardNormal()`. */
  normal(loc?: number, scale?: number, size?: None): number;
  normal(loc: number, scale: number, size: number): Float64Array;
  normal(loc = 0, scale = 1, size?: number | None): unknown {
    finite("loc", loc);
    nonNegative("scale", scale);
    return this.draw(FLOAT64, size, (count) => {
      memory.f64.set(tables, PARAMS / 8);
      load().numpyNormals(count, loc, scale);
    });
  }

  /** Shuffles an Array or a typed array in place, and returns it. */
  shuffle<T extends unknown[] | TypedArray>(array: T): T;
  shuffle(array: TypedArray, second?: unknown): TypedArray {
    noExtra("shuffle", second, SHUFFLE_BOTH);
    if (array?.length > MAX_SIZE) throw outOfRange("array.length", "below 2^32", array.length);
    shuffle((bound, count, use) => {
      this.inWindows(count, WINDOW_BYTES / 4, (done, made) => {
        load().numpyIndices(made, bound - done - 1);
        use(bound - done, made);
      });
    }, array);
    return array;
  }

  /** The integers below `n` in a random order, or a shuffled copy of a list. */
  permutation(n: number): Int32Array;
  permutation<T>(items: ArrayLike<T>): T[];
  permutation(n: number | ArrayLike<unknown>): unknown {
    if (typeof n === "object") {
      integerIn("items.length", lengthOf("items", n), 0, MAX_LIST);
      return this.shuffle(Array.from(n));
    }
    return this.shuffle(new Int32Array(integerIn("n", n, 0, 0x7fffffff)).map((_, i) => i));
  }

  /** `n` independent generators, up to 2^20. Each call gives new ones, and draws nothing. */
  spawn(n: number): NumpyGenerator[] {
    const first = this.children;
    this.write("children", first + integerIn("n", n, 0, MAX_PARTS));
    return Array.from(
      { length: n },
      (_, i) => new NumpyGenerator(this.entropy, [...this.spawnKey, first + i]),
    );
  }

  /** Skips `n` 64-bit outputs, mod 2^128, and drops the saved half, as numpy's `advance` does. */
  advance(n: number | bigint): this {
    const { state, inc } = this.state;
    const moved = skipCongruential(
      state,
      PCG64_MULTIPLIER,
      inc,
      128,
      BigInt.asUintN(128, bigintIn("n", n)),
    );
    this.write("words", [...toWords(moved), ...toWords(inc), 0, 0]);
    return this;
  }

  /** A read-only proxy ignores a write without a word, so the write is checked. */
  private write(key: "words" | "children", value: number | number[]): void {
    const before = this[key];
    if (!Reflect.set(this, key, value) || (this[key] === before && value !== before))
      throw readOnly();
  }

  /** The state stays in the kernel while `step` runs on each window. */
  private inWindows(count: number, room: number, step: (done: number, made: number) => void): void {
    load();
    const words = this.words.slice();
    this.write("words", words);
    const { i32 } = memory;
    for (let i = 0; i < words.length; i++) i32[STATE / 4 + i] = words[i];
    i32[STATE / 4 + PIECE_BITS] = 0;
    for (let done = 0; done < count; done += room) step(done, Math.min(room, count - done));
    for (let i = 0; i < words.length; i++) words[i] = i32[STATE / 4 + i];
  }

  private draw(kind: Kind, size: number | None, make: (count: number) => void): unknown {
    const array =
      size === undefined || size === null
        ? undefined
        : new kind.Type(integerIn("size", size, 0, MAX_SIZE));
    this.inWindows(size ?? 1, WINDOW_BYTES / kind.bytes, (done, made) => {
      make(made);
      array?.set(viewOf(kind, memory.buffer, WINDOW, made) as never, done);
    });
    return array ?? viewOf(kind, memory.buffer, WINDOW, 1)[0];
  }
}

/**
 * The numbers of numpy's `default_rng(seed)`. The seed is an integer that is not negative, or a
 * list of them; without one, it takes 128 bits from `crypto.getRandomValues`.
 * @example
 * defaultRng(42).random(); // 0.7739560485559633, as in numpy
 */
export function defaultRng(
  seed?: Entropy | null,
  options: { spawnKey?: Entropy } = {},
): NumpyGenerator {
  const { spawnKey = [] } = checkOptions("options", options, ["spawnKey"]);
  const entropy = seed ?? [toBigint(new HostBits()), toBigint(new HostBits())];
  return new NumpyGenerator(wordsOf("seed", entropy), wordsOf("spawnKey", spawnKey));
}
