// Progress and aborts in the middle of a job. The worker is a mock that runs the real code, and the
// clock is a fake one that moves after each part, so nothing here depends on the machine's speed.

import { Random } from "burst-rng";
import { normal } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { afterEach, describe, expect, test, vi } from "vitest";
import { mockPool } from "../support/crew.js";
import { shared } from "../support/helpers.js";

const LENGTH = 2 ** 22;
afterEach(() => (vi.useRealTimers(), vi.restoreAllMocks()));

async function inSteps(call) {
  vi.useFakeTimers();
  const tick = () => vi.advanceTimersByTime(100);
  // A worker marks each part of a shared array as done with a store.
  const { store } = Atomics;
  vi.spyOn(Atomics, "store").mockImplementation((...args) => (store(...args), tick()));
  const { pool, drain } = mockPool(1);
  const [result] = await Promise.allSettled([call(pool), drain(tick)]);
  tick();
  return result;
}

describe.each([
  ["a shared array", (length) => shared(Float32Array, length)],
  ["an ordinary array", (length) => new Float32Array(length)],
])("in %s", (_, floats) => {
  const fill = (array, options) =>
    inSteps((pool) => pool.fill(new Random(1), array, normal(), options));

  test("progress is the number of values written so far", async () => {
    const [array, seen] = [floats(LENGTH), []];
    const onProgress = (done) => seen.push([done, array.findLastIndex((x) => x !== 0) + 1]);
    await fill(array, { onProgress });
    expect(seen.length).toBeGreaterThan(3);
    expect(seen.filter(([done, written]) => done !== written)).toEqual([]);
  });

  test("a curl's progress counts samples", async () => {
    const [seen, grid] = [[], { width: 1024, height: 512 }];
    const onProgress = (done) => seen.push(done);
    await inSteps((pool) => pool.fillGrid(new Noise().curl, floats(2 ** 20), grid, { onProgress }));
    expect([seen.includes(2 ** 18), seen.at(-1)]).toEqual([true, 2 ** 19]);
  });

  test("a callback that rejects stops the writing", async () => {
    const array = floats(LENGTH);
    const { reason } = await fill(array, { onProgress: () => Promise.reject(new Error("mine")) });
    // A worker in shared memory is done before this thread's next microtask.
    expect([reason.message, array.at(-1) === 0]).toEqual([
      "mine",
      array.buffer instanceof ArrayBuffer,
    ]);
  });

  test("an abort stops the writing, and the progress", async () => {
    const [array, controller] = [floats(LENGTH), new AbortController()];
    const onProgress = vi.fn(() => controller.abort(new Error("enough")));
    const { reason } = await fill(array, { signal: controller.signal, onProgress });
    expect([reason.message, onProgress.mock.calls.length]).toEqual(["enough", 1]);
    expect([array[0] !== 0, array.at(-1)]).toEqual([true, 0]);
  });
});
