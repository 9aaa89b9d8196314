import { Random } from "burst-rng";
import { inSphere, normal } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { randomNormal } from "d3-random";
import * as maath from "maath/random/dist/maath-random.esm.js";
import { createNoise2D, createNoise3D } from "simplex-noise";
import { COUNT, loopOver } from "../rivals.js";

const rng = new Random(1);
const bell = normal(0, 1);

function normals(array, reach) {
  const run = loopOver(array, randomNormal(0, 1));
  const rivals = [{ name: "d3-random", run, reach, aim: 1.3 * reach }];
  return { count: COUNT, ours: () => rng.fill(array, bell), rivals };
}

const FREQUENCY = 0.01;

function simplex(grid, rival) {
  const array = new Float32Array(COUNT);
  const noise = new Noise({ seed: 1, type: "simplex", frequency: FREQUENCY });
  const rivals = [{ name: "simplex-noise", run: loopOver(array, rival), reach: 3, aim: 3.9 }];
  return { count: COUNT, ours: () => noise.fillGrid(array, grid), rivals };
}

export const shapes = {
  "Float32 normals": () => normals(new Float32Array(COUNT), 15),
  "Float64 normals": () => normals(new Float64Array(COUNT), 10),
  "next(normal)"(array = new Float64Array(COUNT)) {
    const rivals = [{ name: "d3-random", run: loopOver(array, randomNormal(0, 1)) }];
    return { count: COUNT, ours: loopOver(array, () => rng.next(bell)), rivals };
  },
  "Points in a sphere"(array = new Float32Array(3 * COUNT)) {
    const ball = inSphere({ radius: 2 });
    const rivals = [{ name: "maath", run: () => maath.inSphere(array, { radius: 2 }) }];
    return { count: COUNT, ours: () => rng.fill(array, ball), rivals };
  },
  "Simplex grid, 2D"(at = createNoise2D()) {
    const point = (i) => at((i & 1023) * FREQUENCY, (i >> 10) * FREQUENCY);
    return simplex({ width: 1024, height: 1024 }, point);
  },
  "Simplex grid, 3D"(at = createNoise3D()) {
    const point = (i) =>
      at((i & 127) * FREQUENCY, ((i >> 7) & 127) * FREQUENCY, (i >> 14) * FREQUENCY);
    return simplex({ width: 128, height: 128, depth: 64 }, point);
  },
  "noise.at(x, y)"(array = new Float32Array(COUNT / 16)) {
    const noise = new Noise({ seed: 1, type: "simplex", frequency: FREQUENCY });
    const at = createNoise2D();
    const run = loopOver(array, (i) => at((i & 255) * FREQUENCY, (i >> 8) * FREQUENCY));
    const ours = loopOver(array, (i) => noise.at(i & 255, i >> 8));
    return { count: array.length, ours, rivals: [{ name: "simplex-noise", run }] };
  },
};
