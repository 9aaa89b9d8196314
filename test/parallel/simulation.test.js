// Progress, whole paths and scratch arrays.

import { Random } from "burst-rng";
import {
  colorRgb,
  gamma,
  normal,
  onMesh,
  onSphere,
  truncatedNormal,
} from "burst-rng/distributions";
import { Noise, sum } from "burst-rng/noise";
import { createPool, planFill, runTask } from "burst-rng/parallel";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { expectRejected, expectSameBits, forAll, json, shared, times } from "../support/helpers.js";

const pool = createPool({ workers: 2 });
afterAll(() => pool.close());
const LARGE = 2e6;

test.each([
  [
    "a shared array",
    LARGE,
    (options) => pool.fill(new Random(1), shared(Float32Array, LARGE), gamma(2), options),
  ],
  [
    "an ordinary array",
    LARGE,
    (options) => pool.fill(new Random(1), new Float32Array(LARGE), gamma(2), options),
  ],
  [
    "a curl",
    1e6,
    (options) =>
      pool.fillGrid(
        new Noise({ octaves: 9 }).curl,
        new Float32Array(2e6),
        { width: 1e3, height: 1e3 },
        options,
      ),
  ],
  [
    "a small fill",
    5,
    (options) => pool.fill(new Random(1), new Int32Array(20), 6, { stride: 4, ...options }),
  ],
])("the progress of %s counts values, rises, and ends at the total", async (_, total, fill) => {
  const calls = [];
  await fill({ onProgress: (...call) => calls.push(call) });
  expect(calls.at(-1)).toEqual([total, total]);
  expect(
    calls.filter(([done, all], i) => all !== total || done <= (calls[i - 1]?.[0] ?? 0)),
  ).toEqual([]);
});

test("a callback that throws rejects only its own fill", async () => {
  const fill = (options) =>
    pool.fill(new Random(1), shared(Float32Array, LARGE), gamma(2), options);
  await expect(fill({ onProgress: () => expect.fail("mine") })).rejects.toThrow("mine");
  await expect(fill({ onProgress: 1 })).rejects.toThrow("onProgress must be a function");
  expectSameBits(
    await pool.fill(new Random(1), shared(Int32Array, 1e6)),
    new Random(1).fill(new Int32Array(1e6)),
  );
});

test("tasks are cut only between paths, and run in one scratch array", () => {
  const kinds = fc.constantFrom([Float64Array, normal()], [Uint8Array], [Float32Array, -1, 1]);
  const counts = fc.integer({ min: 1, max: 60 });
  forAll([kinds, counts, counts, counts], ([Type, ...args], steps, paths, parts) => {
    const length = steps * paths;
    const whole = new Random(1).fill(new Type(length), ...args);
    const tasks = json(
      planFill(new Random(1), { type: Type.name, length }, { parts, multipleOf: steps }, ...args),
    );
    const scratch = new Type(Math.max(...tasks.map((task) => task.length)) + 1);
    const values = tasks.flatMap((task) => {
      const slice = runTask(task, scratch, { slice: true });
      expect([task.start % steps, slice.buffer === scratch.buffer, slice.byteOffset]).toEqual([
        0,
        true,
        0,
      ]);
      return [...slice];
    });
    expectSameBits(Type.from(values), whole);
    expect([tasks.length <= parts, scratch.at(-1)]).toEqual([true, 0]);
  });
});

test("a bad cut or scratch array is refused", () => {
  const [rng, shape] = [new Random(1), { type: "Float32Array", length: 100 }];
  expectRejected(
    rng,
    () => planFill(rng, shape, { parts: 2, multipleOf: 0 }),
    RangeError,
    "multipleOf",
  );
  expectRejected(rng, () => planFill(rng, shape, { multipleOf: 5 }), TypeError, "parts must be");
  const [, task] = planFill(rng, shape, 2);
  expect(() => runTask(task, new Float32Array(49), { slice: true })).toThrow("at least 50");
  expect(() => runTask({ ...task, version: 4 })).toThrow("a newer burst-rng saved it");
});

const [floats, grid, noise] = [new Float32Array(12), { width: 6, height: 2 }, new Noise()];
cases([
  [1, new Random(1), floats, normal()],
  [1, new Random(1), floats, -1, 1],
  [1, noise, floats, grid],
  [2, new Random(1), floats, truncatedNormal(0, 1, -1, 1)],
  [2, new Random(1), floats, -1, 1, { stride: 2 }],
  [2, new Random(1), new Uint8Array(12), colorRgb()],
  [2, new Random(1), floats, onSphere(), { matrix: times(16, (i) => +(i % 5 === 0)) }],
  [2, noise.curl, floats, { width: 3, height: 2 }],
  [2, noise, floats, grid, { min: 0 }],
  [2, noise, floats, { ...grid, step: 2 }],
  [2, sum(noise, 1), floats, grid],
])(
  "a task says that it needs its version, also where a reader of version 1 must look",
  (version, source, array, ...args) => {
    const [task] = planFill(source, array, 1, ...args);
    const place = task.args ? [task.args[0]] : Object.keys(task.grid);
    expect([task.version, place.includes("needs burst-rng 1.2 or later")]).toEqual([
      version,
      version > 1,
    ]);
  },
);

test("a fill that would cost less than sending its table stays on the calling thread", () => {
  const mesh = onMesh({ positions: times(9 * 200_000, (i) => (i * i) % 97) });
  const array = new Float32Array(300_000);
  void pool.fill(new Random(1), array, mesh);
  expectSameBits(array, new Random(1).fill(new Float32Array(300_000), mesh));
});
