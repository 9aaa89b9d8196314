// A task comes from a queue or a file. Whatever is wrong with it, it is refused with the cause.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { Noise, sum } from "burst-rng/noise";
import { planFill, runTask } from "burst-rng/parallel";
import fc from "fast-check";
import _ from "lodash";
import { expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { forAll, inTime, json } from "../support/helpers.js";

const F = (length) => new Float32Array(length);
const [noise, grid] = [new Noise({ seed: 1 }), { width: 2, height: 2 }];
const spark = d.record({ position: d.inDisc(), size: d.oneOf([1, 2], [3, 4]) });
const moved = { matrix: [1, 0, 0, 0, 1, 0, 5, 6, 1], points: ["position"] };
const TASKS = [
  [noise, F(4), grid],
  [new Random(1), { position: [F(4), F(4)], size: F(4) }, spark, moved],
  [sum(noise, 1).curl, new Int16Array(12), grid, { stride: 3, min: 0 }],
  [new Random(1), new BigInt64Array(8), -5n, 5n, { stride: 2 }],
  [new Random(1), F(8), d.weighted([1, 2])],
].map(([source, target, ...args]) => json(planFill(source, target, 2, ...args)[1]));

const damaged = (which, path, value) => _.set(json(TASKS[which]), path, value);

cases([
  [0, "grid.width", 0, "within the grid's 0 elements"],
  [0, "start", 1000, "within the grid's 4 elements"],
  [2, "start", 1, "whole samples of 3"],
  [0, "grid", null, "task.grid must be an object"],
  [1, "arrays.0.path", null, "task.arrays[0].path must be a list of keys"],
  [1, "arrays.0.path", ["position", 1e9], "task.arrays[0].path"],
  [1, "arrays.3", { path: ["other"], type: "Int8Array", size: 1 }, "and no other"],
  [3, "args.1", "five", "an integer in decimal"],
  [4, "args.1.count", 1, "the whole of each"],
  [4, "length", 2 ** 50, "small enough"],
])("a damaged task is refused", (which, path, value, message) => {
  expect(() => runTask(damaged(which, path, value))).toThrow(message);
});

function pathsIn(value, path = []) {
  const inner = Object.entries(_.isObject(value) ? value : {});
  return inner.flatMap(([key, part]) => [[...path, key], ...pathsIn(part, [...path, key])]);
}

/** The package's own wording, as against the JS engine's for a slip inside it. */
const WITH_CAUSE = /must|cannot move|is no |damaged/;

test("any value in any field runs, or is refused with the cause", () => {
  const places = TASKS.flatMap((task, which) => pathsIn(task).map((path) => [which, path]));
  // A length between these would be valid, and only slow.
  const numbers = fc.constantFrom(0, -0, -1, 0.5, 1, 3, 1000, 2 ** 50, 1e300);
  const values = fc.oneof(
    numbers,
    fc.constantFrom(undefined, null, [], {}, ""),
    fc.jsonValue({ maxDepth: 2 }),
  );
  forAll(
    [fc.constantFrom(...places), values],
    ([which, path], value) => {
      try {
        inTime(() => runTask(damaged(which, path, value)));
      } catch (error) {
        expect(`${error}`).toMatch(WITH_CAUSE);
        expect(`${error}`).toMatch(/^(Range|Type)Error/);
      }
    },
    6000,
  );
});
