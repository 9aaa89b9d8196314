import * as api from "burst-rng";
import { normal } from "burst-rng/distributions";
import { randomNormal } from "d3-random";
import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import seedrandom from "seedrandom";
import type { Contest, Group, Rival } from "../measure.js";
import { COUNT, cryptoBytes, loopOver, mathRandom, polarNormals, sfc32 } from "../rivals.js";

function filling(array: api.TypedArray, args: api.FillArguments, ...rivals: Rival[]): Contest {
  const rng = new api.Random(1);
  return {
    count: array.length,
    ours: () => rng.fill(array as Float32Array, ...(args as [])),
    rivals,
  };
}

function normals(array: Float32Array | Float64Array): Contest {
  return filling(
    array,
    [normal(0, 1)],
    { name: "the polar method", run: () => polarNormals(array) },
    { name: "d3-random", run: loopOver(array, randomNormal(0, 1)) },
  );
}

export const fills: Group = {
  "Float32 fill": (array = new Float32Array(COUNT), pure = xoroshiro128plus(1)) =>
    filling(
      array,
      [],
      { name: "Math.random", run: () => mathRandom(array), floor: 10, aim: 15 },
      { name: "sfc32, inlined", run: () => sfc32(array), floor: 2.2, aim: 3 },
      { name: "pure-rand", run: loopOver(array, () => uniformFloat32(pure)), floor: 6, aim: 8 },
      { name: "seedrandom's alea", run: loopOver(array, seedrandom.alea("1")) },
    ),
  "Float64 fill": (array = new Float64Array(COUNT)) =>
    filling(array, [], {
      name: "Math.random",
      run: loopOver(array, () => Math.random()),
      floor: 5,
      aim: 7,
    }),
  "Bounded int32 fill"(array = new Int32Array(COUNT)) {
    const run = loopOver(array, () => Math.floor(Math.random() * 1000));
    return filling(array, [0, 1000], { name: "Math.random", run, floor: 5, aim: 7 });
  },
  "Byte fill": (array = new Uint8Array(COUNT)) =>
    filling(array, [], { name: "crypto.getRandomValues", run: () => cryptoBytes(array) }),
  "Float32 normals": () => normals(new Float32Array(COUNT / 4)),
  "Float64 normals": () => normals(new Float64Array(COUNT / 4)),
};

function sized(length: number, floor?: number): Contest {
  const [rng, array] = [new api.Random(1), new Float32Array(length)];
  const turns = new Int32Array(Math.ceil(COUNT / length));
  const rivals = [
    { name: "Math.random", run: loopOver(turns, () => (mathRandom(array), 0)), floor },
  ];
  return {
    count: turns.length * length,
    ours: loopOver(turns, () => (rng.fill(array), 0)),
    rivals,
  };
}

export const sizes: Group = {
  "Float32 fills of 1": () => sized(1),
  "Float32 fills of 256": () => sized(256),
  "Float32 fills of 4,096": () => sized(4096),
  "Float32 fill of 10^7": () => sized(1e7, 10),
  "The same, making the array too": () => ({
    count: 1e7,
    ours: () => new api.Random(42).fill(new Float32Array(1e7)),
    rivals: [{ name: "Math.random", run: () => mathRandom(new Float32Array(1e7)) }],
  }),
};

function besideDefault(Class: typeof api.Random): Contest {
  const [array, engine, rng] = [new Float32Array(COUNT), new Class(1), new api.Random(1)];
  const rivals = [{ name: "Random", run: () => rng.fill(array), floor: 0.5, aim: 0.8 }];
  return { count: COUNT, ours: () => engine.fill(array), rivals };
}

export const engines: Group = Object.fromEntries(
  Object.entries(api)
    .filter(([, Class]) => "createFromIndex" in Class && Class !== api.Random)
    .map(([name, Class]) => [name, () => besideDefault(Class as typeof api.Random)]),
);
