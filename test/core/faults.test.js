// Calls that once hung, were silently wrong, or were refused for no good reason.

import { Random } from "burst-rng";
import { defaultRng, UnityRandom } from "burst-rng/compat";
import * as d from "burst-rng/distributions";
import * as N from "burst-rng/noise";
import { planFill } from "burst-rng/parallel";
import * as P from "burst-rng/pure";
import * as THREE from "three";
import { expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { expectRejected, expectSameBits, extremes, json, times } from "../support/helpers.js";

const F = (length) => new Float32Array(length);
const draw = (...args) => new Random(1).fill(...args);
const [noise, GRID] = [new N.Noise({ seed: 1 }), { width: 2, height: 2 }];

function expectRefused(act, message) {
  const [rng, array] = [new Random(1), F(4)];
  expectRejected(rng, () => act(rng, array), Error, message);
  expect([...array]).toEqual([0, 0, 0, 0]);
}

cases([
  [(r, a) => r.fill(a, { count: 2 }, d.normal(100, 1)), "fill(array, distribution, options)"],
  [(r, a) => r.fill(a, { stride: 2 }, 100, 200), "fill(array, min, max, options)"],
  [(r, a) => r.fill(a, 5, { count: 2 }, 9), "must come last"],
  [(r, a) => r.fill(a, d.normal(), { count: 2 }, { start: 1 }), "must come last"],
  [(r, a) => r.fill(a, 0, 1, undefined, { count: 2 }), "must come last"],
  [(_, a) => Random.fillFromIndex(a, 1, 0, { count: 2 }, d.normal()), "must come last"],
  [(r, a) => planFill(r, a, 1, { count: 2 }, d.normal()), "must come last"],
  [(r, a) => r.shuffle(a, [1, 2, 3, 4]), "shuffle a list of their indices"],
  [(_, a) => defaultRng(1).shuffle(a, F(4)), "shuffle a list of their indices"],
  [(_, a) => new UnityRandom(1).fill(a, 0, 1, { stride: 2 }), "writes every element"],
  [(_, a) => noise.fillGrid(a, GRID, undefined, { min: 5 }), "would ignore"],
  [(_, a) => noise.fillPoints(a, F(8), 2, {}, { min: 5 }), "would ignore"],
  [(_, a) => noise.curl.advect(a, 2, {}, { step: 5 }), "would ignore"],
])("an argument that would be ignored is refused", expectRefused);

test("shuffle may be passed to map", () => {
  const [rng, serial] = [new Random(1), new Random(1)];
  const decks = () => [times(9, Number), times(9, Number)];
  expect(decks().map(rng.shuffle, rng)).toEqual(decks().map((deck) => serial.shuffle(deck)));
});
