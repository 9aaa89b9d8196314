// Unchanged, not correct: data that this package stored must keep its meaning.

import { Random } from "burst-rng";
import { Emitter, inDisc, restoreDistribution } from "burst-rng/distributions";
import { restoreNoise } from "burst-rng/noise";
import { runTask } from "burst-rng/parallel";
import { expect, test } from "vitest";
import stored from "../fixtures/stored-with-outputs.json";
import second from "../fixtures/stored-v2.json";
import third from "../fixtures/stored-v3.json";

const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? [...part] : part)));

test.each([...stored.distributions, ...second.distributions, ...third.distributions])(
  "frozen: a stored $data.name opens",
  ({ data, first }) => {
    const distribution = restoreDistribution(data);
    expect(plain(new Random(1).next(distribution))).toEqual(first);
    expect(plain(distribution)).toEqual(data);
  },
);

test.each([...stored.tasks, ...second.tasks, ...third.tasks])(
  "frozen: a stored task of $task.length in a $task.type runs",
  ({ task, slice }) => {
    expect(plain(runTask(task))).toEqual(slice);
  },
);

test.each([...second.fields, ...third.fields])(
  "frozen: the stored field that gives $at opens",
  ({ data, at, point = [3, 4] }) => {
    expect(restoreNoise(data).at(...point)).toEqual(at);
    expect(plain(restoreNoise(data))).toEqual(data);
  },
);

test("frozen: an emitter's stored state opens", () => {
  const slots = new Float32Array(8);
  const emitter = new Emitter(new Random(0), slots, inDisc());
  emitter.setState(third.emitter.state);
  expect(emitter.getState()).toEqual(third.emitter.state);
  emitter.emit(2);
  expect(plain(slots)).toEqual(third.emitter.slots);
});
