// Correct: tiling, slopes, cells, warps, outputs and blue noise, each against its definition.

import { Random } from "burst-rng";
import { Noise, PoissonDisk } from "burst-rng/noise";
import { createPool, planFill, runTask } from "burst-rng/parallel";
import { describe, expect, onTestFinished, test } from "vitest";
import { cases } from "../support/cases.js";
import { CELLULAR_OPTIONS, NOISE_OPTIONS, NOISE_TYPES } from "../support/catalogue.js";
import { expectSameBits, extremes, times } from "../support/helpers.js";

const { abs, hypot } = Math;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const pointsIn = (n, count, size = 200) =>
  times(count, (i) => times(n, (axis) => Random.createFromIndex(i, axis).nextDouble(-size, size)));
const moved = (point, axis, by) => point.with(axis, point[axis] + by);
const make = (type, more) => new Noise({ seed: 3, type, frequency: 0.05, ...more });
const optionsOf = (type) => [
  {},
  { octaves: 3 },
  ...NOISE_OPTIONS,
  ...(type === "cellular" ? CELLULAR_OPTIONS : []),
];

describe.each(NOISE_TYPES)("%s", (type) => {
  test.each([2, 3, 4])(
    "in %dD, at, grids and points agree, and fill [-1, 1] without leaving it",
    (n) => {
      for (const more of optionsOf(type)) {
        const noise = make(type, more);
        const grid = {
          width: 37,
          height: 31,
          x: -50.5,
          y: 7,
          step: 3,
          ...(n > 2 && { z: 5 }),
          ...(n > 3 && { w: -2 }),
        };
        const points = times(37 * 31, (i) =>
          [-50.5 + 3 * (i % 37), 7 + 3 * Math.floor(i / 37), 5, -2].slice(0, n),
        );
        const values = noise.fillGrid(new Float32Array(points.length), grid);
        expectSameBits(
          Float32Array.from(points, (point) => noise.at(...point)),
          values,
        );
        expectSameBits(
          noise.fillPoints(new Float32Array(points.length), Float32Array.from(points.flat()), n),
          values,
        );
        const { min, max } = extremes(
          noise.fillPoints(
            new Float32Array(2e4),
            new Random(1).fill(new Float64Array(2e4 * n), 1e4),
            n,
          ),
        );
        expect([min >= -1, max <= 1, max - min > 0.9], JSON.stringify(more)).toEqual([
          true,
          true,
          true,
        ]);
      }
    },
  );

  test.each([2, 3, 4])("in %dD, a period repeats exactly and has no seam", (n) => {
    const period = [100, 37, 64, 21];
    for (const more of [{}, { octaves: 4, lacunarity: 2.37 }, { warp: { amplitude: 30 } }]) {
      const noise = make(type, { period, ...more });
      for (const point of pointsIn(n, 60).map((each) => each.map((x) => Math.round(8 * x) / 8))) {
        for (let axis = 0; axis < n; axis++) {
          expect(noise.at(...moved(point, axis, -3 * period[axis]))).toBe(noise.at(...point));
          expect(
            abs(noise.at(...point.with(axis, -1e-4)) - noise.at(...point.with(axis, 1e-4))),
          ).toBeLessThan(1e-3);
        }
      }
      expect(noise.at(...times(n, () => 0))).not.toBe(
        noise.at(...times(n, (axis) => (axis ? 0 : 50))),
      );
    }
  });

  test("4D noise is continuous", () => {
    const line = make(type).fillGrid(new Float32Array(50_000), {
      width: 50_000,
      height: 1,
      w: 3,
      step: 0.01,
    });
    expect(extremes(line.slice(1).map((x, i) => abs(x - line[i]))).max).toBeLessThan(0.005);
  });
});

describe.each(["simplex", "perlin", "value"])("%s", (type) => {
  const H = 0.01;
  const slopeOf = (at, point, axis) =>
    (at(moved(point, axis, H)) - at(moved(point, axis, -H))) / (2 * H);

  test.each([2, 3])("in %dD, the gradient matches finite differences", (n) => {
    for (const more of optionsOf(type)) {
      const noise = make(type, more);
      const errors = pointsIn(n, 200).map((point) =>
        hypot(
          ...noise.gradient
            .at(...point)
            .map((x, axis) => x - slopeOf((p) => noise.at(...p), point, axis)),
        ),
      );
      // A few points straddle a crease of the folded fractals.
      expect(errors.filter((error) => error > 5e-4).length, JSON.stringify(more)).toBeLessThan(
        more.fractal ? 8 : 1,
      );
    }
  });

  test.each([2, 3])("in %dD, the curl has no divergence", (n) => {
    for (const more of optionsOf(type)) {
      const { curl } = make(type, more);
      const terms = pointsIn(n, 100).map((point) =>
        times(n, (axis) => slopeOf((p) => curl.at(...p)[axis], point, axis)),
      );
      const size = median(terms.map((each) => hypot(...each)));
      expect(median(terms.map((each) => abs(each.reduce((a, b) => a + b))))).toBeLessThan(
        size / 200,
      );
    }
  });
});

test.each([
  ["euclidean", (a, b) => hypot(a, b), 1.5],
  ["manhattan", (a, b) => abs(a) + abs(b), 2],
  ["chebyshev", (a, b) => Math.max(abs(a), abs(b)), 1.5],
])("%s cells match a search of every point", (metric, distance, cap) => {
  // A tiling lattice is not turned, so the metrics follow the world's axes. Its points are the
  // zeros of f1.
  const options = { seed: 1, type: "cellular", frequency: 1, period: 24 };
  const f1 = new Noise(options);
  const found = new Map();
  for (const start of times(240 * 240, (i) => [(i % 240) / 10, Math.floor(i / 240) / 10])) {
    const squared = (p) => ((f1.at(...p) + 1) / 2) ** 2;
    if (squared(start) > 0.01) continue;
    const towards = (p, h) =>
      p.map((x, axis) => x - (squared(moved(p, axis, h)) - squared(moved(p, axis, -h))) / (4 * h));
    const point = towards(towards(start, 0.002), 0.002);
    if (squared(point) < 1e-9)
      found.set(String(point.map((x) => Math.round(1024 * (x + 24) + 0.01) % 24576)), point);
  }
  const points = [...found.values()].filter(
    (p, i, all) =>
      !all.slice(0, i).some((q) => hypot(...p.map((x, k) => ((x - q[k] + 36) % 24) - 12)) < 1e-3),
  );
  expect(points).toHaveLength(24 * 24);
  const [f2, gap, level] = ["f2", "f2-f1", "value"].map(
    (cell) => new Noise({ ...options, metric, cell }),
  );
  let worst = 0;
  for (const [x, y] of pointsIn(2, 20_000, 12)) {
    let [first, second, nearest] = [9, 9];
    for (const p of points) {
      const each = distance(((p[0] - x + 36) % 24) - 12, ((p[1] - y + 36) % 24) - 12);
      if (each < first) [first, second, nearest] = [each, first, p];
      else second = Math.min(second, each);
    }
    worst = Math.max(worst, abs(f2.at(x, y) - (2 * Math.min(second / cap, 1) - 1)));
    worst = Math.max(worst, abs(gap.at(x, y) - (2 * Math.min(Math.min(second, 2) - first, 1) - 1)));
    if (second - first > 1e-3) worst = Math.max(worst, abs(level.at(x, y) - level.at(...nearest)));
  }
  expect(worst).toBeLessThan(3e-4);
});

test("without jitter the cells are a square lattice, and billow mirrors ridged", () => {
  const even = new Noise({ seed: 1, type: "cellular", frequency: 0.1, period: 50, jitter: 0 });
  for (const [x, y] of pointsIn(2, 50)) {
    expect(even.at(x + 10, y - 20)).toBeCloseTo(even.at(x, y), 5);
    expect(make("perlin", { fractal: "billow" }).at(x, y)).toBeCloseTo(
      2 * abs(make("perlin").at(x, y)) - 1,
      6,
    );
    expect(make("value", { warp: { amplitude: 0 } }).at(x, y)).toBe(make("value").at(x, y));
  }
});

test("an output maps onto a range, and writes one channel", () => {
  const [noise, grid] = [make("simplex"), { width: 40, height: 30 }];
  const plain = noise.fillGrid(new Float64Array(1200), grid);
  const pixels = noise.fillGrid(new Uint8ClampedArray(4800).fill(7), grid, {
    stride: 4,
    offset: 1,
  });
  expect([...pixels]).toEqual([...plain].flatMap((x) => [7, Math.round(127.5 * (x + 1)), 7, 7]));
  expect([...noise.fillGrid(new Int16Array(1200), grid)]).toEqual(
    [...plain].map((x) => Math.round(32767.5 * x - 0.5) + 0),
  );
  expectSameBits(
    noise.fillGrid(new Float32Array(1200), grid, { min: 10, max: 30 }),
    Float32Array.from(plain, (x) => 20 + 10 * x),
  );
  const slopes = noise.gradient.fillPoints(new Float64Array(6), [1, 2, 3, 4], 2, {
    stride: 3,
    offset: 1,
  });
  expect([...slopes]).toEqual([0, ...noise.gradient.at(1, 2), 0, ...noise.gradient.at(3, 4)]);
});

test("every field gives the same bits in tasks and on a pool", async () => {
  const pool = createPool({ workers: 2 });
  onTestFinished(() => pool.close());
  const noise = make("simplex", NOISE_OPTIONS[2]);
  const grid = { width: 301, height: 200, step: 0.5, x: -9 };
  for (const [field, Type, size, more, output] of [
    [noise, Uint8Array, 4, { w: 1 }, { stride: 4, offset: 2 }],
    [noise.gradient, Float64Array, 2, {}, { min: 0, max: 5 }],
    [noise.curl, Float32Array, 3, { z: 2 }],
  ]) {
    const [shape, fresh] = [{ ...grid, ...more }, () => new Type(301 * 200 * size).fill(9)];
    const [expected, array] = [field.fillGrid(fresh(), shape, output), fresh()];
    for (const task of JSON.parse(JSON.stringify(planFill(field, array, 5, shape, output))))
      runTask(task, array);
    expectSameBits(array, expected);
    expectSameBits(await pool.fillGrid(field, fresh(), shape, output), expected);
  }
});

test.each([0, -3e8])("blue noise near %d keeps its distance across chunks, which meet", (x) => {
  const [disk, side] = [new PoissonDisk({ seed: 5, radius: 2.5 }), 600];
  const pairs = (array) => times(array.length / 2, (i) => [array[2 * i], array[2 * i + 1]]);
  const sorted = (points) => points.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const chunks = times(25, (i) =>
    disk.pointsIn({
      x: x + 120 * (i % 5),
      y: 120 * Math.floor(i / 5) - 99,
      width: 120,
      height: 120,
    }),
  );
  const points = sorted(chunks.flatMap(pairs));
  expectSameBits(
    Float64Array.from(points.flat()),
    Float64Array.from(
      sorted(pairs(disk.pointsIn({ x, y: -99, width: side, height: side }))).flat(),
    ),
  );
  expect((points.length * 2.5 ** 2) / side ** 2).toBeGreaterThan(0.58);
  let least = Infinity;
  points.forEach(([px, py], i) => {
    for (let j = i + 1; points[j]?.[0] < px + 3; j++)
      least = Math.min(least, hypot(points[j][0] - px, points[j][1] - py));
  });
  expect(least).toBeGreaterThanOrEqual(2.5);
});

cases([
  [() => make("cellular").gradient.at(1, 2), "There is no gradient for cellular noise"],
  [() => make("simplex").curl.at(1, 2, 3, 4), "There is no curl for 4D noise"],
  [() => make("simplex", { cell: "f2" }), 'type must be "cellular" for cell'],
  [() => make("cellular", { jitter: 2 }), "jitter must be"],
  [() => make("value", { period: [-1] }), "period[0] must be"],
  [() => make("value", { period: 1e12 }), "2^26 cells of the finest octave"],
  [() => make("value", { warp: {} }), "warp.amplitude must be"],
  [() => make("value").at(1, 2, undefined, 4), "z must be"],
  [
    () => make("value").fillGrid(new Float32Array(4), { width: 2, height: 2, step: 0 }),
    "step must be",
  ],
  [
    () => make("value").fillGrid(new Uint8Array(4), { width: 2, height: 2 }, { max: 256 }),
    "max must be an integer from 0 to 255",
  ],
  [
    () => make("value").curl.fillGrid(new Float32Array(4), { width: 2, height: 2 }),
    "4 samples, of 2 elements each",
  ],
  [() => new PoissonDisk({ radius: 0 }), "radius must be"],
  [
    () => new PoissonDisk({ radius: 1 }).pointsIn({ width: 1e5, height: 1e5 }),
    "from 0 to 134217728",
  ],
  [() => new PoissonDisk({ radius: 1 }).pointsIn({ x: 1e10, width: 1, height: 1 }), "x must be"],
])("throws", (act, message) => expect(act).toThrow(message));
