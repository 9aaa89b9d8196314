// Makes a process a well-used one: the package has met many classes, arrays, ranges and
// distributions.

import * as api from "burst-rng";
import * as d from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { SharedRandom } from "burst-rng/parallel";
import { repeat } from "./rivals.js";

const ROUNDS = 60;
const TYPES = [
  Float32Array,
  Float64Array,
  Int32Array,
  Uint32Array,
  Uint16Array,
  Int16Array,
  Uint8Array,
];

function useArrays(rng: api.Draws): void {
  for (const Type of TYPES) {
    const array = rng.fill(new Type(240));
    rng.fill(array, 0, 9);
    rng.fill(array, d.integers(6), { stride: 4 });
    rng.pick(rng.shuffle(array));
  }
  for (const list of [
    [1, 2, 3],
    [0.5, 1.5],
    ["a", "b", "c"],
    [{}, {}],
  ])
    rng.pick<unknown>(rng.shuffle(list));
}

function useDraws(rng: api.Draws): void {
  for (let i = 0; i < 20; i++) {
    rng.nextBool();
    rng.nextFloat();
    rng.nextFloat(1, 2.5);
    rng.nextFloat3();
    rng.nextDouble();
    rng.nextInt(9);
    rng.nextInt(2 ** 40);
    rng.nextInt2(9);
  }
  const spark = d.record({ at: d.inTorus(), life: d.uniform() });
  const all = [
    d.normal(),
    d.gamma(2),
    d.onSphere(),
    d.inDisc(),
    d.poisson(3),
    d.weighted([1, 2]),
    spark,
  ];
  for (const each of all) rng.next<unknown>(each);
}

function useNoise(): void {
  for (const type of ["simplex", "perlin", "value", "cellular"] as const) {
    const noise = new Noise({ seed: 1, type, octaves: 2 });
    for (let i = 0; i < 200; i++) noise.at(i, noise.at(i, 0.5, 3));
    for (const Type of TYPES) noise.fillGrid(new Type(64), { width: 8, height: 8 });
  }
}

export function age(): void {
  // Once `repeat` has met many functions it inlines none, so no case gains from coming first.
  for (const work of [Date.now, Math.random, String, () => 1, () => 2]) repeat(9, work)();
  const { Random, Pcg32, SplitMix64, Xoshiro128PlusPlus, Xoshiro256StarStar, Xorshift128 } = api;
  const classes = [
    Random,
    Pcg32,
    SplitMix64,
    Xoshiro128PlusPlus,
    Xoshiro256StarStar,
    Xorshift128,
    SharedRandom,
  ];
  const generators = classes.map((Class) => new Class(1));
  for (let round = 0; round < ROUNDS; round++) {
    for (const rng of generators) {
      useArrays(rng);
      useDraws(rng);
    }
    if (round % 10 === 0) useNoise();
  }
}
