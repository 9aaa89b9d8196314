// A fill in which every element has parameters of its own.

import { EACH_BATCH, WINDOW, WORDS } from "../../assembly/abi/core.js";
import {
  FLOAT16,
  type HalfArray,
  type Kind,
  kindOf,
  lengthOf,
  type TypedArray,
  typeName,
} from "../base/arrays.js";
import { callable, mismatch, outOfRange } from "../base/check.js";
import { copyOut } from "../base/copy.js";
import { overlap } from "../base/views.js";
import type { Distribution, Drawable } from "../sampling/distribution.js";
import { checkFit } from "../sampling/fit.js";
import { narrowTo } from "../fill/plan.js";
import { revive } from "../sampling/stored.js";
import type { Sampler } from "../uniform/sampler.js";
import { memory } from "../wasm/core.js";
import {
  arityOf,
  kernelSampler,
  type Maker,
  pairOf,
  type Parameter,
  stagePair,
} from "./each-kernel.js";

/**
 * What `fillEach` needs of a generator. Every class of `burst-rng` has it, and so has
 * `SharedRandom`.
 */
export interface Generator {
  next(distribution: Distribution): number;
  fill(array: Int32Array): unknown;
}

/** The parameters of a function, each as a number for all elements or a list with one for each. */
export type EachOf<Params extends unknown[]> = {
  [K in keyof Params]: Params[K] | ArrayLike<number>;
};

function checkLists(array: TypedArray, params: Parameter[]): void {
  params.forEach((list, i) => {
    if (list === undefined || typeof list === "number") return;
    const name = `parameter ${i + 1}`;
    if (typeof list !== "object" || typeName.call(list)?.startsWith("Big")) {
      throw mismatch(name, "a number or a list of numbers", list);
    }
    if (lengthOf(name, list) !== array.length) {
      throw outOfRange(
        `the length of ${name}`,
        `${array.length}, one for each element`,
        list.length,
      );
    }
    const view = list as TypedArray;
    const isSame = view.byteOffset === array.byteOffset && view.byteLength === array.byteLength;
    if (view.buffer === array.buffer && !isSame && overlap(view, array)) {
      throw new RangeError(`${name} must be the array itself or lie apart from it, got an overlap`);
    }
  });
}

function distributionAt(make: Maker, params: Parameter[], i: number): Drawable {
  return revive(
    make(...(params.map((each) => (typeof each === "object" ? each[i] : each)) as number[])),
  );
}

/** The slow check, which names the element at fault. */
function checkEach(make: Maker, params: Parameter[], kind: Kind, length: number): void {
  let i = 0;
  try {
    for (; i < length; i++) {
      const distribution = distributionAt(make, params, i);
      const { spec, isScalar, name } = distribution;
      if (!isScalar) throw new TypeError(`distribution must give one number, got ${name}()`);
      // Only a sampler of Float16 values finds out whether its range holds any.
      if (kind === FLOAT16) distribution.samplerFor(kind);
      else checkFit(spec, kind);
    }
  } catch (cause) {
    if (!(cause instanceof RangeError || cause instanceof TypeError)) throw cause;
    const Type = cause instanceof RangeError ? RangeError : TypeError;
    throw new Type(`${cause.message}, at index ${i}`, { cause });
  }
}

/** Arrays for the words of a batch: the full one, and the last of another length. */
const fullBatch = new Int32Array(2 * EACH_BATCH);
let lastBatch = fullBatch;

/** Takes the words of `count` values from a generator of any copy of the package. */
function takeWords(rng: Generator, { words }: Sampler, count: number): void {
  if (lastBatch.length !== words * count) lastBatch = fullBatch.subarray(0, words * count);
  rng.fill(lastBatch);
  memory.i32.set(lastBatch, WORDS / 4);
}

function write(array: TypedArray, kind: Kind, sampler: Sampler, done: number, count: number): void {
  sampler.run(WORDS, 4 * sampler.words, WINDOW, count);
  if (sampler.output !== kind) narrowTo(kind, WINDOW, count);
  copyOut(memory, WINDOW, { array, kind, size: 1, stride: 1, offset: 0 }, done, count);
}

/**
 * Fills an array with a draw for each element, from that element's own parameters, and returns it.
 * Element `i` gets what a fill of one element with `make(a[i], b[i])` would, for each `i` in turn.
 * @example
 * fillEach(rng, infections, poisson, rates);
 * fillEach(rng, heights, normal, means, 8);
 */
export function fillEach<T extends TypedArray | HalfArray, Params extends (number | undefined)[]>(
  rng: Generator,
  array: T,
  make: (...params: Params) => Distribution,
  ...params: EachOf<Params>
): T;
export function fillEach(
  rng: Generator,
  array: TypedArray,
  make: Maker,
  ...params: Parameter[]
): TypedArray {
  if (typeof rng?.next !== "function" || typeof rng.fill !== "function") {
    throw mismatch("rng", "a generator of burst-rng", rng);
  }
  const kind = kindOf("array", array);
  callable("the distribution, such as poisson,", make);
  const { length } = array;
  const arity = arityOf(make);
  if (arity && params.length > arity)
    throw outOfRange("the number of parameters", `at most ${arity}`, params.length);
  checkLists(array, params);
  const pair = arity && pairOf(make, params);
  const sampler = pair && kernelSampler(make, pair, kind, length);
  if (sampler) {
    for (let done = 0; done < length; done += EACH_BATCH) {
      const count = Math.min(EACH_BATCH, length - done);
      takeWords(rng, sampler, count);
      stagePair(pair, done, count);
      write(array, kind, sampler, done, count);
    }
    return array;
  }
  checkEach(make, params, kind, length);
  for (let i = 0; i < length; i++) {
    const distribution = distributionAt(make, params, i);
    if (kind.name === "Float64Array") array[i] = rng.next(distribution);
    else {
      const single = distribution.samplerFor(kind);
      takeWords(rng, single, 1);
      write(array, kind, single, i, 1);
    }
  }
  return array;
}
