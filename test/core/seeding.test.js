import * as api from "burst-rng";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { CLASSES } from "../support/classes.js";
import { expectRejected, times, words } from "../support/helpers.js";
import * as model from "../support/formulas.js";
import { chiSquare, expectFit, tally, uncorrelated } from "../support/statistics.js";

const { Random, SplitMix64, Pcg32, Xorshift32, Xorshift64Star } = api;

const start = (rng) => words(rng, 4).join();
const expectDistinct = (values) => expect(new Set(values).size).toBe(values.length);

/** The raw state that a list of 64-bit values stands for in a class. */
function rawState(Class, values) {
  const { length } = new Class(0).getState().words;
  const narrow = /^(Xorshift32|Xorshift128|Xoshiro128.*|Mulberry32|Philox4x32)$/.test(Class.name);
  const wide = BigUint64Array.from(values);
  if (/Pcg|Lehmer/.test(Class.name)) wide[length - 1] |= 1n;
  return Array.from((narrow ? new Uint32Array(wide.buffer) : wide).subarray(0, length), String);
}

describe.each(CLASSES)("%s", (_, Class) => {
  test("an integer seed gives the specified state", () => {
    for (const seed of [0, 42, -1, 2 ** 53, 2 ** 63, -(2 ** 63), 2n ** 64n - 1n, -(2n ** 40n)]) {
      const s = model.wrap(BigInt(seed));
      const mixed = times(16, (i) => model.mix(s + BigInt(i + 1) * model.GAMMA));
      const rng = new Class(seed);
      expect(rng.getState().words).toEqual(rawState(Class, Class === SplitMix64 ? [s] : mixed));
      expect(rng.seed).toBe(s);
    }
  });

  test("split seeds a child from four words", () => {
    const [k0, k1] = new Class(42).fill(new BigUint64Array(2));
    const parent = new Class(42);
    const child = parent.split();
    expect(child).toBeInstanceOf(Class);
    expect(child.getState().words).toEqual(
      rawState(
        Class,
        times(16, (i) => model.keyed(k0, k1, i + 1)),
      ),
    );
    expect(parent.getState()).toEqual(new Class(42).advance(4).getState());
  });

  test.each([
    ["seeds", (i) => new Class(i)],
    ["indices", (i) => Class.createFromIndex(i)],
  ])("near %s give unrelated first values", (_, make) => {
    const firsts = times(65536, (i) => make(i).nextFloat());
    expectFit(chiSquare(tally(firsts, 256, (x) => Math.floor(256 * x))));
    expectFit(uncorrelated(firsts.slice(1), firsts.slice(0, -1)));
  });

  test("different ways to start give different streams", () => {
    const seeds = ["", "a", "aa", "11", "111", "\0", "a\0", "007", 7, 0, 1, -1, 2 ** 32, 0.5, 42];
    expectDistinct(
      [
        ...[...seeds, 2n ** 64n, 2n ** 65n, -(2n ** 63n) - 1n, 1e300].map((s) => new Class(s)),
        new Class(42).split(),
        Class.createFromIndex(0, 42),
        Class.createFromIndex(1, 0),
        Class.createFromIndex(0, 1),
        Class.createFromTime(1, 0),
        Class.createFromTime(0, 1),
        ...times(4, (i) => Class.createForEcs(...times(4, (j) => Number(i === j)))),
      ].map(start),
    );
  });

  test("an unseeded generator can be replayed from its seed", () => {
    const rng = new Class();
    expect(start(new Class(String(rng.seed)))).toBe(start(rng));
    expect(rng.clone().seed).toBe(rng.seed);
    expect(new Class().seed).not.toBe(rng.seed);
  });
});

test("a state that comes out all zero is replaced", () => {
  const seed = model.wrap(-model.GAMMA);
  expect(new Xorshift64Star(seed).getState().words).toEqual([String(model.GAMMA)]);
  expect(new Xorshift32(seed).getState().words).toEqual([String(model.GAMMA % 2n ** 32n)]);
});

test("other seeds are hashed as documented", () => {
  for (const text of ["", "seven!!", "eight!!!", "a longer seed, größer 🎲", "-0", "1e3", "+5"]) {
    expect(new Random(text).seed).toBe(model.hashText(text));
  }
  expect(new Random(0.5).seed).toBe(model.hashFraction(0.5));
  expect(new Random(2n ** 64n).seed).toBe(model.hashText("18446744073709551616"));
  expect(new Random(2 ** 64).seed).toBe(new Random(2n ** 64n).seed);
  expect(new Random("e\u0301").seed).toBe(new Random("\u00e9").seed);
  expect(new Random(-0).seed).toBe(0n);
});

test("a string that spells an integer is that integer", () => {
  for (const seed of [0n, 42n, -7n, 2n ** 64n - 1n, 2n ** 64n, -(10n ** 30n)]) {
    expect(new Random(String(seed)).seed).toBe(new Random(seed).seed);
  }
});

test("the factories follow their formulas", () => {
  const { combine, little, hashText, hashFraction } = model;
  expect(Random.createFromIndex(-3n, "level").seed).toBe(combine(hashText("level"), -3n));
  expect(Random.createFromIndex(2 ** 40, -9).seed).toBe(combine(-9n, 2n ** 40n));
  expect(Random.createFromTime(1.5, 9).seed).toBe(
    [little("time"), 9n, hashFraction(1.5)].reduce((a, b) => combine(a, b)),
  );
  expect(Random.createForEcs(1, 2, 3, 4).seed).toBe(
    [little("ecs"), 4n, 3n, 1n, 2n].reduce((a, b) => combine(a, b)),
  );
});

test("a generator that did not come from a seed has none", () => {
  const rng = new Random(1);
  const others = [rng.split(), Random.createAdvanced([1, 2]), rng.setState(rng.getState())];
  expect(others.map(({ seed }) => seed)).toEqual([undefined, undefined, undefined]);
});

cases([
  [() => new Random(NaN), RangeError, "seed must be a finite number, bigint or string, got NaN"],
  [() => new Random(-Infinity), RangeError, "got -Infinity"],
  [() => new Random(null), TypeError, "got null"],
  [() => new Random({}), TypeError, "got an object"],
  [() => new Random(true), TypeError, "got true"],
  [() => Random.createFromIndex(), TypeError, "index must be an integer, got undefined"],
  [() => Random.createFromIndex(0.5), RangeError, "index must be an integer, got 0.5"],
  [() => Random.createFromIndex(2n ** 64n), RangeError, "index must be from"],
  [() => Random.createFromIndex(0, NaN), RangeError, "family must be"],
  [() => Random.createFromTime(NaN), RangeError, "time must be"],
  [() => Random.createForEcs(1), TypeError, "entityIndex must be"],
  [() => Random.createAdvanced([1]), RangeError, "2 64-bit words for xoshiro256++x4"],
  [() => Random.createAdvanced("12"), TypeError, "stateWords must be a list"],
  [() => Random.createAdvanced([1, 2 ** 60]), RangeError, "stateWords[1]"],
  [() => Random.createAdvanced([-1n, 2n]), RangeError, "stateWords[0]"],
  [() => Xorshift32.createAdvanced([2 ** 32]), RangeError, "from 0 to 4294967295"],
  [() => Pcg32.createAdvanced([1, 2]), RangeError, "an odd increment"],
])("throws", (act, Type, message) => expectRejected(new Random(1), act, Type, message));

test.each(CLASSES.filter(([name]) => name.startsWith("X")))("%s rejects all zeros", (_, Class) => {
  const zeros = new Class(0).getState().words.map(() => 0);
  expect(() => Class.createAdvanced(zeros)).toThrow(/must have a bit set .* got all zeros/);
});
