// Walker's alias method. A table holds, for each index, the share of its column that it keeps and
// the index that gets the rest.

import { memory } from "../wasm/core.js";

/** A long one is a typed array, which lies outside the JavaScript heap. */
export type Table = number[] | Float64Array;

const LONG = 0x10000;

export function createTable(length: number): Table {
  if (length > LONG) return new Float64Array(length);
  const table = [];
  for (let i = 0; i < length; i++) table.push(0.5);
  return table;
}

/** For a loop that should meet only typed arrays. */
export function asTyped(table: Table): Float64Array {
  return Array.isArray(table) ? Float64Array.from(table) : table;
}

/**
 * Turns the weights at the even places of a table into shares and aliases.
 * Vose, "A linear algorithm for generating random numbers with a given distribution", 1991.
 */
export function buildAliases(table: Table, n: number): void {
  // Dividing by the greatest weight first keeps the sum finite.
  let greatest = 0;
  let sum = 0;
  for (let i = 0; i < n; i++) greatest = Math.max(greatest, table[2 * i]);
  for (let i = 0; i < n; i++) {
    // A weight above 0 stays so, however small, because `sample` must be able to reach it.
    table[2 * i] &&= Math.max(table[2 * i] / greatest, Number.MIN_VALUE);
    sum += table[2 * i];
  }
  // The short columns and the tall ones are two stacks, linked through the places of the aliases.
  let short = -1;
  let tall = -1;
  for (let i = 0; i < n; i++) {
    table[2 * i] = table[2 * i] / (sum / n) + 0;
    const isShort = table[2 * i] < 1;
    table[2 * i + 1] = isShort ? short : tall;
    if (isShort) short = i;
    else tall = i;
  }
  while (short >= 0 && tall >= 0) {
    const taker = short;
    const giver = tall;
    short = table[2 * taker + 1];
    table[2 * taker + 1] = giver;
    table[2 * giver] = table[2 * giver] + table[2 * taker] - 1;
    if (table[2 * giver] < 1) {
      tall = table[2 * giver + 1];
      table[2 * giver + 1] = short;
      short = giver;
    }
  }
  // A column that is left over is full but for rounding, and keeps all of itself.
  for (let i = Math.max(short, tall); i >= 0;) {
    const next = table[2 * i + 1];
    table[2 * i] = 1;
    table[2 * i + 1] = i;
    i = next;
  }
}

/** The index that a double in [0, n) stands for. */
export function aliasOf(table: Table, x: number): number {
  const index = x | 0;
  // Arithmetic in place of a branch, which would be mispredicted.
  return index + +(x - index >= table[2 * index]) * (table[2 * index + 1] - index);
}

/** Replaces each of the doubles at the address `at` with the index that it stands for. */
export function lookUp(table: Table, at: number, count: number): void {
  const { f64 } = memory;
  for (let i = at >> 3, end = i + count; i < end; i++) f64[i] = aliasOf(table, f64[i]);
}

/** Whether it has the form of an alias table of `n` indices. An edited share can pass. */
export function isAliasTable(table: Table | undefined, n: number): boolean {
  if (table?.length !== 2 * n) return false;
  for (let i = 0; i < n; i++) {
    const [share, alias] = [table[2 * i], table[2 * i + 1]];
    // Rounding can leave a share just below 0.
    if (!(typeof share === "number" && share > -1e-6 && share <= 1)) return false;
    if (!Number.isInteger(alias) || alias < 0 || alias >= n) return false;
    if (share < 1 === (alias === i)) return false;
  }
  return true;
}
