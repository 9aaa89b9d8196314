// Long-lived fields take turns in one kernel. The model of each call is the same call on a field
// made afresh, after a call that overwrites what the kernel held.

import { Noise, PoissonDisk, restoreNoise } from "burst-rng/noise";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { program } from "../support/calls.js";
import { json } from "../support/helpers.js";
import { NOISE_CALLS } from "../support/noise-calls.js";

test("fields that take turns give what fresh ones do", () => {
  const calls = Array.from(program(1, 130, NOISE_CALLS), ([name, next]) => [name, ...next()]);
  const results = calls.map(([, owner, act]) => act(owner));
  const other = new Noise({ seed: 99, warp: { amplitude: 9 } }).curl;
  calls.forEach(([name, owner, act], i) => {
    other.at(i, 2, 3);
    const expected = act(
      owner instanceof PoissonDisk ? new PoissonDisk(json(owner)) : restoreNoise(json(owner)),
    );
    if (!isDeepStrictEqual(results[i], expected)) expect(results[i], name).toEqual(expected);
  });
  expect(calls.length).toBeGreaterThan(500);
});
