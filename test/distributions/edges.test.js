// Parameters at the edge of what is allowed, and calls that are easy to get wrong.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { expect, test } from "vitest";
import { CLASSES } from "../support/classes.js";
import { expectRejected, expectSameBits, json, times } from "../support/helpers.js";
import { expectFit, kolmogorov } from "../support/statistics.js";

const draws = (made, count = 4000, rng = new Random(1)) => times(count, () => rng.next(made));

test("a covariance that is singular but for rounding is accepted", () => {
  for (const [x, y] of draws(
    d.multivariateNormal([0, 0], Float32Array.of(1, 0.1, 0.1, 0.01)),
    99,
  )) {
    expect(y).toBeCloseTo(x / 10, 3);
  }
  for (const [, y] of draws(
    d.multivariateNormal(
      [0, 3],
      [
        [1, 0],
        [0, -1e-17],
      ],
    ),
    99,
  ))
    expect(y).toBe(3);
  expect(() =>
    d.multivariateNormal(
      [0, 0],
      [
        [1, 0],
        [0, -1e-3],
      ],
    ),
  ).toThrow(RangeError);
});

test("a Gaussian process's posterior goes through its observation, with the right variance", () => {
  const kernel = (a, b) => Math.exp(-((a - b) ** 2) / 2);
  const places = times(40, (i) => i / 10);
  const covariance = places.map((a) =>
    places.map((b) => kernel(a, b) - kernel(a, 1) * kernel(1, b)),
  );
  const paths = draws(
    d.multivariateNormal(
      places.map(() => 0),
      covariance,
    ),
  );
  expect(Math.max(...paths.map((path) => Math.abs(path[10])))).toBeLessThan(1e-5);
  for (const i of [0, 20, 39]) {
    expect(
      paths.reduce((sum, path) => sum + path[i] ** 2, 0) / 4000 / covariance[i][i],
    ).toBeCloseTo(1, 0.7);
  }
});

test("the edges that numpy allows", () => {
  expect(draws(d.dirichlet([1, 0]), 2)).toEqual([
    [1, 0],
    [1, 0],
  ]);
  expect(draws(d.truncatedNormal(0.5, 0, -1, 1), 2)).toEqual([0.5, 0.5]);
  expect(() => d.dirichlet([0, 0])).toThrow(RangeError);
});

test("underflow loses no item and no range", () => {
  expect(new Random(1).sample(2, 2, d.weighted([1e200, 1e-200]))).toEqual([0, 1]);
  expectFit(kolmogorov(draws(d.truncatedNormal(0, 1e300, 0, 1e-30)), (x) => x / 1e-30));
});

test.each([
  [d.uniform(0, 1), d.uniform(100, 101)],
  [d.weighted([1, 0]), d.weighted([0, 1])],
  [d.oneOf([1, 2]), d.oneOf([3, 4])],
  [d.record({ a: d.normal() }), d.record({ a: d.normal(100) })],
  [d.normal(), d.wald(1, 2)],
])("a $name that a store rewrites draws as its new data says", (before, after) => {
  const fill = (made) => new Random(1).fill(new Float32Array(99), made);
  for (const data of [json(before), structuredClone(before)]) {
    expectSameBits(fill(data), fill(before));
    Object.assign(data, json(after));
    expectSameBits(fill(data), fill(after));
    expect(draws(data, 9)).toEqual(draws(after, 9));
  }
});

test.each(CLASSES)("a subclass of %s keeps its fields in a clone", (_, Class) => {
  class Counting extends Class {
    hits = 0;
    log = [];
  }
  const rng = Object.assign(new Counting(1), { hits: 5, log: [1] });
  const copy = rng.clone();
  rng.log.push(2);
  expect([copy.hits, copy.log, copy.nextInt()]).toEqual([5, [1], rng.nextInt()]);
  expectRejected(rng, () => rng.split("loot"), TypeError, "createFromIndex");
  if (rng.jump) expectRejected(rng, () => rng.jump(3), TypeError, "takes no argument");
});

test("empty options work, and an uncalled distribution or no indices is named", () => {
  const [rng, array] = [new Random(1), new Float32Array(99)];
  expectRejected(rng, () => rng.fill(array, d.inSphere), TypeError, "call it");
  expect(() => Random.fillFromIndex(array, [])).toThrow("indices is empty");
  expectSameBits(rng.fill(array, {}), new Random(1).fill(new Float32Array(99)));
});
