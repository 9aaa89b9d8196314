// Samplers of uniform values, with the checks on their bounds. `max` is always excluded.

import { SamplerId } from "../../assembly/abi/core.js";
import { FLOAT16, FLOAT32, FLOAT64, INT32, INT64, type Kind } from "../base/arrays.js";
import { bigintIn, finite, integerIn, MAX_SAFE, outOfRange } from "../base/check.js";
import { ceilFloat, halved, halvesIn } from "./floats.js";
import { uniforms } from "../wasm/core.js";
import { kernelRun, type Run, type Sampler, sampler } from "./sampler.js";

/** Whether a call has no range. */
export function areAbsent(first: unknown, second: unknown): boolean {
  return first === undefined && second === undefined;
}

/** The `min` of a call that takes `(max)` or `(min, max)`. */
export function lower(first: unknown, second: unknown): number {
  return (second === undefined ? 0 : first) as number;
}

/** Its `max`. */
export function upper(first: unknown, second: unknown): number {
  return (second === undefined ? first : second) as number;
}

function empty(min: unknown, max: unknown): RangeError {
  return outOfRange("max", `greater than min (${min})`, max);
}

/** Returns the words that a value takes. `lowest` is the least `min` allowed. */
export function checkIntegers(min: number, max: number, lowest = -MAX_SAFE): number {
  if (integerIn("min", min, lowest) >= integerIn("max", max, -MAX_SAFE, MAX_SAFE + 1)) {
    throw empty(min, max);
  }
  return max - min > 0x100000000 ? 4 : 2;
}

export function checkDoubles(min: number, max: number): void {
  if (finite("min", min) > finite("max", max)) throw empty(min, max);
}

export function checkFloats(min: number, max: number): void {
  checkDoubles(min, max);
  if (!Number.isFinite(Math.fround(min))) throw outOfRange("min", "finite as a Float32", min);
  if (!Number.isFinite(Math.fround(max))) throw outOfRange("max", "finite as a Float32", max);
  if (min < max && ceilFloat(min) >= max) {
    throw outOfRange("max", `far enough above min (${min}) for a Float32 to lie between them`, max);
  }
}

function uniform(id: SamplerId, words: number, output: Kind, params: number[]): Sampler {
  return sampler(words, output, kernelRun(uniforms().uniform, id, params, words));
}

/** It leaves the integers as doubles. */
export function safeIntegerRange(min: number, max: number, lowest?: number): Sampler {
  return uniform(SamplerId.SafeIntegerRange, checkIntegers(min, max, lowest), FLOAT64, [min, max]);
}

export function unsignedRange(min: number, max: number): Sampler {
  return safeIntegerRange(min, max, 0);
}

export function doubleRange(min: number, max: number): Sampler {
  checkDoubles(min, max);
  return uniform(SamplerId.DoubleRange, 2, FLOAT64, [min, max]);
}

export function floatRange(min: number, max: number): Sampler {
  checkFloats(min, max);
  return uniform(SamplerId.FloatRange, 1, FLOAT32, [min, max]);
}

function smallIntegerRange(kind: Kind, min: number, max: number): Sampler {
  checkIntegers(min, max);
  if (min < kind.lowest) throw outOfRange("min", `at least ${kind.lowest} for ${kind.name}`, min);
  if (max - 1 > kind.highest) {
    throw outOfRange("max", `at most ${kind.highest + 1} for ${kind.name}`, max);
  }
  return uniform(SamplerId.Int32Range, 2, kind.bytes === 4 ? kind : INT32, [min, max]);
}

function bigintRange(kind: Kind, min: unknown, max: unknown): Sampler {
  const lowest = kind === INT64 ? -(1n << 63n) : 0n;
  const from = bigintIn("min", min, lowest, lowest + (1n << 64n) - 1n);
  const to = bigintIn("max", max, lowest, lowest + (1n << 64n));
  if (to <= from) throw empty(from, max);
  const params = [from & 0xffffffffn, from >> 32n, to & 0xffffffffn, to >> 32n].map(Number);
  return uniform(SamplerId.Int64Range, to - from > 0x100000000n ? 4 : 2, kind, params);
}

/** Without bounds: [0, 1) for floats, and every bit pattern for integers. */
export function rangeFor(kind: Kind, first: unknown, second: unknown): Sampler {
  const whole = areAbsent(first, second);
  const min = lower(first, second);
  const max = whole ? 1 : upper(first, second);
  if (kind === FLOAT16) return halved(floatRange(min, max), [halvesIn(min, max)], true);
  if (whole) {
    if (kind === FLOAT32) return uniform(SamplerId.UnitFloat, 1, kind, []);
    if (kind === FLOAT64) return uniform(SamplerId.UnitDouble, 2, kind, []);
    const sample = uniforms().uniform;
    const { bytes } = kind;
    const run: Run = (src, _, dst, count) => sample(SamplerId.Bytes, src, dst, count * bytes);
    return sampler(bytes / 4, kind, run);
  }
  if (kind.holds === "integer") return smallIntegerRange(kind, min, max);
  if (kind.holds === "bigint") return bigintRange(kind, min, max);
  return kind === FLOAT32 ? floatRange(min, max) : doubleRange(min, max);
}
