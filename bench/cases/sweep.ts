// Looks for cliffs. It crosses the tests' catalogue with every kind of target and with sizes, so a
// new distribution or noise option joins by itself. Each case is timed briefly, beside its plain
// sibling.

import { type Distribution, Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { Noise, type NoiseOptions } from "burst-rng/noise";
import * as catalogue from "../../test/support/catalogue.js";
import { MATRIX } from "../emitter.js";
import type { Contest, Group } from "../measure.js";
import { repeat } from "../rivals.js";

const SIZES = [10, 100, 10_000];
const rng = new Random(1);
const floats = (length: number): Float32Array => new Float32Array(length);

function glance(size: number, ours: () => unknown, name: string, plain: () => unknown): Contest {
  const turns = Math.ceil(500 / size);
  return {
    count: size * turns,
    method: "glance",
    ours: repeat(turns, ours),
    rivals: [{ name, run: repeat(turns, plain) }],
  };
}

/** The target and the options of each kind of fill, for `size` values of `n` elements. */
const TARGETS: Record<string, (size: number, n: number) => [object, object?]> = {
  strided: (size, n) => [floats(size * (n + 3)), { stride: n + 3, offset: 1 }],
  "an array each": (size, n) => [Array.from({ length: n }, () => floats(size))],
  Float64: (size, n) => [new Float64Array(size * n)],
  indices: (size, n) => [
    floats(4 * size * n),
    { indices: Uint32Array.from({ length: size }, (_, i) => 4 * i) },
  ],
  ring: (size, n) => [floats(size * n), { start: size >> 1 }],
  matrix: (size, n) => [floats(size * n), { matrix: MATRIX }],
};

export const distributions: Group = {};
for (const [row, [name, args]] of (catalogue.DISTRIBUTIONS as [string, unknown[]][]).entries()) {
  const made = (d as unknown as Record<string, (...args: unknown[]) => Distribution<unknown>>)[
    name
  ](...args);
  const n = made.dimensions;
  for (const [kind, targetOf] of Object.entries(TARGETS)) {
    if (kind === "matrix" && (n !== 3 || !/^(in|on)[A-Z]/.test(name))) continue;
    for (const size of SIZES) {
      distributions[`${name} (row ${row}), ${kind}, ${size}`] = () => {
        const [[target, options], packed] = [targetOf(size, n), floats(size * n)];
        return glance(
          size,
          () => rng.fill(target, made, options),
          "packed Float32",
          () => rng.fill(packed, made),
        );
      };
    }
  }
}

/** Each gives a fill of `size` samples in `n` dimensions. */
const OUTPUTS: Record<string, (noise: Noise, size: number, n: number) => () => unknown> = {
  grid:
    (noise, size, n, array = floats(size)) =>
    () =>
      noise.fillGrid(array, gridOf(size, n)),
  "a byte channel":
    (noise, size, n, pixels = new Uint8Array(4 * size)) =>
    () =>
      noise.fillGrid(pixels, gridOf(size, n), { stride: 4 }),
  points:
    (noise, size, n, array = floats(size), points = rng.fill(floats(size * n), 500)) =>
    () =>
      noise.fillPoints(array, points, n as 2),
};

function gridOf(
  size: number,
  n: number,
): { width: number; height: number; z?: number; w?: number } {
  const width = Math.min(size, 100);
  return { width, height: size / width, z: n > 2 ? 1 : undefined, w: n > 3 ? 1 : undefined };
}

export const noises: Group = {};
for (const type of catalogue.NOISE_TYPES) {
  const all = [
    {},
    ...catalogue.NOISE_OPTIONS,
    ...(type === "cellular" ? catalogue.CELLULAR_OPTIONS : []),
  ];
  for (const more of all as NoiseOptions[]) {
    for (const [kind, fillOf] of Object.entries(OUTPUTS)) {
      for (const [n, size] of [2, 3, 4].flatMap((n) => [10, 2000].map((size) => [n, size]))) {
        noises[`${type} ${n}D {${Object.keys(more)}}, ${kind}, ${size}`] = () => {
          const [noise, plain] = [more, { octaves: more.octaves }].map(
            (each) => new Noise({ seed: 1, type, ...each } as NoiseOptions),
          );
          // A warp is a simplex noise for each axis, which the plain sibling must sample too.
          const warp =
            more.warp &&
            new Noise({ seed: 1, frequency: more.warp.frequency, octaves: more.warp.octaves });
          const sibling = kind === "points" ? fillOf : OUTPUTS.grid;
          const fills = [
            sibling(plain, size, n),
            ...(warp ? new Array(n).fill(sibling(warp, size, n)) : []),
          ];
          return glance(size, fillOf(noise, size, n), "plain layers", () =>
            fills.forEach((fill) => fill()),
          );
        };
      }
    }
  }
}
