// Correct: each shape is mapped to coordinates that must be independent and uniform.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { describe, expect, test } from "vitest";
import { FLOAT_TYPES } from "../support/classes.js";
import { extremes, times } from "../support/helpers.js";
import { ONES, scripted } from "../support/scripted.js";
import { chiSquare, expectFit, kolmogorov, tally } from "../support/statistics.js";

const turn = (x, y) => Math.atan2(y, x) / (2 * Math.PI) + 0.5;
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
// The polar axis here is x, which is not the sampler's.
const direction = ([x, y, z]) => [(x / Math.hypot(x, y, z) + 1) / 2, turn(y, z)];

function toHsv([r, g, b]) {
  const value = Math.max(r, g, b);
  const chroma = value - Math.min(r, g, b);
  const sixths =
    value === r ? (g - b) / chroma : value === g ? 2 + (b - r) / chroma : 4 + (r - g) / chroma;
  return [((sixths + 6) % 6) / 6, chroma / value, value];
}

describe.each(FLOAT_TYPES.map((Type) => [Type.name, Type]))("into a %s", (_, Type) => {
  const tolerance = Type === Float32Array ? 1e-6 : 2e-15;

  function points(distribution, rng = new Random(1), count = 60_000) {
    const size = distribution.dimensions;
    const values = rng.fill(new Type(count * size), distribution);
    return times(count, (i) => [...values.subarray(i * size, (i + 1) * size)]);
  }

  function expectUniform(distribution, toCube) {
    const cube = points(distribution).map(toCube);
    cube[0].forEach((_, axis) => expectFit(kolmogorov(cube.map((p) => p[axis]))));
    const cell = (p) =>
      p.reduce((sum, x) => 5 * sum + Math.min(Math.max(Math.floor(5 * x), 0), 4), 0);
    expectFit(chiSquare(tally(cube, 5 ** cube[0].length, cell)));
  }

  test("onCircle", () =>
    expectUniform(d.onCircle({ center: [3, 4] }), ([x, y]) => [turn(x - 3, y - 4)]));

  test("inDisc", () => expectUniform(d.inDisc({ radius: 3 }), (p) => [turn(...p), dot(p, p) / 9]));

  test("onSphere", () =>
    expectUniform(d.onSphere({ center: [1, 2, 3] }), (p) => direction(p.map((x, i) => x - i - 1))));

  test("inSphere", () =>
    expectUniform(d.inSphere({ radius: 2 }), (p) => [...direction(p), Math.hypot(...p) ** 3 / 8]));

  test.each([
    [[0, 0, -5], [1, 0, 0], [0, 1, 0], 0.3],
    [[0, 1e300, 0], [1, 0, 0], [0, 0, 1], Math.PI],
    [[1, 2, 2], [2, 1, -2], [2, -2, 1], 2],
    [[0, 0, 1], [1, 0, 0], [0, 1, 0], 1e-9],
  ])("inCone around %j", (axis, a, b, angle) => {
    expectUniform(d.inCone({ axis, angle, radius: 2 }), (p) => {
      const [x, y, z] = [a, b, axis].map((v) => dot(p, v) / Math.hypot(...v));
      return [
        turn(x, y),
        (Math.sin(Math.atan2(Math.hypot(x, y), z) / 2) / Math.sin(angle / 2)) ** 2,
      ];
    });
  });

  // The pairs here are not the sampler's.
  test("quaternion", () =>
    expectUniform(d.quaternion(), ([x, y, z, w]) => [x * x + z * z, turn(x, z), turn(y, w)]));

  test("inBox", () => {
    expectUniform(d.inBox(), (p) => p.map((x) => (x + 1) / 2));
    expectUniform(d.inBox({ min: 2, max: [3, 12] }), ([x, y]) => [x - 2, (y - 2) / 10]);
  });

  test("colorRgb", () => {
    expectUniform(d.colorRgb({ g: [0.5, 1], a: [0, 1] }), ([r, g, b, a]) => [r, 2 * g - 1, b, a]);
    expect(points(d.colorRgb({ r: 0.5, g: 0, b: 0.25 }), undefined, 1)).toEqual([
      [0.5, 0, 0.25, 1],
    ]);
  });

  test("colorHsv", () => {
    expectUniform(d.colorHsv({ s: [0.5, 1] }), (p) =>
      toHsv(p).map((x, i) => (i === 1 ? 2 * x - 1 : x)),
    );
    expectUniform(d.colorHsv({ h: [-0.1, 0.1], s: 1, v: 1 }), (p) => [
      ((toHsv(p)[0] + 0.1) % 1) / 0.2,
    ]);
  });

  test("directions have length 1, and solids stay inside, whatever the words", () => {
    for (const rng of [new Random(2), scripted(0), scripted(ONES), scripted(0, ONES, ONES)]) {
      const lengths = (shape) => extremes(points(shape, rng, 9000).map((p) => Math.hypot(...p)));
      for (const shape of [
        d.onCircle(),
        d.onSphere(),
        d.inCone({ axis: [1, 1, 1] }),
        d.quaternion(),
      ]) {
        expect(lengths(shape).min).toBeGreaterThan(1 - tolerance);
        expect(lengths(shape).max).toBeLessThan(1 + tolerance);
      }
      for (const shape of [d.inDisc(), d.inSphere()]) expect(lengths(shape).max).toBeLessThan(1);
    }
  });
});
