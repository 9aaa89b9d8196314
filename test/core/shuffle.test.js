import { Random } from "burst-rng";
import { expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { BIGINT_TYPES, TYPES } from "../support/classes.js";
import { expectRejected, expectSameBits, times, words } from "../support/helpers.js";
import { ONES, scripted } from "../support/scripted.js";
import { chiSquare, expectFit, kolmogorov, tally } from "../support/statistics.js";

const upTo = (n) => times(n, (i) => i);

function expectEven(outcomes, count) {
  const keys = [...new Set(outcomes)];
  expect(keys).toHaveLength(count);
  expectFit(chiSquare(tally(outcomes, count, (key) => keys.indexOf(key))));
}

test("all 24 orders of four come evenly", () => {
  const rng = new Random(1);
  expectEven(
    times(48_000, () => rng.shuffle(upTo(4)).join()),
    24,
  );
});

test("a shuffle is Fisher-Yates with Lemire's rejection, one word a try", () => {
  const n = 300_000;
  const all = words(new Random(2), n + 100);
  const expected = Int32Array.from(upTo(n));
  let used = 0;
  for (let bound = n; bound > 1;) {
    const product = all[used++] * bound;
    if (product % 2 ** 32 < 2 ** 32 % bound) continue;
    const other = Math.floor(product / 2 ** 32);
    bound--;
    [expected[bound], expected[other]] = [expected[other], expected[bound]];
  }
  expect(used).toBeGreaterThan(n - 1);
  const rng = new Random(2);
  expectSameBits(rng.shuffle(Int32Array.from(upTo(n))), expected);
  expect(rng.getState().position).toBe(String(used));
  expectSameBits(Int32Array.from(new Random(2).shuffle(upTo(n))), expected);
});

test("extreme words", () => {
  expect(scripted(ONES).shuffle(upTo(5))).toEqual(upTo(5));
  // 0 is rejected for a bound of 3, and taken for a bound of 2.
  expect(scripted(0, ONES, 0).shuffle(upTo(3))).toEqual([1, 0, 2]);
});

cases(TYPES)("every type of array gets the same order", (Type) => {
  const array = Type.from(upTo(100), BIGINT_TYPES.includes(Type) ? BigInt : Number);
  expect(new Random(3).shuffle(array)).toBe(array);
  expect(Array.from(array, Number)).toEqual(new Random(3).shuffle(upTo(100)));
});

test("an array whose accessors draw from other generators gets the same order", () => {
  const other = new Random(9);
  const busy = new Proxy(upTo(100), { get: (list, key) => (other.nextInt(9), list[key]) });
  expect([...new Random(3).shuffle(busy)]).toEqual(new Random(3).shuffle(upTo(100)));
});

test("fewer than two items take no words", () => {
  const rng = new Random(1);
  expect([rng.shuffle([]), rng.shuffle([7]), rng.sample(0, 0)]).toEqual([[], [7], []]);
  expect(rng.shuffle(new Int8Array(0))).toHaveLength(0);
  expect(rng.getState().position).toBe("0");
});

test("pick is even over an array, a typed array and a string", () => {
  const rng = new Random(4);
  for (const items of [["a", "b", "c"], Int8Array.of(1, 2, 3), "abc"]) {
    expectEven(
      times(9000, () => rng.pick(items)),
      3,
    );
  }
});

test("every ordered sample is equally likely, and the items stay as they were", () => {
  const [rng, items] = [new Random(5), Object.freeze([..."abcde"])];
  expectEven(
    times(60_000, () => rng.sample(items, 3).join()),
    60,
  );
  expect(rng.sample(9000, 9000).sort((a, b) => a - b)).toEqual(upTo(9000));
});

test.each([2 ** 31, 2 ** 32 - 1, 2 ** 32 + 5, 3 * 2 ** 51])("a small sample of %d", (n) => {
  const rng = new Random(6);
  const samples = times(2000, () => rng.sample(n, 10));
  expect(samples.every((sample) => new Set(sample).size === 10)).toBe(true);
  expect(samples.flat().every((x) => Number.isInteger(x) && x >= 0 && x < n)).toBe(true);
  expectFit(kolmogorov(samples.flat(), (x) => x / n));
});

cases([
  [(rng) => rng.shuffle("abc"), TypeError, "array must be an Array or a typed array"],
  [(rng) => rng.shuffle(Object.freeze([1, 2])), TypeError, "frozen"],
  [(rng) => rng.pick([]), RangeError, "at least one item"],
  [(rng) => rng.pick(new Map([[1, 2]])), TypeError, "items must be an array, got a Map"],
  [(rng) => rng.sample([1, 2], 3), RangeError, "k must be an integer from 0 to 2, got 3"],
  [(rng) => rng.sample(5, -1), RangeError, "k must be"],
  [(rng) => rng.sample(5), TypeError, "k must be"],
  [(rng) => rng.sample(2.5, 1), RangeError, "n must be"],
  [(rng) => rng.sample(2 ** 40, 2 ** 30), RangeError, "from 0 to 16777216"],
])("throws", (act, Type, message) => {
  const rng = new Random(1);
  expectRejected(rng, () => act(rng), Type, message);
});

test("an Array of objects gets the order that one of numbers does", () => {
  const boxes = new Random(1).shuffle(upTo(99).map((i) => ({ i })));
  expect(boxes.map(({ i }) => i)).toEqual(new Random(1).shuffle(upTo(99)));
});
