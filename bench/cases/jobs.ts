// Whole jobs, each beside the best ordinary JavaScript for it.

import { Random } from "burst-rng";
import { normal } from "burst-rng/distributions";
import { Noise, type NoiseOptions } from "burst-rng/noise";
import { createNoise3D } from "simplex-noise";
import { arraysOf, FIRE, MATRIX, respawnByHand, SPARK, sparksByHand } from "../emitter.js";
import type { Contest, Group } from "../measure.js";
import { loopOver, mathRandom, polarNormals, repeat } from "../rivals.js";
import { fbm, simplex } from "../terrain.js";

const rng = new Random(7);
const solid = createNoise3D(() => 0.37);
const floats = (length: number): Float32Array => new Float32Array(length);

/** The floor on V8, the floor elsewhere, and the aim. */
type Floors = [floor?: number, elsewhere?: number, aim?: number];

/** Each side does `count` units in a call. Small jobs are repeated, to hide the clock's cost. */
function job(
  count: number,
  ours: () => unknown,
  name: string,
  theirs: () => unknown,
  ...[floor, elsewhere, aim]: Floors
): Contest {
  const turns = Math.ceil(16_384 / count);
  return {
    count: count * turns,
    ours: repeat(turns, ours),
    rivals: [{ name, run: repeat(turns, theirs), floor, elsewhere, aim }],
  };
}

function terrain(
  options: NoiseOptions,
  height: (x: number, y: number) => number,
  ...floors: Floors
): Contest {
  const [noise, map] = [new Noise({ seed: 1, octaves: 5, ...options }), floats(128 * 128)];
  const theirs = loopOver(map, (i) => height((i & 127) * 0.01, (i >> 7) * 0.01));
  return job(
    map.length,
    () => noise.fillGrid(map, { width: 128, height: 128 }),
    "simplex-noise",
    theirs,
    ...floors,
  );
}

/** Forward differences of three potentials, which take nine samples. */
function curlByHand(flow: Float32Array, points: Float32Array): void {
  const step = 1e-3;
  for (let i = 0; i < flow.length; i += 3) {
    const x = 0.05 * points[i];
    const y = 0.05 * points[i + 1];
    const z = 0.05 * points[i + 2];
    const a = solid(x, y, z);
    const b = solid(x + 31, y, z);
    const c = solid(x + 67, y, z);
    flow[i] = (solid(x + 67, y + step, z) - c - solid(x + 31, y, z + step) + b) / step;
    flow[i + 1] = (solid(x, y, z + step) - a - solid(x + 67 + step, y, z) + c) / step;
    flow[i + 2] = (solid(x + 31 + step, y, z) - b - solid(x, y + step, z) + a) / step;
  }
}

function sparks(count: number, isInterleaved: boolean, ...floors: Floors): Contest {
  const [position, color, life] = [3, 4, 1].map((size) => floats(size * count));
  const target = isInterleaved ? floats(8 * count) : { position, color, life };
  return job(
    count,
    () => rng.fill(target, SPARK),
    "rejection sampling",
    () => sparksByHand(position, color, life),
    ...floors,
  );
}

function respawn(count: number, ...floors: Floors): Contest {
  const [arrays, indices] = [arraysOf(50_000), Uint32Array.from(rng.sample(50_000, count)).sort()];
  const ours = (): unknown =>
    rng.fill(arrays, FIRE, {
      indices,
      matrix: MATRIX,
      points: ["position"],
      directions: ["velocity"],
    });
  return job(count, ours, "Math.random", () => respawnByHand(arrays, indices, MATRIX), ...floors);
}

function uniforms(count: number, ...floors: Floors): Contest {
  const array = floats(count);
  return job(
    count,
    () => rng.fill(array),
    "Math.random",
    () => mathRandom(array),
    ...floors,
  );
}

export const jobs: Group = {
  "Terrain, 5 octaves": () => terrain({}, (x, y) => fbm(x, y, 5), 6.5, 4.5),
  "Terrain, tiled": () => terrain({ period: 512 }, (x, y) => fbm(x, y, 5), 2.7, 2),
  "Terrain, warped": () =>
    terrain(
      { warp: { amplitude: 30 } },
      (x, y) => fbm(x + 0.3 * simplex(x + 9, y), y + 0.3 * simplex(x, y + 9), 5),
      6.5,
      4.5,
    ),
  "Cave, 3D"(noise = new Noise({ seed: 1, frequency: 0.03 }), voxels = floats(32 ** 3)) {
    const theirs = loopOver(voxels, (i) =>
      solid((i & 31) * 0.03, ((i >> 5) & 31) * 0.03, (i >> 10) * 0.03),
    );
    return job(
      voxels.length,
      () => noise.fillGrid(voxels, { width: 32, height: 32, depth: 32 }),
      "simplex-noise",
      theirs,
      3.7,
      2.3,
    );
  },
  "Curl, 3D"({ curl } = new Noise({ seed: 1, frequency: 0.05 }), flow = floats(3 * 4096)) {
    const points = rng.fill(floats(flow.length), -50, 50);
    return job(
      4096,
      () => curl.fillPoints(flow, points, 3),
      "simplex-noise",
      () => curlByHand(flow, points),
      5,
      3.5,
    );
  },
  "10 particles": () => sparks(10, false, 1, 0.3),
  "100 particles": () => sparks(100, false, 4, 1.2),
  "10,000 particles": () => sparks(10_000, false, 7, 1.8, 10),
  "10,000 particles, interleaved": () => sparks(10_000, true, 7, 1.8, 10),
  "Respawn of 10 slots": () => respawn(10, 1),
  "Respawn of 400 slots": () => respawn(400, 5),
  "256 floats": () => uniforms(256, 7, 0.7),
  "65,536 floats": () => uniforms(65_536, 15, 1.5),
  "65,536 normals": (array = floats(65_536)) =>
    job(
      array.length,
      () => rng.fill(array, normal()),
      "the polar method",
      () => polarNormals(array),
    ),
  "Film grain, one byte channel"(pixels = new Uint8ClampedArray(4 << 14)) {
    function theirs(): void {
      for (let i = 3; i < pixels.length; i += 4) pixels[i] = (Math.random() * 256) | 0;
    }
    return job(
      pixels.length / 4,
      () => rng.fill(pixels, { stride: 4, offset: 3 }),
      "Math.random",
      theirs,
      8,
      1.2,
    );
  },
  "nextFloat()"(array = floats(1000)) {
    function ours(): void {
      for (let i = 0; i < 1000; i++) array[i] = rng.nextFloat();
    }
    return job(1000, ours, "Math.random", () => mathRandom(array), 2.5, 0.2);
  },
  "nextInt(6)"(array = new Int32Array(1000)) {
    function ours(): void {
      for (let i = 0; i < 1000; i++) array[i] = rng.nextInt(6);
    }
    function theirs(): void {
      for (let i = 0; i < 1000; i++) array[i] = Math.floor(Math.random() * 6);
    }
    return job(1000, ours, "Math.random", theirs, 1.2, 0.18);
  },
};
