// Composed fields, advection, and blue noise with ids and a density.

import { Random } from "burst-rng";
import * as N from "burst-rng/noise";
import {
  curve,
  domain,
  mix,
  Noise,
  PoissonDisk,
  product,
  restoreNoise,
  sum,
} from "burst-rng/noise";
import { createPool, planFill, runTask } from "burst-rng/parallel";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { cases } from "../support/cases.js";
import { chooser } from "../support/calls.js";
import { NOISE_OPTIONS, NOISE_TYPES } from "../support/catalogue.js";
import { FLOAT_TYPES } from "../support/classes.js";
import { expression } from "../support/expressions.js";
import { expectSameBits, forAll, json, shared, times } from "../support/helpers.js";
import { expectFit, twoSided } from "../support/statistics.js";

const anySeed = fc.integer({ min: 1, max: 1e9 });
const anyLayer = ({ any }) => ({
  type: any(...NOISE_TYPES),
  frequency: 0.1,
  ...any({}, ...NOISE_OPTIONS),
});
const smoothLayer = ({ any }) => ({ type: any("simplex", "perlin", "value"), frequency: 0.02 });
const [a, b] = [1, 2].map((seed) => new Noise({ seed, frequency: 0.05, octaves: 2 }));
const mask = curve(
  a,
  [
    [-0.2, 0],
    [0.3, 1],
  ],
  { smooth: true },
);
const height = mix(product(b, 6), sum(product(domain(b, { scale: 2 }), 80), 10), mask);

describe("a composed field", () => {
  test("equals the same Float32 arithmetic on its layers, by every call and through JSON", () => {
    forAll(
      [anySeed, fc.constantFrom(2, 3, 4)],
      (seed, n) => {
        const { field, at } = expression(chooser(seed), anyLayer);
        const grid = {
          width: 7,
          height: 3,
          x: -2.5,
          y: 1e4,
          ...[{}, { z: 3 }, { z: 3, w: -1 }][n - 2],
        };
        const points = times(21, (i) =>
          [(i % 7) - 2.5, 1e4 + Math.floor(i / 7), 3, -1].slice(0, n),
        );
        const values = field.fillGrid(new Float32Array(21), grid);
        // Adding 0 forgets the sign of a zero, which the model does not follow.
        expectSameBits(
          values.map((x) => x + 0),
          Float32Array.from(points, (p) => at(p) + 0),
        );
        expectSameBits(
          Float32Array.from(points, (p) => field.at(...p)),
          values,
        );
        expectSameBits(
          restoreNoise(json(field)).fillPoints(new Float32Array(21), points.flat(), n),
          values,
        );
      },
      150,
    );
  });

  test("has the gradient that finite differences give, and a curl with no divergence", () => {
    forAll(
      [anySeed, fc.constantFrom(2, 3)],
      (seed, n) => {
        const { field } = expression(chooser(seed), smoothLayer);
        const points = times(21, (i) => [13.7 * i, -5.3 * i, 3.1 * i].slice(0, n));
        const across = (p, axis, read) => {
          const [low, high] = [-0.01, 0.01].map((h) => read(p.with(axis, p[axis] + h)));
          return (high - low) / 0.02;
        };
        // A point within a step of a crease has no slope to compare with, and a few are.
        const misses = points.filter((p) => {
          const slopes = field.gradient.at(...p);
          const tolerance = 2e-3 * Math.hypot(...slopes) + 1e-4 * (1 + Math.abs(field.at(...p)));
          const divergence = p.reduce(
            (total, _, i) => total + across(p, i, (q) => field.curl.at(...q)[i]),
            0,
          );
          const isWrong = (slope, i) =>
            Math.abs(slope - across(p, i, (q) => field.at(...q))) > tolerance;
          return slopes.some(isWrong) || Math.abs(divergence) > tolerance;
        });
        expect(misses.length).toBeLessThan(3);
      },
      60,
    );
  });

  test("gives the same bits in chunks, in tasks and on a pool, with a range and a stride", async () => {
    const pool = createPool({ workers: 2 });
    onTestFinished(() => pool.close());
    const grid = { width: 300, height: 200, x: -100 };
    for (const [field, output, stride] of [
      [height, undefined, 1],
      [height, { min: 0, max: 9, stride: 3, offset: 1 }, 3],
      [height.gradient, undefined, 2],
      [restoreNoise(json(height.curl)), undefined, 2],
    ]) {
      const whole = field.fillGrid(new Float32Array(60_000 * stride), grid, output);
      const chunk = field.fillGrid(
        new Float32Array(7 * stride),
        { width: 7, height: 1, x: 5, y: 9 },
        output,
      );
      expectSameBits(chunk, whole.subarray(2805 * stride, 2812 * stride));
      expectSameBits(
        await pool.fillGrid(field, shared(Float32Array, whole.length), grid, output),
        whole,
      );
      const array = new Float32Array(whole.length);
      for (const task of json(planFill(field, array, 7, grid, output))) runTask(task, array);
      expectSameBits(array, whole);
    }
  });

  test("stores a shared node once, and is never NaN or infinite", () => {
    let [doubled, squared] = [a, sum(a, 9)];
    for (let i = 0; i < 60; i++)
      [doubled, squared] = [sum(doubled, doubled), product(squared, squared)];
    expect(doubled.at(1, 2)).toBe(a.at(1, 2) * 2 ** 60);
    expect(json(doubled).nodes).toHaveLength(61);
    const wild = mix(squared, product(squared, -1), 0);
    expect([wild.at(1, 2), ...wild.gradient.at(1, 2)].filter(Number.isFinite)).toHaveLength(3);
  });

  const nested = (depth, wrap) => times(depth, () => 0).reduce(wrap, a);
  const edited = (edit) => () => {
    const data = json(height);
    edit(data);
    return restoreNoise(data);
  };
  cases([
    [() => nested(64, (field) => sum(field, 1)), "the depth of a composed field must be"],
    [
      () =>
        nested(20, (field) =>
          sum(field, domain(field, { offset: 1 }), domain(field, { scale: 2 })),
        ),
      "at most 256 nodes",
    ],
    [() => sum(...times(256, (i) => i)), "the number of nodes"],
    [
      () =>
        curve(
          a,
          times(257, (i) => [i, i]),
        ),
      "points.length must be",
    ],
    [
      () =>
        curve(a, [
          [1, 0],
          [0, 1],
        ]),
      "as points go in order",
    ],
    [() => sum(a, NaN), "operand 1 of sum() must be a number"],
    [() => sum(a), "the number of operands of sum()"],
    [() => sum(a, b.curl), "must be a Noise, a composed field or a number"],
    [() => domain(a, { scale: 1e9 }).at(1e6, 0), "domain() must keep within"],
    [() => domain(a, { offset: 1e30 }), "the offset of domain()"],
    [() => sum(a, new Noise({ type: "cellular" })).gradient.at(1, 2), "no gradient for cellular"],
    [edited((data) => (data.nodes[1].value = 7)), "damaged"],
    [edited((data) => (data.nodes[2].of[0] = 2)), "nodes[2].of[0] must be"],
    [edited((data) => (data.nodes[2].op = "power")), "op must be one of"],
    [edited((data) => (data.nodes[0] = null)), "nodes[0] must be a node"],
    [edited((data) => data.nodes.pop()), "damaged"],
    [edited((data) => delete data.nodes), "nodes must be a list"],
    [edited((data) => (data.version = 4)), "a newer burst-rng saved it"],
    [() => restoreNoise(JSON.stringify(height)), "parsed"],
    [() => restoreNoise({}), "data.seed"],
  ])("is refused with the cause", (act, message) => expect(act).toThrow(message));
});

describe("advect", () => {
  test("adds the step times the curl at the offset position, in either layout", () => {
    const fields = fc.constantFrom(a.curl, height.curl, a.gradient);
    const counts = fc.constantFrom(0, 1, 7, 1100);
    forAll(
      [fields, fc.constantFrom(...FLOAT_TYPES), fc.constantFrom(2, 3), counts],
      (field, Type, n, count) => {
        const start = new Random(count).fill(new Type(n * count), -99, 99);
        const options = { step: 0.3, offset: [0.1, 7, -2].slice(0, n) };
        const flow = field.fillPoints(
          new Float32Array(n * count),
          Array.from(start, (x, i) => x + options.offset[i % n]),
          n,
        );
        const expected = start.map((x, i) => x + 0.3 * flow[i]);
        const apart = (array) => times(n, (axis) => array.filter((_, i) => i % n === axis));
        expect(field.advect(apart(start), n, options)).toEqual(apart(expected));
        expectSameBits(field.advect(start, n, options), expected);
      },
      40,
    );
  });

  test.each([
    [{ step: NaN }, 1, "step must be a finite number"],
    [{ offset: [1, 2, 3] }, 1, "offset must be a list of 2"],
    [{}, NaN, "positions[2999] must be a number"],
    [{ offset: [0, 1e30] }, 1, "plus the offset"],
  ])("moves nothing with %j and a last coordinate of %d", (options, last, message) => {
    const positions = new Float32Array(3000).with(-1, last);
    expect(() => a.curl.advect(positions, 2, options)).toThrow(message);
    expectSameBits(positions, new Float32Array(3000).with(-1, last));
  });
});

describe("blue noise", () => {
  const window = { x: -128, y: -128, width: 256, height: 256 };
  function byId(disk, rectangle = window) {
    const points = disk.pointsIn(rectangle);
    return Array.from(disk.idsOf(points), (id, i) => [id, [points[2 * i], points[2 * i + 1]]]);
  }

  cases([undefined, 0.3, mask])(
    "a walk of chunks gives each point once, with its own id",
    (density) => {
      const disk = new PoissonDisk({ seed: 1, radius: 2, density });
      const whole = byId(new PoissonDisk(json(disk)));
      const chunks = times(256, (i) =>
        byId(disk, { x: 16 * (i & 15) - 128, y: 16 * (i >> 4) - 128, width: 16, height: 16 }),
      ).flat();
      expect([new Map(whole).size, chunks.length]).toEqual([whole.length, whole.length]);
      expect(new Map(chunks)).toEqual(new Map(whole));
    },
  );

  test("a density keeps each point with the field's value as its chance", () => {
    const all = new Map(byId(new PoissonDisk({ seed: 1, radius: 2 })));
    const kept = byId(new PoissonDisk({ seed: 1, radius: 2, density: mask }));
    expect(kept.map(([id]) => [id, all.get(id)])).toEqual(kept);
    expect(kept.filter(([, p]) => mask.at(...p) === 0)).toEqual([]);
    const chances = [...all.values()].map((p) => mask.at(...p));
    const total = (of) => chances.reduce((sum, p) => sum + of(p), 0);
    expectFit(twoSided((kept.length - total((p) => p)) / Math.sqrt(total((p) => p * (1 - p)))));
  });
});

test.each([
  { type: "value", period: 128 },
  { type: "cellular", cell: "value", period: 128 },
  { type: "value", period: [0, 0, 120] },
])("noise of %j is not flat along its period, and tiles", (options) => {
  const noise = new Noise({ seed: 1, ...options });
  const period = options.period[2] ?? options.period;
  expect(new Set(times(period, (z) => noise.at(3, 4, z))).size).toBeGreaterThan(1);
  expect(noise.at(3, 4, 9 + period)).toBe(noise.at(3, 4, 9));
});

cases([
  [
    () => new N.Noise().curl.advect([new Float32Array(2), new Float32Array(3)], 2),
    "as the first is",
  ],
  [(x = new Float32Array(2)) => new N.Noise().curl.advect([x, x], 2), "must not overlap"],
  [() => N.sum(new N.Noise(), 1).curl.fillPoints(new Float32Array(4), [1, 2, 3, 4], 4), "4D"],
  [() => N.domain(new N.Noise(), { scale: [1] }), "a list of 2 to 4"],
  [() => new N.Noise({ period: [] }), "a list of up to 4"],
  [() => new N.Noise({ frequency: 1, warp: { amplitude: 1e9 } }), "2^26 cells"],
  [() => new N.PoissonDisk({ radius: 1 }).idsOf([NaN, 0]), "points[0]"],
  [() => N.restoreNoise({ options: { options: {} } }), "a field's options"],
])("names its fault", (act, message) => expect(act).toThrow(message));
