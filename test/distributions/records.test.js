// The two exact rules: a record is its fields in turn, and an indexed fill is a stream for each
// index.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { createPool, planFill, runTask } from "burst-rng/parallel";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { cases } from "../support/cases.js";
import { DISTRIBUTIONS } from "../support/catalogue.js";
import { CLASSES, FLOAT_TYPES, TYPES } from "../support/classes.js";
import { expectRejected, expectSameBits, forAll, shared, times } from "../support/helpers.js";

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const ALL = DISTRIBUTIONS.map(([name, args]) => d[name](...args));

function fits(Type, distribution) {
  try {
    return Boolean(new Random(1).fill(new Type(0), distribution));
  } catch {
    return false;
  }
}

const anyClass = fc.constantFrom(...CLASSES.map(([, Class]) => Class));
const anyType = fc.constantFrom(...FLOAT_TYPES, ...FLOAT_TYPES, ...TYPES);
const fieldOf = (Type) =>
  fc.constantFrom(...ALL.filter((each) => fits(Type, each))).map((field) => [Type, field]);
const some = (field) => fc.array(field, { minLength: 1, maxLength: 4 });
const recordOf = (fields) =>
  d.record(Object.fromEntries(fields.map(([, field], i) => [`f${i}`, field])));

/** Each field's array, by a fill of one value at a time. */
function byTurns(rng, fields, count) {
  const arrays = fields.map(([Type, { dimensions }]) => new Type(count * dimensions));
  for (let i = 0; i < count; i++) {
    fields.forEach(([, field], f) =>
      rng.fill(arrays[f].subarray(i * field.dimensions, (i + 1) * field.dimensions), field),
    );
  }
  return arrays;
}

test("a target may have other keys, whether or not a plan for its shape is cached", () => {
  const floats = () => new Float32Array(4);
  const fill = (target, made) => new Random(1).fill(target, made);
  const life = () => d.record({ life: d.uniform() });
  expect(fill({ type: "fire", length: 4, life: floats() }, life()).life).toEqual(
    fill(floats(), life()),
  );
  expect(fill({ x: floats(), y: floats(), z: undefined }, d.inDisc()).y).toEqual(
    fill([floats(), floats()], d.inDisc())[1],
  );
});

test("an array for each field holds the fields drawn in turn, however the count is split", () => {
  forAll(
    [anyClass, some(anyType.chain(fieldOf)), fc.nat(1500), fc.nat()],
    (Class, fields, count, cut) => {
      const [rng, serial, spark] = [new Class(3), new Class(3), recordOf(fields)];
      const expected = byTurns(serial, fields, count);
      const arrays = expected.map((array) => new array.constructor(array.length));
      for (const [from, to] of [
        [0, cut % (count + 1)],
        [cut % (count + 1), count],
      ]) {
        const part = fields.map(([, { dimensions }], f) => [
          `f${f}`,
          arrays[f].subarray(from * dimensions, to * dimensions),
        ]);
        rng.fill(Object.fromEntries(part), spark);
      }
      arrays.forEach((array, f) => expectSameBits(array, expected[f]));
      expect(rng.getState()).toEqual(serial.getState());
    },
  );
});

test("so does an interleaved array, also from the stored form", () => {
  forAll(
    [anyClass, anyType.chain((Type) => some(fieldOf(Type))), fc.nat(1500), fc.nat()],
    (Class, fields, count, cut) => {
      const [rng, spark, [[Type]]] = [new Class(3), recordOf(fields), fields];
      const expected = new Type(count * spark.dimensions);
      byTurns(new Class(3), fields, count).forEach((array, f) => {
        const size = fields[f][1].dimensions;
        array.forEach(
          (x, i) =>
            (expected[
              Math.floor(i / size) * spark.dimensions + spark.offsets[`f${f}`] + (i % size)
            ] = x),
        );
      });
      const [array, at] = [new Type(expected.length), (cut % (count + 1)) * spark.dimensions];
      rng.fill(array.subarray(0, at), spark);
      rng.fill(array.subarray(at), cut % 2 ? throughJson(spark) : structuredClone(spark));
      expectSameBits(array, expected);
    },
  );
});

test("an array for each component holds the values of the interleaved fill", () => {
  forAll([anyType.chain(fieldOf), fc.nat(5000)], ([Type, field], count) => {
    const whole = new Random(3).fill(new Type(count * field.dimensions), field);
    const arrays = new Random(3).fill(
      times(field.dimensions, () => new Type(count)),
      field,
    );
    arrays.forEach((array, c) =>
      expectSameBits(
        array,
        whole.filter((_, i) => i % field.dimensions === c),
      ),
    );
  });
});

const spark = d.record({
  position: d.inSphere(),
  look: d.record({ color: d.colorHsv(), frame: d.integers(8) }),
  life: d.uniform(1, 3),
});
const sparkArrays = (count, make = (Type, length) => new Type(length)) => ({
  position: {
    x: make(Float32Array, count),
    y: make(Float32Array, count),
    z: make(Float32Array, count),
  },
  look: { color: make(Uint8ClampedArray, 4 * count), frame: make(Int16Array, count) },
  life: make(Float64Array, count),
});
const leaves = (tree) => (ArrayBuffer.isView(tree) ? [tree] : Object.values(tree).flatMap(leaves));
const expectSameTree = (tree, expected) =>
  leaves(tree).forEach((array, i) => expectSameBits(array, leaves(expected)[i]));

test("a record inside a record fills one array, an array for each component, or one for each field", () => {
  const place = d.record({ ground: d.inDisc(), height: d.normal() });
  const particle = d.record({ age: d.uniform(), place, spin: d.onCircle() });
  const floats = (size) => new Float32Array(5000 * size);
  const whole = new Random(1).fill(floats(6), particle);
  const part = (from, to) => whole.filter((_, i) => i % 6 >= from && i % 6 < to);
  const fill = (place) => new Random(1).fill({ age: floats(1), place, spin: floats(2) }, particle);
  expectSameBits(fill(floats(3)).place, part(1, 4));
  expectSameBits(fill(floats(3)).spin, part(4, 6));
  expectSameBits(fill([floats(1), floats(1), floats(1)]).place[1], part(2, 3));
  expectSameBits(fill({ ground: floats(2), height: floats(1) }).place.height, part(3, 4));
});

test("next gives the fields by name", () => {
  const rng = new Random(1);
  const [position, color, frame, life] = [
    d.inSphere(),
    d.colorHsv(),
    d.integers(8),
    d.uniform(1, 3),
  ].map((each) => rng.next(each));
  expect(new Random(1).next(spark)).toEqual({ position, look: { color, frame }, life });
  expect([spark.dimensions, spark.offsets]).toEqual([9, { position: 0, look: 3, life: 8 }]);
});

test("tasks and pools fill the arrays of a record", async () => {
  const count = 70_001;
  const expected = new Random(1).fill(sparkArrays(count), spark);
  const arrays = sparkArrays(count);
  const tasks = throughJson(planFill(new Random(1), arrays, 3, spark));
  for (const task of tasks) runTask(task, arrays);
  expectSameTree(arrays, expected);
  expectSameBits(runTask(tasks[1]).life, expected.life.subarray(tasks[1].start, tasks[2].start));
  const pool = createPool({ workers: 2 });
  onTestFinished(() => pool.close());
  for (const make of [undefined, shared])
    expectSameTree(await pool.fill(new Random(1), sparkArrays(count, make), spark), expected);
  expectSameBits(
    await pool.fill(new Random(1), new Float32Array(9 * count), spark),
    new Random(1).fill(new Float32Array(9 * count), spark),
  );
});

const FILLS = [
  ...TYPES.flatMap((Type) => [
    [Type, 1],
    [Type, 1, 3, 99],
  ]),
  [Float32Array, 3, d.inSphere()],
  [Float64Array, 9, spark],
  [Float32Array, 4, d.normal(), { stride: 4, offset: 1 }],
];

test("fillFromIndex gives each run what createFromIndex would", () => {
  const index = fc.oneof(fc.nat(99), fc.maxSafeInteger(), fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n));
  const indices = fc.oneof(
    fc.integer({ min: 1, max: 600 }),
    fc.array(index, { minLength: 1, maxLength: 9 }),
  );
  const each = fc.oneof({ weight: 5, arbitrary: fc.nat(9) }, fc.nat(70), fc.nat(2500));
  const offset = fc.constantFrom(0, 7, "level", 0.5);
  forAll(
    [fc.oneof(fc.constant(Random), anyClass), fc.constantFrom(...FILLS), indices, each, offset],
    (Class, [Type, unit, ...args], given, values, family) => {
      const ids = typeof given === "number" ? times(given, (i) => i) : given;
      const run = unit * (ids.length > 9 ? values % 70 : values);
      const expected = new Type(run * ids.length);
      ids.forEach((id, i) =>
        Class.createFromIndex(id, family).fill(expected.subarray(i * run, (i + 1) * run), ...args),
      );
      expectSameBits(
        Class.fillFromIndex(new Type(expected.length), given, family, ...args),
        expected,
      );
    },
    800,
  );
});

test("fillFromIndex takes several arrays, and ids that it overwrites", () => {
  const arrays = Random.fillFromIndex(sparkArrays(2), Uint32Array.of(5, 9), 1, spark);
  expect(arrays.life[1]).toBe(Random.createFromIndex(9, 1).fill(sparkArrays(1), spark).life[0]);
  const ids = Uint32Array.from({ length: 999 }, (_, i) => i).reverse();
  expectSameBits(
    Random.fillFromIndex(ids, ids),
    Random.fillFromIndex(new Uint32Array(999), 999).reverse(),
  );
});

const floats = new Float32Array(12);
const third = (i) => floats.subarray(4 * i, 4 * i + 4);
const pair = d.record({ a: d.uniform(), b: d.uniform() });

cases([
  [
    (rng) => rng.fill([third(0), third(1), floats.subarray(9)], d.inSphere()),
    RangeError,
    "array[2].length must be 4",
  ],
  [
    (rng) => rng.fill([third(0), third(1), floats.subarray(7, 11)], d.inSphere()),
    RangeError,
    "array[2] must not overlap array[1]",
  ],
  [(rng) => rng.fill([third(0), third(1)], d.inSphere()), TypeError, "one for each component"],
  [
    (rng) => rng.fill([third(0), new Float64Array(4)], d.inDisc()),
    TypeError,
    "first component's type",
  ],
  [(rng) => rng.fill({ a: floats }, pair), TypeError, "array.b must be an array for that field"],
  [(rng) => rng.fill({ a: floats, b: floats }, pair), RangeError, "must not overlap"],
  [(rng) => rng.fill({ a: floats, b: new Int8Array(12) }, pair), TypeError, "got Int8Array"],
  [
    (rng) => rng.fill({ a: third(0), b: third(1) }, pair, { stride: 2 }),
    TypeError,
    "stride and offset must be left out",
  ],
  [
    (rng) => rng.fill(floats, { ...throughJson(pair), fields: throughJson(pair).fields.reverse() }),
    TypeError,
    "undamaged",
  ],
  [() => d.record({}), RangeError, "the number of elements in a record"],
  [() => d.record({ a: d.uniform }), TypeError, "fields.a must be a distribution"],
  [() => Random.fillFromIndex(floats, 5), RangeError, "a multiple of 5"],
  [() => Random.fillFromIndex(floats, [1, 2, 0.5]), RangeError, "indices[2] must be an integer"],
  [() => Random.fillFromIndex(floats, 3, NaN), RangeError, "family must be"],
])("throws before any write", (act, Type, message) => {
  const rng = new Random(1);
  expectRejected(rng, () => act(rng), Type, message);
  expectSameBits(floats, new Float32Array(12));
});
