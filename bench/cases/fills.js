import * as api from "burst-rng";
import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import seedrandom from "seedrandom";
import { COUNT, cryptoBytes, loopOver, mathRandom, sfc32 } from "../rivals.js";

const rng = new api.Random(1);
const pure = xoroshiro128plus(1);

function filling(array, args, rivals) {
  return { count: array.length, ours: () => rng.fill(array, ...args), rivals };
}

export const fills = {
  "Float32 fill"(array = new Float32Array(COUNT)) {
    return filling(
      array,
      [],
      [
        { name: "Math.random", run: () => mathRandom(array), reach: 10, aim: 15 },
        { name: "sfc32, inlined", run: () => sfc32(array), reach: 2.2, aim: 3 },
        { name: "pure-rand", run: loopOver(array, () => uniformFloat32(pure)), reach: 6, aim: 8 },
        { name: "seedrandom", run: loopOver(array, seedrandom(1).quick) },
        { name: "seedrandom's alea", run: loopOver(array, seedrandom.alea(1)) },
      ],
    );
  },
  "Float64 fill"(array = new Float64Array(COUNT)) {
    return filling(
      array,
      [],
      [
        { name: "Math.random", run: () => mathRandom(array), reach: 5, aim: 7 },
        { name: "pure-rand", run: loopOver(array, () => uniformFloat64(pure)) },
        { name: "seedrandom", run: loopOver(array, seedrandom(1)) },
      ],
    );
  },
  "Bounded int32 fill"(array = new Int32Array(COUNT)) {
    const floored = loopOver(array, () => Math.floor(Math.random() * 1000));
    return filling(
      array,
      [0, 1000],
      [
        { name: "Math.random", run: floored, reach: 5, aim: 7 },
        { name: "pure-rand", run: loopOver(array, () => uniformInt(pure, 0, 999)) },
      ],
    );
  },
  "Byte fill"(array = new Uint8Array(COUNT)) {
    return filling(array, [], [{ name: "crypto.getRandomValues", run: () => cryptoBytes(array) }]);
  },
};

function sized(length) {
  const array = new Float32Array(length);
  const times = Math.ceil(COUNT / length);
  return {
    count: times * length,
    ours() {
      for (let i = 0; i < times; i++) rng.fill(array);
    },
    rivals: [
      {
        name: "Math.random",
        run() {
          for (let i = 0; i < times; i++) mathRandom(array);
        },
        ...(length === 16 && { reach: 1.5, aim: 3 }),
      },
    ],
  };
}

export const sizes = Object.fromEntries(
  [1, 4, 16, 256, 4096, 65536, 1e7, 1e8].map((length) => [
    `Float32 fills of ${length.toLocaleString("en")}`,
    () => sized(length),
  ]),
);

function besideDefault(Class) {
  const array = new Float32Array(COUNT);
  const engine = new Class(1);
  const rivals = [{ name: "Random", run: () => rng.fill(array), reach: 0.5, aim: 0.8 }];
  return { count: COUNT, ours: () => engine.fill(array), rivals };
}

export const engines = Object.fromEntries(
  Object.entries(api)
    .filter(([, Class]) => Class.createFromIndex && Class !== api.Random)
    .map(([name, Class]) => [`${name} Float32 fill`, () => besideDefault(Class)]),
);
