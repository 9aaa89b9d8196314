// Unchanged, not correct: data that this package stored must keep its meaning.

import { Random } from "burst-rng";
import { restoreDistribution } from "burst-rng/distributions";
import { restoreNoise } from "burst-rng/noise";
import { runTask } from "burst-rng/parallel";
import { expect, test } from "vitest";
import stored from "../fixtures/stored-with-outputs.json";
import versioned from "../fixtures/stored-v2.json";

const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? [...part] : part)));

test.each([...stored.distributions, ...versioned.distributions])(
  "frozen: a stored $data.name opens",
  ({ data, first }) => {
    const distribution = restoreDistribution(data);
    expect(plain(new Random(1).next(distribution))).toEqual(first);
    expect(plain(distribution)).toEqual(data);
  },
);

test.each([...stored.tasks, ...versioned.tasks])(
  "frozen: a stored task of $task.length in a $task.type runs",
  ({ task, slice }) => {
    expect(plain(runTask(task))).toEqual(slice);
  },
);

test.each(versioned.fields)("frozen: the stored field that gives $at opens", ({ data, at }) => {
  expect(restoreNoise(data).at(3, 4)).toEqual(at);
  expect(plain(restoreNoise(data))).toEqual(data);
});
