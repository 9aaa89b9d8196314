// The world as a field that is solid where it is positive, and the same as a loop on simplex-noise.

import {
  coarse,
  type ComposedField,
  coordinate,
  type Grid,
  Noise,
  planar,
  product,
  sum,
} from "burst-rng/noise";
import { createNoise2D, createNoise3D } from "simplex-noise";

export const SIDE = 32;
/** A chunk's samples reach one voxel into each neighbour, which tells which of its faces show. */
export const PADDED = SIDE + 2;

export function densityOf(seed: string): ComposedField {
  const hills = new Noise({ seed, frequency: 0.006, octaves: 5 });
  const caves = new Noise({ seed: `${seed} caves`, frequency: 0.02, octaves: 3 });
  return sum(
    planar(product(hills, 20)),
    product(coordinate("y"), -1),
    product(coarse(caves, 4), 22),
  );
}

/** The samples of the chunk whose least corner is here. */
export function gridAt(x: number, y: number, z: number): Grid {
  return { x: x - 1, y: y - 1, z: z - 1, width: PADDED, height: PADDED, depth: PADDED };
}

const [flat, solid] = [createNoise2D(), createNoise3D()];

export function fillByHand(voxels: Float32Array): void {
  for (let z = 0; z < PADDED; z++) {
    for (let x = 0; x < PADDED; x++) {
      let height = 0;
      for (let f = 1; f < 32; f *= 2) height += (10 * flat(0.006 * f * x, 0.006 * f * z)) / f;
      for (let y = 0; y < PADDED; y++) {
        let density = height - y;
        for (let f = 1; f < 8; f *= 2)
          density += (12 * solid(0.02 * f * x, 0.02 * f * y, 0.02 * f * z)) / f;
        voxels[x + PADDED * (y + PADDED * z)] = density;
      }
    }
  }
}
