/**
 * Returns, for each index, the share of its column that it keeps and the index that gets the rest.
 * Vose, "A linear algorithm for generating random numbers with a given distribution", 1991.
 */
export function aliasTable(weights: Float64Array): number[] {
  // Dividing by the greatest weight first keeps the sum finite.
  const greatest = weights.reduce((a, b) => Math.max(a, b));
  const relative = weights.map((weight) => weight / greatest);
  const mean = relative.reduce((a, b) => a + b) / weights.length;
  const heights = relative.map((weight) => weight / mean);

  const table: number[] = [];
  const short: number[] = [];
  const tall: number[] = [];
  heights.forEach((height, i) => {
    table.push(1, i);
    (height < 1 ? short : tall).push(i);
  });
  // A column that is left over is full but for rounding, and keeps all of itself.
  while (short.length > 0 && tall.length > 0) {
    const taker = short.pop()!;
    const giver = tall[tall.length - 1];
    table[2 * taker] = heights[taker] + 0;
    table[2 * taker + 1] = giver;
    heights[giver] = heights[giver] + heights[taker] - 1;
    if (heights[giver] < 1) short.push(tall.pop()!);
  }
  return table;
}
