// Random jobs on a few buffers, against the same calls on one thread. First with no threads, where
// the test also chooses the order of every event, and then on real workers that are killed.

import { Random } from "burst-rng";
import { normal, weighted } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { createPool } from "burst-rng/parallel";
import { setImmediate } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import { chooser } from "../support/calls.js";
import { microtasks, mockPool } from "../support/crew.js";
import { expectSameBits, shared, times } from "../support/helpers.js";

afterEach(() => vi.restoreAllMocks());

const LENGTH = 2 ** 17;
// With 16 octaves, a few thousand samples are already a large job.
const FIELDS = [1, 16].map((octaves) => new Noise({ seed: octaves, octaves }));
const odds = weighted([1, 2, 3]);

/** A job is `(pool, arrays, controls)`. With no pool, it makes the same call on one thread. */
function randomJob({ int, any }, sizes) {
  const count = any(...sizes);
  const stretch =
    (length, which = int(3), at = any(0, 8 * int(20), int(LENGTH - length))) =>
    (arrays) =>
      arrays[which].subarray(at, at + length);
  const [one, two, field, seed] = [stretch(count), stretch(2 * count), any(...FIELDS), int(99)];
  const call =
    (method, owner, ...args) =>
    (pool, arrays, controls) => {
      const rest = args.map((arg) => (typeof arg === "function" ? arg(arrays) : arg));
      return pool ? pool[method](owner(), ...rest, controls) : owner()[method](...rest);
    };
  const rng = () => new Random(seed);
  return any(
    call("fill", rng, one, any(normal(), odds)),
    call("fill", rng, two, -9, 9, { stride: 2 }),
    call("fill", rng, one, { indices: times(Math.min(count, 9), () => int(count)) }),
    call("fill", rng, stretch(LENGTH - 160, int(3), 0), normal()),
    call("fillGrid", () => field, one, { width: count, height: 1, y: seed }),
    call("fillPoints", () => field, one, two, 2),
    call("advect", () => field.curl, two, 2, { step: 9 }),
  );
}

function open(pool) {
  const arrays = [new Float32Array(LENGTH), new Float32Array(LENGTH), shared(Float32Array, LENGTH)];
  const [calls, ends] = [[], []];
  function add(job, priority) {
    const controller = new AbortController();
    const call = { job, priority, controller, turn: calls.length };
    calls.push(call);
    call.ended = job(pool, arrays, { priority, signal: controller.signal }).then(
      () => ends.push(call),
      (error) => (call.error = error),
    );
    return call;
  }
  function expectSerial() {
    const expected = arrays.map(() => new Float32Array(LENGTH));
    for (const { job, error } of calls) if (!error) job(undefined, expected);
    arrays.forEach((array, i) => expectSameBits(array, expected[i]));
    for (const priority of [-1, 0, 1]) {
      const turns = ends.filter((call) => call.priority === priority).map(({ turn }) => turn);
      expect(turns).toEqual(turns.toSorted((a, b) => a - b));
    }
  }
  return { add, calls, ends, expectSerial };
}

test.each(times(30, (i) => i + 1))("with no threads, program %d", async (seed) => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const c = chooser(seed);
  const { pool, busy, turns, host, drain, workers } = mockPool(1 + c.int(3));
  const { add, calls, ends, expectSerial } = open(pool);
  let deaths = 0;
  const EVENTS = {
    job: () => add(randomJob(c, [0, 8, 8, 8, 40, 40, 4200]), c.any(undefined, -1, 0, 0, 1)),
    // A job of one piece is written whole or not at all, so the model can leave it out.
    doomed() {
      const job = (pool, [array], controls) =>
        (pool?.fill.bind(pool, new Random(1)) ?? ((a) => new Random(1).fill(a)))(
          array.subarray(0, 64),
          controls,
        );
      add(job, c.any(-1, 0, 1)).isDoomed = true;
    },
    abort: () => c.any(...calls.filter(({ isDoomed }) => isDoomed))?.controller.abort(),
    answer: () => c.any(...busy())?.answer(),
    turn: () => turns.shift()?.(),
    // A third death could fail a job that is partly written.
    death() {
      const worker = c.any(...busy());
      if (!worker || ++deaths > 2) return;
      if (c.any(true, false)) worker.run();
      host.refuses = seed % 5 === 0;
      worker.die();
    },
  };
  for (let step = 0; step < 120; step++) {
    EVENTS[c.any("job", "job", "job", "answer", "answer", "answer", ...Object.keys(EVENTS))]();
    if (c.int(3) > 0) await microtasks();
  }
  const closed = pool.close();
  await drain();
  await closed;
  const failed = calls.filter(({ error }) => error);
  expect(failed.filter(({ error }) => error.name !== "AbortError")).toEqual([]);
  expect([ends.length + failed.length, workers.length]).toEqual([calls.length, 0]);
  expectSerial();
});

test("on real workers, two of which are killed midway", async () => {
  const started = [];
  const record = (worker) => started.push(worker);
  process.on("worker", record);
  const [c, pool] = [chooser(1), createPool({ workers: 2 })];
  const { add, calls, ends, expectSerial } = open(pool);
  for (let i = 0; i < 150; i++) add(randomJob(c, [8, 40, 4200]), c.any(undefined, -1, 0, 1));
  for (const killed of [0, 1]) {
    while (ends.length < 40 * (killed + 1)) await setImmediate();
    await started[killed].terminate();
  }
  await pool.close();
  await Promise.all(calls.map(({ ended }) => ended));
  process.off("worker", record);
  expect(ends.length).toBe(150);
  expectSerial();
});
