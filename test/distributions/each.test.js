import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { SharedRandom } from "burst-rng/parallel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { chooser } from "../support/calls.js";
import { CLASSES, FLOAT_TYPES } from "../support/classes.js";
import { expectRejected, expectSameBits, forAll, times } from "../support/helpers.js";

const { fillEach } = d;
const SHAPES = [1e-3, 0.5, 0.999, 1, 1.001, 2.5, 1e6];
const CHANCES = [0, 1e-9, 0.1, 0.49, 0.5, 0.51, 0.95, 1];
const COUNTS = [Int32Array, Float64Array, BigInt64Array];

/** Array types, then each parameter's choices, which lie on both sides of each change of method. */
const CASES = {
  uniform: [FLOAT_TYPES, [-1e30, -1, 0, 0.1], [0.5, 1, 7.3, 1e30]],
  integers: [COUNTS, [-9, 0, 5], [6, 100, 65_537, 2 ** 31 - 9]],
  normal: [FLOAT_TYPES, [-3, 0, 1e9], [0, 1, 0.1]],
  logNormal: [FLOAT_TYPES, [-3, 0, 5], [0, 1, 3]],
  exponential: [FLOAT_TYPES, SHAPES],
  gamma: [FLOAT_TYPES, SHAPES, [0.1, 1, 9]],
  beta: [FLOAT_TYPES, SHAPES, SHAPES],
  bernoulli: [[Uint8Array, ...COUNTS], CHANCES],
  poisson: [
    [Float32Array, ...COUNTS],
    [0, 0.01, 3, 9.99, 10, 10.01, 29.9, 30, 45, 1e6],
  ],
  binomial: [COUNTS, [0, 1, 19, 20, 21, 100, 1e6], CHANCES],
  weibull: [FLOAT_TYPES, SHAPES, [1, 2]],
  geometric: [COUNTS, [0.1, 0.5, 1]],
  hypergeometric: [
    [Uint16Array, ...COUNTS],
    [70, 90],
    [30, 500],
    [1, 60],
  ],
};

test.each(Object.entries(CASES))(
  "%s equals a fill of one element at a time",
  (name, [types, ...choices]) => {
    const classes = fc.constantFrom(...CLASSES.map(([, Class]) => Class), SharedRandom);
    forAll(
      [classes, fc.constantFrom(...types), fc.integer({ min: 1, max: 1e9 })],
      (Class, Type, seed) => {
        const { int, any } = chooser(seed);
        const length = int(any(9, 200, 2500));
        const params = choices.map((all) => {
          const list = any(Array, Float64Array).from({ length }, () => any(...all));
          return any(list, list, list, any(...all));
        });
        const [rng, model, expected] = [new Class(seed), new Class(seed), new Type(length)];
        for (let i = 0; i < length; i++) {
          model.fill(
            expected.subarray(i, i + 1),
            d[name](...params.map((each) => each[i] ?? each)),
          );
        }
        expectSameBits(fillEach(rng, new Type(length), d[name], ...params), expected);
        expect(rng.nextInt()).toBe(model.nextInt());
      },
      25,
    );
  },
);

test("spans that take two words and four may be mixed", () => {
  const [ends, model] = [[6, 2 ** 40, 2 ** 32, 2 ** 32 + 1], new Random(1)];
  const values = fillEach(new Random(1), new Float64Array(4), d.integers, ends);
  expect([...values]).toEqual(ends.map((end) => model.next(d.integers(end))));
});

cases([d.poisson, d.rayleigh])("a parameter list may be the target itself", (make) => {
  const rates = Float32Array.from({ length: 3000 }, (_, i) => 1 + i / 50);
  const expected = fillEach(new Random(1), new Float32Array(3000), make, rates);
  expectSameBits(fillEach(new Random(1), rates, make, rates), expected);
});

const endingIn = (last) => times(3000, (i) => (i < 2999 ? 1 : last));
cases([
  [[d.poisson, endingIn(-1)], /^\w+ must be .*got -1, at index 2999/],
  [[d.normal, 0, endingIn(NaN)], /sd must be .*index 2999/],
  [[d.normal, endingIn("2")], /mean must be .*index 2999/],
  [[d.normal, endingIn(1e39)], /must hold .*index 2999/],
  [[d.uniform, endingIn(3), 2], /max must be .*index 2999/],
  [[d.binomial, endingIn(1.5), 0.5], /integer.*index 2999/],
  [[d.weibull, endingIn(-1)], /shape must be .*index 2999/],
  [[d.normal, [1, 2]], "the length of parameter 1 must be 3000"],
  [[d.gamma], "shape must be"],
  [[d.normal, 1, 2, 3], "at most 2"],
  [[d.normal(), 1], "must be a function"],
  [[d.inSphere], "must give one number"],
])("bad parameters write nothing", (args, message) => {
  const [rng, array] = [new Random(1), new Float32Array(3000)];
  expectRejected(rng, () => fillEach(rng, array, ...args), Error, message);
  expectSameBits(array, new Float32Array(3000));
});

test("nextBool with a chance is a Bernoulli draw", () => {
  for (const chance of CHANCES) {
    const [rng, model] = [new Random(1), new Random(1)];
    expect(times(999, () => rng.nextBool(chance))).toEqual(
      times(999, () => model.next(d.bernoulli(chance)) === 1),
    );
  }
  const rng = new Random(1);
  expectRejected(rng, () => rng.nextBool(5), RangeError, "chance must be a number from 0 to 1");
});
