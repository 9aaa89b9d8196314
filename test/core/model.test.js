// One long-lived generator goes through every kind of call. Its model is a generator with no past:
// a fresh one, restored from the state before each call.

import { reactive } from "@vue/reactivity";
import { Random, restore } from "burst-rng";
import { dirichlet, normal } from "burst-rng/distributions";
import { createPool, SharedRandom } from "burst-rng/parallel";
import _ from "lodash";
import { isDeepStrictEqual } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { CALLS, MOVES, program } from "../support/calls.js";
import { CLASSES } from "../support/classes.js";

const EVERY_CALL = {
  ...CALLS,
  ...MOVES,
  "deep copy": () => (rng) => _.cloneDeep(rng).fill(new Int32Array(90)),
  proxy: () => (rng) => reactive(rng).nextInt3(),
};
const RUNS = 2 * Object.keys(EVERY_CALL).length;

function expectSame(actual, expected, name) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual, name).toEqual(expected);
}

test.each(CLASSES.map((row, i) => [...row, i + 1]))(
  "a long-lived %s gives what a fresh one does",
  (_name, Class, seed) => {
    const rng = new Class(seed);
    for (const [name, call] of program(seed, Class === Random ? 15 * RUNS : RUNS, EVERY_CALL)) {
      const fresh = restore(rng.getState());
      expectSame([call(rng), rng.getState()], [call(fresh), fresh.getState()], name);
    }
    expect(rng.getState()).not.toEqual(new Class(seed).getState());
  },
);

test("a long-lived SharedRandom gives what a fresh Random does", () => {
  const shared = new SharedRandom(7);
  const here = () => new Random(7).advance(shared.position);
  for (const [name, call] of program(7, 3 * RUNS, CALLS)) {
    const fresh = here();
    expectSame([call(shared), here().getState()], [call(fresh), fresh.getState()], name);
  }
  expect(shared.position).toBeGreaterThan(0n);
});

test("a pool's fills, among the other calls, give what a fresh generator's own do", async () => {
  const [rng, pool] = [new Random(3), createPool({ workers: 2 })];
  onTestFinished(() => pool.close());
  const calls = Array.from(program(3, RUNS, EVERY_CALL));
  // On the workers, on this thread, and with slots that cannot be cut.
  const fills = [
    [200_000, {}],
    [10, {}],
    [200_000, { start: 7 }],
  ];
  for (const [i, [name, call]] of calls.entries()) {
    const fresh = restore(rng.getState());
    if (i % 40 === 0) {
      const [length, options] = fills[(i / 40) % fills.length];
      let last;
      const onProgress = (...progress) => (last = progress);
      const pooled = await pool.fill(rng, new Float32Array(length), normal(), {
        ...options,
        onProgress,
      });
      expectSame(pooled, fresh.fill(new Float32Array(length), normal(), options), "pool.fill");
      expect(last).toEqual([length, length]);
    }
    expectSame([call(rng), rng.getState()], [call(fresh), fresh.getState()], name);
  }
  expect(calls.length).toBeGreaterThan(40 * fills.length);
});

test("a run of wide fills leaves a generator able to draw", () => {
  const [rng, shares] = [new Random(1), dirichlet(new Array(100).fill(1))];
  for (let i = 0; i < 40; i++) rng.fill(new Float64Array(5000), shares);
  expect(rng.nextFloat()).toBe(new Random(1).advance(40 * 50 * 2).nextFloat());
});
