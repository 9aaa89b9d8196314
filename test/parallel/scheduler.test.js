// The rules of a pool's queue, one by one, with no threads.

import { Random } from "burst-rng";
import { weighted } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { afterEach, expect, test, vi } from "vitest";
import { microtasks, mockPool } from "../support/crew.js";
import { expectSameBits, times } from "../support/helpers.js";

const [noise, GRID] = [new Noise({ seed: 1 }), { width: 4, height: 4 }];
const CHUNK = noise.fillGrid(new Float32Array(16), GRID);
afterEach(() => vi.restoreAllMocks());

function open(size) {
  const mock = mockPool(size);
  const ends = [];
  const add = (name, options = { priority: 0 }, field = noise, array = new Float32Array(16)) => {
    mock.pool.fillGrid(field, array, GRID, options).then(
      () => ends.push(name),
      ({ message }) => ends.push(`${name}: ${message}`),
    );
    return array;
  };
  return { ...mock, add, ends };
}

test("a small job is done when the call returns, unless it has a priority", async () => {
  const { add, posted, drain } = open(1);
  const [now, later] = [add("now", {}), add("later")];
  expectSameBits(now, CHUNK);
  expect([later[0], posted]).toEqual([0, []]);
  await drain();
  expectSameBits(later, CHUNK);
});

test("a higher priority goes first, and equals go in the order of their calls", async () => {
  const { add, ends, drain } = open(1);
  [0, -2.5, 7, -0, 7, 1].forEach((priority, i) => add(i, { priority }));
  await drain();
  expect(ends).toEqual([2, 4, 5, 0, 3, 1]);
});

test("an answer that comes early is written and settled in its turn", async () => {
  const { add, ends, workers, drain } = open(2);
  const [, second] = [add("a"), add("b")];
  await microtasks();
  workers[1].answer();
  await microtasks();
  expect([ends, second[0]]).toEqual([[], 0]);
  await drain();
  expect(ends).toEqual(["a", "b"]);
});

test("small jobs share messages, and each worker gets a field or a table once", async () => {
  const { pool, add, posted, drain } = open(2);
  const odds = weighted(times(999, Number));
  for (let i = 0; i < 100; i++) {
    add(i);
    void pool.fill(new Random(i), new Int32Array(4), odds, { priority: 0 });
  }
  await drain();
  expect([posted.flat().length, posted.length < 12]).toEqual([200, true]);
  expect(posted.flat().filter(({ source }) => source).length).toBe(4);
});

test("a worker keeps at most 32 fields, and gets a forgotten one again", async () => {
  const { add, posted, drain } = open(1);
  const fields = times(40, (seed) => new Noise({ seed }));
  const arrays = [...fields, ...fields].map((field, i) => add(i, { priority: 0 }, field));
  await drain();
  arrays.forEach((array, i) => expectSameBits(array, fields[i % 40].fillGrid(array.slice(), GRID)));
  expect(Math.max(...posted.flat().map(({ slot }) => slot))).toBe(31);
});

test("an abort drops a waiting job at once, and what waited for it still waits its turn", async () => {
  const { add, ends, drain } = open(2);
  const [controller, array] = [new AbortController(), new Float32Array(16)];
  add("first", { priority: 0 }, new Noise({ seed: 2 }), array);
  add("dropped", { priority: 1, signal: controller.signal }, noise, array);
  add("last", { priority: 2 }, noise, array);
  controller.abort(new Error("enough"));
  await microtasks();
  expect(ends).toEqual(["dropped: enough"]);
  await drain();
  expect(ends.slice(1)).toEqual(["first", "last"]);
  expectSameBits(array, CHUNK);
});

test("a job that fails, or kills its workers, does not fail those that shared its message", async () => {
  const { pool, add, ends, busy } = open(1);
  const at = (x) => pool.fillGrid(noise, new Float32Array(16), { ...GRID, x }, { priority: 0 });
  add("before");
  const [deadly, faulty] = [at(1), at(2)].map((job) => job.catch(({ message }) => message));
  times(9, add);
  for (await microtasks(); busy().length > 0; await microtasks()) {
    const [worker] = busy();
    if (worker.inbox[0].body.some(({ order }) => order.work.grid.x === 1)) worker.die();
    else
      worker.answer((all) =>
        all.map((each) =>
          each.order.work.grid.x === 2 ? { ...each, order: { ...each.order, count: -1 } } : each,
        ),
      );
  }
  expect(await deadly).toBe("The pool's workers died 3 times: Error: killed");
  expect(await faulty).toEqual(expect.any(String));
  expect(ends).toEqual(["before", ...times(9, Number)]);
});

test("where no worker can start, jobs run one to a turn, after one warning", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { add, ends, host, turns } = open(2);
  host.refuses = true;
  const arrays = times(3, add);
  for (let done = 0; done < 3; done++) {
    await microtasks();
    expect([ends.length, turns.length]).toEqual([done, 1]);
    turns.shift()();
  }
  for (const array of arrays) expectSameBits(array, CHUNK);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("no workers here")]]);
});

test("a bad priority or position is refused, with nothing written", async () => {
  const { pool, drain } = open(1);
  const positions = new Float32Array(2 ** 18).fill(1).fill(NaN, -1);
  const array = new Float32Array(2 ** 17);
  const ends = Promise.allSettled([
    pool.fillGrid(noise, array.subarray(0, 16), GRID, { priority: NaN }),
    pool.advect(noise.curl, positions, 2),
    pool.fillPoints(noise, array, positions, 2),
    pool.advect(noise, positions, 2),
  ]);
  await drain();
  expect((await ends).map(({ reason }) => reason.message.split(" must")[0])).toEqual([
    "priority",
    "positions[262143]",
    "points[262143]",
    "field",
  ]);
  expect([positions[0], array[0]]).toEqual([1, 0]);
});
