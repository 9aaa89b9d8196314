// A pool's results beside one thread's. Browsers and other hosts run this.

import { Pcg32, Random } from "burst-rng";
import { normal } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { createPool } from "burst-rng/parallel";

const same = (a, b) => a.every((x, i) => x === b[i]);

/** Whether overlapping fills, ranges and noise, and the end states, equal the serial ones. */
export async function pooled(workers, Memory = ArrayBuffer) {
  const floats = (length) => new Float32Array(new Memory(4 * length), 0, length);
  const pool = createPool({ workers });
  const [length, grid] = [1_000_003, { width: 700, height: 500 }];
  const [a, b, noise] = [new Random(1), new Pcg32(1), new Noise({ seed: 1, octaves: 2 })];
  const [serialA, serialB] = [a.clone(), b.clone()];
  const chunk = { width: 9, height: 9 };
  const [normals, ranged, heights, small, moved] = await Promise.all([
    pool.fill(a, floats(length), normal()),
    pool.fill(b, floats(length), -1, 1),
    pool.fillGrid(noise, floats(350_000), grid),
    pool.fillGrid(noise, floats(81), chunk, { priority: 1 }),
    pool.advect(noise.curl, floats(90).fill(3), 3, { priority: 0 }),
  ]);
  await pool.close();
  return [
    same(normals, serialA.fill(floats(length), normal())),
    same(ranged, serialB.fill(floats(length), -1, 1)),
    same(heights, noise.fillGrid(floats(350_000), grid)) &&
      same(small, noise.fillGrid(floats(81), chunk)) &&
      same(moved, noise.curl.advect(floats(90).fill(3), 3)),
    JSON.stringify([a, b]) === JSON.stringify([serialA, serialB]),
  ];
}
