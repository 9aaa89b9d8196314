// One number in a range. A call into the kernel costs more than the arithmetic, so ordinary bounds
// take a fast path here, to the same bits as assembly/samplers/. All others go to the kernel.
//
// V8 inlines a draw into its caller only while the draw, and all that is inlined in it, stays below
// about 750 bytes of bytecode. Past that a call costs three times as much. So the fast paths are
// short, with their constants written out.

import { WINDOW, WORDS } from "../../assembly/abi/core.js";
import { FLOAT32 } from "../base/arrays.js";
import { unitDouble, unitFloat } from "../base/conversion.js";
import { outOfLine } from "../base/out-of-line.js";
import type { Stream } from "../stream/stream.js";
import { memory } from "../wasm/core.js";
import { doubleRange, floatRange, safeIntegerRange } from "./ranges.js";
import { drawOne, type Sampler } from "./sampler.js";

/** Checks the bounds, and gives the sampler for them. */
type Range = (min: number, max: number) => Sampler;

/** The slow path: the kernel makes the value. With `taken`, it uses that many words just taken. */
const byKernel = outOfLine((stream: Stream, range: Range, min: number, max: number, taken = 0) => {
  const sampler = range(min, max);
  if (taken) {
    memory.i32.set(stream.words.subarray(stream.at - taken, stream.at), WORDS / 4);
    sampler.run(WORDS, 4 * taken, WINDOW, 1);
  } else drawOne(stream, sampler);
  return sampler.output === FLOAT32 ? memory.f32[WINDOW / 4] : memory.f64[WINDOW / 8];
});

/** `floor(x * span / 2^64)`, where `x` is the two words just taken and `span` is at most 2^32. */
function scaleTaken(stream: Stream, span: number): number {
  const { words, at } = stream;
  const x = ((words[at - 1] >>> 0) + (words[at - 2] >>> 0) / 0x100000000) * (span / 0x100000000);
  // That is within 2^-20 of the truth, which can only matter that near to an integer.
  const whole = (x - 2e-6) >>> 0;
  return whole === (x + 2e-6) >>> 0 ? whole : byKernel(stream, safeIntegerRange, 0, span, 2);
}

/** Whether a call's bounds are one span that `drawSmall` takes: an integer from 1 to 2,048. */
export function isSmall(span: unknown, second: unknown): boolean {
  return second === undefined && typeof span === "number" && ((span - 1) & 2047) + 1 === span;
}

/** An integer below a small span. The top 20 bits decide it, unless the rest could carry. */
export function drawSmall(stream: Stream, span: number): number {
  const fixed = (stream.highWord() >>> 12) * span;
  return (fixed ^ (fixed + span)) >> 20 ? scaleTaken(stream, span) : fixed >> 20;
}

/** An integer below a span of up to 2^32. */
export function drawBelow(stream: Stream, span: number): number {
  if (span <= 2048) return drawSmall(stream, span | 0);
  stream.take(2);
  return scaleTaken(stream, span);
}

export function areInt32Bounds(min: unknown, max: unknown): boolean {
  if (typeof min !== "number" || typeof max !== "number") return false;
  return (min | 0) === min && (max | 0) === max && min < max;
}

/** Takes `(max)` or `(min, max)`. `range` is the sampler for all that int32 bounds do not cover. */
export function drawInteger(stream: Stream, range: Range, first?: number, second?: number): number {
  const min = second === undefined ? 0 : first!;
  const max = second === undefined ? first! : second;
  if (areInt32Bounds(min, max) && (min >= 0 || range === safeIntegerRange)) {
    return (min + drawBelow(stream, max - min)) | 0;
  }
  return byKernel(stream, range, min, max);
}

/** The first Float32 of a range in which nothing overflows or is subnormal, else NaN. */
export function startOf(min: unknown, max: unknown): number {
  if (typeof min !== "number" || typeof max !== "number") return NaN;
  let start = Math.fround(min);
  // Rounding went down, so step to the next Float32: 8e-8 of one is about the gap between them.
  if (start < min) start = Math.fround(start + Math.abs(start) * 8e-8);
  return start >= min && min > -1e38 && start < max && max < 1e38 ? start : NaN;
}

/** Scales a unit float to a range, in Float32 arithmetic. It may round up to `max`. */
export function floatIn(unit: number, start: number, max: number): number {
  return Math.fround(Math.fround(unit * Math.fround(max - start)) + start);
}

/** Takes `(max)` or `(min, max)`. */
export function drawFloat(stream: Stream, first?: number, second?: number): number {
  const min = second === undefined ? 0 : first!;
  const max = second === undefined ? first! : second;
  const start = startOf(min, max);
  if (start !== start) return byKernel(stream, floatRange, min, max);
  const x = floatIn(unitFloat(stream.word()), start, max);
  return x < max ? x : byKernel(stream, floatRange, min, max, 1);
}

/** A double in [0, 1). */
export function drawUnit(stream: Stream): number {
  const at = stream.take(2);
  const { words } = stream;
  return unitDouble(words[at], words[at + 1]);
}

/** Takes `(max)` or `(min, max)`. */
export function drawDouble(stream: Stream, first?: number, second?: number): number {
  const min = second === undefined ? 0 : first!;
  const max = second === undefined ? first! : second;
  if (!(typeof min === "number" && typeof max === "number" && min < max && max - min < 1e308)) {
    return byKernel(stream, doubleRange, min, max);
  }
  const x = drawUnit(stream) * (max - min) + min;
  return x < max ? x : byKernel(stream, doubleRange, min, max, 2);
}
