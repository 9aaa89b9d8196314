// Evaluating less noise: voxel chunks, coarse fields and cheap flows.

import { Random } from "burst-rng";
import * as N from "burst-rng/noise";
import { createNoise2D, createNoise3D } from "simplex-noise";
import type { Contest, Group } from "../measure.js";
import { beside, repeat } from "../rivals.js";

const CHUNK = { x: 64, y: -32, z: 96, width: 32, height: 32, depth: 32 };
const SQUARE = { x: 576, y: 64, width: 64, height: 64 };
const SMALL = { width: 4, height: 4, depth: 4 };
const hills = new N.Noise({ seed: 1, octaves: 5 });
const caves = new N.Noise({ seed: 2, octaves: 3 });
const wind = new N.Noise({ seed: 1, frequency: 0.05 });
const [flat, solid] = [createNoise2D(() => 0.37), createNoise3D(() => 0.37)];

const sizeOf = ({ width, height, depth = 1 }: N.Grid): number => width * height * depth;

/** A height for each column, and caves for each voxel. */
function chunkByHand(voxels: Float32Array, side: number): void {
  for (let z = 0; z < side; z++) {
    for (let x = 0; x < side; x++) {
      let height = 0;
      for (let f = 1; f < 32; f *= 2) height += (40 * flat(0.01 * f * x, 0.01 * f * z)) / f;
      for (let y = 0; y < side; y++) {
        let density = height - y;
        for (let f = 1; f < 8; f *= 2)
          density += (20 * solid(0.01 * f * x, 0.01 * f * y, 0.01 * f * z)) / f;
        voxels[x + side * (y + side * z)] = density;
      }
    }
  }
}

function chunk(grid: N.Grid, floor?: number, elsewhere?: number): Contest {
  const ground = N.sum(N.planar(N.product(hills, 40)), N.product(N.coordinate("y"), -1));
  const [density, voxels] = [
    N.sum(ground, N.product(N.coarse(caves, 4), 20)),
    new Float32Array(sizeOf(grid)),
  ];
  return beside(
    voxels.length,
    () => density.fillGrid(voxels, grid),
    "simplex-noise",
    () => chunkByHand(voxels, grid.width),
    floor,
    elsewhere,
  );
}

function coarse(field: N.Noise, spacing: number, grid: N.Grid, floor?: number): Contest {
  const [rough, array] = [N.coarse(field, spacing), new Float32Array(sizeOf(grid))];
  return beside(
    array.length,
    () => rough.fillGrid(array, grid),
    "the field itself",
    () => field.fillGrid(array, grid),
    floor,
  );
}

function advecting(
  count: number,
  ours: [N.VectorField, N.AdvectOptions],
  name: string,
  theirs: typeof ours,
  floor?: number,
): Contest {
  const positions = new Random(7).fill(new Float32Array(3 * count), -50, 50);
  const move =
    ([field, options]: typeof ours) =>
    () =>
      field.advect(positions, 3, options);
  return beside(count, move(ours), name, move(theirs), floor);
}

const [flow, EULER, MIDPOINT] = [
  N.fastCurl(wind),
  { step: 1 / 60 },
  { step: 1 / 60, method: "midpoint" } as const,
];

function withInput(grid: N.Grid): Contest {
  const [levels, output] = [new Uint16Array(sizeOf(grid)), { input: [-0.5, 0.5] } as const];
  return beside(
    levels.length,
    () => hills.fillGrid(levels, grid, output),
    "without",
    () => hills.fillGrid(levels, grid),
  );
}

export const voxels: Group = {
  "A voxel chunk": () => chunk(CHUNK, 20, 10),
  "A voxel chunk of 4³": () => chunk(SMALL),
  "coarse cave, 3 octaves": () => coarse(caves, 4, CHUNK, 9),
  "coarse cave, 1 octave": () => coarse(new N.Noise({ seed: 3, frequency: 0.02 }), 4, CHUNK, 5),
  "coarse cave of 4³": () => coarse(caves, 4, SMALL),
  "coarse terrain": () => coarse(hills, 2, SQUARE, 2),
  "coarse, ten times the size"(rough = N.coarse(caves, 4), side = 64) {
    const [small, large] = [1, 10].map((times) => new Float32Array(times * side ** 3));
    const fill = (array: Float32Array): unknown =>
      rough.fillGrid(array, { width: array.length / side ** 2, height: side, depth: side });
    return beside(
      large.length,
      () => fill(large),
      "ten of 64³",
      repeat(10, () => fill(small)),
      0.8,
    );
  },
  fastCurl: () => advecting(4096, [flow, EULER], "curl", [wind.curl, EULER], 2),
  "fastCurl of 10": () => advecting(10, [flow, EULER], "curl", [wind.curl, EULER]),
  "Midpoint steps": () => advecting(4096, [flow, MIDPOINT], "Euler steps", [flow, EULER], 0.45),
  "Midpoint steps of 10": () => advecting(10, [flow, MIDPOINT], "Euler steps", [flow, EULER]),
  input: () => withInput(SQUARE),
  "input, of 4³": () => withInput(SMALL),
};
