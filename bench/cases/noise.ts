import { Random } from "burst-rng";
import { type Grid, Noise, PoissonDisk } from "burst-rng/noise";
import FastNoiseLite from "fastnoise-lite";
import PoissonDiskSampling from "poisson-disk-sampling";
import { createNoise2D, createNoise3D, createNoise4D } from "simplex-noise";
import type { Contest, Group } from "../measure.js";
import { loopOver } from "../rivals.js";

const COUNT = 2 ** 16;
const FREQUENCY = 0.01;
const FLAT = { width: 256, height: 256 };
const BLOCK = { width: 64, height: 64, depth: 16 };
const TYPES = { simplex: "OpenSimplex2", perlin: "Perlin", value: "Value", cellular: "Cellular" };

type Type = keyof typeof TYPES;

function grid(type: Type, shape: Grid, frequency = FREQUENCY): Contest {
  const [out, noise, rival] = [
    new Float32Array(COUNT),
    new Noise({ seed: 1, type, frequency }),
    new FastNoiseLite(),
  ];
  rival.SetNoiseType(FastNoiseLite.NoiseType[TYPES[type]]);
  rival.SetFrequency(frequency);
  const run = shape.depth
    ? loopOver(out, (i) => rival.GetNoise(i & 63, (i >> 6) & 63, i >> 12))
    : loopOver(out, (i) => rival.GetNoise(i & 255, i >> 8));
  const [flat, solid] = [createNoise2D(), createNoise3D()];
  const simplex = shape.depth
    ? loopOver(out, (i) =>
        solid((i & 63) * frequency, ((i >> 6) & 63) * frequency, (i >> 12) * frequency),
      )
    : loopOver(out, (i) => flat((i & 255) * frequency, (i >> 8) * frequency));
  return {
    count: COUNT,
    ours: () => noise.fillGrid(out, shape),
    rivals: [
      ...(type === "simplex" ? [{ name: "simplex-noise", run: simplex }] : []),
      { name: "fastnoise-lite", run, floor: 6 },
    ],
  };
}

function points(coordinates: Float32Array): Contest {
  const [out, noise] = [new Float32Array(COUNT), new Noise({ seed: 1, frequency: FREQUENCY })];
  const rivals = [{ name: "our own grid", run: () => noise.fillGrid(out, FLAT), floor: 0.7 }];
  return { count: COUNT, ours: () => noise.fillPoints(out, coordinates, 2), rivals };
}

export const noise: Group = {
  "Simplex grid, 2D": () => grid("simplex", FLAT),
  "Simplex grid, 3D": () => grid("simplex", BLOCK),
  "Simplex grid, 4D"(out = new Float32Array(COUNT), at = createNoise4D()) {
    const noise = new Noise({ seed: 1, frequency: FREQUENCY });
    const run = loopOver(out, (i) => at((i & 255) * FREQUENCY, (i >> 8) * FREQUENCY, 0.3, 0.7));
    const ours = (): unknown => noise.fillGrid(out, { ...FLAT, z: 30, w: 70 });
    return { count: COUNT, ours, rivals: [{ name: "simplex-noise", run, floor: 2.5 }] };
  },
  "noise.at(x, y)"(out = new Float32Array(COUNT), at = createNoise2D()) {
    const noise = new Noise({ seed: 1, frequency: 1 });
    const run = loopOver(out, (i) => at(i * 0.01, 3.3));
    return {
      count: COUNT,
      ours: loopOver(out, (i) => noise.at(i * 0.01, 3.3)),
      rivals: [{ name: "simplex-noise", run, floor: 0.8 }],
    };
  },
  PoissonDisk(side = 100) {
    const disk = new PoissonDisk({ seed: 1, radius: 1 });
    const ours = (): Float64Array => disk.pointsIn({ width: side, height: side });
    const run = (): unknown =>
      new PoissonDiskSampling({ shape: [side, side], minDistance: 1 }).fill();
    return {
      count: ours().length / 2,
      ours,
      rivals: [{ name: "poisson-disk-sampling", run, floor: 5 }],
    };
  },
};

export const noiseTypesAndPoints: Group = {
  "Perlin grid, 2D": () => grid("perlin", FLAT),
  "Perlin grid, 3D": () => grid("perlin", BLOCK),
  "Value grid, 2D": () => grid("value", FLAT),
  "Value grid, 3D": () => grid("value", BLOCK),
  "Cellular grid, 2D": () => grid("cellular", FLAT),
  "Cellular grid, 3D": () => grid("cellular", BLOCK),
  "Simplex grid, 2D, frequency 0.5": () => grid("simplex", FLAT, 0.5),
  "fillPoints, a mesh's vertices": () =>
    points(Float32Array.from({ length: 2 * COUNT }, (_, i) => (i & 1 ? i >> 9 : (i >> 1) & 255))),
  "fillPoints, scattered": () => points(new Random(1).fill(new Float32Array(2 * COUNT), 0, 1000)),
};
