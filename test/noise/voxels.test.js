// coordinate, planar and coarse, against their definitions in terms of the released calls.

import * as N from "burst-rng/noise";
import { createPool, planFill, runTask } from "burst-rng/parallel";
import { afterAll, expect, test } from "vitest";
import { chooser } from "../support/calls.js";
import { cases } from "../support/cases.js";
import { expectSameBits, json, times } from "../support/helpers.js";

const { coarse, coordinate, domain, Noise, planar, product, sum } = N;
const [hills, caves] = [1, 2].map((seed) => new Noise({ seed, frequency: 0.04, octaves: 2 }));
const F = (length) => new Float32Array(length);
const pool = createPool({ workers: 2 });
afterAll(() => pool.close());

test("coordinate is that of the mapped point, rounded and saturating", () => {
  const mapped = (axis) => domain(coordinate(axis), { scale: [2, 3, 4, 5], offset: 0.1 });
  expect([..."xyzw"].map((axis) => mapped(axis).at(1, 2, 3, 4))).toEqual(
    [2.1, 6.1, 12.1, 20.1].map(Math.fround),
  );
  expect([coordinate("x").at(-1e300, 0), coordinate("x").at(-0, 0)]).toEqual([
    -3.4028234663852886e38, 0,
  ]);
  expect(mapped("y").gradient.at(1, 2, 3)).toEqual([0, 3, 0]);
});

test.each(["xz", "xy", "yz", "zx", "yx", "zy"])(
  "planar in %s is the 2D field, with its slopes",
  (axes) => {
    const point = { x: 3.5, y: -70, z: 1e6 };
    const flat = [...axes].map((axis) => point[axis]);
    const slopes = hills.gradient.at(...flat);
    const field = planar(hills, axes);
    expect(field.at(3.5, -70, 1e6)).toBe(hills.at(...flat));
    expect(field.gradient.at(3.5, -70, 1e6)).toEqual(
      [..."xyz"].map((axis) => slopes[axes.indexOf(axis)] ?? 0),
    );
  },
);

/** The spline in its Hermite form, in doubles, one axis inside another. */
function catmullRom(at, spacing, [x, ...rest], fixed = []) {
  if (x === undefined) return at(...fixed);
  const cell = Math.floor(x / spacing);
  const t = x / spacing - cell;
  const [a, b, c, d] = times(4, (i) =>
    catmullRom(at, spacing, rest, [...fixed, (cell + i - 1) * spacing]),
  );
  const ends = (2 * t ** 3 - 3 * t ** 2 + 1) * b + (3 * t ** 2 - 2 * t ** 3) * c;
  return ends + ((t ** 3 - 2 * t ** 2 + t) * (c - a)) / 2 + ((t ** 3 - t ** 2) * (d - b)) / 2;
}

test.each([4, 2.5, 0.1])(
  "coarse at %d is the Catmull-Rom spline, and the field at its multiples",
  (spacing) => {
    const { int } = chooser(1);
    for (const n of times(60, (i) => 2 + (i & 1))) {
      const point = times(n, () => (int(9999) - 5000) / 37);
      const expected = catmullRom((...p) => caves.at(...p), spacing, point);
      expect(coarse(caves, spacing).at(...point)).toBeCloseTo(expected, 5);
      const multiple = times(n, () => (int(2e9) - 1e9) * spacing);
      expect(coarse(caves, spacing).at(...multiple)).toBe(caves.at(...multiple));
    }
  },
);

const density = sum(
  planar(product(hills, 40)),
  product(coordinate("y"), -1),
  product(coarse(caves, 4), 20),
);
const MAP = { scale: [-0.7, 3, 0], offset: [0.1, -9, 5] };
const SOLIDS = [
  density,
  domain(density, MAP),
  sum(caves, planar(coarse(hills, 3), "zy"), planar(hills, "zx")),
  coarse(sum(planar(hills, "yx"), domain(caves, MAP)), 2.5),
];
const FLATS = [coarse(hills, 2), domain(sum(coarse(hills, 0.3), coordinate("x")), MAP)];

test.each(times(36, (i) => i + 1))(
  "grids, points, tasks and pools agree, program %d",
  async (seed) => {
    const { int, any } = chooser(seed);
    const field = [...SOLIDS, ...FLATS][seed % 6];
    const n = seed % 6 < 4 ? 3 : 2;
    const sides =
      n === 2
        ? any([300, 140], [7, 9], [1, 600])
        : any([70, 37, 18], [5, 3, 2], [300, 1, 9], [2, 260, 3]);
    const [step, origin] = [
      any(1, 1, 0.25, 0.1, 4, 30),
      times(n, () => any(0, -33, 1e9, int(999) / 7)),
    ];
    const grid = { step };
    sides.forEach((side, i) =>
      Object.assign(grid, { [["width", "height", "depth"][i]]: side, ["xyz"[i]]: origin[i] }),
    );
    const size = sides.reduce((a, b) => a * b);
    const values = field.fillGrid(F(size), grid);

    const picks = times(90, () => int(size));
    const pointOf = (i) => [
      i % sides[0],
      Math.floor(i / sides[0]) % sides[1],
      Math.floor(i / sides[0] / sides[1]),
    ];
    const points = picks.map((i) => origin.map((x, axis) => pointOf(i)[axis] * step + x));
    const expected = Float32Array.from(picks, (i) => values[i]);
    expectSameBits(field.fillPoints(F(90), points.flat(), n), expected);
    expect(N.restoreNoise(json(field)).at(...points[0])).toBe(expected[0]);

    const [pieces, tasks] = [F(size), json(planFill(field, F(size), 2 + int(5), grid))];
    for (const task of tasks) runTask(task, pieces);
    expectSameBits(pieces, values);
    expect([tasks[0].version, json(field).version]).toEqual([3, 3]);
    const pooled = await pool.fillGrid(field, F(2 * size), grid, {
      stride: 2,
      offset: 1,
      priority: 0,
    });
    expectSameBits(
      pooled.filter((_, i) => i % 2),
      values,
    );
  },
);

test("a voxel's density is its height, less y, plus its caves", () => {
  const f = Math.fround;
  const expected = f(f(f(40 * hills.at(8, -12)) - 4) + f(20 * caves.at(8, 4, -12)));
  expect(density.fillGrid(F(1), { x: 8, y: 4, z: -12, width: 1, height: 1 })[0]).toBe(expected);
});

const [SQUARE, CUBE] = [
  { width: 1, height: 1 },
  { width: 1, height: 1, z: 0 },
];

cases([
  [(a) => coordinate("z").fillGrid(a, SQUARE), 'coordinate("z") needs an axis'],
  [(a) => planar(coordinate("z")).fillGrid(a, CUBE), 'coordinate("z") needs an axis'],
  [(a) => planar(hills).fillGrid(a, SQUARE), "planar() needs 3D points"],
  [(a) => planar(hills).fillGrid(a, { ...CUBE, w: 0 }), "planar() needs 3D points"],
  [() => planar(hills).curl.at(1, 2, 3), "no curl for planar()"],
  [() => density.gradient.at(1, 2, 3), "no gradient for coarse()"],
  [(a) => coarse(hills, 2).fillGrid(a, { ...CUBE, w: 0 }), "no 4D form for coarse()"],
  [() => coarse(planar(coarse(hills, 2)), 2), "coarse() cannot be inside another"],
  [() => coarse(hills, 0), "the spacing of coarse()"],
  [() => coarse(hills, 1e15), "the spacing of coarse()"],
  [() => planar(hills, "xx"), "axes must be one of"],
  [() => coordinate(1), "axis must be one of"],
])("is refused by name, with nothing written", (act, message) => {
  const array = F(1);
  expect(() => act(array)).toThrow(message);
  expect(array[0]).toBe(0);
});

test("input maps a span onto the output's, for grids, points, pools and tasks", async () => {
  const [field, row, input] = [
    coordinate("x"),
    { x: -60, width: 7, height: 1, step: 20 },
    [-40, 40],
  ];
  const levels = Uint16Array.of(0, 0, 16384, 32768, 49151, 65535, 65535);
  expect(field.fillGrid(new Uint16Array(7), row, { input })).toEqual(levels);
  expect([...field.fillGrid(F(7), row, { input: [0, 40], min: 10, max: 0 })]).toEqual([
    10, 10, 10, 10, 5, 0, 0,
  ]);
  expect([...field.fillPoints(F(2), [20, 0, 99, 0], 2, { input })]).toEqual([0.5, 1]);
  const [task] = json(planFill(hills, new Uint16Array(7), 1, row, { input }));
  expect([task.version, runTask(task)]).toEqual([
    3,
    hills.fillGrid(new Uint16Array(7), row, { input }),
  ]);
  const pooled = pool.fillGrid(field, new Uint16Array(7), row, { input, priority: 0 });
  input.fill(0);
  expect(await pooled).toEqual(levels);
  for (const bad of [[1, 1], [0, NaN], [1], 5]) {
    expect(() => field.fillGrid(F(7), row, { input: bad })).toThrow(/^input/);
  }
});
