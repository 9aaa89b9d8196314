// One call at a time. Each loop is written out, as it would be in a program.

import { Pcg32, Random } from "burst-rng";
import { gamma, inDisc, normal, onSphere, uniform, weighted } from "burst-rng/distributions";
import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { Contest, Group, Rival } from "../measure.js";
import { COUNT, fisherYates, loopOver, mathRandom, repeat, sfc32 } from "../rivals.js";

const MANY = 2 ** 17;
const LOOP = 2 ** 10;
const FEW = 2 ** 13;
const NAMES = ["coin", "potion", "crown"];

const plain = (run: () => void, floor?: number): Rival => ({ name: "Math.random", run, floor });

/**
 * `MANY` draws beside the same on Math.random, in loops of `LOOP`. One very long loop would time the
 * code that a JS engine swaps in while the loop runs, which a program that draws every frame never keeps.
 */
function draws(
  Type: typeof Float32Array | typeof Float64Array | typeof Int32Array,
  ours: (i: number) => number,
  theirs: (i: number) => number,
  floor?: number,
): Contest {
  const out = new Type(LOOP);
  const many = (draw: typeof ours): (() => void) => repeat(MANY / LOOP, loopOver(out, draw));
  return { count: MANY, ours: many(ours), rivals: [plain(many(theirs), floor)] };
}

/** Work that nobody would write on Math.random, so it has only its nanoseconds. */
function alone(ours: (i: number) => number): Contest {
  return { count: FEW, ours: loopOver(new Float32Array(FEW), ours), rivals: [] };
}

function shuffles(
  rng: Random,
  array: number[] | Int32Array | Float64Array,
  floor?: number,
): Contest {
  const deals = new Int32Array(Math.ceil(MANY / array.length));
  const theirs = fisherYates(array);
  const run = loopOver(deals, () => (theirs(), 0));
  const ours = loopOver(deals, () => (rng.shuffle(array), 0));
  return { count: deals.length * array.length, ours, rivals: [plain(run, floor)] };
}

function shortFills(
  out: Float32Array | Float64Array | Int32Array,
  ours: () => unknown,
  theirs: () => number,
  floor: number,
): Contest {
  const turns = new Int32Array(MANY / out.length);
  const one = loopOver(out, theirs);
  return {
    count: MANY,
    ours: loopOver(turns, () => (ours(), 0)),
    rivals: [
      plain(
        loopOver(turns, () => (one(), 0)),
        floor,
      ),
    ],
  };
}

const indices = (length: number): number[] => Array.from({ length }, (_, i) => i);

export const calls: Group = {
  "nextFloat()"() {
    const [rng, pure, out] = [new Random(1), xoroshiro128plus(1), new Float32Array(MANY)];
    const contest = draws(
      Float32Array,
      () => rng.nextFloat(),
      () => Math.random(),
      2,
    );
    contest.rivals.push(
      { name: "pure-rand", run: loopOver(out, () => uniformFloat32(pure)) },
      { name: "sfc32, inlined", run: () => sfc32(out) },
    );
    return contest;
  },
  "nextFloat(-5, 5)": (rng = new Random(1)) =>
    draws(
      Float32Array,
      () => rng.nextFloat(-5, 5),
      () => Math.random() * 10 - 5,
      1.2,
    ),
  "nextInt(6)": (rng = new Random(1)) =>
    draws(
      Int32Array,
      () => rng.nextInt(6),
      () => Math.floor(Math.random() * 6),
      1.2,
    ),
  "nextFloat3(-1, 1)": (rng = new Random(1)) =>
    draws(
      Float32Array,
      () => {
        const v = rng.nextFloat3(-1, 1);
        return v[0] + v[1] + v[2];
      },
      () => 2 * Math.random() - 1 + (2 * Math.random() - 1) + (2 * Math.random() - 1),
      0.7,
    ),
  "nextBool(0.05)": (rng = new Random(1)) =>
    draws(
      Int32Array,
      () => +rng.nextBool(0.05),
      () => +(Math.random() < 0.05),
    ),
  "pick(names)": (rng = new Random(1)) =>
    draws(
      Int32Array,
      () => rng.pick(NAMES).length,
      () => NAMES[Math.floor(Math.random() * NAMES.length)].length,
      0.6,
    ),
  "5,000 generators in turn"(crowd = indices(5000).map((i) => Random.createFromIndex(i))) {
    const out = new Float32Array(crowd.length);
    const ours = loopOver(out, (i) => crowd[i].nextFloat());
    return { count: out.length, ours, rivals: [plain(() => mathRandom(out), 0.5)] };
  },
  "Fills of 16": (rng = new Random(1), few = new Float32Array(16)) =>
    shortFills(
      few,
      () => rng.fill(few),
      () => Math.random(),
      2,
    ),
  "Fills of 16 in a range": (rng = new Random(1), few = new Float32Array(16)) =>
    shortFills(
      few,
      () => rng.fill(few, -1, 1),
      () => Math.random() * 2 - 1,
      1.5,
    ),
  "next(normal(i, 1))": (rng = new Random(1)) => alone((i) => rng.next(normal(i, 1))),
  "next(onSphere())": (rng = new Random(1)) => alone(() => rng.next(onSphere())[0]),
  "pick(names, weighted([90, 9, n]))": (rng = new Random(1)) =>
    alone((i) => rng.pick(NAMES, weighted([90, 9, 1 + (i & 3)])).length),
  "A text seed and a draw": (tiles = indices(FEW).map((i) => `tile ${i}`)) =>
    alone((i) => new Random(tiles[i]).nextFloat()),
  "clone() and two draws": (rng = new Random(1)) =>
    alone(() => rng.nextFloat() + rng.clone().nextFloat()),
  "Shuffle of an Int32Array": () => shuffles(new Random(1), Int32Array.from(indices(COUNT)), 2.5),
  "Shuffles of 52 cards": () => shuffles(new Random(1), indices(52), 1),
  "Strided fill"() {
    const [rng, sparks, life] = [new Random(1), new Float32Array(8 * MANY), uniform(1, 3)];
    function run(): void {
      for (let i = 7; i < sparks.length; i += 8) sparks[i] = 1 + 2 * Math.random();
    }
    return {
      count: MANY,
      ours: () => rng.fill(sparks, life, { stride: 8, offset: 7 }),
      rivals: [plain(run, 2.5)],
    };
  },
};

/** The same kinds of call with other classes, types, ranges and distributions. */
export const siblings: Group = {
  "Pcg32 nextFloat()": (rng = new Pcg32(1)) =>
    draws(
      Float32Array,
      () => rng.nextFloat(),
      () => Math.random(),
      2,
    ),
  "nextDouble()": (rng = new Random(1)) =>
    draws(
      Float64Array,
      () => rng.nextDouble(),
      () => Math.random(),
      1.2,
    ),
  "nextDouble(0.7, n)": (rng = new Random(1)) =>
    draws(
      Float64Array,
      (i) => rng.nextDouble(0.7, i + 1),
      (i) => 0.7 + Math.random() * (i + 0.3),
      1.2,
    ),
  "nextInt(1, 7)": (rng = new Random(1)) =>
    draws(
      Int32Array,
      () => rng.nextInt(1, 7),
      () => 1 + Math.floor(Math.random() * 6),
      1.2,
    ),
  "nextInt(1, 1e9)": (rng = new Random(1)) =>
    draws(
      Int32Array,
      () => rng.nextInt(1, 1e9),
      () => 1 + Math.floor(Math.random() * 999999999),
      1.2,
    ),
  "nextInt3(100)": (rng = new Random(1)) => alone(() => rng.nextInt3(100)[2]),
  "Float64 fills of 16": (rng = new Random(1), few = new Float64Array(16)) =>
    shortFills(
      few,
      () => rng.fill(few),
      () => Math.random(),
      2,
    ),
  "Int32 fills of 16 in a range": (rng = new Random(1), few = new Int32Array(16)) =>
    shortFills(
      few,
      () => rng.fill(few, 0, 9),
      () => Math.floor(Math.random() * 9),
      1.5,
    ),
  "next(gamma(n))": (rng = new Random(1)) => alone((i) => rng.next(gamma(1 + i))),
  "next(inDisc({ radius }))": (rng = new Random(1)) =>
    alone((i) => rng.next(inDisc({ radius: i }))[0]),
  "createFromIndex and 3 draws": () =>
    alone((i) => {
      const own = Random.createFromIndex(i, 7);
      return own.nextFloat() + own.nextFloat() + own.nextFloat();
    }),
  "getState() and a draw": (rng = new Random(1)) =>
    alone(() => rng.nextFloat() + rng.getState().version),
  "Shuffle of a Float64Array": () =>
    shuffles(new Random(1), Float64Array.from(indices(COUNT)), 2.5),
};
