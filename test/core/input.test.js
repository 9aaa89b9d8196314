// Unusual and hostile arguments: each works, or is refused at once.

import { Random } from "burst-rng";
import { normal, weighted } from "burst-rng/distributions";
import { createPool } from "burst-rng/parallel";
import { expect, onTestFinished, test, vi } from "vitest";
import { expectRejected, expectSameBits, shared, times } from "../support/helpers.js";

function openPool() {
  const pool = createPool({ workers: 2 });
  onTestFinished(() => pool.close());
  return pool;
}

test("a pool fills a view past 4 GiB, and leaves the buffer's start alone", async () => {
  // The pages that nothing touches take no memory.
  const buffer = new SharedArrayBuffer(2 ** 32 + 2 ** 23);
  const view = new Uint32Array(buffer, 2 ** 32, 2 ** 20);
  await openPool().fill(new Random(1), view);
  expectSameBits(view, new Random(1).fill(new Uint32Array(2 ** 20)));
  expectSameBits(new Uint32Array(buffer, 0, 2 ** 20), new Uint32Array(2 ** 20));
});

test("pool fills through two handles on one shared buffer run in order", async () => {
  const [pool, array] = [openPool(), shared(Float32Array, 4e6)];
  const alias = new Float32Array(structuredClone(array.buffer)).subarray(-9);
  await Promise.all([pool.fill(new Random(1), array, normal()), pool.fill(new Random(2), alias)]);
  expectSameBits(array.subarray(-9), new Random(2).fill(new Float32Array(9)));
});

test("many fills on one signal raise no warning", async () => {
  const [pool, { signal }] = [openPool(), new AbortController()];
  const warn = vi.spyOn(process, "emitWarning");
  await Promise.all(times(16, (i) => pool.fill(new Random(i), new Int32Array(1e6), { signal })));
  expect(warn).not.toHaveBeenCalled();
});

test.each([[[]], [[5]], [[2, 5]]])("a layout is honoured after the bounds %j", (bounds) => {
  const values = new Random(1).fill(new Float32Array(3), ...bounds);
  const array = new Random(1).fill(new Float32Array(6), ...bounds, { stride: 2, offset: 1 });
  expect([...array]).toEqual([...values].flatMap((value) => [0, value]));
});

test("a weighted sample never picks a zero weight, and cannot be asked to", () => {
  const [rng, odds] = [new Random(1), weighted([1, 0, 0, 1e-9])];
  for (let i = 0; i < 200; i++) expect(rng.sample("abcd", 2, odds).sort()).toEqual(["a", "d"]);
  expectRejected(rng, () => rng.sample("abcd", 3, odds), RangeError, "k must be at most 2");
});

test.each([
  ["a string's code points", "🍒🍋🔔a"],
  ["a Set", new Set(["🍒", "🍋", "🔔", "a"])],
])("pick and sample take %s as they take a list", (_, items) => {
  const draws = (from) =>
    times(20, (seed) => [new Random(seed).pick(from), new Random(seed).sample(from, 3)]);
  expect(draws(items)).toEqual(draws(["🍒", "🍋", "🔔", "a"]));
});
