// Matrices of instances, and their places on a terrain.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { Noise, planar } from "burst-rng/noise";
import { createNoise2D } from "simplex-noise";
import type { Contest, Group } from "../measure.js";
import { beside } from "../rivals.js";

const rng = new Random(7);
const spin = d.quaternion({ axis: [0, 1, 0] });
const position = d.inBox({ min: [0, 0, 0], max: [500, 0, 500] });
const tuft = d.transform({ position, rotation: spin, scale: d.uniform(0.5, 1.5) });
const height = planar(new Noise({ seed: 1, octaves: 5 }));
const flat = createNoise2D(() => 0.37);

/** It writes only the elements that are not 0. */
function byHand(array: Float32Array, octaves: number): void {
  for (let at = 0; at < array.length; at += 16) {
    const angle = 2 * Math.PI * Math.random();
    const scale = (array[at + 5] = 0.5 + Math.random());
    const x = (array[at + 12] = 500 * Math.random());
    const z = (array[at + 14] = 500 * Math.random());
    let y = 0;
    for (let f = 1; f < 1 << octaves; f *= 2) y += flat(0.01 * f * x, 0.01 * f * z) / f;
    array[at] = array[at + 10] = scale * Math.cos(angle);
    array[at + 8] = scale * Math.sin(angle);
    array[at + 2] = -array[at + 8];
    array[at + 13] = y;
    array[at + 15] = 1;
  }
}

function matrices(count: number, floor?: number, elsewhere?: number): Contest {
  const array = new Float32Array(16 * count);
  return beside(
    count,
    () => rng.fill(array, tuft),
    "Math.random",
    () => byHand(array, 0),
    floor,
    elsewhere,
  );
}

function onTerrain(count: number, floor?: number, elsewhere?: number): Contest {
  const array = new Float32Array(16 * count);
  const [places, heights] = [
    { array, size: 3, stride: 16, offset: 12 },
    { stride: 16, offset: 13 },
  ];
  const ours = (): unknown => height.fillPoints(rng.fill(array, tuft), places, 3, heights);
  return beside(count, ours, "simplex-noise", () => byHand(array, 5), floor, elsewhere);
}

function turns(count: number, any = d.quaternion()): Contest {
  const array = new Float32Array(4 * count);
  return beside(
    count,
    () => rng.fill(array, spin),
    "any rotation",
    () => rng.fill(array, any),
  );
}

function attribute(count: number): Contest {
  const [array, heights] = [rng.fill(new Float32Array(3 * count), 500), new Float32Array(count)];
  const ours = (): unknown => height.fillPoints(heights, { array, size: 3 }, 3);
  return beside(count, ours, "a plain list", () => height.fillPoints(heights, array, 3));
}

export const instances: Group = {
  "20,000 matrices": () => matrices(20_000, 2, 0.8),
  "10 matrices": () => matrices(10),
  "20,000 matrices on a terrain": () => onTerrain(20_000, 3.5, 2.5),
  "10 matrices on a terrain": () => onTerrain(10),
  "Turns about an axis": () => turns(4096),
  "10 turns about an axis": () => turns(10),
  "An attribute of points": () => attribute(4096),
  "An attribute of 10 points": () => attribute(10),
};
