// The scheduler, with no threads.

import { expect, test } from "vitest";
import { Scheduler } from "../../src/parallel/scheduler.ts";
import { microtasks, mockCrew } from "../support/crew.js";

function open(size) {
  const { crew, workers, drain } = mockCrew(size);
  const [scheduler, log] = [new Scheduler(crew), []];
  const add = (name, pieces) =>
    scheduler.add(
      {
        pieces,
        orderFor: () => ({}),
        finish: (piece) => log.push(`${name}${piece}`),
        cancel: () => log.push(`${name} cancelled`),
      },
      (failure) => log.push(`${name}: ${failure?.reason.message ?? "done"}`),
    );
  return { add, drain, log, workers };
}

test("errands end in the order that they came, with each piece finished once", async () => {
  const { add, drain, log } = open(1);
  add("a", 3);
  add("b", 1);
  await drain();
  expect(log).toEqual(["a0", "a1", "a2", "a: done", "b0", "b: done"]);
});

test("a dead worker's pieces are redone, and the third death of one fails its errand", async () => {
  const { add, drain, log, workers } = open(1);
  add("a", 2);
  add("b", 1);
  for (let i = 0; i < 4; i++) await microtasks().then(() => workers[0].die());
  await drain();
  expect(log).toEqual([
    "a cancelled",
    "a: The pool's workers died 3 times: Error: killed",
    "b0",
    "b: done",
  ]);
});

test("a waiting errand is dropped at once, and a running one when its orders are back", async () => {
  const { add, drain, log } = open(1);
  const stops = [add("a", 9), add("b", 1)];
  await microtasks();
  for (const stop of stops) stop(new Error("enough"));
  expect(log).toEqual(["a cancelled", "b cancelled", "b: enough"]);
  await drain();
  expect(log.slice(3)).toEqual(["a: enough"]);
});
