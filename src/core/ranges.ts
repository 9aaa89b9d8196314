// Recipes for uniform values, with the checks on their bounds. `max` is always excluded.

import { SamplerId } from "../../assembly/abi.js";
import { FLOAT32, FLOAT64, INT32, INT64, type Kind } from "../arrays.js";
import { bigintIn, finite, integerIn, MAX_SAFE, outOfRange } from "../check.js";
import { type Recipe, recipe } from "./recipe.js";

// These read `(max)` and `(min, max)`.
export function lower(first: unknown, second: unknown): number {
  return (second === undefined ? 0 : first) as number;
}

export function upper(first: unknown, second: unknown): number {
  return (second === undefined ? first : second) as number;
}

function empty(min: unknown, max: unknown): RangeError {
  return outOfRange("max", `greater than min (${min})`, max);
}

/** For scalar draws, and distributions. */
export function safeIntegerRange(min: unknown, max: unknown, lowest = -MAX_SAFE): Recipe {
  const a = integerIn("min", min, lowest);
  const b = integerIn("max", max, -MAX_SAFE, MAX_SAFE + 1);
  if (b <= a) throw empty(a, b);
  return recipe(SamplerId.SafeIntegerRange, b - a > 0x100000000 ? 4 : 2, FLOAT64, a, b);
}

function smallIntegerRange(kind: Kind, min: unknown, max: unknown): Recipe {
  const { a, b } = safeIntegerRange(min, max);
  if (a < kind.lowest) throw outOfRange("min", `at least ${kind.lowest} for ${kind.Type.name}`, a);
  if (b - 1 > kind.highest) {
    throw outOfRange("max", `at most ${kind.highest + 1} for ${kind.Type.name}`, b);
  }
  return recipe(SamplerId.Int32Range, 2, kind.bytes === 4 ? kind : INT32, a, b);
}

export function bigintRange(kind: Kind, min: unknown, max: unknown): Recipe {
  const lowest = kind === INT64 ? -(1n << 63n) : 0n;
  const a = bigintIn("min", min, lowest, lowest + (1n << 64n) - 1n);
  const b = bigintIn("max", max, lowest, lowest + (1n << 64n));
  if (b <= a) throw empty(a, max);
  const params = [a & 0xffffffffn, a >> 32n, b & 0xffffffffn, b >> 32n].map(Number);
  const extra = { dimensions: 1, bytes: 8, params, finish: undefined };
  return recipe(SamplerId.Int64Range, b - a > 0x100000000n ? 4 : 2, kind, 0, 0, extra);
}

const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

/** The least Float32 that is not below `x`. */
export function ceilFloat(x: number): number {
  if (Math.fround(x) >= x) return Math.fround(x);
  single[0] = x;
  singleBits[0] += x > 0 ? 1 : -1;
  return single[0];
}

export function doubleRange(min: unknown, max: unknown): Recipe {
  const a = finite("min", min);
  const b = finite("max", max);
  if (b < a) throw empty(a, b);
  return recipe(SamplerId.DoubleRange, 2, FLOAT64, a, b);
}

export function floatRange(min: unknown, max: unknown): Recipe {
  const { a, b } = doubleRange(min, max);
  if (!Number.isFinite(Math.fround(a))) throw outOfRange("min", "finite as a Float32", a);
  if (!Number.isFinite(Math.fround(b))) throw outOfRange("max", "finite as a Float32", b);
  if (a < b && ceilFloat(a) >= b) {
    throw outOfRange("max", `far enough above min (${a}) for a Float32 to lie between them`, b);
  }
  return recipe(SamplerId.FloatRange, 1, FLOAT32, a, b);
}

export function rangeFor(kind: Kind, min: unknown, max: unknown): Recipe {
  if (kind.holds === "integer") return smallIntegerRange(kind, min, max);
  if (kind.holds === "bigint") return bigintRange(kind, min, max);
  return kind === FLOAT32 ? floatRange(min, max) : doubleRange(min, max);
}

const UNIT_FLOAT = recipe(SamplerId.UnitFloat, 1, FLOAT32);
const UNIT_DOUBLE = recipe(SamplerId.UnitDouble, 2, FLOAT64);

/** [0, 1) for floats, and every bit pattern for integers. */
export function wholeRange(kind: Kind): Recipe {
  if (kind.holds === "float") return kind === FLOAT32 ? UNIT_FLOAT : UNIT_DOUBLE;
  return recipe(SamplerId.Bytes, kind.bytes / 4, kind, kind.bytes);
}
