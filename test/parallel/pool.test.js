import { Random } from "burst-rng";
import { gamma, inSphere, normal } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { createPool } from "burst-rng/parallel";
import { setImmediate as tick } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cases } from "../support/cases.js";
import { CLASSES } from "../support/classes.js";
import { expectSameBits, shared } from "../support/helpers.js";

const COUNT = 1_000_003;

/** A pool that closes after the test, and the list of the workers that it has started. */
function openPool(options, onWorker) {
  const started = [];
  const record = (worker) => (started.push(worker), onWorker?.(worker));
  process.on("worker", record);
  const pool = createPool(options);
  onTestFinished(() => (process.off("worker", record), pool.close()));
  return [pool, started];
}

async function expectSerial(pool, Class, array, ...args) {
  const [rng, serial] = [new Class(7).advance(1), new Class(7).advance(1)];
  const expected = serial.fill(array.slice(), ...args);
  const pending = pool.fill(rng, array, ...args);
  expect(rng.getState()).toEqual(serial.getState());
  expect(await pending).toBe(array);
  expectSameBits(array, expected);
}

/** A pool that hears nothing from its workers until `open`, so that no job can end before that. */
function gatedPool(options) {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  const [pool] = openPool(options, (worker) => {
    const emit = worker.emit.bind(worker);
    worker.emit = (name, ...args) =>
      name === "message" ? opened.then(() => emit(name, ...args)) : emit(name, ...args);
  });
  return [pool, open];
}

/** A fill that lasts long enough to be interrupted, and a wait for its first values. */
function longFill(pool, options) {
  const array = shared(Float32Array, 5e6);
  const begun = () => vi.waitUntil(() => array[0] > 0, { interval: 1, timeout: 60_000 });
  return { array, begun, pending: pool.fill(new Random(1), array, gamma(0.5), options) };
}

describe.each([1, 2, 3, 7])("%d workers", (workers) => {
  test("give the serial bits and end state, on every engine", async () => {
    const [pool, started] = openPool({ workers });
    for (const [, Class] of CLASSES)
      await expectSerial(pool, Class, shared(Float32Array, COUNT), normal());
    expect(started).toHaveLength(workers);
  });

  test("take all that fill takes", async () => {
    const [pool] = openPool({ workers });
    await expectSerial(pool, Random, shared(Float32Array, COUNT + 1).subarray(1));
    await expectSerial(pool, Random, Buffer.from(new SharedArrayBuffer(COUNT)));
    await expectSerial(pool, Random, shared(Int16Array, COUNT), -5, 5);
    await expectSerial(pool, Random, shared(BigUint64Array, COUNT), 2n ** 60n);
    await expectSerial(pool, Random, shared(Float64Array, 4 * COUNT).fill(9), inSphere(), {
      stride: 4,
      offset: 1,
    });
  });

  test("fill ordinary arrays, and leave their gaps alone", async () => {
    const [pool, started] = openPool({ workers });
    await expectSerial(pool, Random, new Float64Array(COUNT + 1).subarray(1), gamma(2));
    await expectSerial(pool, Random, Buffer.alloc(4 * COUNT + 1));
    await expectSerial(pool, Random, new Int16Array(3 * COUNT).fill(9), -5, 5, { stride: 3 });
    expect(started).toHaveLength(workers);
  });

  test("overlapping calls equal serial ones, also on one array", async () => {
    const [pool] = openPool({ workers });
    const calls = (arrays) => [
      [arrays[0], normal()],
      [arrays[1]],
      [arrays[0].subarray(9), 5],
      [arrays[0].subarray(0, 99)],
      [arrays[2]],
    ];
    const [arrays, expected] = [0, 1].map(() =>
      [COUNT, COUNT, 10].map((n) => shared(Float32Array, n)),
    );
    const [rng, serial] = [new Random(3), new Random(3)];
    await Promise.all(calls(arrays).map((call) => pool.fill(rng, ...call)));
    calls(expected).forEach((call) => serial.fill(...call));
    arrays.forEach((array, i) => expectSameBits(array, expected[i]));
  });

  test("fill noise grids", async () => {
    const [pool] = openPool({ workers });
    const noise = new Noise({ octaves: 2 });
    for (const grid of [
      { width: 1001, height: 333, x: -500 },
      { width: 3, height: 3, z: 2 },
    ]) {
      const array = await pool.fillGrid(
        noise,
        shared(Float32Array, grid.width * grid.height),
        grid,
      );
      expectSameBits(array, noise.fillGrid(new Float32Array(array.length), grid));
    }
  });
});

test("a small job starts no worker", async () => {
  const [pool, started] = openPool();
  await expectSerial(pool, Random, shared(Float32Array, 1000), normal());
  await tick();
  expect(started).toEqual([]);
});

test.each([
  ["a shared", shared],
  ["an ordinary", (Type, length) => new Type(length)],
])("a host's own message on a worker's port is no answer, for %s array", async (_, make) => {
  const [pool] = openPool({ workers: 2 }, (worker) => {
    for (const message of [{ "watch:import": ["file"] }, [], null]) worker.emit("message", message);
    worker.postMessage("hello");
  });
  await expectSerial(pool, Random, make(Float32Array, COUNT));
});

describe("a worker that dies", () => {
  test("of an answer that cannot be read costs no result", async () => {
    const [pool, started] = openPool({ workers: 1 }, (worker) => {
      if (started.length === 1) worker.emit("messageerror", new Error("unreadable"));
    });
    await expectSerial(pool, Random, new Float32Array(COUNT));
    expect(started).toHaveLength(2);
  });

  test.each([1, 2])("in the middle of a fill costs no result, out of %d", async (workers) => {
    const [pool, started] = openPool({ workers });
    const { array, begun, pending } = longFill(pool);
    await begun();
    await started[0].terminate();
    expectSameBits(await pending, new Random(1).fill(new Float32Array(array.length), gamma(0.5)));
  });

  test("while idle is replaced", async () => {
    const [pool, started] = openPool({ workers: 1 });
    await expectSerial(pool, Random, shared(Float32Array, COUNT));
    await started[0].terminate();
    await expectSerial(pool, Random, shared(Float32Array, COUNT));
    expect(started).toHaveLength(2);
  });

  test("every time rejects with the cause, and the pool recovers", async () => {
    let deadly = true;
    const [pool] = openPool({ workers: 2 }, (worker) => deadly && worker.terminate());
    const error = await pool.fill(new Random(1), shared(Float32Array, COUNT)).catch((e) => e);
    expect(error.message).toMatch(/workers died 3 times/);
    expect(error.cause.message).toMatch(/exited with code/);
    deadly = false;
    await expectSerial(pool, Random, shared(Float32Array, COUNT));
  });
});

describe("a signal", () => {
  test("stops a running fill, after which nothing is written", async () => {
    const [pool, open] = gatedPool({ workers: 2 });
    const controller = new AbortController();
    const { array, begun, pending } = longFill(pool, { signal: controller.signal });
    await begun();
    controller.abort(new Error("enough"));
    open();
    await expect(pending).rejects.toThrow("enough");
    const snapshot = array.slice();
    await expectSerial(pool, Random, shared(Float32Array, COUNT));
    expectSameBits(array, snapshot);
  });

  test("drops a waiting fill at once, and leaves the others", async () => {
    const [pool, open] = gatedPool({ workers: 1 });
    const controller = new AbortController();
    const [first, second] = [longFill(pool), longFill(pool, { signal: controller.signal })];
    controller.abort();
    await expect(second.pending).rejects.toMatchObject({ name: "AbortError" });
    open();
    await pool.close();
    expect([first.array.at(-1) > 0, second.array[0]]).toEqual([true, 0]);
  });

  test("of the pool rejects its fills and closes it", async () => {
    const controller = new AbortController();
    const [pool, open] = gatedPool({ workers: 2, signal: controller.signal });
    const { begun, pending } = longFill(pool);
    await begun();
    controller.abort(new Error("shutting down"));
    open();
    await expect(pending).rejects.toThrow("shutting down");
    await expect(pool.fill(new Random(1), shared(Int8Array, 1))).rejects.toThrow("shutting down");
  });

  test("may follow any form of arguments", async () => {
    const [pool] = openPool({ workers: 1 });
    const { signal } = new AbortController();
    for (const [args, serialArgs = args.slice(0, -1)] of [
      [[{ signal }]],
      [[5, { signal }]],
      [[2, 5, { signal }]],
      [[normal(), { stride: 2 }, { signal }]],
      [
        [normal(), { stride: 2, signal }],
        [normal(), { stride: 2 }],
      ],
    ]) {
      const array = await pool.fill(new Random(1), shared(Float32Array, 8), ...args);
      expectSameBits(array, new Random(1).fill(new Float32Array(8), ...serialArgs));
    }
  });
});

cases([
  [[undefined], "array must be a typed array"],
  [[new DataView(new SharedArrayBuffer(8))], "array must be a typed array"],
  [[shared(Uint8Array, COUNT), 300], "at most 256"],
  [[shared(Float32Array, 8), { signal: 1 }], "signal must be an AbortSignal"],
  [[shared(Float32Array, 8), { signal: AbortSignal.abort(new Error("too late")) }], "too late"],
  [[shared(Float32Array, 8), 1, 2, { singal: 1 }], 'got "singal"'],
])("a bad call rejects and leaves the generator alone", async (args, message) => {
  const [[pool], rng] = [openPool(), new Random(1)];
  await expect(pool.fill(rng, ...args)).rejects.toThrow(message);
  expect(rng.getState().position).toBe("0");
});

test("a closed pool takes no more", async () => {
  const [pool] = openPool();
  await pool.close();
  await expect(pool.fill(new Random(1), shared(Int8Array, 1))).rejects.toThrow("closed");
  expect(() => createPool({ workers: 0 })).toThrow("workers must be an integer from 1");
});

test("a fill that cannot be cut waits for an earlier one on its array", async () => {
  const [pool] = openPool({ workers: 2 });
  const [array, expected, indices] = [new Float32Array(COUNT), new Float32Array(COUNT), [5, 1, 5]];
  const calls = [[normal()], [7, 9, { indices }], [normal(), { start: COUNT - 1, count: 3 }]];
  for (const args of calls) new Random(1).fill(expected, ...args);
  const pending = calls.map((args) => pool.fill(new Random(1), array, ...args));
  indices.fill(0);
  await Promise.all(pending);
  expectSameBits(array, expected);
});
