import { Random } from "burst-rng";
import { Noise, PoissonDisk } from "burst-rng/noise";
import { SharedRandom } from "burst-rng/parallel";
import { seedWords } from "burst-rng/shader";
import { expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { combine, hashFraction, hashText, little } from "../support/formulas.js";

const LIST = [2026, "loot", -3, 0.5];
const BITS = [4n, 2026n, hashText("loot"), -3n, hashFraction(0.5)].reduce(
  (a, b) => combine(a, b),
  little("list"),
);

cases([
  [(seed) => new Random(seed).seed],
  [(seed) => new SharedRandom(seed).seed],
  [(seed) => Random.createFromIndex(1, seed).seed],
  [(seed) => Random.createFromTime(1, seed).seed],
  [(seed) => Random.createForEcs(1, 2, 3, seed).seed],
  [(seed) => Random.fillFromIndex(new Int32Array(4), 2, seed)],
  [(seed) => new Noise({ seed }).options],
  [(seed) => new PoissonDisk({ seed, radius: 1 }).options],
  [(seed) => seedWords(seed)],
])("a list is the seed that docs/streams.md specifies", (use) => {
  expect(use(LIST)).toEqual(use(BITS));
});

test("order and length count, and an item's spelling does not", () => {
  const distinct = (...seeds) => new Set(seeds.map((seed) => new Random(seed).seed)).size;
  expect(distinct(7, [7], [7, 0], [0, 7], [7, 0, 0], "7,0")).toBe(6);
  expect(distinct([1], [1n], ["1"])).toBe(1);
});

test.each([
  [[], "seed must be a list of at least one seed"],
  [[1, [2]], "seed[1] must be a finite number, bigint or string"],
  [[1, 2, NaN], "seed[2] must be"],
  [[undefined], "seed[0] must be"],
])("%j is refused", (seed, message) => {
  expect(() => new Random(seed)).toThrow(message);
});
