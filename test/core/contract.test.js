// The stream contract: however a stream is read, the words are the same.

import { Random, restore, Xorshift32, Xoshiro256StarStar } from "burst-rng";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CLASSES } from "../support/classes.js";
import { bytesOf, expectSameBits, forAll, times, words } from "../support/helpers.js";
import { bounded, joined } from "../support/formulas.js";

const float = (all, at) => [(all[at] >>> 9) / 2 ** 23, 1];
const long = (all, at) => [joined(all.subarray(at, at + 2)), 2];
const double = (all, at) => [Number(long(all, at)[0] >> 12n) / 2 ** 52, 2];
const map = (model, change) => (all, at) => {
  const [value, used] = model(all, at);
  return [change(value), used];
};
const between = (min, max) => (all, at) => bounded(all, at, min, max);

// Each row: the scalar call, the type of array that a fill takes, the bounds, and the formula.
const DRAWS = [
  ["nextBool", null, [], (all, at) => [all[at] >= 2 ** 31, 1]],
  ["nextUInt", Uint32Array, [], (all, at) => [all[at], 1]],
  ["nextInt", Int32Array, [], (all, at) => [all[at] | 0, 1]],
  ["nextFloat", Float32Array, [], float],
  ["nextDouble", Float64Array, [], double],
  ["nextULong", BigUint64Array, [], long],
  ["nextLong", BigInt64Array, [], map(long, (x) => BigInt.asIntN(64, x))],
  ["nextFloat", Float32Array, [-4, 4], map(float, (x) => 8 * x - 4)],
  ["nextDouble", Float64Array, [16], map(double, (x) => 16 * x)],
  ["nextInt", Int8Array, [-100, 100], map(between(-100, 100), Number)],
  ["nextUInt", Uint16Array, [65536], map(between(0, 65536), Number)],
  ["nextInt", Int32Array, [-(2 ** 31), 2 ** 31], map(between(-(2 ** 31), 2 ** 31), Number)],
  ["nextUInt", Uint32Array, [7, 2 ** 32], map(between(7, 2 ** 32), Number)],
  ["nextInt", null, [1 - 2 ** 53, 2 ** 53 - 2], map(between(1 - 2 ** 53, 2 ** 53 - 2), Number)],
  ["nextInt", null, [2 ** 32 + 1], map(between(0, 2 ** 32 + 1), Number)],
  ["nextLong", BigInt64Array, [-5n, 6n], between(-5, 6)],
  ["nextLong", BigInt64Array, [-(2n ** 63n), 2n ** 63n], between(-(2n ** 63n), 2n ** 63n)],
  ["nextULong", BigUint64Array, [3n, 2n ** 64n - 9n], between(3, 2n ** 64n - 9n)],
];

const size = fc.oneof(fc.nat(20), fc.nat(300), fc.nat(4500));

/** Each step takes a run: a generator `rng`, its whole stream `all`, and its place `at`. */
const step = fc.oneof(
  fc.tuple(fc.constantFrom(...DRAWS), size, fc.boolean()).map(([row, count, bulk]) => (run) => {
    const [method, Type, bounds, model] = row;
    const values =
      bulk && Type
        ? run.rng.fill(new Type(count), ...bounds)
        : times(count, () => run.rng[method](...bounds));
    for (const value of values) {
      const [expected, used] = model(run.all, run.at);
      if (!Object.is(value, expected)) expect(value, `${method} at ${run.at}`).toBe(expected);
      run.at += used;
    }
  }),
  fc.tuple(fc.constantFrom(Uint8Array, Int16Array), size).map(([Type, count]) => (run) => {
    const bytes = bytesOf(run.rng.fill(new Type(count)));
    expectSameBits(bytes, bytesOf(run.all).subarray(4 * run.at, 4 * run.at + bytes.length));
    run.at += Math.ceil(bytes.length / 4);
  }),
  fc.oneof(size, fc.nat(18_000)).map((count) => (run) => {
    run.rng.advance(count % 3 ? count : BigInt(count));
    run.at += count;
  }),
  fc.constantFrom(
    (run) => (run.rng = run.rng.clone()),
    (run) => (run.rng = restore(JSON.parse(JSON.stringify(run.rng)))),
    (run) => (run.rng = new run.rng.constructor(1).setState(run.rng.getState())),
    // Enough other generators to take every slot of the kernel.
    () => times(40, (i) => new Xorshift32(i).nextInt()),
  ),
);

describe.each(CLASSES)("%s", (_, Class) => {
  test("any mix of calls agrees with the one whole stream", () => {
    forAll(
      [fc.integer(), fc.array(step, { minLength: 4, maxLength: 12 })],
      (seed, steps) => {
        const run = { rng: new Class(seed), all: words(new Class(seed), 12 * 18_000), at: 0 };
        for (const each of steps) each(run);
        expect(run.rng.getState()).toEqual(new Class(seed).advance(run.at).getState());
      },
      60,
    );
  });

  test("far advances add up", () => {
    const distance = fc.bigInt(0n, 2n ** 600n);
    forAll(
      [distance, distance],
      (a, b) => {
        const whole = new Class(5).advance(a + b);
        expect(new Class(5).advance(a).advance(b).getState()).toEqual(whole.getState());
      },
      8,
    );
  });

  test("vectors are their components in order", () => {
    const [rng, scalar] = [new Class(3), new Class(3)];
    for (const n of [2, 3, 4]) {
      expect(rng[`nextBool${n}`]()).toEqual(times(n, () => scalar.nextBool()));
      for (const type of ["Int", "UInt", "Float", "Double"]) {
        const vector = (...bounds) => rng[`next${type}${n}`](...bounds);
        const one = (...bounds) => scalar[`next${type}`](...bounds);
        const highs = times(n, (i) => 10 ** (i + 1));
        expect(vector()).toEqual(times(n, () => one()));
        expect(vector(9)).toEqual(times(n, () => one(9)));
        expect(vector(highs)).toEqual(highs.map((high) => one(high)));
        expect(vector(2, Int32Array.from(highs))).toEqual(highs.map((high) => one(2, high)));
        expect(vector(highs, 1e5)).toEqual(highs.map((low) => one(low, 1e5)));
      }
    }
  });
});

test("a stream repeats after its period", () => {
  expect(new Xorshift32(1).advance(2 ** 32 - 1).getState()).toEqual(new Xorshift32(1).getState());
  const crossing = new Random(1).advance(2n ** 72n - 3n);
  expectSameBits(words(crossing, 13).subarray(3), words(new Random(1), 10));
  expect(crossing.getState().position).toBe("10");
});

test("a jump from the middle of an output keeps the half that was read", () => {
  const rng = new Xoshiro256StarStar(1);
  rng.nextInt();
  expect(rng.jump().getState()).toEqual(new Xoshiro256StarStar(1).jump().advance(1).getState());
});

test("only the classes whose authors define jumps have them", () => {
  const having = (method) => CLASSES.filter(([, C]) => C.prototype[method]).map(([name]) => name);
  expect(having("longJump")).toEqual(CLASSES.map(([name]) => name).filter((n) => /shiro/.test(n)));
  const jumpOnly = ["Pcg64", "Pcg64Dxsm", "Xorshift128Plus"];
  expect(having("jump").sort()).toEqual([...having("longJump"), ...jumpOnly].sort());
});

test("asFunction draws doubles from its generator", () => {
  const rng = new Random(8);
  const random = rng.asFunction();
  const drawn = [random(), rng.nextDouble(), ...[5, 6].map(random)];
  expect(drawn).toEqual([...new Random(8).fill(new Float64Array(4))]);
});
