import { Random } from "burst-rng";
import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { COUNT, fisherYates, loopOver, mathRandom, sfc32 } from "../rivals.js";

const rng = new Random(1);
const pure = xoroshiro128plus(1);

function calling(array, next, rivals) {
  return { count: array.length, ours: loopOver(array, next), rivals };
}

function shuffling(array, targets) {
  const rivals = [
    { name: "Fisher-Yates on Math.random", run: () => fisherYates(array), ...targets },
  ];
  return { count: array.length, ours: () => rng.shuffle(array), rivals };
}

const indices = (length) => Array.from({ length }, (_, i) => i);

export const calls = {
  "nextFloat()"(array = new Float32Array(COUNT)) {
    return calling(array, () => rng.nextFloat(), [
      { name: "Math.random", run: () => mathRandom(array), reach: 2, aim: 4 },
      { name: "pure-rand", run: loopOver(array, () => uniformFloat32(pure)) },
      { name: "sfc32, inlined", run: () => sfc32(array) },
    ]);
  },
  "nextDouble()"(array = new Float64Array(COUNT)) {
    return calling(array, () => rng.nextDouble(), [
      { name: "Math.random", run: () => mathRandom(array) },
    ]);
  },
  "nextFloat(-5, 5)"(array = new Float32Array(COUNT)) {
    return calling(array, () => rng.nextFloat(-5, 5), [
      { name: "Math.random", run: loopOver(array, () => Math.random() * 10 - 5) },
    ]);
  },
  "nextInt(1000)"(array = new Int32Array(COUNT)) {
    return calling(array, () => rng.nextInt(1000), [
      { name: "Math.random", run: loopOver(array, () => Math.floor(Math.random() * 1000)) },
      { name: "pure-rand", run: loopOver(array, () => uniformInt(pure, 0, 999)) },
    ]);
  },
  "createFromIndex and 3 draws"(array = new Float32Array(COUNT / 16)) {
    const entity = (index) => {
      const own = Random.createFromIndex(index, 7);
      return own.nextFloat() + own.nextFloat() + own.nextFloat();
    };
    const forty = new Float32Array(40 * array.length);
    return calling(array, entity, [
      { name: "40 Math.random calls", run: () => mathRandom(forty), reach: 1, aim: 4 },
    ]);
  },
  "Shuffle of an Int32Array": () =>
    shuffling(Int32Array.from(indices(COUNT)), { reach: 3, aim: 6 }),
  "Shuffle of an Array": () => shuffling(indices(COUNT)),
  "Shuffles of 52 cards"(deck = indices(52)) {
    const hands = (deal) => loopOver(new Int32Array(1000), () => (deal(), deck[0]));
    return {
      count: 52 * 1000,
      ours: hands(() => rng.shuffle(deck)),
      rivals: [{ name: "Fisher-Yates on Math.random", run: hands(() => fisherYates(deck)) }],
    };
  },
};
