// Terrains on simplex-noise, and a world of six layers on both that and this package.

import { type ComposedField, curve, mix, Noise, product, sum } from "burst-rng/noise";
import { createNoise2D } from "simplex-noise";

export const simplex = createNoise2D(() => 0.37);

export function fbm(x: number, y: number, octaves: number): number {
  let total = 0;
  for (let i = 0, weight = 1; i < octaves; i++, weight /= 2, x *= 2, y *= 2)
    total += weight * simplex(x, y);
  return total;
}

/** The frequency and octaves of continents, plains, hills, mountains, their mask, and detail. */
const LAYERS = [
  [0.002, 3],
  [0.01, 2],
  [0.02, 3],
  [0.008, 5],
  [0.004, 2],
  [0.1, 2],
];

export function world(): { layers: Noise[]; height: ComposedField } {
  const layers = LAYERS.map(
    ([frequency, octaves], seed) => new Noise({ seed, frequency, octaves }),
  );
  const [continents, plains, hills, mountains, ranges, detail] = layers;
  const mask = curve(
    ranges,
    [
      [-0.2, 0],
      [0.3, 1],
    ],
    { smooth: true },
  );
  const land = mix(
    sum(product(plains, 6), product(hills, 9)),
    sum(product(mountains, 80), 10),
    mask,
  );
  return { layers, height: sum(product(continents, 30), land, detail) };
}

export function worldByHand(x: number, y: number): number {
  const layer = (i: number): number =>
    fbm(x * LAYERS[i][0] + 17 * i, y * LAYERS[i][0], LAYERS[i][1]);
  const t = Math.min(Math.max((layer(4) + 0.2) / 0.5, 0), 1);
  const low = 6 * layer(1) + 9 * layer(2);
  return 30 * layer(0) + low + (80 * layer(3) + 10 - low) * t * t * (3 - 2 * t) + layer(5);
}
