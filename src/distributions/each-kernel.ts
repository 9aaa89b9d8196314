// The fast path of `fillEach`: the common distributions, checked and drawn in the kernel.

import code from "part:core/each,survey";
import { EACH_A, EACH_B, EACH_BATCH, SCRATCH, Survey } from "../../assembly/abi/core.js";
import { FLOAT16, FLOAT32, type Kind, typeName } from "../base/arrays.js";
import type { Distribution, Drawable } from "../sampling/distribution.js";
import { checkFit, fitted } from "../sampling/fit.js";
import type { Sampler } from "../uniform/sampler.js";
import { memory, part, type Sample } from "../wasm/core.js";
import { beta, exponential, gamma, logNormal, normal, uniform } from "./continuous.js";
import { bernoulli, binomial, integers, poisson } from "./discrete.js";

const load = part<{ each: Sample; survey(count: number, areFloatBounds: number): void }>(code);

/** A parameter as the caller gave it: one for all elements, or a list. */
export type Parameter = number | ArrayLike<number> | undefined;

export type Maker = (...params: number[]) => Distribution;

/** The distributions that the kernel draws, with the default of each parameter, or NaN for none. */
const DEFAULTS = new Map<unknown, number[]>([
  [uniform, [0, 1]],
  [integers, [NaN, NaN]],
  [normal, [0, 1]],
  [logNormal, [0, 1]],
  [exponential, [1]],
  [gamma, [NaN, 1]],
  [beta, [NaN, NaN]],
  [bernoulli, [0.5]],
  [poisson, [NaN]],
  [binomial, [NaN, NaN]],
]);

/** How many parameters it has, if it is one of those. */
export function arityOf(make: Maker): number | undefined {
  return DEFAULTS.get(make)?.length;
}

/** The kernel's two lists of parameters. */
export function pairOf(make: Maker, [a, b]: Parameter[]): Parameter[] {
  if (make === integers && b === undefined) return [0, a];
  const defaults = DEFAULTS.get(make)!;
  return [a === undefined ? defaults[0] : a, b === undefined ? (defaults[1] ?? 0) : b];
}

function stageOne(parameter: Parameter, at: number, done: number, count: number): void {
  const { f64 } = memory;
  if (typeof parameter === "number") f64.fill(parameter, at, at + count);
  else if (typeName.call(parameter))
    f64.set((parameter as Float64Array).subarray(done, done + count), at);
  else {
    for (let i = 0; i < count; i++) {
      const x = parameter![done + i];
      f64[at + i] = typeof x === "number" ? x : NaN;
    }
  }
}

/** Writes the parameters of `count` elements, from element `done` on, to the kernel as doubles. */
export function stagePair([a, b]: Parameter[], done: number, count: number): void {
  stageOne(a, EACH_A / 8, done, count);
  stageOne(b, EACH_B / 8, done, count);
}

/** What `Survey` lists, for all the elements. */
function surveyAll(pair: Parameter[], length: number, areFloatBounds: boolean): Float64Array {
  const { survey } = load();
  const found = new Float64Array(Survey.Length).fill(-Infinity);
  for (let done = 0; done < length; done += EACH_BATCH) {
    const count = Math.min(EACH_BATCH, length - done);
    stagePair(pair, done, count);
    memory.f64.set(found, SCRATCH / 8);
    survey(count, +areFloatBounds);
    found.set(memory.f64.subarray(SCRATCH / 8, SCRATCH / 8 + found.length));
  }
  return found;
}

/**
 * The parameters at the corners of the box that holds them all, the widest support last. Each of
 * these distributions is valid throughout a box if it is at those. Gives none if a range is not.
 */
function cornersOf(make: Maker, found: Float64Array): number[][] {
  const [lowA, highA] = [-found[Survey.MinusLowestA], found[Survey.HighestA]];
  const [lowB, highB] = [-found[Survey.MinusLowestB], found[Survey.HighestB]];
  const shortest = -found[Survey.MinusShortestGap];
  if (Number.isNaN(highA) || (make === binomial && found[Survey.HasFractionA])) return [];
  // The kernel holds a gamma above 0.
  if (make === gamma && !(lowA > 0 && lowB > 0)) return [];
  if (make === uniform) return shortest >= 0 ? [[lowA, highB]] : [];
  if (make !== integers)
    return [
      [lowA, lowB],
      [lowA, highB],
      [highA, lowB],
      [highA, highB],
    ];
  // A wider span takes four words, so the elements would not all take as many.
  const isNarrow = shortest > 0 && found[Survey.LongestGap] <= 0x100000000;
  return isNarrow && !found[Survey.HasFractionA] && !found[Survey.HasFractionB]
    ? [[lowA, highB]]
    : [];
}

const eachSampler = fitted((_, [id]) => {
  const { each } = load();
  return (src, _pitch, dst, count) => each(id, src, dst, count);
});

/**
 * A sampler that reads what `stagePair` wrote, if every element's parameters are surely valid. Else
 * the caller checks and draws them one by one.
 */
export function kernelSampler(
  make: Maker,
  pair: Parameter[],
  kind: Kind,
  length: number,
): Sampler | undefined {
  if (kind === FLOAT16) return undefined;
  const corners = cornersOf(make, surveyAll(pair, length, make === uniform && kind === FLOAT32));
  let widest: Drawable | undefined;
  try {
    for (const corner of corners) {
      widest = make(...corner) as Drawable;
      checkFit(widest.spec, kind);
    }
  } catch {
    return undefined;
  }
  if (!widest) return undefined;
  const sampler = eachSampler(widest, kind);
  // Narrow ranges far apart have a wide one around them, but take two words each.
  return { ...sampler, words: Math.min(sampler.words, 2) };
}
