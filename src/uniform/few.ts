// The fast path for fills that are too short to repay a call into the kernel.
// Each type of array has a loop of its own.

import { type TypedArray, typeName } from "../base/arrays.js";
import { unitDouble, unitFloat } from "../base/conversion.js";
import { pourUnitFloats } from "./pour.js";
import { areAbsent, lower, upper } from "./ranges.js";
import { areInt32Bounds, drawBelow, drawDouble, floatIn, startOf } from "./scalars.js";
import { FEW_WORDS, type Stream } from "../stream/stream.js";

/** Fills up to `FEW_WORDS` floats, unless their range needs the kernel. */
export function fillFewFloats(
  stream: Stream,
  array: Float32Array,
  length: number,
  first: unknown,
  second: unknown,
): boolean {
  const whole = first === undefined && second === undefined;
  const max = whole ? 1 : upper(first, second);
  const start = startOf(lower(first, second), max);
  // A word of all ones gives the greatest value.
  if (start !== start || floatIn(unitFloat(-1), start, max) >= max) return false;
  const at = stream.take(length);
  const { words } = stream;
  if (whole) for (let i = 0; i < length; i++) array[i] = unitFloat(words[at + i]);
  else for (let i = 0; i < length; i++) array[i] = floatIn(unitFloat(words[at + i]), start, max);
  return true;
}

/**
 * Doubles and integers are drawn value by value, so only if the buffer holds every word already.
 * That also leaves out a shared stream, which must claim all the words of a fill at once.
 */
function arePairsBuffered({ at, end }: Stream, length: number): boolean {
  return length > 0 && 2 * length <= Math.min(FEW_WORDS, end - at);
}

function fillFewDoubles(
  stream: Stream,
  array: Float64Array,
  first?: number,
  second?: number,
): boolean {
  if (typeof first === "object" || typeof second === "object") return false;
  const { length } = array;
  if (!arePairsBuffered(stream, length)) return false;
  if (first === undefined && second === undefined) {
    let at = stream.take(2 * length);
    const { words } = stream;
    for (let i = 0; i < length; i++, at += 2) array[i] = unitDouble(words[at], words[at + 1]);
  } else for (let i = 0; i < length; i++) array[i] = drawDouble(stream, first, second);
  return true;
}

/** The same for integers, unless a bound is missing or is no int32. */
export function fillFewIntegers(
  stream: Stream,
  array: Int32Array,
  length: number,
  min: number,
  max: number,
): boolean {
  if (!areInt32Bounds(min, max)) return false;
  for (let i = 0; i < length; i++) array[i] = min + drawBelow(stream, max - min);
  return true;
}

/** Returns false, with nothing drawn, for a fill that it leaves to a plan. */
export function fillFew(
  stream: Stream,
  array: TypedArray,
  first: unknown,
  second: unknown,
): boolean {
  const type = typeName.call(array);
  if (type === "Float32Array") {
    const { length } = array;
    if (length > FEW_WORDS && areAbsent(first, second)) {
      pourUnitFloats(stream, array as Float32Array, length);
      return true;
    }
    return (
      length > 0 &&
      length <= FEW_WORDS &&
      fillFewFloats(stream, array as Float32Array, length, first, second)
    );
  }
  if (type === "Float64Array") {
    return fillFewDoubles(stream, array as Float64Array, first as number, second as number);
  }
  if (type !== "Int32Array") return false;
  const { length } = array;
  return (
    arePairsBuffered(stream, length) &&
    fillFewIntegers(stream, array as Int32Array, length, lower(first, second), upper(first, second))
  );
}
