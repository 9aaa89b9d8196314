// Correct: each emitter shape against its geometry.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { BoxGeometry, PlaneGeometry, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { FLOAT_TYPES } from "../support/classes.js";
import { expectSameBits, times } from "../support/helpers.js";
import { chiSquare, expectFit, tally } from "../support/statistics.js";

const { abs, atan2, hypot, PI } = Math;
const COUNT = 40_000;
const turn = (y, x) => (atan2(y, x) / (2 * PI) + 1) % 1;
const largest = (points, measure) =>
  points.reduce((most, point) => Math.max(most, abs(measure(point))), 0);

/**
 * `place` maps the shape onto a unit cube so that it keeps volume. Each eighth of each side is a
 * cell.
 */
function expectUniform(points, place) {
  const places = points.map(place);
  expect(largest(places, (each) => Math.max(...each.map((x) => abs(x - 0.5))))).toBeLessThan(
    0.50001,
  );
  const cellOf = (each) =>
    each.reduce((cell, x) => 8 * cell + Math.min(Math.max(Math.floor(8 * x), 0), 7), 0);
  expectFit(chiSquare(tally(places, 8 ** places[0].length, cellOf)));
}

describe.each(FLOAT_TYPES)("%o", (Type) => {
  function pointsOf(shape) {
    const [array, size] = [
      new Random(4).fill(new Type(COUNT * shape.dimensions), shape),
      shape.dimensions,
    ];
    return times(COUNT, (i) => [...array.subarray(i * size, (i + 1) * size)]);
  }

  test("an arc, with normals", () => {
    const points = pointsOf(d.onCircle({ radius: 2, center: [1, 0], arc: [-1, 2], normal: true }));
    expectUniform(points, ([x, y]) => [(atan2(y, x - 1) + 1) / 3]);
    expect(
      largest(
        points,
        ([x, y, nx, ny]) => hypot(x - 1 - 2 * nx, y - 2 * ny) + abs(hypot(nx, ny) - 1),
      ),
    ).toBeLessThan(1e-5);
  });

  test("a slice of a ring", () => {
    const points = pointsOf(d.inDisc({ radius: 3, innerRadius: 2, arc: [0.5, 2.5] }));
    expectUniform(points, ([x, y]) => [(atan2(y, x) - 0.5) / 2, (x * x + y * y - 4) / 5]);
  });

  test("a sphere, with normals", () => {
    const points = pointsOf(d.onSphere({ radius: 2, center: [0, 0, 5], normal: true }));
    expectUniform(points, ([x, y, z]) => [turn(y, x), (z - 3) / 4]);
    const error = ([x, y, z, ...n]) =>
      hypot(x - 2 * n[0], y - 2 * n[1], z - 5 - 2 * n[2]) + abs(hypot(...n) - 1);
    expect(largest(points, error)).toBeLessThan(1e-5);
  });

  test.each([1e-9, 1, 1.9])("a shell from %d", (inner) => {
    expectUniform(pointsOf(d.inSphere({ radius: 2, innerRadius: inner })), ([x, y, z]) => {
      const r = hypot(x, y, z);
      return [turn(y, x), (z / r + 1) / 2, (r ** 3 - inner ** 3) / (8 - inner ** 3)];
    });
  });

  test("a pipe, upright and along x", () => {
    const pipe = { radius: 2, innerRadius: 1, height: 6 };
    const place = (along, a, b) => [along / 6 + 0.5, turn(a, b), (a * a + b * b - 1) / 3];
    expectUniform(pointsOf(d.inCylinder(pipe)), ([x, y, z]) => place(y, x, z));
    expectUniform(
      pointsOf(d.inCylinder({ ...pipe, axis: [9, 0, 0], center: [1, 0, 0] })),
      ([x, y, z]) => place(x - 1, y, z),
    );
  });

  test("a torus", () => {
    // At a given height, the torus is a flat ring whose area goes with the tube's width there.
    expectUniform(pointsOf(d.inTorus({ radius: 1.5, tube: 1 })), ([x, y, z]) => {
      const half = Math.sqrt(1 - y * y);
      return [
        turn(z, x),
        0.5 + (y * half + Math.asin(y)) / PI,
        (x * x + z * z - (1.5 - half) ** 2) / (6 * half),
      ];
    });
  });

  test("a segment", () => {
    const points = pointsOf(d.onSegment({ from: [1, 2, 3], to: [3, -2, 3] }));
    expectUniform(points, ([x]) => [(x - 1) / 2]);
    expect(largest(points, ([x, y, z]) => abs(y - 4 + 2 * x) + abs(z - 3))).toBeLessThan(1e-5);
  });

  const HALF = [0.5, 1, 2];
  const { attributes, index } = new BoxGeometry(1, 2, 4);
  test.each([
    ["onBox", d.onBox({ min: HALF.map((x) => -x), max: HALF, normal: true })],
    [
      "onMesh",
      d.onMesh({ positions: attributes.position.array, index: index.array, normal: true }),
    ],
  ])("the faces of a box by %s, with normals", (_, shape) => {
    const faces = times(6, () => []);
    for (const point of pointsOf(shape)) {
      const axis = point.slice(3).findIndex((n) => n !== 0);
      const isOutward =
        hypot(...point.slice(3)) === 1 && point[axis] === point[3 + axis] * HALF[axis];
      if (!isOutward) expect.fail(`${point} is not on a face with its outward normal`);
      faces[2 * axis + Number(point[axis] > 0)].push(
        HALF.flatMap((half, i) => (i === axis ? [] : point[i] / (2 * half) + 0.5)),
      );
    }
    expectFit(
      chiSquare(
        faces.map((face) => face.length),
        [8, 8, 4, 4, 2, 2],
      ),
    );
    for (const face of faces) expectUniform(face, (place) => place);
  });

  test("a mesh goes by weight, skips faces of no area, and interpolates", () => {
    const triangle = (z, size) => [0, 0, z, size, 0, z, 0, size, z];
    const positions = [...triangle(0, 1), ...triangle(1, 2), ...triangle(2, 0), ...triangle(3, 1)];
    const doubled = { array: positions.filter((_, i) => i % 3 < 2).map((x) => 2 * x), size: 2 };
    const points = pointsOf(d.onMesh({ positions, weights: [3, 1, 9, 0], attributes: [doubled] }));
    expectFit(
      chiSquare(
        tally(points, 2, ([, , z]) => z),
        [3, 4],
      ),
    );
    expect(largest(points, ([x, y, , u, v]) => hypot(u - 2 * x, v - 2 * y))).toBeLessThan(1e-6);
  });
});

test("a mesh of a million triangles", () => {
  const { attributes, index } = new PlaneGeometry(1, 1, 1000, 500);
  const [x, y] = new Random(1).fill(
    times(3, () => new Float32Array(COUNT)),
    d.onMesh({ positions: attributes.position.array, index: index.array }),
  );
  expectUniform(
    times(COUNT, (i) => [x[i] + 0.5, y[i] + 0.5]),
    (place) => place,
  );
});

test("colours in bytes take every level equally, and a fixed channel its own", () => {
  const pixels = new Random(1).fill(new Uint8ClampedArray(4 * COUNT), d.colorRgb({ g: 0.5, b: 0 }));
  expectFit(
    chiSquare(
      tally(
        pixels.filter((_, i) => i % 4 === 0),
        256,
      ),
    ),
  );
  expect([...pixels.subarray(5, 8)]).toEqual([128, 0, 255]);
  expect(
    new Random(1).next(d.colorHsv({ h: 0.5, s: 1, v: 1, alpha: false })).map(Math.round),
  ).toEqual([0, 1, 1]);
});

test("points may be objects, and options at their defaults change no bits", () => {
  const fill = (shape) => new Random(1).fill(new Float32Array(60), shape);
  const [list, vector] = [[1, 2, 3], new Vector3(1, 2, 3)];
  for (const make of [
    (p) => d.inCone({ axis: p, center: p }),
    (p) => d.inBox({ min: 0, max: p }),
    (p) => d.onBox({ min: 0, max: p }),
    (p) => d.onSegment({ from: p, to: [0, 0, 0] }),
    (p) => d.onMesh({ positions: [p, [0, 0, 0], [1, 0, 0]] }),
  ]) {
    expectSameBits(fill(make(vector)), fill(make(list)));
  }
  expect(new Random(1).nextFloat3(0, vector)).toEqual(new Random(1).nextFloat3(0, list));
  expectSameBits(fill(d.inSphere({ innerRadius: 0 })), fill(d.inSphere()));
  expectSameBits(fill(d.onCircle({ normal: false, center: { x: 0, y: 0 } })), fill(d.onCircle()));
});

const positions = [0, 0, 0, 1, 0, 0, 0, 1, 0];

cases([
  [() => d.inDisc({ innerRadius: 2 }), "innerRadius must be a number from 0 to 1, got 2"],
  [() => d.inCylinder({ height: -1 }), "height must be at least 0"],
  [() => d.inTorus({ tube: 2 }), "tube must be a number from 0 to 1"],
  [() => d.onCircle({ arc: [0, 90] }), "the end of arc must be"],
  [() => d.onSphere({ normal: 1 }), "normal must be true or false"],
  [() => d.onBox({ min: 0, max: [1, 0, 0] }), "a face with area"],
  [() => d.onSegment({ from: [0, 0], to: [1, 1, 1] }), "to must be a list of 2"],
  [() => d.colorRgb({ a: 0.5, alpha: false }), "a must be left out"],
  [
    () => d.onMesh({ positions, index: [0, 1, 3] }),
    "index[2] must be an integer from 0 to 2, got 3",
  ],
  [() => d.onMesh({ positions: positions.with(4, NaN) }), "positions[4] must be a finite number"],
  [() => d.onMesh({ positions, index: [0, 1, 1] }), "a face with area, got none"],
  [() => d.onMesh({ positions, weights: [1, 1] }), "weights.length must be 1"],
  [
    () => d.onMesh({ positions, attributes: [{ array: [1, 2], size: 1 }] }),
    "attributes[0].array.length must be 3",
  ],
])("throws", (make, message) => expect(make).toThrow(message));
