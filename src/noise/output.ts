// Where a fill of noise writes, and onto what range.

import { Arg, WINDOW } from "../../assembly/abi/noise.js";
import { FLOAT16, FLOAT32, kindOf, numberTypeOf, type TypedArray } from "../base/arrays.js";
import { checkOptions, finite, integerIn, mismatch, numberIn, outOfRange } from "../base/check.js";
import { copyOut, type Placement, setLayout } from "../base/copy.js";
import { loadPlain, memory, setArg } from "./kernel.js";

/** The last argument of `fillGrid` and `fillPoints`. */
export interface NoiseOutput {
  /** What -1 becomes. By default -1, or the least value of an integer array. */
  min?: number;
  /** What 1 becomes: it is included. By default 1, or the greatest value of an integer array. */
  max?: number;
  /** The values that become `min` and `max`, in place of -1 and 1: the span of a composed field. */
  input?: readonly [lowest: number, highest: number];
  /** Elements from one sample to the next. By default they are packed. */
  stride?: number;
  /** Of a sample within its stride. */
  offset?: number;
}

export const OUTPUT_KEYS = ["min", "max", "stride", "offset", "input"];
const DEFAULTS: NoiseOutput = {};
const NO_ARRAY = new Float32Array(0);

let spare: Output | undefined;

/** A checked `NoiseOutput`, with its array. */
export class Output implements Placement {
  array: TypedArray = NO_ARRAY;
  kind = FLOAT32;
  size = 1;
  stride = 1;
  offset = 0;
  /** How many samples the array holds. */
  count = 0;
  /** Whether the values are mapped onto `min` and `max`, and held between them. */
  hasRange = false;
  min = -1;
  max = 1;
  /** The values that become those. */
  inputMin = -1;
  inputMax = 1;

  /** For samples of `size` elements. Without a `count`, the array says how many there are. */
  read(
    array: TypedArray,
    count: number | undefined,
    size: number,
    given = DEFAULTS,
    check = kindOf,
  ): this {
    const kind = check("array", array);
    if (kind.holds === "bigint" || kind === FLOAT16) {
      const expected = "a Float32Array or Float64Array, or hold integers of up to 32 bits";
      throw new TypeError(`array must be ${expected}, got ${kind.name}`);
    }
    this.kind = kind;
    this.size = size;
    setLayout(this, checkOptions("output", given, OUTPUT_KEYS));
    const { stride } = this;
    const { length } = array;
    if (count === undefined ? length % stride !== 0 : length !== count * stride) {
      const each = stride > 1 ? `, of ${stride} elements each` : "";
      const expected =
        count === undefined ? `a multiple of ${stride}` : `the grid's ${count} samples${each}`;
      throw outOfRange("array.length", expected, length);
    }
    this.count = length / stride;
    const { input } = given;
    this.readRange(given, input !== undefined);
    this.inputMin = -1;
    this.inputMax = 1;
    if (input !== undefined) this.readInput(input);
    this.array = array;
    return this;
  }

  /** Copies `count` samples from these planes to the array, from its sample `done` on. */
  write(planes: readonly number[], done: number, count: number): void {
    const { kind, size, min, max, hasRange } = this;
    if (kind === FLOAT32 && size === 1 && !hasRange)
      return copyOut(memory, planes[0], this, done, count);
    const { emit, convert, narrow } = loadPlain();
    const scale = (max / 2 - min / 2) / (this.inputMax / 2 - this.inputMin / 2);
    setArg(Arg.Scale, scale);
    // Adding -0 changes nothing, not even a zero's sign.
    setArg(
      Arg.Middle,
      hasRange ? max / 2 + min / 2 - scale * (this.inputMax / 2 + this.inputMin / 2) : -0,
    );
    setArg(Arg.Lowest, hasRange ? Math.min(min, max) : -Infinity);
    setArg(Arg.Highest, hasRange ? Math.max(min, max) : Infinity);
    for (let i = 0; i < size; i++) emit(planes[i], i, size, count);
    convert(numberTypeOf(kind), count * size);
    if (kind.bytes < 4) narrow(WINDOW, count * size, kind.bytes);
    copyOut(memory, WINDOW, this, done, count);
  }

  /** An output that no fill is using. A user's getter may start a fill inside another. */
  static take(): Output {
    const output = spare ?? new Output();
    spare = undefined;
    return output;
  }

  /** Lets go of the user's array, and leaves the output for the next fill, so that there is no garbage. */
  static release(output: Output): void {
    output.array = NO_ARRAY;
    spare = output;
  }

  private readInput(input: readonly number[]): void {
    if (input?.length !== 2)
      throw mismatch("input", "a pair of the lowest and highest values", input);
    const from = (this.inputMin = finite("input[0]", input[0]) + 0);
    const to = (this.inputMax = finite("input[1]", input[1]) + 0);
    const scale = (this.max / 2 - this.min / 2) / (to / 2 - from / 2);
    if (Number.isFinite(scale * from + scale * to)) return;
    throw outOfRange(
      "input[1]",
      `far enough from input[0] (${from}) to be mapped onto the output`,
      to,
    );
  }

  private readRange({ min, max }: NoiseOutput, hasInput: boolean): void {
    const { holds, lowest, highest } = this.kind;
    this.hasRange = holds === "integer" || hasInput || min !== undefined || max !== undefined;
    if (holds === "integer") {
      this.min = min === undefined ? lowest : integerIn("min", min, lowest, highest) + 0;
      this.max = max === undefined ? highest : integerIn("max", max, lowest, highest) + 0;
      return;
    }
    const isSingle = this.kind === FLOAT32;
    const least = isSingle ? -3e38 : -1e308;
    const most = isSingle ? 3e38 : 1e308;
    this.min = min === undefined ? -1 : numberIn("min", min, least, most) + 0;
    this.max = max === undefined ? 1 : numberIn("max", max, least, most) + 0;
  }
}
