// An endless terrain, in chunks that may load in any order: continents, masked mountains and
// forests.

import { Random } from "burst-rng";
import { oneOf, record, uniform } from "burst-rng/distributions";
import { curve, mix, Noise, PoissonDisk, product, sum } from "burst-rng/noise";

export const CHUNK = 64;

const continents = new Noise({ seed: "continents", frequency: 0.002, octaves: 6 });
const ranges = new Noise({ seed: "ranges", frequency: 0.003 });
const plains = new Noise({ seed: "plains", frequency: 0.015, octaves: 3 });
const peaks = new Noise({ seed: "peaks", frequency: 0.007, octaves: 5, fractal: "ridged" });
const woods = new Noise({ seed: "woods", frequency: 0.012, octaves: 2 });

const shelf = curve(continents, [
  [-0.6, -30],
  [-0.15, 0],
  [0.5, 12],
]);
const inland = curve(
  continents,
  [
    [-0.15, 0],
    [0.2, 1],
  ],
  { smooth: true },
);
const mask = product(
  inland,
  curve(
    ranges,
    [
      [-0.2, 0],
      [0.6, 1],
    ],
    { smooth: true },
  ),
);
export const height = sum(shelf, mix(product(plains, 1.5), sum(product(peaks, 35), 35), mask));

// Trees grow above the beach and below the rocks, where the woods are.
const fertile = curve(height, [
  [1.5, 0],
  [3, 1],
  [20, 1],
  [32, 0],
]);
const forest = new PoissonDisk({
  seed: "trees",
  radius: 5,
  density: product(
    fertile,
    curve(woods, [
      [-0.2, 0],
      [0.3, 1],
    ]),
  ),
});
const tree = record({ size: uniform(1.3, 2.6), isAutumn: oneOf([0, 1], [9, 1]) });

/** The heights, unit normals and trees of the square from (x, y). */
export function loadChunk(x, y, side = CHUNK) {
  const grid = { x, y, width: side, height: side };
  const heights = height.fillGrid(new Float32Array(side * side), grid);
  const normals = height.gradient.fillGrid(new Float32Array(3 * side * side), grid, { stride: 3 });
  for (let i = 0; i < normals.length; i += 3) {
    const length = Math.hypot(normals[i], normals[i + 1], 1);
    normals.set([-normals[i] / length, -normals[i + 1] / length, 1 / length], i);
  }

  const places = forest.pointsIn(grid);
  const ids = forest.idsOf(places);
  const looks = { size: new Float32Array(ids.length), isAutumn: new Uint8Array(ids.length) };
  Random.fillFromIndex(looks, ids, "trees", tree);
  const trees = Array.from(ids, (id, i) => {
    const [x, y] = places.subarray(2 * i);
    return { id, x, y, z: height.at(x, y), size: looks.size[i], isAutumn: looks.isAutumn[i] };
  });
  return { heights, normals, trees };
}
