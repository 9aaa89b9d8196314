// Weighted draws without replacement, in time n + k log n.

import { outOfRange } from "../base/check.js";
import { drawUnit } from "../uniform/scalars.js";
import type { Stream } from "../stream/stream.js";
import type { Table } from "../sampling/alias.js";

/** The weights that a table draws by, scaled to a mean of 1. */
function weightsOf(table: Table): Float64Array {
  const weights = new Float64Array(table.length / 2);
  for (let i = 0; i < weights.length; i++) {
    const share = Math.max(table[2 * i], 0);
    weights[i] += share;
    weights[table[2 * i + 1]] += 1 - share;
  }
  return weights;
}

/** Each pick walks down a tree of sums, and takes its weight out of them. */
export function drawByWeight(stream: Stream, table: Table, picks: Float64Array): void {
  const weights = weightsOf(table);
  const most = weights.reduce((count, weight) => count + +(weight > 0), 0);
  if (picks.length > most)
    throw outOfRange("k", `at most ${most}, the number of weights above 0`, picks.length);
  const n = weights.length;
  const sums = new Float64Array(2 * n);
  sums.set(weights, n);
  const addUp = (node: number): number => (sums[node] = sums[2 * node] + sums[2 * node + 1]);
  for (let node = n - 1; node > 0; node--) addUp(node);
  for (let i = 0; i < picks.length; i++) {
    let left = drawUnit(stream) * sums[1];
    let node = 1;
    while (node < n) {
      node *= 2;
      // Rounding must not lead into an empty branch.
      if (left >= sums[node] && sums[node + 1] > 0) left -= sums[node++];
    }
    picks[i] = node - n;
    sums[node] = 0;
    while ((node >>= 1)) addUp(node);
  }
}
