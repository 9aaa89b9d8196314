import { Random } from "burst-rng";
import * as P from "burst-rng/pure";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { CLASSES } from "../support/classes.js";
import { expectSameBits, forAll, times } from "../support/helpers.js";
import { chiSquare, expectFit, tally } from "../support/statistics.js";

const anyGen = fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n).map(P.mkStdGen);
const ints = (min, max) =>
  fc.oneof(fc.integer({ min, max: Math.min(max, 2 ** 31 - 1) }), fc.constantFrom(min, max));
const finite = { noNaN: true, noDefaultInfinity: true };

const ORDERED = [
  [P.Bool, fc.boolean()],
  [P.Char, ints(0, 0x10ffff).map((code) => String.fromCodePoint(code))],
  ...[8, 16, 32].flatMap((bits) => [
    [P[`Word${bits}`], ints(0, 2 ** bits - 1)],
    [P[`Int${bits}`], ints(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1)],
  ]),
  ...[P.Word, P.Word64].map((type) => [type, fc.bigInt(0n, 2n ** 64n - 1n)]),
  ...[P.Int, P.Int64].map((type) => [type, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)]),
  [P.Integer, fc.bigInt()],
  [P.enumeration(1, 5, 9), fc.constantFrom(1, 5, 9)],
];
const FLOATS = [
  [P.Float, fc.float(finite)],
  [P.Double, fc.double(finite)],
];
const named = (rows) => rows.map((row) => [row[0].name, ...row]);

test.each(named([...ORDERED, ...FLOATS]))("every %s is in its range", (_, type, values) => {
  const rank = (x) => (typeof x === "string" ? x.codePointAt(0) : x);
  forAll([anyGen, values, values, values], (gen, lo, hi, other) => {
    const inside = (x) =>
      [
        [lo, hi],
        [hi, lo],
      ].some(([a, b]) => rank(a) <= rank(x) && rank(x) <= rank(b));
    const [value] = P.uniformR(type, [lo, hi], gen);
    expect([inside(value), P.isInRange(type, [lo, hi], value)]).toEqual([true, true]);
    expect(P.isInRange(type, [lo, hi], other)).toBe(inside(other));
  });
});

test.each(named(ORDERED))("a range of %s is the same either way round", (_, type, values) => {
  forAll([anyGen, values, values], (gen, lo, hi) => {
    expect(P.uniformR(type, [lo, hi], gen)).toEqual(P.uniformR(type, [hi, lo], gen));
  });
});

test.each(named(FLOATS))("a range of %s turned round is its mirror image", (_, type) => {
  forAll([anyGen], (gen) => {
    expect(P.uniformR(type, [-3, 3], gen)[0]).toBe(-P.uniformR(type, [3, -3], gen)[0]);
  });
  expect(P.isInRange(type, [NaN, 1], 0)).toBe(false);
});

test("a bounded Word32 is the top of an exact product", () => {
  forAll([anyGen, ints(0, 2 ** 32 - 1)], (gen, max) => {
    const size = BigInt(max + 1);
    const words = P.uniforms(P.Word32, gen);
    let product;
    do product = BigInt(words.next().value) * size;
    while (product % 2n ** 32n < 2n ** 32n % size);
    expect(P.genWord32R(max, gen)[0]).toBe(Number(product >> 32n));
  });
});

test("a generator survives its seed, JSON, and thawing", () => {
  forAll([anyGen], (gen) => {
    expect(P.fromSeed(P.toSeed(gen))).toEqual(gen);
    expect(P.freezeGen(P.thawGen(JSON.parse(JSON.stringify(gen))))).toEqual(gen);
    const [value, next] = P.genWord64(gen);
    expect(P.withSeed(Buffer.from(P.toSeed(gen)), P.genWord64)).toEqual([value, P.toSeed(next)]);
  });
});

test("a generator is unchanged by use", () => {
  forAll([anyGen], (gen) => {
    const before = P.toSeed(gen);
    const use = () => [
      P.splitGen(gen),
      P.uniformByteString(9, gen),
      P.uniformM(P.Int, P.thawGen(gen)),
    ];
    expect(use()).toEqual(use());
    expect(P.toSeed(gen)).toEqual(before);
    expect(() => (gen.seedLow = 0)).toThrow(TypeError);
  });
});

test("bytes are the words, across the kernel's window", () => {
  const gen = P.mkStdGen(1);
  const [bytes, after] = P.uniformByteString(50_001, gen);
  const [words, expected] = P.uniformList(P.Word64, 6251, gen);
  expectSameBits(bytes, new Uint8Array(BigUint64Array.from(words).buffer, 0, 50_001));
  expect(after).toEqual(expected);
  expect(P.uniformByteString(-1, gen)).toEqual([new Uint8Array(0), gen]);
});

test("each kind of split keeps Haskell's half", () => {
  const gen = P.mkStdGen(3);
  const [first, second] = P.splitGen(gen);
  expect(P.withMutableGen(gen, P.splitGenM)).toEqual([first, second]);
  P.setStdGen(gen);
  expect([P.newStdGen(), P.getStdGen()]).toEqual([second, first]);
  expect(P.initStdGen()).not.toEqual(P.initStdGen());
});

test("withMutableGen waits for an async action", async () => {
  const late = async (source) => (await null, P.uniformM(P.Int8, source));
  expect(await P.withMutableGen(P.mkStdGen(1), late)).toEqual(P.uniform(P.Int8, P.mkStdGen(1)));
});

test.each(CLASSES)("%s serves as a source of 64-bit words", (_, Class) => {
  const [rng, words] = [new Class(1), new Class(1).fill(new BigUint64Array(5))];
  expect(P.uniformM(P.Word64, rng)).toBe(words[0]);
  expect(P.uniformM(P.Word8, rng)).toBe(Number(words[1] % 256n));
  expectSameBits(P.uniformByteStringM(9, rng), new Uint8Array(words.buffer, 16, 9));
  expect(P.uniformRM(P.Int32, [0, 1023], rng)).toBe(Number(words[4] % 1024n));
});

describe("builders", () => {
  const gen = P.mkStdGen(5);

  test("a record draws its fields in order", () => {
    const Point = P.record({ y: P.Double, x: P.Int8 });
    const byHand = (m) => ({
      y: P.uniformRM(P.Double, [0, 1], m),
      x: P.uniformRM(P.Int8, [1, 9], m),
    });
    const range = [
      { x: 1, y: 0 },
      { x: 9, y: 1 },
    ];
    expect(P.uniformR(Point, range, gen)).toEqual(P.withMutableGen(gen, byHand));
    expect(P.random(Point, gen)[0].y).toBe(P.random(P.Double, gen)[0]);
    expect([1, 0].map((x) => P.isInRange(Point, range, { x, y: 1 }))).toEqual([true, false]);
  });

  test("a union is even over its values, also beyond 2^64 of them", () => {
    const [small] = P.uniformList(P.union(P.constant(256), P.Word8), 50_000, gen);
    expectFit(chiSquare(tally(small, 257)));
    const [large] = P.uniformList(P.union(P.Word64, P.tuple(P.Bool, P.Word64)), 9000, gen);
    expectFit(
      chiSquare(
        tally(large, 2, (x) => Number(Array.isArray(x))),
        [1, 2],
      ),
    );
  });

  test("a type of your own works wherever a built-in one does", () => {
    const Even = P.defineType({
      name: "Even",
      uniform: (source) => 2 * P.uniformM(P.Word8, source),
    });
    const [[a, b], next] = P.uniformList(P.Word8, 2, gen);
    expect(P.random(P.tuple(Even, P.Word8), gen)).toEqual([[2 * a, b], next]);
  });
});

// As in System.Random.GFinite of random 1.3.
test.each([
  [P.Word8, 0, 255],
  [P.Int8, -128, 127],
  [P.Int32, -(2 ** 31), 2 ** 31 - 1],
  [P.Int64, -(2n ** 63n), 2n ** 63n - 1n],
])("$name numbers its values from the least to the greatest", ({ finite }, least, greatest) => {
  expect([finite.at(0n), finite.at(finite.cardinality - 1n)]).toEqual([least, greatest]);
});

const gen = P.mkStdGen(1);

cases([
  [() => P.mkStdGen(0.5), RangeError, "seed must be an integer, got 0.5"],
  [() => P.mkStdGen(2n ** 64n), RangeError, "seed must be from"],
  [() => P.uniform(P.Int8, new Random(1)), TypeError, "gen must be a StdGen"],
  [() => P.uniforms(P.Int8, { ...gen, gammaLow: 2 }), TypeError, "gen must be a StdGen"],
  [() => P.uniformM(P.Int8, gen), TypeError, "source must be a MutableGen"],
  [() => P.freezeGen(gen), TypeError, "gen must be a MutableGen"],
  [
    (m) => P.uniformM(P.Double, m),
    TypeError,
    "type must have uniform, got Double, which has random",
  ],
  [(m) => P.uniformM(Number, m), TypeError, "type must be a type of burst-rng/pure"],
  [(m) => P.uniformRM(P.Word8, [0, 256], m), RangeError, "hi must be an integer from 0 to 255"],
  [(m) => P.uniformRM(P.Word8, 6, m), TypeError, "range must be [lo, hi]"],
  [(m) => P.uniformRM(P.Char, ["a", "zz"], m), TypeError, "one code point"],
  [
    (m) =>
      P.uniformRM(
        P.tuple(P.Int8, P.Bool),
        [
          [0, true],
          [9, 1],
        ],
        m,
      ),
    TypeError,
    "hi[1] must be a boolean",
  ],
  [(m) => P.uniformRM(P.enumeration("a"), ["a", "b"], m), RangeError, 'hi must be one of "a"'],
  [(m) => P.uniformListM(P.Bool, Infinity, m), RangeError, "n must be"],
  [(m) => P.uniformShuffleListM(5, m), TypeError, "list must be an array"],
  [() => P.fromSeed(new Uint8Array(15)), RangeError, "seed.length must be 16, got 15"],
  [() => P.fromSeed(times(16, Number)), TypeError, "seed must be a Uint8Array"],
  [() => P.getStdRandom(() => 4), TypeError, "[value, nextGen]"],
  [() => P.union(P.Double), TypeError, "type must have finite"],
  [() => P.enumeration(1, 1), RangeError, "no repeat, got 1"],
  [() => P.tuple(1), TypeError, "parts[0] must be a type"],
  [() => P.defineType({ name: "X", uniform: 1 }), TypeError, "uniform must be a function"],
])("throws, and draws nothing", (act, Type, message) => {
  const mutable = P.thawGen(gen);
  P.setStdGen(gen);
  expect(() => act(mutable)).toThrow(Type);
  expect(() => act(mutable)).toThrow(message);
  expect([P.freezeGen(mutable), P.getStdGen()]).toEqual([gen, gen]);
});
