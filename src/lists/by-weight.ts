// Weighted draws without replacement, in time k log n, after n for a table's first.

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

/** Node i is the sum of nodes 2i and 2i + 1. The second half of the nodes are the weights. */
interface Tree {
  readonly sums: Float64Array;
  /** How many weights are above 0. */
  readonly most: number;
}

function treeOf(table: Table): Tree {
  const weights = weightsOf(table);
  const n = weights.length;
  const sums = new Float64Array(2 * n);
  sums.set(weights, n);
  for (let node = n - 1; node > 0; node--) sums[node] = sums[2 * node] + sums[2 * node + 1];
  return { sums, most: weights.reduce((count, weight) => count + +(weight > 0), 0) };
}

function setWeight(sums: Float64Array, node: number, weight: number): void {
  sums[node] = weight;
  while ((node >>= 1)) sums[node] = sums[2 * node] + sums[2 * node + 1];
}

/** Each is put back as it was after a sample, so a few picks from a long table stay quick. */
const trees = new WeakMap<Table, Tree>();

/**
 * Each pick walks down a tree of sums, and takes its weight out of them. `isFixed` says that the
 * table cannot have changed since the last call, as a stored one may.
 */
export function drawByWeight(
  stream: Stream,
  table: Table,
  isFixed: boolean,
  picks: Float64Array,
): void {
  const tree = (isFixed && trees.get(table)) || treeOf(table);
  const { sums, most } = tree;
  if (picks.length > most) {
    throw outOfRange("k", `at most ${most}, the number of weights above 0`, picks.length);
  }
  // If a draw throws, the tree is left unfinished, and is not used again.
  trees.delete(table);
  const n = sums.length / 2;
  const taken = new Float64Array(picks.length);
  for (let i = 0; i < picks.length; i++) {
    let left = drawUnit(stream) * sums[1];
    let node = 1;
    while (node < n) {
      node *= 2;
      // Rounding must not lead into an empty branch.
      if (left >= sums[node] && sums[node + 1] > 0) left -= sums[node++];
    }
    picks[i] = node - n;
    taken[i] = sums[node];
    setWeight(sums, node, 0);
  }
  if (!isFixed) return;
  picks.forEach((pick, i) => setWeight(sums, n + pick, taken[i]));
  trees.set(table, tree);
}
