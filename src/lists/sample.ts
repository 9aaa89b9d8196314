// Picks and samples without replacement.

import { lengthOf } from "../base/arrays.js";
import { integerIn, outOfRange } from "../base/check.js";
import { outOfLine } from "../base/out-of-line.js";
import { safeIntegerRange } from "../uniform/ranges.js";
import { drawDouble, drawInteger } from "../uniform/scalars.js";
import type { Stream } from "../stream/stream.js";
import { aliasOf, type Table } from "../sampling/alias.js";
import { Drawable } from "../sampling/distribution.js";
import { drawByWeight } from "./by-weight.js";
import { tableOf, type Weights } from "../sampling/weights.js";
import { MAX_SAMPLE } from "../base/limits.js";
import { drawIndices } from "./indices.js";

/** What `pick` and `sample` choose from. A string's items are its code points. */
export type Items<T> = ArrayLike<T> | ReadonlySet<T>;

export function listOf<T>(items: Items<T>): ArrayLike<T> {
  if (Array.isArray(items)) return items;
  if (typeof items === "string")
    return /[\ud800-\udfff]/.test(items) ? (Array.from(items) as T[]) : items;
  if ((items as Set<T>)?.[Symbol.toStringTag] === "Set") return Array.from(items as Set<T>);
  lengthOf("items", items as ArrayLike<T>);
  return items as ArrayLike<T>;
}

/** Checks that `weights` has one weight for each of `length` items. */
function checkWeights(weights: Weights, length: number): Table {
  const table = tableOf(weights);
  const size = table.length / 2;
  if (size !== length) throw outOfRange("items.length", `${size}, one for each weight`, length);
  return table;
}

export const pickAny = outOfLine(<T>(stream: Stream, items: Items<T>, weights?: Weights): T => {
  const list = listOf(items);
  const { length } = list;
  if (length === 0) throw outOfRange("items", "a list of at least one item", items);
  if (weights === undefined) return list[drawInteger(stream, safeIntegerRange, 0, length)];
  return list[aliasOf(checkWeights(weights, length), drawDouble(stream, 0, length))];
});

/**
 * Replaces the indices of a shuffle of 0 to n - 1 with what it picks. Only the places that changed
 * are stored, in an open hash table of typed arrays, which is a fraction of a Map's size.
 */
function resolve(indices: Float64Array, n: number): void {
  const size = Math.ceil(1.5 * indices.length) + 1;
  // Pairs of a place plus 1, and what lies there.
  const moved = new Float64Array(2 * size);
  const slotOf = (place: number): number => {
    let slot = 2 * ((Math.imul(place, 0x9e3779b1) >>> 0) % size);
    while (moved[slot] !== 0 && moved[slot] !== place + 1) slot = (slot + 2) % moved.length;
    return slot;
  };
  for (let i = 0, last = n - 1; i < indices.length; i++, last--) {
    const other = indices[i];
    const [from, to] = [slotOf(last), slotOf(other)];
    indices[i] = moved[to] ? moved[to + 1] : other;
    moved[to + 1] = moved[from] ? moved[from + 1] : last;
    moved[to] = other + 1;
  }
}

/** `k` distinct integers below `n`, in the order drawn. */
export function sampleIndices(
  stream: Stream,
  n: number,
  k: number,
  weights?: Weights,
): Float64Array {
  const picks = new Float64Array(integerIn("k", k, 0, Math.min(n, MAX_SAMPLE)));
  if (weights === undefined) {
    drawIndices(stream, n, k, picks);
    resolve(picks, n);
    return picks;
  }
  drawByWeight(stream, checkWeights(weights, n), Drawable.isOriginal(weights), picks);
  return picks;
}
