// A caller's weights, as an alias table.

import { lengthOf } from "../base/arrays.js";
import { nonNegative, outOfRange } from "../base/check.js";
import { MAX_LIST } from "../base/limits.js";
import { buildAliases, createTable, type Table } from "./alias.js";
import { type Distribution, type Drawable, hasAliases } from "./distribution.js";
import { revive } from "./stored.js";

/** A list of weights, or what `weighted` made of one, which spares each call the work of its table. */
export type Weights = ArrayLike<number> | Distribution;

export function checkLength(name: string, list: ArrayLike<unknown>): number {
  const length = lengthOf(name, list);
  if (length === 0) throw outOfRange(name, "a list of at least one number", list);
  if (length > MAX_LIST) throw outOfRange(`${name}.length`, `at most ${MAX_LIST}`, length);
  return length;
}

export function aliasesOf(weights: ArrayLike<number>): Table {
  const length = checkLength("weights", weights);
  const table = createTable(2 * length);
  let any = false;
  for (let i = 0; i < length; i++) {
    const weight = weights[i];
    if (!Number.isFinite(weight) || weight < 0) nonNegative(`weights[${i}]`, weight);
    table[2 * i] = weight;
    any ||= weight > 0;
  }
  if (!any) throw new RangeError("weights must include one above 0, got all zeros");
  buildAliases(table, length);
  return table;
}

export function tableOf(weights: Weights): Table {
  if (!(weights as Drawable)?.spec) return aliasesOf(weights as ArrayLike<number>);
  const { spec, table } = revive(weights as Distribution);
  if (hasAliases(spec)) return table!;
  throw new TypeError(`weights must be a list, or made by weighted(), got ${spec.name}()`);
}
