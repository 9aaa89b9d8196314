import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { DISTRIBUTIONS } from "../support/catalogue.js";
import { CLASSES, FLOAT_TYPES, INTEGER_TYPES } from "../support/classes.js";
import { expectRejected, expectSameBits, extremes, times } from "../support/helpers.js";
import { ONES, scripted } from "../support/scripted.js";

test("the catalogue has every distribution", () => {
  expect(new Set(DISTRIBUTIONS.map(([name]) => name))).toEqual(
    new Set(
      Object.keys(d).filter(
        (name) => !["record", "restoreDistribution", "fillEach", "Emitter"].includes(name),
      ),
    ),
  );
});

describe.each(DISTRIBUTIONS)("%s(%j)", (name, args, ...wordCounts) => {
  const distribution = d[name](...args);
  const size = distribution.dimensions;
  const whole = (Type, count, rng = new Random(1)) =>
    rng.fill(new Type(count * size), distribution);

  test("pieces equal the whole, and take the documented words, on every engine", () => {
    FLOAT_TYPES.forEach((Type, width) => {
      for (const [, Class] of CLASSES) {
        const [rng, array] = [new Class(1), new Type(5000 * size)];
        const cuts = [0, 3, 8, 9, 4500, 5000].map((cut) => cut * size);
        cuts.slice(1).forEach((end, i) => rng.fill(array.subarray(cuts[i], end), distribution));
        expectSameBits(array, whole(Type, 5000, new Class(1)));
        expect(rng.getState()).toEqual(new Class(1).advance(5000 * wordCounts[width]).getState());
      }
    });
  });

  test("next equals a Float64 fill", () => {
    const rng = new Random(1);
    const values = times(3000, () => rng.next(distribution));
    expect(Array.isArray(values[0])).toBe(size > 1);
    expectSameBits(Float64Array.from(values.flat()), whole(Float64Array, 3000));
  });

  cases(FLOAT_TYPES)("strided, shared and copied forms give the same values", (Type) => {
    const packed = whole(Type, 5000);
    const stride = size + 5;
    const expected = new Type(5000 * stride).fill(-9);
    packed.forEach((x, i) => (expected[stride * Math.floor(i / size) + 2 + (i % size)] = x));
    const layout = { stride, offset: 2 };
    expectSameBits(
      new Random(1).fill(new Type(5000 * stride).fill(-9), distribution, layout),
      expected,
    );
    for (const copy of [JSON.parse(JSON.stringify(distribution)), structuredClone(distribution)]) {
      const odd = new Type(
        new SharedArrayBuffer(packed.byteLength + 8),
        Type.BYTES_PER_ELEMENT,
        packed.length,
      );
      expectSameBits(new Random(1).fill(odd, copy), packed);
    }
  });
});

const POSITIVE = [Number.MIN_VALUE, Infinity];
const ANY = [-Infinity, Infinity];
const SUPPORTS = {
  uniform: (min, max) => [min, max - 1e-15],
  logNormal: () => POSITIVE,
  exponential: () => [0, Infinity],
  gamma: () => POSITIVE,
  chiSquared: () => POSITIVE,
  weibull: () => POSITIVE,
  beta: () => [Number.MIN_VALUE, 1 - 1e-16],
  triangular: (min, max) => [min, max],
  pareto: (_, scale) => [scale, Infinity],
  integers: (min, max) => [min, max - 1],
  bernoulli: () => [0, 1],
  geometric: () => [1, Infinity],
  poisson: () => [0, Infinity],
  binomial: (n) => [0, n],
  weighted: (weights) => [0, weights.length - 1],
  truncatedNormal: (_, __, min, max = Infinity) => [min, max],
  rayleigh: () => POSITIVE,
  wald: () => POSITIVE,
  fisherF: () => POSITIVE,
  vonMises: () => [-Math.PI, Math.PI],
  zipf: (_, n) => [1, n],
  dirichlet: () => [0, 1],
  multinomial: (n) => [0, n],
  colorRgb: () => [0, 1],
  colorHsv: () => [0, 1],
  colorGradient: (_, { hdr } = {}) => [0, hdr ? 4 : 1],
};

test.each([
  ...DISTRIBUTIONS,
  ["logNormal", [0, 1e300]],
  ["gamma", [1e-300, 1]],
  ["beta", [1e-300, 1e-300]],
  ["beta", [1e300, 1e300]],
  ["beta", [1e300, 1e-300]],
  ["triangular", [0.1, 0.7, 0.1]],
  ["cauchy", [0, 1e38]],
  ["pareto", [1e-300, 0.7]],
  ["pareto", [1e300, 0.7]],
  ["weibull", [1e-300, 1]],
  ["studentT", [1e-300]],
  ["studentT", [1e300]],
  ["poisson", [5e-324]],
  ["truncatedNormal", [0, 1e-30, 1, 2]],
  ["truncatedNormal", [0, 1, 0.5, 0.5]],
  ["truncatedNormal", [0, 1e300, -1, 1]],
  ["wald", [1, 1e-100]],
  ["fisherF", [1e-100, 1e100]],
  ["vonMises", [1e300, 1e100]],
  ["zipf", [1000, 9]],
  ["zipf", [0, 1]],
  ["negativeBinomial", [1e-300, 1]],
  ["hypergeometric", [0, 0, 0]],
  ["hypergeometric", [1, 1, 1]],
  ["dirichlet", [[1e-300, 1e-300, 1e300]]],
  ["multinomial", [0, [1]]],
])("%s(%j) is finite and inside its support, whatever the words", (name, args) => {
  const [lowest, highest] = SUPPORTS[name]?.(...args) ?? ANY;
  for (const Type of FLOAT_TYPES) {
    for (const rng of [
      scripted(0),
      scripted(ONES),
      scripted(0, ONES),
      scripted(ONES, 0),
      new Random(1),
    ]) {
      const { min, max } = extremes(rng.fill(new Type(1680), d[name](...args)));
      expect([min, max].every(Number.isFinite)).toBe(true);
      expect(min).toBeGreaterThanOrEqual(lowest);
      expect(max).toBeLessThanOrEqual(highest);
    }
  }
});

test("uniform and integers equal a fill with bounds", () => {
  for (const [types, distribution] of [
    [FLOAT_TYPES, d.uniform(3, 99)],
    [[...INTEGER_TYPES, BigUint64Array], d.integers(3, 99)],
  ]) {
    for (const Type of types) {
      const expected = new Random(1).fill(new Type(5000), 3, 99);
      expectSameBits(new Random(1).fill(new Type(5000), distribution), expected);
    }
  }
});

test("pick takes weights", () => {
  const [rng, indices, odds] = [new Random(1), new Random(1), d.weighted([5, 0, 1])];
  expect(times(99, () => rng.pick("abc", odds))).toEqual(
    times(99, () => "abc"[indices.next(odds)]),
  );
});

cases([
  [() => d.normal(NaN), RangeError, "mean must be a finite number, got NaN"],
  [() => d.normal(0, -1), RangeError, "sd must be at least 0, got -1"],
  [() => d.normal("0"), TypeError, "mean must be"],
  [() => d.normal(0, 1e308), RangeError, "must keep its values finite, got 0, 1e+308"],
  [() => d.uniform(2, 1), RangeError, "max must be greater than min (2), got 1"],
  [() => d.logNormal(Infinity), RangeError, "mu must be"],
  [() => d.exponential(0), RangeError, "rate must be greater than 0"],
  [() => d.exponential(5e-324), RangeError, "finite"],
  [() => d.gamma(), TypeError, "shape must be"],
  [() => d.gamma(1, Infinity), RangeError, "scale must be"],
  [() => d.beta(1, 0), RangeError, "b must be"],
  [() => d.triangular(0, 1, 2), RangeError, "mode must be a number from 0 to 1, got 2"],
  [() => d.cauchy(0, 0), RangeError, "scale must be"],
  [() => d.laplace(NaN), RangeError, "location must be"],
  [() => d.pareto(-1), RangeError, "shape must be"],
  [() => d.weibull(1, -1), RangeError, "scale must be"],
  [() => d.chiSquared(0), RangeError, "degrees must be"],
  [() => d.studentT(Infinity), RangeError, "degrees must be"],
  [() => d.integers(3, 3), RangeError, "greater than min"],
  [() => d.bernoulli(1.5), RangeError, "p must be a number from 0 to 1"],
  [() => d.geometric(0), RangeError, "p must be"],
  [() => d.poisson(1e300), RangeError, "mean must be a number from 0 to"],
  [() => d.binomial(2.5, 0.5), RangeError, "n must be an integer"],
  [() => d.weighted([NaN, 1]), RangeError, "weights[0] must be a finite number"],
  [() => d.weighted([0, 0]), RangeError, "got all zeros"],
  [() => d.weighted([-1, 2]), RangeError, "weights[0] must be at least 0"],
  [() => d.weighted([]), RangeError, "at least one number"],
  [() => d.onSphere(2), TypeError, "options must be an object, got 2"],
  [
    () => d.onSphere({ centre: [0, 0, 0] }),
    TypeError,
    'one of [radius, center, normal], got "centre"',
  ],
  [() => d.inDisc({ center: [0, 0, 0] }), TypeError, "center must be a list of 2 numbers"],
  [() => d.inSphere({ radius: -1 }), RangeError, "radius must be"],
  [() => d.inCone({ axis: [0, 0, 0] }), RangeError, "axis must have a direction"],
  [() => d.inCone({ angle: 30 }), RangeError, "angle must be"],
  [() => d.inBox({ min: [0, 2], max: [1, 1] }), RangeError, "greater than min (2)"],
  [
    () => d.inBox({ min: [0, 0], max: [1, 1, 1] }),
    TypeError,
    "max must be a number or a list of 2",
  ],
  [() => d.colorRgb({ r: [0, 255] }), RangeError, "the end of r must be a number from 0 to 1"],
  [() => d.colorHsv({ h: 120 }), RangeError, "h must be"],
])("throws", (make, Type, message) => expectRejected(new Random(1), make, Type, message));

cases([
  [
    Int32Array,
    [d.normal()],
    TypeError,
    "must be a Float32Array or Float64Array for normal(), got Int32Array",
  ],
  [
    Uint8Array,
    [d.binomial(256, 0.5)],
    RangeError,
    "the integers from 0 to 256 for binomial(), got Uint8Array",
  ],
  [Uint8Array, [d.poisson(250)], RangeError, "must hold the integers"],
  [Uint32Array, [d.integers(-1, 1)], RangeError, "must hold the integers"],
  [Float32Array, [d.poisson(1e9)], RangeError, "must hold the integers"],
  [Float32Array, [d.normal(1e39)], RangeError, "must hold magnitudes"],
  [Float32Array, [d.logNormal(100)], RangeError, "must hold magnitudes"],
  [Float32Array, [d.uniform(0, 1e39)], RangeError, "finite as a Float32"],
  [Float32Array, [d.triangular(1 + 1e-9, 1 + 2e-9)], RangeError, "must hold a value"],
  [Float32Array, [d.onSphere()], RangeError, "a multiple of 3, such as 4998 or 5001, got 5000"],
  [Float32Array, [d.normal(), { stride: 7 }], RangeError, "a multiple of 7"],
  [Float32Array, [d.onSphere(), { stride: 2 }], RangeError, "stride must be an integer from 3"],
  [
    Float32Array,
    [d.onSphere(), { stride: 4, offset: 2 }],
    RangeError,
    "offset must be an integer from 0 to 1",
  ],
  [Float32Array, [d.normal(), 4], TypeError, "options must be an object"],
  [Float32Array, [d.normal], TypeError, "got a function"],
  [
    Float32Array,
    [{ ...d.gamma(2), spec: { ...d.gamma(2).spec, params: [NaN] } }],
    TypeError,
    "distribution must be",
  ],
])("a fill that cannot work writes nothing", (Type, args, ErrorType, message) => {
  const [rng, array] = [new Random(1), new Type(5000)];
  expectRejected(rng, () => rng.fill(array, ...args), ErrorType, message);
  expectSameBits(array, new Type(5000));
});

cases([
  [(rng) => rng.next(), TypeError, "distribution must be"],
  [(rng) => rng.pick("ab", d.weighted([1, 2, 3])), RangeError, "items.length must be 3"],
  [(rng) => rng.pick("ab", 2), TypeError, "weights must be an array"],
])("throws", (act, Type, message) => {
  const rng = new Random(1);
  expectRejected(rng, () => act(rng), Type, message);
});
