// Reads the arguments of a fill, and moves its values from the window to the target.

import { WINDOW, WINDOW_BYTES } from "../../assembly/abi.js";
import type { Kind, TypedArray } from "../arrays.js";
import { checkOptions, integerIn, isRecord, outOfRange } from "../check.js";
import { unitFloat } from "../conversion.js";
import { recipeFor } from "./compile.js";
import { cook } from "./cook.js";
import type { Distribution } from "./distribution.js";
import { kernel } from "./kernel.js";
import { lower, rangeFor, upper, wholeRange } from "./ranges.js";
import type { Recipe } from "./recipe.js";
import type { Source } from "./stream.js";

/** Where one attribute lies in an interleaved buffer, in elements. */
export interface Layout {
  /** From one value to the next. By default the values are packed. */
  stride?: number;
  /** Of a value within its stride. */
  offset?: number;
}

/** What `fill` takes after the array. */
export type FillArguments =
  | []
  | [max: number | bigint]
  | [min: number | bigint, max: number | bigint]
  | [distribution: Distribution<unknown>, layout?: Layout];

export interface Plan {
  readonly recipe: Recipe;
  /** Values, each of which has `stride` elements of the target. */
  readonly count: number;
  readonly stride: number;
  readonly offset: number;
}

function planLayout(recipe: Recipe, length: number, layout: unknown = {}): Plan {
  const { dimensions } = recipe.extra!;
  const given = checkOptions("layout", layout as Layout, ["stride", "offset"]);
  const stride = integerIn("stride", given.stride ?? dimensions, dimensions);
  const offset = integerIn("offset", given.offset ?? 0, 0, stride - dimensions);
  const over = length % stride;
  if (over > 0) {
    const nearest = `${length - over} or ${length - over + stride}`;
    throw outOfRange("array.length", `a multiple of ${stride}, such as ${nearest}`, length);
  }
  return { recipe, count: length / stride, stride, offset };
}

/** Checks the two arguments that follow the array. */
export function plan(kind: Kind, length: number, first: unknown, second: unknown): Plan {
  let recipe: Recipe;
  if (first === undefined && second === undefined) recipe = wholeRange(kind);
  else if (typeof first === "object" && isRecord(first)) {
    return planLayout(recipeFor(first as unknown as Distribution, kind), length, second);
  } else recipe = rangeFor(kind, lower(first, second), upper(first, second));
  return { recipe, count: length, stride: 1, offset: 0 };
}

export function wordsOf({ recipe, count }: Plan): number {
  return Math.ceil(count * recipe.words);
}

let view: TypedArray | undefined;
let viewKind: Kind | undefined;
let viewAt = 0;
let viewLength = 0;

/** Making a view costs as much as a small fill, so the last one is kept. */
function windowView(kind: Kind, at: number, length: number): TypedArray {
  if (kind !== viewKind || at !== viewAt || length !== viewLength) {
    view = new (viewKind = kind).Type(kernel.buffer, (viewAt = at), (viewLength = length));
  }
  return view!;
}

function scatter(from: TypedArray, to: TypedArray, at: number, size: number, stride: number): void {
  for (let i = 0; i < from.length; at += stride) {
    for (let j = 0; j < size; j++) to[at + j] = from[i++];
  }
}

/** Up to `MAX_VALUE_WORDS` floats in [0, 1): too few to repay a call into the kernel. */
export function fillFew(source: Source, target: Float32Array): void {
  const { length } = target;
  const at = source.take(length);
  for (let i = 0; i < length; i++) target[i] = unitFloat(kernel.i32[at + i]);
}

export function fill(source: Source, target: TypedArray, job: Plan): void {
  const { recipe, count, stride, offset } = job;
  const { words, output, extra } = recipe;
  const size = extra ? extra.dimensions : 1;
  const room = (WINDOW_BYTES / (extra ? extra.bytes : output.bytes)) | 0;
  const stream = source.open(wordsOf(job));
  for (let done = 0; done < count;) {
    let made = Math.min(count - done, room);
    let from: number;
    if (words >= 1) {
      made = stream.takeUpTo(made, words);
      from = stream.position - made * words;
    } else {
      const taken = stream.takeUpTo(Math.ceil(made * words), 1);
      made = Math.min(made, taken / words);
      from = stream.position - taken;
    }
    // V8 copies into shared memory three times slower when the two sides differ mod 8.
    const matched =
      made > 64 && !extra?.finish && stride === size && target.BYTES_PER_ELEMENT === output.bytes;
    const at = WINDOW + (matched ? (target.byteOffset + done * size * output.bytes) % 8 : 0);
    cook(recipe, from, at, made);
    const values = windowView(output, at, made * size);
    if (stride === size) target.set(values as never, done * size);
    else scatter(values, target, done * stride + offset, size, stride);
    done += made;
  }
}
