// A sampler turns a fixed number of words into each value, for one type of array.

import { OWN_WORDS, PARAMS, type SamplerId, WINDOW, WORDS } from "../../assembly/abi/core.js";
import type { Kind } from "../base/arrays.js";
import { FEW_WORDS, type Stream } from "../stream/stream.js";
import { memory, type Sample, uniforms } from "../wasm/core.js";

/**
 * Makes `count` values from the words at the address `src`, where each value's start `pitch` bytes
 * after the last one's. It leaves a plane for each of their elements at `dst`.
 */
export type Run = (src: number, pitch: number, dst: number, count: number) => void;

export interface Sampler {
  /** Words that one value takes: a quarter or a half for packed 8 and 16-bit values. */
  readonly words: number;
  /** Elements in one value. */
  readonly dimensions: number;
  /** The type of the elements in its planes: Int32 or Float32 for a narrower array. */
  readonly output: Kind;
  /** The bytes that it needs for each value while it works. */
  readonly bytes: number;
  readonly run: Run;
}

/** All samplers are made here, so that they have one shape. */
export function sampler(
  words: number,
  output: Kind,
  run: Run,
  dimensions = 1,
  bytes = dimensions * output.bytes,
): Sampler {
  return { words, dimensions, output, bytes, run };
}

/** The same sampler, followed by a pass that rewrites the `length` elements at `at`. */
export function withPass(
  { words, run, dimensions, bytes }: Sampler,
  output: Kind,
  pass: (at: number, length: number) => void,
): Sampler {
  const both: Run = (src, pitch, dst, count) => {
    run(src, pitch, dst, count);
    pass(dst, planeLength(count) * (dimensions - 1) + count);
  };
  return sampler(words, output, both, dimensions, bytes);
}

/** The elements from one plane to the next, as assembly/math/planes.ts lays them out. */
export function planeLength(count: number): number {
  return (count + 3) & -4;
}

/**
 * Reads a parameter. Adding 0 turns -0, which JSON cannot carry, into 0.
 *
 * Where one `params[i]` has met lists of both integers and fractions, V8 converts each new list of
 * integers to doubles, which costs as much as the rest of a draw. `at` does not convert, but is
 * slower for a long list.
 */
export function paramAt(params: readonly number[], i: number): number {
  return params.length > 4 ? params[i] + 0 : params.at(i)! + 0;
}

export function setParams(params: readonly number[]): void {
  const { f64 } = memory;
  for (let i = 0; i < params.length; i++) f64[PARAMS / 8 + i] = paramAt(params, i);
}

/**
 * Returns where the words of `count` values, `bytes` for each, lie as a kernel's sampler reads
 * them: in planes of `unit` bytes if that is less than a value's, and else side by side.
 */
export function arrangeWords(
  src: number,
  pitch: number,
  count: number,
  bytes: number,
  unit: number,
): number {
  if (unit < bytes) uniforms().toPlanes(src, pitch, OWN_WORDS, (bytes / unit) | 0, unit, count);
  else if (pitch !== bytes) uniforms().gatherRuns(src, pitch, OWN_WORDS, bytes, count);
  else return src;
  return OWN_WORDS;
}

/** Runs one of the kernel's samplers, which takes `words` words, with these parameters. */
export function kernelRun(
  sample: Sample,
  id: SamplerId,
  params: readonly number[],
  words: number,
  unit = 4 * words,
): Run {
  const bytes = (4 * words) | 0;
  return (src, pitch, dst, count) => {
    setParams(params);
    sample(id, arrangeWords(src, pitch, count, bytes, unit), dst, count);
  };
}

/** Leaves the next value in planes at `WINDOW`. */
export function drawOne(stream: Stream, { words, run }: Sampler): void {
  if (words > FEW_WORDS) {
    return stream.pour(1, words, 1, { write: (src) => run(src, 4 * words, WINDOW, 1) });
  }
  stream.lend(words | 0);
  run(WORDS, (4 * words) | 0, WINDOW, 1);
}
