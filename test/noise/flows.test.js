// fastCurl, by what a flow must be and beside curl, and midpoint steps.

import { Random } from "burst-rng";
import { fastCurl, Noise, restoreNoise, sum } from "burst-rng/noise";
import { createPool, planFill, runTask } from "burst-rng/parallel";
import { afterAll, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { expectSameBits, json, times } from "../support/helpers.js";

const pool = createPool({ workers: 2 });
afterAll(() => pool.close());
const COUNT = 100_000;
const POINTS = new Random(1).fill(new Float64Array(3 * COUNT), -3000, 3000);
const sample = (field, points = POINTS) =>
  field.fillPoints(new Float64Array(points.length), points, 3);
const rms = (values) => Math.sqrt(values.reduce((sum, x) => sum + x * x, 0) / values.length);
const NOISES = [1, 4].map((octaves) => [octaves, new Noise({ seed: 1, frequency: 0.05, octaves })]);

test.each(NOISES)(
  "with %d octaves, fastCurl has no divergence, and is as strong as curl",
  (_, noise) => {
    const flow = fastCurl(noise);
    const slopes = times(3, (axis) => {
      const [after, before] = [1e-2, -1e-2].map((by) =>
        sample(
          flow,
          POINTS.map((x, i) => x + (i % 3 === axis) * by),
        ),
      );
      return times(COUNT, (i) => after[3 * i + axis] - before[3 * i + axis]);
    });
    const divergence = slopes[0].map((x, i) => x + slopes[1][i] + slopes[2][i]);
    expect(rms(divergence) / rms(slopes[0])).toBeLessThan(2e-3);
    expect(rms(sample(flow)) / rms(sample(noise.curl))).toBeCloseTo(1, 1);
  },
);

test.each(NOISES)("with %d octaves, fastCurl favours no direction", (_, noise) => {
  const values = sample(fastCurl(noise));
  const mean = (of) =>
    times(COUNT, (i) => of(values.subarray(3 * i))).reduce((a, b) => a + b) / COUNT;
  const square = rms(values) ** 2;
  for (let i = 0; i < 3; i++) {
    expect(Math.abs(mean((v) => v[i])) / rms(values)).toBeLessThan(0.02);
    for (let j = 0; j < 3; j++)
      expect(Math.abs(mean((v) => v[i] * v[j]) / square - (i === j))).toBeLessThan(0.04);
  }
});

const [[, wind]] = NOISES;

test("in 2D it is curl, and in 3D it is the same by every way", async () => {
  const [flow, grid] = [fastCurl(wind), { width: 30, height: 20, z: 7 }];
  expect(flow.at(3, 4)).toEqual(wind.curl.at(3, 4));
  const values = flow.fillGrid(new Float32Array(1800), grid);
  expect(restoreNoise(json(flow)).at(2, 1, 7)).toEqual([...values.subarray(96, 99)]);
  const [task] = json(planFill(flow, values, 1, grid));
  expect([task.version, runTask(task)]).toEqual([3, values]);
  expectSameBits(await pool.fillGrid(flow, new Float32Array(1800), grid, { priority: 0 }), values);
});

cases([
  new Noise({ type: "perlin" }),
  new Noise({ fractal: "ridged" }),
  new Noise({ period: 9 }),
  new Noise({ warp: { amplitude: 1 } }),
  sum(wind, 1),
  wind.curl,
  undefined,
])("fastCurl refuses, and names curl", (field) =>
  expect(() => fastCurl(field)).toThrow("use its curl"),
);

test.each([2, 3])("a midpoint step in %dD reads the field half a step on", async (n) => {
  for (const flow of [wind.curl, fastCurl(wind)]) {
    const options = { step: 7, offset: [0.1, 20, 3].slice(0, n), method: "midpoint" };
    const speed = (p) => flow.at(...p.map((x, i) => x + options.offset[i]));
    const moved = (p, by, v) => p.map((x, i) => x + by * v[i]);
    const start = POINTS.slice(0, 600 * n);
    const rows = times(600, (i) => [...start.subarray(n * i, n * i + n)]);
    const expected = Float64Array.from(
      rows.flatMap((p) => moved(p, 7, speed(moved(p, 3.5, speed(p))))),
    );
    expectSameBits(flow.advect(start.slice(), n, options), expected);
    const axes = times(n, (axis) => start.filter((_, i) => i % n === axis));
    await pool.advect(flow, axes, n, { ...options, priority: 0 });
    expectSameBits(
      axes[1],
      expected.filter((_, i) => i % n === 1),
    );
  }
  expect(() => wind.curl.advect(new Float32Array(2), 2, { method: "rk4" })).toThrow(
    "euler, midpoint",
  );
  expect(
    wind.curl.advect(Float64Array.of(1, 2), 2, { step: 1e308, method: "midpoint" }),
  ).not.toContain(NaN);
});
