import { Noise } from "burst-rng/noise";
import jStat from "jstat";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { NOISE_TYPES } from "../support/catalogue.js";
import { expectSameBits, extremes, times } from "../support/helpers.js";

const render = (noise, grid) =>
  noise.fillGrid(new Float32Array(grid.width * grid.height * (grid.depth ?? 1)), grid);

const differences = (row) => row.slice(1).map((x, i) => x - row[i]);
const greatest = (values) => extremes(values.map(Math.abs)).max;

describe.each(
  NOISE_TYPES.flatMap((type) => [
    [type, 2],
    [type, 3],
  ]),
)("%s in %dD", (type, dimensions) => {
  const z = dimensions === 3 ? -2 : undefined;
  const make = (options) => new Noise({ seed: 1, type, ...options });

  test("is not constant on whole numbers, and differs by seed at the origin", () => {
    for (const options of [{}, { frequency: 1 }]) {
      expect(new Set(render(make(options), { width: 10, height: 10, z })).size).toBeGreaterThan(95);
    }
    expect(new Set(times(10, (seed) => make({ seed }).at(0, 0, z && 0))).size).toBe(10);
  });

  test("stays inside [-1, 1], and one octave comes near both ends", () => {
    const range = (options, width) =>
      extremes(render(make({ frequency: 0.37, ...options }), { width, height: width, z }));
    const one = range({}, 700);
    expect(one.min).toBeLessThan(-0.9);
    expect(one.max).toBeGreaterThan(0.9);
    for (const fractal of ["fbm", "ridged"]) {
      for (const [octaves, gain] of [
        [1, 0.5],
        [2, 0],
        [3, 2],
        [16, 0.5],
      ]) {
        const { min, max } = range({ fractal, octaves, gain }, 150);
        expect(min).toBeGreaterThanOrEqual(-1);
        expect(max).toBeLessThanOrEqual(1);
      }
    }
  });

  test("has no seam, near the origin or far out", () => {
    // No type is steeper than 8 for each cell, so a greater step is a seam.
    for (const x of [0, 1e7, -1e7, 6e12]) {
      const steps = differences(
        render(make({ frequency: 0.01 }), { width: 20_000, height: 1, x, z }),
      );
      expect(greatest(steps)).toBeLessThan(0.08);
      expect(steps.filter((step) => step === 0).length).toBeLessThan(100);
      if (type !== "cellular") expect(greatest(differences(steps))).toBeLessThan(0.01);
    }
    const fine = render(make({ frequency: 1e-4 }), { width: 400_000, height: 1, z });
    expect(greatest(differences(fine))).toBeLessThan(8e-4);
  });

  test("does not repeat, streak, or resemble another seed", () => {
    const grid = { width: 150, height: 150, z };
    const base = Array.from(render(make({ frequency: 1.7 }), grid));
    const others = [
      ...times(300, (i) => [{}, { x: 3 + i }]),
      ...times(16, (i) => [{}, { y: 4 << i }]),
      ...times(16, (i) => [{}, { x: 4 << i, y: -4 << i }]),
      ...times(16, (i) => [{ seed: 2 + i }, {}]),
    ];
    const likeness = others.map(([options, shift]) =>
      jStat.corrcoeff(
        base,
        Array.from(render(make({ frequency: 1.7, ...options }), { ...grid, ...shift })),
      ),
    );
    // Chance gives a standard deviation of 1/150, and the lattice itself adds a little for
    // cellular.
    expect(greatest(likeness)).toBeLessThan(0.05);
  });

  test.each([0, -9, -1000.25])("tiles, points and single samples equal the grid at %d", (start) => {
    const noise = make({ frequency: 0.21, octaves: 3 });
    const depth = z && 3;
    const whole = render(noise, { width: 16, height: 16, depth, x: start, y: start, z });
    const place = (i) =>
      [start + (i % 16), start + ((i >> 4) % 16), z + (i >> 8)].slice(0, dimensions);
    const points = times(whole.length, place);
    expectSameBits(
      Float32Array.from(points, (point) => noise.at(...point)),
      whole,
    );
    for (const Type of [Array, Float32Array, Float64Array]) {
      const flat = Type.from(points.flat());
      expect([...noise.fillPoints(new Float64Array(whole.length), flat, dimensions)]).toEqual([
        ...whole,
      ]);
    }
    for (const [left, top] of [
      [0, 0],
      [5, 3],
      [11, 13],
    ]) {
      const tile = render(noise, { width: 5, height: 3, x: start + left, y: start + top, z });
      expectSameBits(
        tile,
        tile.map((_, i) => whole[16 * (top + Math.floor(i / 5)) + left + (i % 5)]),
      );
    }
  });
});

test("ridged noise folds each octave, and gain weighs the octaves", () => {
  const grid = { width: 40, height: 40 };
  const of = (options) => render(new Noise({ seed: 4, frequency: 0.1, ...options }), grid);
  const first = of({});
  expectSameBits(
    of({ fractal: "ridged" }),
    first.map((x) => 1 - 2 * Math.abs(x)),
  );
  const second = of({ octaves: 2, gain: 1 }).map((x, i) => 2 * x - first[i]);
  const error = of({ octaves: 2, gain: 0.25 }).map((x, i) => x - 0.8 * first[i] - 0.2 * second[i]);
  expect(greatest(error)).toBeLessThan(1e-6);
});

test("lacunarity scales the next octave's frequency", () => {
  const roughness = (lacunarity) => {
    const noise = new Noise({ seed: 4, frequency: 0.002, octaves: 2, gain: 1000, lacunarity });
    return jStat.stdev(Array.from(differences(render(noise, { width: 400_000, height: 1 }))));
  };
  expect(roughness(6) / roughness(2)).toBeCloseTo(3, 0);
});

test("options rebuild the same noise, and two noises do not disturb each other", () => {
  const [a, b] = [new Noise({ octaves: 2 }), new Noise({ seed: "b" })];
  const copy = new Noise(JSON.parse(JSON.stringify(a.options)));
  const inTurn = times(9, (x) => (b.at(x, 1), a.at(x, 1, 2), a.at(x, 1)));
  expect(inTurn).toEqual([...render(copy, { width: 9, height: 1, y: 1 })]);
});

test("points may lie in the array that takes the results", () => {
  const noise = new Noise({ seed: 1 });
  const points = Float32Array.from({ length: 4000 }, (_, i) => i);
  const expected = noise.fillPoints(new Float32Array(2000), points, 2);
  expectSameBits(noise.fillPoints(points.subarray(2000), points, 2), expected);
});

cases([
  [
    () => new Noise({ type: "worley" }),
    RangeError,
    "type must be one of simplex, perlin, value, cellular",
  ],
  [() => new Noise({ octaves: 0 }), RangeError, "octaves must be an integer from 1 to 16"],
  [() => new Noise({ frequency: 0 }), RangeError, "frequency must be greater than 0"],
  [() => new Noise({ gain: NaN }), RangeError, "gain must be"],
  [() => new Noise({ seed: null }), TypeError, "seed must be"],
  [() => new Noise({ octave: 2 }), TypeError, 'got "octave"'],
  [() => new Noise(7), TypeError, "options must be an object"],
  [(noise) => noise.at(1), TypeError, "pass 0 as y"],
  [(noise) => noise.at(1, 1, NaN), RangeError, "z must be"],
  [
    (noise) => noise.at(1e13, 0),
    RangeError,
    "x must be a number from -6871947673600 to 6871947673600",
  ],
  [
    (noise, a) => noise.fillGrid(a, { width: 3, height: 3 }),
    RangeError,
    "the grid's 9 samples, got 4",
  ],
  [(noise, a) => noise.fillGrid(a, { width: 4 }), TypeError, "height must be"],
  [
    (noise, a) => noise.fillGrid(a, { width: 4, height: 1, x: noise.limit }),
    RangeError,
    "the last x",
  ],
  [
    (noise) => noise.fillGrid(new BigInt64Array(1), { width: 1, height: 1 }),
    TypeError,
    "got BigInt64Array",
  ],
  [(noise, a) => noise.fillPoints(a, [1, 2], 2), RangeError, "points.length must be 8"],
  [(noise, a) => noise.fillPoints(a, [1, 2, 3, 4], 1), RangeError, "dimensions must be"],
  [(noise, a) => noise.fillPoints(a, [1, 2, 3, 4, 5, 6, 7, NaN], 2), RangeError, "points[7]"],
])("throws, and writes nothing", (act, Type, message) => {
  const array = new Float32Array(4);
  expect(() => act(new Noise(), array)).toThrow(Type);
  expect(() => act(new Noise(), array)).toThrow(message);
  expect([...array]).toEqual([0, 0, 0, 0]);
});
