import { Random } from "burst-rng";
import { gamma, onSphere, weighted } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { planFill, runTask } from "burst-rng/parallel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { CLASSES, TYPES } from "../support/classes.js";
import { expectRejected, expectSameBits, forAll } from "../support/helpers.js";

const throughJson = (value) => JSON.parse(JSON.stringify(value));

const FILLS = [
  ...TYPES.flatMap((Type) => [
    [Type, 1],
    [Type, 1, 100],
    [Type, 1, 3, 9],
  ]),
  [BigInt64Array, 1, -(2n ** 63n), 2n ** 62n],
  [BigUint64Array, 1, 1e19],
  [Float32Array, 1, gamma(0.7)],
  [Uint8Array, 1, weighted([1, 2, 3])],
  [Float64Array, 3, onSphere()],
  [Float32Array, 5, onSphere(), { stride: 5, offset: 1 }],
];

test("tasks give the serial fill and its end state, in any order and through JSON", () => {
  forAll(
    [
      fc.constantFrom(...CLASSES),
      fc.constantFrom(...FILLS),
      fc.nat(9000),
      fc.integer({ min: 1, max: 9 }),
      fc.nat(9),
    ],
    ([, Class], [Type, unit, ...args], count, parts, drawn) => {
      const [rng, serial] = [new Class(1).advance(drawn), new Class(1).advance(drawn)];
      const expected = serial.fill(new Type(count * unit), ...args);
      const array = new Type(expected.length);
      const tasks = throughJson(planFill(rng, array, parts, ...args));
      expect(rng.getState()).toEqual(serial.getState());
      expect(tasks.length).toBeLessThanOrEqual(parts);
      for (const task of tasks.reverse()) expectSameBits(runTask(task), runTask(task, array));
      expectSameBits(array, expected);
    },
    600,
  );
});

test("a fill too large for any array can be planned", () => {
  const tasks = planFill(new Random(1), { type: "Float64Array", length: 2 ** 37 }, 2 ** 17);
  const { start, length } = tasks.at(-1);
  expect([start, length]).toEqual([2 ** 37 - 2 ** 20, 2 ** 20]);
  expect(runTask(tasks.at(-1))[0]).toBe(new Random(1).advance(2 * start).nextDouble());
});

test.each([undefined, 4])("a noise grid of depth %s is cut anywhere", (depth) => {
  const noise = new Noise({ octaves: 2, frequency: 0.1 });
  const grid = { width: 37, height: 23, depth, x: -5, y: 0.5 };
  const array = new Float32Array(37 * 23 * (depth ?? 1));
  for (const task of throughJson(planFill(noise, array, 7, grid))) runTask(task, array);
  expectSameBits(array, noise.fillGrid(new Float32Array(array.length), grid));
});

const [task] = planFill(new Random(1), new Float32Array(8), 1);

cases([
  [(rng) => planFill(rng, new Float32Array(8), 0), RangeError, "parts must be"],
  [(rng) => planFill(rng, new Uint8Array(8), 2, 300), RangeError, "at most 256"],
  [(rng) => planFill(rng, { type: "Array", length: 8 }, 2), TypeError, "type must be one of"],
  [(rng) => planFill(rng, [1], 2), TypeError, "array must be a typed array"],
  [() => planFill(42, new Float32Array(8), 2), TypeError, "rng must be a generator"],
  [
    () => planFill(new Noise(), new BigInt64Array(1), 2, { width: 1, height: 1 }),
    TypeError,
    "got BigInt64Array",
  ],
  [() => runTask(), TypeError, "task must be"],
  [() => runTask({ ...task, skip: -1 }), RangeError, "must be at least 0"],
  [
    () => runTask(task, new Float64Array(8)),
    TypeError,
    "the task's Float32Array, got a Float64Array",
  ],
  [() => runTask(task, new Float32Array(7)), RangeError, "at least 8, got 7"],
])("throws", (act, Type, message) => {
  const rng = new Random(1);
  expectRejected(rng, () => act(rng), Type, message);
});
