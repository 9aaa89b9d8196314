import { conversion, Random } from "burst-rng";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { expectRejected, extremes, forAll } from "../support/helpers.js";
import { ONES, scripted } from "../support/scripted.js";
import { chiSquare, expectFit, kolmogorov, tally } from "../support/statistics.js";

const MAX_FLOAT = 3.4028234663852886e38;

describe("floats", () => {
  test.each([
    [1, 2, 2 - 2 ** -23],
    [1, 1.5, 1.5 - 2 ** -23],
    [16777216, 16777218, 16777216],
    [-(2 ** -149), 0, -(2 ** -149)],
  ])("all-one words in Float32 [%d, %d) give %d", (min, max, expected) => {
    expect(scripted(ONES).nextFloat(min, max)).toBe(expected);
    expect(new Set(scripted(ONES).fill(new Float32Array(9), min, max))).toEqual(
      new Set([expected]),
    );
  });

  test.each([
    ["nextFloat", fc.double({ min: -MAX_FLOAT, max: MAX_FLOAT, noNaN: true })],
    ["nextFloat", fc.float({ noNaN: true, noDefaultInfinity: true })],
    ["nextDouble", fc.double({ noNaN: true, noDefaultInfinity: true })],
  ])("%s stays inside any finite range", (method, bound) => {
    const word = fc.oneof(fc.constantFrom(0, ONES), fc.integer());
    forAll(
      [bound, bound, word],
      (a, b, w) => {
        const [min, max] = [Math.min(a, b), Math.max(a, b)];
        fc.pre(
          method === "nextDouble"
            ? min < max
            : (Math.fround(min) >= min && Math.fround(min) < max) ||
                (Math.fround((min + max) / 2) > min && Math.fround((min + max) / 2) < max),
        );
        const value = scripted(w)[method](min, max);
        expect(value).toBeGreaterThanOrEqual(min);
        expect(value).toBeLessThan(max);
      },
      5000,
    );
  });

  cases([
    [Float32Array, MAX_FLOAT],
    [Float64Array, Number.MAX_VALUE],
  ])("a span that overflows is still uniform", (Type, max) => {
    expectFit(
      kolmogorov(new Random(1).fill(new Type(50_000), -max, max), (x) => x / max / 2 + 0.5),
    );
  });

  test("equal bounds give that bound, and take their words", () => {
    const rng = new Random(1);
    expect([rng.nextFloat(0.1, 0.1), rng.nextDouble(0.1, 0.1)]).toEqual([Math.fround(0.1), 0.1]);
    expect(rng.getState().position).toBe("3");
  });
});

// The facade works ordinary scalar ranges itself, and fills go to the kernel.
const anyFloat = fc.oneof(fc.float(), fc.double({ min: -1e39, max: 1e39 }), fc.integer());
const anyInt = fc.oneof(fc.integer(), fc.integer({ min: -(2 ** 21), max: 2 ** 21 }));
test.each([
  ["nextFloat", Float32Array, anyFloat],
  ["nextDouble", Float64Array, fc.oneof(fc.double(), anyFloat)],
  ["nextInt", Int32Array, anyInt],
])("%s gives a fill's bits, or its error, for any bounds and words", (method, Type, bound) => {
  const word = fc.oneof(fc.constantFrom(0, ONES), fc.integer());
  const outcome = (draw) => {
    try {
      return draw();
    } catch (error) {
      return error.message;
    }
  };
  forAll(
    [bound, bound, word, word],
    (min, max, low, high) => {
      const filled = outcome(() => scripted(low, high).fill(new Type(1), min, max)[0]);
      expect(outcome(() => scripted(low, high)[method](min, max))).toBe(filled);
    },
    20_000,
  );
});

describe("integers", () => {
  test("extreme words give the ends of the range", () => {
    for (const [min, max] of [
      [1, 7],
      [-(2 ** 31), 2 ** 31],
      [0, 2 ** 32],
      [1 - 2 ** 53, 2 ** 53],
    ]) {
      expect([scripted(0).nextInt(min, max), scripted(ONES).nextInt(min, max)]).toEqual([
        min,
        max - 1,
      ]);
    }
    expect(scripted(ONES).nextULong(2n ** 64n)).toBe(2n ** 64n - 1n);
  });

  test("[0, 3 * 2^30) has no bias", () => {
    const values = new Random(1).fill(new Uint32Array(300_000), 3 * 2 ** 30);
    expectFit(chiSquare(tally(values, 3, (x) => x >>> 30)));
    expectFit(chiSquare(tally(values, 3, (x) => x % 3)));
  });

  test("a range may be the whole of its type", () => {
    expect(extremes(new Random(1).fill(new Int8Array(9999), -128, 128))).toEqual({
      min: -128,
      max: 127,
    });
  });
});

cases([
  [(rng) => rng.nextInt(5, 2), RangeError, "max must be greater than min (5), got 2"],
  [(rng) => rng.nextInt(5, 5), RangeError, "max must be greater than min (5), got 5"],
  [(rng) => rng.nextInt(0), RangeError, "max must be greater than min (0), got 0"],
  [(rng) => rng.nextInt(1.5), RangeError, "max must be an integer"],
  [(rng) => rng.nextInt("6"), TypeError, 'got "6"'],
  [(rng) => rng.nextInt(undefined, 6), TypeError, "min must be"],
  [(rng) => rng.nextInt(null), TypeError, "got null"],
  [(rng) => rng.nextInt(2 ** 54), RangeError, "max must be"],
  [(rng) => rng.nextUInt(-1, 6), RangeError, "min must be an integer from 0"],
  [(rng) => rng.nextFloat(NaN), RangeError, "max must be a finite number, got NaN"],
  [(rng) => rng.nextFloat(1e39), RangeError, "finite as a Float32"],
  [(rng) => rng.nextFloat(1 + 1e-9, 1 + 2e-9), RangeError, "for a Float32 to lie between"],
  [(rng) => rng.nextDouble(0, Infinity), RangeError, "got Infinity"],
  [(rng) => rng.nextDouble(2, 1), RangeError, "greater than min (2), got 1"],
  [(rng) => rng.nextLong(2n ** 63n + 1n), RangeError, "max must be from"],
  [(rng) => rng.nextULong(-1n, 1n), RangeError, "min must be from 0"],
  [(rng) => rng.nextLong(3n, 3n), RangeError, "greater than min (3), got 3n"],
  [(rng) => rng.nextFloat3([0, 0, 9], 1), RangeError, "greater than min (9)"],
  [(rng) => rng.nextFloat3([1, 2]), TypeError, "max must be a number or a list of 3"],
  [(rng) => rng.nextInt2(1, [5, undefined]), TypeError, "max[1] must be a number"],
  [(rng) => rng.advance(-1), RangeError, "words must be at least 0, got -1"],
  [(rng) => rng.advance(0.5), RangeError, "words must be an integer"],
  [(rng) => rng.advance(), TypeError, "got undefined"],
])("throws", (act, Type, message) => {
  const rng = new Random(1);
  expectRejected(rng, () => act(rng), Type, message);
});

describe("conversion", () => {
  test.each([
    ["toFloat", 0, 0.5, 1 - 2 ** -23],
    ["toFloatFull", 0, 0.5, 1 - 2 ** -24],
    ["toFloatOpen", 2 ** -24, 0.5 + 2 ** -24, 1 - 2 ** -24],
    ["toFloatOpenClosed", 2 ** -24, 0.5 + 2 ** -24, 1],
    ["toFloatClosed", 0, 0.5 + 2 ** -24, 1],
    ["toFloatSigned", -1, 0, 1 - 2 ** -23],
    ["toDouble", 0, 0.5, 1 - 2 ** -52],
    ["toDoubleFull", 0, 0.5, 1 - 2 ** -53],
    ["toDoubleOpen", 2 ** -53, 0.5 + 2 ** -53, 1 - 2 ** -53],
    ["toDoubleOpenClosed", 2 ** -53, 0.5 + 2 ** -53, 1],
    ["toDoubleClosed", 0, 0.5 + 2 ** -53, 1],
    ["toDoubleSigned", -1, 0, 1 - 2 ** -52],
  ])("%s", (name, lowest, middle, highest) => {
    const convert = (low, high) => conversion[name](...(/Float/.test(name) ? [high] : [low, high]));
    expect([convert(0, 0), convert(0, 2 ** 31), convert(ONES, ONES), convert(-1, -1)]).toEqual([
      lowest,
      middle,
      highest,
      highest,
    ]);
    expect(() => convert(0, 2 ** 32)).toThrow(RangeError);
    expect(() => convert(0)).toThrow(TypeError);
  });

  test("toFloat and toDouble are what the draws use", () => {
    const [raw, rng] = [new Random(1), new Random(1)];
    expect(conversion.toFloat(raw.nextUInt())).toBe(rng.nextFloat());
    expect(conversion.toDouble(...raw.nextInt2())).toBe(rng.nextDouble());
  });
});
