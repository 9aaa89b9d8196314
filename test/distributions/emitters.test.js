// Slots, matrices, and the distributions that an emitter is made of.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { createPool, planFill, runTask, SharedRandom } from "burst-rng/parallel";
import fc from "fast-check";
import { Matrix3, Matrix4, Vector2, Vector3 } from "three";
import { describe, expect, onTestFinished, test } from "vitest";
import { cases } from "../support/cases.js";
import { arraysFor, chooser } from "../support/calls.js";
import { DISTRIBUTIONS } from "../support/catalogue.js";
import { CLASSES, FLOAT_TYPES, TYPES } from "../support/classes.js";
import { expectRejected, expectSameBits, forAll, json, shared, times } from "../support/helpers.js";
import { expectFit, kolmogorov } from "../support/statistics.js";

const anyClass = fc.constantFrom(...CLASSES.map(([, Class]) => Class), SharedRandom);
const anyFloats = fc.constantFrom(...FLOAT_TYPES);
const anySeed = fc.integer({ min: 1, max: 1e9 });
const spark = d.record({
  position: d.inSphere(),
  velocity: d.inCone({ angle: 1 }),
  color: d.colorRgb(),
  life: d.gamma(2),
});
const SHAPES = DISTRIBUTIONS.map(([name, args]) => d[name](...args));
const leaves = (target) =>
  ArrayBuffer.isView(target) ? [target] : Object.values(target).flatMap(leaves);

describe("slots", () => {
  /** Options, and the slot of each value that they draw. */
  function slotsFrom({ int, any }) {
    const slots = 1 + int(any(9, 300, 5000));
    const [count, start] = [int(slots + 1), int(2 * slots)];
    const indices = any(Array, Uint32Array, Float64Array).from({ length: int(2 * slots) }, () =>
      int(slots),
    );
    const fewer = int(indices.length + 1);
    const [options, places] = any(
      [{ count }, times(count, (k) => k)],
      [{ start }, times(slots, (k) => (start + k) % slots)],
      [{ start, count }, times(count, (k) => (start + k) % slots)],
      [{ indices }, indices],
      [{ indices, count: fewer }, indices.slice(0, fewer)],
    );
    return { slots, options, places };
  }

  /** `make(slots)` gives a target, and `args(options)` what follows it in a fill. */
  function expectDense(Class, seed, make, args) {
    const { slots, options, places } = slotsFrom(chooser(seed));
    const [rng, model] = [new Class(seed), new Class(seed)];
    const marked = (count) => {
      const target = make(count);
      for (const array of leaves(target)) array.fill("77");
      return target;
    };
    const dense = leaves(model.fill(marked(places.length), ...args({})));
    const actual = leaves(rng.fill(marked(slots), ...args(options)));
    leaves(marked(slots)).forEach((expected, i) => {
      const size = expected.length / slots;
      places.forEach((slot, k) =>
        expected.set(dense[i].subarray(k * size, (k + 1) * size), slot * size),
      );
      expectSameBits(actual[i], expected);
    });
    expect(rng.nextInt2()).toEqual(model.nextInt2());
  }

  test("a range gives a dense fill's values and end state, and writes nothing else", () => {
    const bounds = fc.constantFrom([], [9], [2, 100]);
    const layouts = fc.constantFrom({ stride: 1 }, { stride: 4, offset: 3 });
    forAll(
      [anyClass, anySeed, fc.constantFrom(...TYPES), bounds, layouts],
      (Class, seed, Type, range, layout) =>
        expectDense(
          Class,
          seed,
          (slots) => new Type(slots * layout.stride),
          (options) => [...range, { ...layout, ...options }],
        ),
      500,
    );
  });

  test("so does a distribution, in every kind of target", () => {
    const made = fc.oneof(fc.constant(spark), fc.constantFrom(...SHAPES));
    const form = fc.constantFrom("packed", "strided", "fields", "components");
    forAll(
      [anyClass, anySeed, anyFloats, made, form],
      (Class, seed, Type, shape, form) => {
        const stride = shape.dimensions + (form === "strided" ? 3 : 0);
        const layout = form === "strided" ? { stride, offset: 1 } : {};
        const make = (slots) =>
          /packed|strided/.test(form)
            ? new Type(slots * stride)
            : arraysFor(shape, Type, slots, form === "components");
        expectDense(Class, seed, make, (options) => [shape, { ...layout, ...options }]);
      },
      400,
    );
  });

  test("the indices may be the target itself", () => {
    const array = Int32Array.of(2, 0, 1);
    const [a, b, c] = new Random(1).fill(new Int32Array(3));
    expect([...new Random(1).fill(array, { indices: array })]).toEqual([b, c, a]);
  });
});

describe("a matrix", () => {
  function matrixFrom(seed) {
    const { int } = chooser(seed);
    const elements = times(16, (i) => (i % 4 === 3 ? +(i === 15) : (int(2000) - 1000) / 333));
    return new Matrix4().fromArray(elements);
  }
  function expectNear(array, at, vector) {
    const tolerance = (array.BYTES_PER_ELEMENT === 4 ? 2e-7 : 1e-13) * (1 + vector.length());
    vector.toArray().forEach((x, i) => expect(Math.abs(array[at + i] - x)).toBeLessThan(tolerance));
  }

  test("moves points and turns directions as three.js does, and leaves the other fields", () => {
    forAll(
      [anyClass, anySeed, anyFloats, fc.nat(2)],
      (Class, seed, Type, form) => {
        const matrix = matrixFrom(seed);
        const given = [matrix, matrix.toArray(), Float64Array.from(matrix.elements)][form];
        const options = { matrix: given, points: ["position"], directions: ["velocity"] };
        const fill = (target, ...rest) => new Class(seed).fill(target, spark, ...rest);
        const plain = fill(arraysFor(spark, Type, 21));
        const moved = fill(arraysFor(spark, Type, 21), options);
        const linear = new Matrix3().setFromMatrix4(matrix);
        for (let at = 0; at < 63; at += 3) {
          expectNear(
            moved.position,
            at,
            new Vector3().fromArray(plain.position, at).applyMatrix4(matrix),
          );
          expectNear(
            moved.velocity,
            at,
            new Vector3().fromArray(plain.velocity, at).applyMatrix3(linear),
          );
        }
        expect([moved.color, moved.life]).toEqual([plain.color, plain.life]);
        const interleaved = fill(new Type(21 * 11), options);
        expect(interleaved.subarray(220, 226)).toEqual(
          Type.of(...moved.position.slice(60), ...moved.velocity.slice(60)),
        );
        const { velocity } = fill(arraysFor(spark, Type, 21, true), options);
        expect(velocity[1]).toEqual(moved.velocity.filter((_, i) => i % 3 === 1));
      },
      60,
    );
  });

  test.each([
    d.onSphere({ normal: true }),
    d.onBox({ min: [0, 0, 0], max: [1, 2, 3], normal: true }),
    d.onCircle({ axis: [1, 2, 3], normal: true }),
    d.onMesh({ positions: [0, 0, 0, 2, 0, 1, 0, 3, 0], normal: true }),
  ])("turns the normal of $name by the inverse transpose", (shape) => {
    forAll(
      [anySeed, anyFloats],
      (seed, Type) => {
        const matrix = matrixFrom(seed);
        const [plain, moved] = [{}, { matrix }].map((options) =>
          new Random(seed).fill(new Type(30), shape, options),
        );
        for (let at = 0; at < 30; at += 6) {
          expectNear(moved, at, new Vector3().fromArray(plain, at).applyMatrix4(matrix));
          const normal = new Vector3().fromArray(plain, at + 3);
          expectNear(
            moved,
            at + 3,
            normal.applyNormalMatrix(new Matrix3().getNormalMatrix(matrix)),
          );
        }
      },
      20,
    );
  });

  test("of nine numbers moves a 2D shape, and is read at each call", () => {
    const matrix = new Matrix3();
    const plain = new Random(1).fill(new Float64Array(2), d.inDisc());
    for (const turn of [0.3, 2]) {
      matrix.makeRotation(turn).premultiply(new Matrix3().makeTranslation(5, turn));
      const moved = new Random(1).fill(new Float64Array(2), d.inDisc(), { matrix });
      expectNear(moved, 0, new Vector2().fromArray(plain).applyMatrix3(matrix));
    }
  });

  test("goes to pools, tasks and fillFromIndex, with slots, to the same bits", async () => {
    const pool = createPool({ workers: 2 });
    onTestFinished(() => pool.close());
    const motion = { matrix: matrixFrom(5), points: ["position"] };
    const indices = times(30_000, (i) => (7 * i) % 20_000);
    for (const slots of [{}, { count: 30_001, start: 77 }, { start: 30_000 }, { indices }]) {
      const [rng, model, options] = [new Random(1), new Random(1), { ...motion, ...slots }];
      const expected = model.fill(new Float32Array(11 * 40_000), spark, options);
      for (const array of [
        shared(Float32Array, expected.length),
        new Float32Array(expected.length),
      ]) {
        expectSameBits(
          await pool.fill(rng.setState(new Random(1).getState()), array, spark, options),
          expected,
        );
        expect(rng.getState()).toEqual(model.getState());
      }
      const array = new Float32Array(expected.length);
      const plan = () => json(planFill(new Random(1), array, 7, spark, options));
      if (slots.indices) expect(plan).toThrow("cannot cut a fill with indices");
      else if (slots.start === 30_000) expect(plan).toThrow("wraps round the end");
      else {
        for (const task of plan()) runTask(task, array);
        expectSameBits(array, expected);
      }
    }
    const byIndex = Random.fillFromIndex(new Float32Array(22), [9], 0, spark, motion);
    expectSameBits(byIndex, Random.createFromIndex(9).fill(new Float32Array(22), spark, motion));
  });
});

describe("the pieces", () => {
  test("scaled is the product, in the array's type, of what a record of both draws", () => {
    // A multiple of 0xffffff is an integer that no Float32Array holds, and is refused.
    const shapes = SHAPES.filter(({ name }) => name !== "colorHex");
    const factors = fc.constantFrom(...shapes.filter(({ dimensions }) => dimensions === 1));
    forAll(
      [anyClass, anySeed, anyFloats, fc.constantFrom(...shapes), factors],
      (Class, seed, Type, shape, factor) => {
        const size = shape.dimensions;
        const [rng, model] = [new Class(seed), new Class(seed)];
        const both = model.fill(
          { shape: new Type(70 * size), factor: new Type(70) },
          d.record({ shape, factor }),
        );
        const expected = both.shape.map((x, i) => x * both.factor[Math.floor(i / size)]);
        expectSameBits(rng.fill(new Type(70 * size), d.scaled(shape, factor)), expected);
        expect(rng.nextInt()).toBe(model.nextInt());
      },
    );
  });

  test("they work in a record, in fillFromIndex, and on a pool as stored data", async () => {
    const pool = createPool({ workers: 2 });
    onTestFinished(() => pool.close());
    const flame = d.record({
      position: d.inDisc({ axis: [0, 1, 0] }),
      velocity: d.scaled(d.inCone(), d.uniform(14, 30)),
      color: d.colorGradient([
        [0, [1, 1, 0]],
        [1, [1, 0, 0]],
      ]),
      size: d.oneOf([1, 2, 8], [70, 25, 5]),
    });
    const floats = (count) => new Float32Array(10 * count);
    expectSameBits(
      await pool.fill(new Random(1), floats(5e4), json(flame)),
      new Random(1).fill(floats(5e4), flame),
    );
    expectSameBits(
      Random.fillFromIndex(floats(300), 300, 7, flame).subarray(2990),
      Random.createFromIndex(299, 7).fill(floats(1), flame),
    );
  });

  test("oneOf gives what pick does", () => {
    const number = fc.integer({ min: -99, max: 99 }).map((x) => x / 4);
    const value = (size) =>
      size ? fc.array(number, { minLength: size, maxLength: size }) : number;
    const lists = fc.nat(4).chain((size) => fc.array(value(size), { minLength: 1 }));
    forAll(
      [anyClass, anySeed, anyFloats, lists, fc.boolean()],
      (Class, seed, Type, values, isWeighted) => {
        const weights = isWeighted ? values.map((_, i) => (i + 1) % 3) : undefined;
        const [model, made] = [new Class(seed), d.oneOf(values, weights)];
        const picks = times(50, () => model.pick(values, weights && d.weighted(weights)));
        expectSameBits(
          new Class(seed).fill(new Type(50 * made.dimensions), made),
          Type.from(picks.flat()),
        );
        expect(new Class(seed).next(made)).toEqual(picks[0]);
      },
    );
  });

  test("colorGradient blends its stops at a uniform place, and is level beyond them", () => {
    const fire = d.colorGradient([
      [0.2, [1, 0, 0]],
      [0.6, [0, 1, 0.5]],
      [0.6, [0, 0, 1]],
    ]);
    const colorAt = (u) => {
      const t = Math.max((u - 0.2) / 0.4, 0);
      return u >= 0.6 ? [0, 0, 1] : [1 - t, t, t / 2];
    };
    for (const Type of FLOAT_TYPES) {
      const expected = [...new Random(1).fill(new Type(999))].flatMap(colorAt);
      new Random(1)
        .fill(new Type(2997), fire)
        .forEach((x, i) => expect(x).toBeCloseTo(expected[i], 5));
    }
    const floats = new Random(1).fill(new Float32Array(2997), fire);
    const bytes = new Random(1).fill(new Uint8Array(2997), fire);
    bytes.forEach((x, i) => expect(Math.abs(x - 255 * floats[i])).toBeLessThanOrEqual(1));
    expect([Math.min(...bytes), Math.max(...bytes)]).toEqual([0, 255]);
  });

  test.each([[[0, 1, 0]], [[0, 0, -1]], [[1, 2, -3]]])(
    "a disc and a circle lie across the axis %j",
    (axis) => {
      const [rng, center] = [new Random(1), new Vector3(4, 5, 6)];
      const draw = (make) => {
        const shape = make({ radius: 2, axis, center });
        return times(3000, () => new Vector3(...rng.next(shape)).sub(center));
      };
      const [disc, circle] = [draw(d.inDisc), draw(d.onCircle)];
      for (const p of [...disc, ...circle]) expect(p.dot(new Vector3(...axis))).toBeCloseTo(0, 10);
      for (const p of circle) expect(p.length()).toBeCloseTo(2, 10);
      expectFit(kolmogorov(disc.map((p) => p.lengthSq() / 4)));
      expectFit(kolmogorov(circle.slice(1).map((p) => p.angleTo(circle[0]) / Math.PI)));
    },
  );
});

const matrix = new Matrix4();
cases([
  [{ indices: [0, 4] }, "indices[1] must be an integer from 0 to 3, got 4"],
  [{ indices: [0, 1.5] }, "indices[1] must be an integer"],
  [{ indices: [-1] }, "indices[0] must be an integer"],
  [{ indices: 3 }, "indices must be an array"],
  [{ count: 5 }, "count must be an integer from 0 to 4"],
  [{ count: 2, indices: [1] }, "count must be an integer from 0 to 1"],
  [{ start: 1, indices: [1] }, "start must be left out with indices"],
  [{ start: -1 }, "start must be an integer"],
  [{ matrix: [1, 2, 3], points: ["position"] }, "matrix must be 16 numbers for 3D, 9 or 6 for 2D"],
  [
    { matrix: new Matrix4().makeScale(1, NaN, 1), points: ["position"] },
    "matrix[5] must be a finite",
  ],
  [{ matrix: new Matrix4().makeTranslation(1, 2, 3).transpose(), points: [] }, "column-major"],
  [{ matrix: new Matrix3(), points: ["position"] }, "no vector of 2 floats"],
  [{ matrix }, "points or directions must be given"],
  [{ points: ["position"] }, "matrix must be 16 numbers"],
  [{ matrix, points: ["postion"] }, 'the field "postion", which is not in'],
  [{ matrix, directions: ["life"] }, 'the field "life", which is no vector'],
  [{ matrix, points: ["color"] }, 'the field "color", which is no vector'],
  [{ matrix, points: ["position"], directions: ["position"] }, "named twice"],
])("bad options write nothing", (options, message) => {
  for (const target of [new Float32Array(44), arraysFor(spark, Float32Array, 4)]) {
    const rng = new Random(1);
    expectRejected(rng, () => rng.fill(target, spark, options), Error, message);
    expect(leaves(target).flatMap((array) => [...array])).toEqual(times(44, () => 0));
  }
});

cases([
  [
    () =>
      d.colorGradient([
        [0.5, [0, 0, 0]],
        [0.2, [1, 1, 1]],
      ]),
    "as stops go in order",
  ],
  [
    () =>
      d.colorGradient([
        [0, [0, 0, 0]],
        [1, [1, 1, 1, 1, 1]],
      ]),
    "stops[1][1].length must be an integer from 3 to 4",
  ],
  [() => d.colorGradient([[0, [255, 0, 0]]]), "stops[0][1][0] must be a number from 0 to 1"],
  [() => d.oneOf([[1, 2], [3]]), "values[1]"],
  [() => d.oneOf([1, 2], [1]), "weights.length must be 2"],
  [() => d.oneOf([]), "at least one"],
  [() => d.scaled(spark, 2), "no record"],
  [() => d.scaled(d.onSphere(), d.inDisc()), "factor must give one number"],
  [() => d.inDisc({ axis: [0, 0, 0] }), "axis"],
])("a bad piece is refused", (make, message) => expect(make).toThrow(message));
