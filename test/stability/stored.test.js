// Unchanged, not correct: data that this package stored must keep its meaning.

import { Random } from "burst-rng";
import { restoreDistribution } from "burst-rng/distributions";
import { runTask } from "burst-rng/parallel";
import { expect, test } from "vitest";
import stored from "../fixtures/stored-with-outputs.json";

const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? [...part] : part)));

test.each(stored.distributions)("frozen: a stored $data.name opens", ({ data, first }) => {
  const distribution = restoreDistribution(data);
  expect(plain(new Random(1).next(distribution))).toEqual(first);
  expect(plain(distribution)).toEqual(data);
});

test.each(stored.tasks)("frozen: stored task %# runs", ({ task, slice }) => {
  expect(plain(runTask(task))).toEqual(slice);
});
