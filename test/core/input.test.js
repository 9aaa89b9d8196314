// Unusual and hostile arguments: each works, or is refused at once.

import { Random } from "burst-rng";
import { normal, weighted } from "burst-rng/distributions";
import { createPool } from "burst-rng/parallel";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { expectRejected, expectSameBits, shared, times } from "../support/helpers.js";
import { runModule, scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();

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

describe.concurrent("under a 256 MB heap", () => {
  const inSmallHeap = (expression) =>
    runModule(
      `import { Random } from "burst-rng";
      import { defaultRng } from "burst-rng/compat";
      import * as D from "burst-rng/distributions";
      import { loadStateFile } from "burst-rng/node";
      import { PoissonDisk } from "burst-rng/noise";
      import { createPool, planFill } from "burst-rng/parallel";
      import * as P from "burst-rng/pure";
      import { writeFileSync } from "node:fs";
      const rng = new Random(1), huge = (length) => ({ length });
      const load = (name, text) => {
        const file = ${JSON.stringify(scratch)} + "/" + name;
        return writeFileSync(file, text), loadStateFile(file);
      };
      try { console.log(await ${expression}) } catch (e) { console.log(e.name, e.message) }`,
      ["--max-old-space-size=256"],
    );

  test.each([
    ["rng.sample(1e9, 2 ** 23).length", 2 ** 23],
    ["rng.next(D.weighted(new Float32Array(1e7).fill(1))) < 1e7", true],
    ["rng.sample(1e7, 1e5, D.weighted(new Float32Array(1e7).fill(1))).length", 1e5],
    ["planFill(rng, { type: 'Int32Array', length: 2 ** 30 }, 2 ** 20).length", 2 ** 20],
  ])("%s works", async (expression, result) => {
    expect(await inSmallHeap(expression)).toBe(String(result));
  });

  test.each([
    ["load('a', JSON.stringify({ ...rng.getState(), words: huge(1e8) }))", "words"],
    ["load('b', ' '.repeat(2 ** 20 + 1))", "1048577 bytes"],
    ["Random.createAdvanced(new Uint8Array(5e7))", "2 64-bit words"],
    ["rng.advance(-(2n ** 10_000_000n))", "words"],
    ["rng.sample(1e9, 2 ** 24 + 1)", "k must"],
    ["D.weighted(huge(2 ** 26 + 1))", "weights"],
    ["planFill(rng, { type: 'Int32Array', length: 2 ** 30 }, 2 ** 20 + 1)", "parts"],
    ["P.uniformList(P.Bool, 2 ** 32 - 1, P.mkStdGen(1))", "67108864"],
    ["D.onMesh({ positions: new Float32Array(9), index: huge(3 * 2 ** 24 + 3) })", "faces"],
    ["D.dirichlet(huge(16_385))", "alphas"],
    ["D.multinomial(1, huge(1e9))", "probabilities"],
    ["D.multivariateNormal(huge(1025), [])", "mean"],
    ["new PoissonDisk({ radius: 1 }).pointsIn({ width: 1e5, height: 1e5 })", "window"],
    ["createPool({ workers: 1025 })", "workers"],
    ["defaultRng(1).random(2 ** 40)", "size"],
  ])("%s gets a short error", async (expression, cause) => {
    const output = await inSmallHeap(expression);
    expect(output).toMatch(/^(Range|Type)Error .{20,300}$/);
    expect(output).toContain(cause);
  });
});
