// What a game's logic draws: rollbacks, seeds from coordinates, rows and weights.

import { Random } from "burst-rng";
import { weighted } from "burst-rng/distributions";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { Contest, Group } from "../measure.js";
import { beside } from "../rivals.js";

/** Four ticks of 300 generators, each saved and drawn from, then eight ticks back and over again. */
function game<T>(
  make: (seed: number) => T,
  copy: (to: T, from: T) => T,
  roll: (rng: T) => number,
): () => void {
  const generators = (): T[] => Array.from({ length: 300 }, (_, i) => make(i));
  const [live, past, damage] = [
    generators(),
    Array.from({ length: 8 }, generators),
    new Int32Array(300),
  ];
  function run(from: number, to: number): void {
    for (let tick = from; tick < to; tick++) {
      const saved = past[tick & 7];
      for (let i = 0; i < live.length; i++) {
        saved[i] = copy(saved[i], live[i]);
        damage[i] = roll(live[i]) + roll(live[i]) + roll(live[i]);
      }
    }
  }
  let now = 0;
  return () => {
    run(now, (now += 4));
    for (let i = 0; i < live.length; i++) live[i] = copy(live[i], past[now & 7][i]);
    run(now - 8, now);
  };
}

function ourGame(copy: (to: Random, from: Random) => Random): () => void {
  return game(
    (seed) => new Random(seed),
    copy,
    (rng) => rng.nextInt(6),
  );
}

const rng = new Random(7);
const [ITEMS, WEIGHTS] = [
  ["coin", "potion", "crown"],
  [90, 9, 1],
];

function rows(count: number): Contest {
  const [array, options] = [new Float32Array(8 * count), { stride: 8 }];
  function byHand(): void {
    for (let last = count - 1; last > 0; last--) {
      const other = Math.floor(Math.random() * (last + 1));
      for (let k = 0; k < 8; k++) {
        const held = array[8 * last + k];
        array[8 * last + k] = array[8 * other + k];
        array[8 * other + k] = held;
      }
    }
  }
  return beside(count, () => rng.shuffle(array, options), "Math.random", byHand);
}

export const gameplay: Group = {
  "A rollback": () => ({
    count: 1200,
    ours: ourGame((to, from) => to.copyFrom(from)),
    rivals: [
      {
        name: "pure-rand",
        run: game(
          xoroshiro128plus,
          (_, from) => from.clone(),
          (each) => uniformInt(each, 0, 5),
        ),
        floor: 0.35,
        elsewhere: 1.5,
      },
      { name: "clone", run: ourGame((_, from) => from.clone()) },
      {
        name: "getState and setState",
        run: ourGame((to, from) => to.setState(from.getState())),
        floor: 10,
        elsewhere: 1,
      },
    ],
  }),
  "A seed of three integers"(x = 0) {
    const ours = (): number => new Random([1234, x++ & 1023, -7]).nextInt();
    return beside(
      1,
      ours,
      "a string",
      () => new Random(`${1234},${x++ & 1023},${-7}`).nextInt(),
      1,
    );
  },
  "Shuffling 10,000 rows": () => rows(10_000),
  "Shuffling 10 rows": () => rows(10),
  "pick by plain weights": (table = weighted(WEIGHTS)) =>
    beside(
      1,
      () => rng.pick(ITEMS, WEIGHTS),
      "weighted()",
      () => rng.pick(ITEMS, table),
    ),
  "sample by plain weights": (table = weighted(WEIGHTS)) =>
    beside(
      2,
      () => rng.sample(ITEMS, 2, WEIGHTS),
      "weighted()",
      () => rng.sample(ITEMS, 2, table),
    ),
};
