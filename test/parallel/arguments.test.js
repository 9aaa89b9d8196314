// A pool's arguments and callbacks.

import { Random } from "burst-rng";
import { normal } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { createPool } from "burst-rng/parallel";
import { afterAll, expect, test, vi } from "vitest";
import { cases } from "../support/cases.js";
import { expectSameBits } from "../support/helpers.js";

const pool = createPool({ workers: 1 });
afterAll(() => pool.close());
const { signal } = new AbortController();

cases([
  (onProgress) => [{ signal, onProgress }, undefined],
  (onProgress) => [{ signal }, { onProgress }],
  (onProgress) => [undefined, { onProgress }],
  (onProgress) => [{ onProgress }, { signal }],
])("whatever the types allow may follow the distribution", async (last) => {
  const onProgress = vi.fn();
  const array = await pool.fill(new Random(1), new Float32Array(8), normal(), ...last(onProgress));
  expectSameBits(array, new Random(1).fill(new Float32Array(8), normal()));
  expect(onProgress.mock.calls).toEqual([[8, 8]]);
});

test("an option of the call itself is refused in the job's place", async () => {
  const [array, grid] = [new Float32Array(4), { width: 2, height: 2 }];
  await expect(pool.fillGrid(new Noise(), array, grid, undefined, { min: 5 })).rejects.toThrow(
    "right after the grid",
  );
  await expect(pool.fill(new Random(1), array, { count: 1 }, { start: 1 })).rejects.toThrow(
    'got "start"',
  );
  expect([...array]).toEqual([0, 0, 0, 0]);
});

test.each([8, 2 ** 20])("a callback that rejects fails its fill of %d", async (length) => {
  const onProgress = async () => {
    await null;
    throw new Error("mine");
  };
  await expect(pool.fill(new Random(1), new Float32Array(length), { onProgress })).rejects.toThrow(
    "mine",
  );
});
