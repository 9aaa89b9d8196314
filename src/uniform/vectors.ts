// Two to four scalars at a time.

import { type Bound, component } from "../base/points.js";
import { fillFewFloats, fillFewIntegers } from "./few.js";
import {
  checkDoubles,
  checkFloats,
  checkIntegers,
  lower,
  safeIntegerRange,
  unsignedRange,
  upper,
} from "./ranges.js";
import { drawDouble, drawFloat, drawInteger, drawUnit } from "./scalars.js";
import type { Stream } from "../stream/stream.js";

// Bounds and values pass through these, so that no number is boxed on the way.
const mins = new Float64Array(4);
const maxes = new Float64Array(4);
const values = new Float64Array(4);
const floats = new Float32Array(4);
const integers = new Int32Array(4);

/** One type of scalar. Each has its own loop, into which its draw is inlined. */
interface Scalar {
  check(min: number, max: number): unknown;
  draw(stream: Stream, size: number, bounded: boolean): void;
}

const INT: Scalar = {
  check: checkIntegers,
  draw(stream, size, bounded) {
    for (let i = 0; i < size; i++) {
      values[i] = bounded
        ? drawInteger(stream, safeIntegerRange, mins[i], maxes[i])
        : stream.word();
    }
  },
};

export const UINT: Scalar = {
  check: (min, max) => checkIntegers(min, max, 0),
  draw(stream, size, bounded) {
    for (let i = 0; i < size; i++) {
      values[i] = bounded
        ? drawInteger(stream, unsignedRange, mins[i], maxes[i])
        : stream.word() >>> 0;
    }
  },
};

const FLOAT: Scalar = {
  check: checkFloats,
  draw(stream, size, bounded) {
    for (let i = 0; i < size; i++) {
      values[i] = bounded ? drawFloat(stream, mins[i], maxes[i]) : stream.unit();
    }
  },
};

export const DOUBLE: Scalar = {
  check: checkDoubles,
  draw(stream, size, bounded) {
    for (let i = 0; i < size; i++) {
      values[i] = bounded ? drawDouble(stream, mins[i], maxes[i]) : drawUnit(stream);
    }
  },
};

/** Every bound is checked before the first draw. */
function readLists(size: number, scalar: Scalar, first?: Bound, second?: Bound): void {
  const bounds: number[] = [];
  for (let i = 0; i < size; i++) {
    const a = component(second === undefined ? "max" : "min", first, i, size);
    const b = component("max", second, i, size);
    scalar.check(lower(a, b), upper(a, b));
    bounds.push(lower(a, b), upper(a, b));
  }
  for (let i = 0; i < size; i++) {
    mins[i] = bounds[2 * i];
    maxes[i] = bounds[2 * i + 1];
  }
}

export function drawVector<V>(
  stream: Stream,
  size: number,
  scalar: Scalar,
  first?: Bound,
  second?: Bound,
): V {
  const bounded = first !== undefined || second !== undefined;
  const min = lower(first, second);
  const max = upper(first, second);
  if (typeof min === "number" && typeof max === "number") {
    // The first draw checks them.
    mins[0] = mins[1] = mins[2] = mins[3] = min;
    maxes[0] = maxes[1] = maxes[2] = maxes[3] = max;
  } else if (bounded) readLists(size, scalar, first, second);
  scalar.draw(stream, size, bounded);
  if (size === 3) return [values[0], values[1], values[2]] as V;
  return (size === 2 ? [values[0], values[1]] : [values[0], values[1], values[2], values[3]]) as V;
}

export function drawFloats<V>(stream: Stream, size: number, first?: Bound, second?: Bound): V {
  if (!fillFewFloats(stream, floats, size, first, second))
    return drawVector(stream, size, FLOAT, first, second);
  if (size === 3) return [floats[0], floats[1], floats[2]] as V;
  return (size === 2 ? [floats[0], floats[1]] : [floats[0], floats[1], floats[2], floats[3]]) as V;
}

export function drawIntegers<V>(stream: Stream, size: number, first?: Bound, second?: Bound): V {
  if (!fillFewIntegers(stream, integers, size, lower(first, second), upper(first, second)))
    return drawVector(stream, size, INT, first, second);
  if (size === 3) return [integers[0], integers[1], integers[2]] as V;
  return (
    size === 2 ? [integers[0], integers[1]] : [integers[0], integers[1], integers[2], integers[3]]
  ) as V;
}
