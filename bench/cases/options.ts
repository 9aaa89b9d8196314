// Each option beside the package's own plain call, with the floor that it must keep.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { Noise, type NoiseField, type NoiseOptions, PoissonDisk } from "burst-rng/noise";
import type { Contest, Group } from "../measure.js";
import { repeat } from "../rivals.js";

const COUNT = 4096;
const GRIDS = { 2: { width: 64, height: 64 }, 3: { width: 16, height: 16, depth: 16 } };

function beside(count: number, ours: () => unknown, run: () => unknown, floor: number): Contest {
  return {
    count,
    ours,
    rivals: [{ name: "the plain call", run, floor, elsewhere: floor, aim: Math.max(floor, 0.6) }],
  };
}

function noiseCases(type: NoiseOptions["type"], n: 2 | 3): [string, () => Contest][] {
  const make = (more?: NoiseOptions): Noise =>
    new Noise({ seed: 1, type, frequency: 0.02, octaves: 3, ...more });
  const [plain, values, grid] = [make(), new Float32Array(COUNT), GRIDS[n]];
  /** The plain call is repeated for each sample that the field must take. */
  function row(
    name: string,
    field: NoiseField,
    floor: number,
    size = 1,
    samples = 1,
  ): [string, () => Contest] {
    const array = new Float32Array(size * COUNT);
    const run = repeat(samples, () => plain.fillGrid(values, grid));
    return [
      `${type} ${n}D, ${name}`,
      () => beside(COUNT, () => field.fillGrid(array, grid), run, floor),
    ];
  }
  const tiled = row("period", make({ period: 512 }), 0.4);
  if (type !== "cellular") {
    return [
      tiled,
      row("gradient", plain.gradient, 0.35, n),
      row("curl", plain.curl, 0.35, n, n === 3 ? 3 : 1),
    ];
  }
  return [
    tiled,
    row("jitter", make({ jitter: 0.7 }), 0.4),
    row("value", make({ cell: "value" }), 0.4),
    row("manhattan", make({ metric: "manhattan" }), 0.4),
    row("f2-f1", make({ cell: "f2-f1" }), 0.25),
  ];
}

function apart(shape: d.Distribution<unknown>): [string, () => Contest] {
  const [rng, whole] = [new Random(7), new Float32Array(COUNT * shape.dimensions)];
  const arrays = Array.from({ length: shape.dimensions }, () => new Float32Array(COUNT));
  return [
    `${shape.name}, an array each`,
    () =>
      beside(
        COUNT,
        () => rng.fill(arrays, shape),
        () => rng.fill(whole, shape),
        0.75,
      ),
  ];
}

export const options: Group = {
  ...Object.fromEntries([
    ...(["simplex", "perlin", "value", "cellular"] as const).flatMap((type) => [
      ...noiseCases(type, 2),
      ...noiseCases(type, 3),
    ]),
    ...[d.inDisc(), d.inSphere(), d.quaternion(), d.colorRgb()].map(apart),
  ]),
  "PoissonDisk, a walk of small chunks"(trees = new PoissonDisk({ seed: 1, radius: 4 }), x = 0) {
    function walk(): void {
      x += 256;
      for (let i = 0; i < 256; i++)
        trees.pointsIn({ x: x + 16 * (i & 15), y: 16 * (i >> 4), width: 16, height: 16 });
    }
    return beside(256, walk, () => trees.pointsIn({ x: (x += 256), width: 256, height: 256 }), 0.3);
  },
};
