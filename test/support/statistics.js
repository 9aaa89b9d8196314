// Goodness-of-fit tests. Each returns a p-value. All data is seeded, so a test passes or fails for
// good.

import jStat from "jstat";
import { expect } from "vitest";

/** With about a thousand tests in the suite, a sound generator stays above this. */
export const SIGNIFICANCE = 1e-5;

export const expectFit = (p, label) => expect(p, label).toBeGreaterThan(SIGNIFICANCE);

/** Pearson's test. Neighbouring cells are merged until each expects 10. */
export function chiSquare(counts, shares = counts.map(() => 1)) {
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const scale = sum(counts) / sum(shares);
  const cells = [[0, 0]];
  for (let i = 0; i < counts.length; i++) {
    if (cells.at(-1)[1] >= 10) cells.push([0, 0]);
    cells.at(-1)[0] += counts[i];
    cells.at(-1)[1] += shares[i] * scale;
  }
  if (cells.at(-1)[1] < 10) {
    const [seen, expected] = cells.pop();
    cells.at(-1)[0] += seen;
    cells.at(-1)[1] += expected;
  }
  const statistic = sum(cells.map(([seen, expected]) => (seen - expected) ** 2 / expected));
  return 1 - jStat.chisquare.cdf(statistic, cells.length - 1);
}

export function tally(values, cells, cellOf = (value) => value) {
  const counts = new Array(cells).fill(0);
  for (const value of values) counts[cellOf(value)]++;
  expect(Object.keys(counts)).toHaveLength(cells);
  return counts;
}

/**
 * Kolmogorov-Smirnov, with the limiting distribution of the statistic. `around` gives the interval
 * of real numbers that a rounded value stands for.
 */
export function kolmogorov(values, cdf = (x) => x, around = (x) => [x]) {
  const sorted = Float64Array.from(values).sort();
  const n = sorted.length;
  let gap = 0;
  sorted.forEach((value, i) => {
    const [below, upTo = below] = around(value).map((x) => cdf(x));
    gap = Math.max(gap, below - i / n, (i + 1) / n - upTo);
  });
  let p = 0;
  for (let k = 1; k <= 100; k++) p += 2 * (-1) ** (k - 1) * Math.exp(-2 * k * k * n * gap * gap);
  return p;
}

export const twoSided = (z) => 2 * jStat.normal.cdf(-Math.abs(z), 0, 1);

export function uncorrelated(a, b) {
  return twoSided(jStat.corrcoeff(Array.from(a), Array.from(b)) * Math.sqrt(a.length));
}
