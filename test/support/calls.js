// Every kind of call on a generator, for the model test. Each entry of CALLS makes its choices
// once, and returns a function that gives the call's result on any generator.

import * as d from "burst-rng/distributions";
import { planFill, runTask } from "burst-rng/parallel";
import { DISTRIBUTIONS } from "./catalogue.js";
import { FLOAT_TYPES, TYPES } from "./classes.js";

/** Seeded choices that share nothing with the package: Park and Miller's minimal standard. */
export function chooser(seed) {
  const int = (n) => Math.floor(((seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff) * n);
  int(1);
  int(1);
  return { int, any: (...items) => items[int(items.length)] };
}

const ones = (length) => new Array(length).fill(1);
const SHAPES = DISTRIBUTIONS.map(([name, args]) => d[name](...args));
const spark = d.record({ position: d.inSphere(), color: d.colorHsv(), life: d.gamma(2) });
const RECORDS = [
  spark,
  d.record({ age: 0, tint: d.colorHex(d.colorRgb()), up: [0, 1.5] }),
  d.record({ spark, kind: d.weighted([1, 2]), id: d.integers(2 ** 20) }),
];
const WIDE = [
  d.dirichlet(ones(100)),
  d.dirichlet(ones(3000)),
  d.multinomial(9, new Array(700).fill(1 / 700)),
  d.record(Object.fromEntries(ones(90).map((_, i) => [`field${i}`, d.normal()]))),
];

const size = ({ int, any }) => any(int(5), int(70), int(600), int(6000));
const range = ({ any }) => any([], [9], [2, 100]);
const distribution = ({ any }) => any(any(...SHAPES), any(...SHAPES), any(...RECORDS));

const SHEAR = [1, 0, 2, 0, 0, -3, 0, 0, 1, 1, 1, 0, 4, 5, 6, 1];
/** Plain shapes, each with a matrix that suits it. */
const MOVED = [
  [d.inDisc(), [0, 2, 0, -1, 0, 0, 3, 4, 1]],
  [d.onSphere({ normal: true }), SHEAR],
  [d.scaled(d.inCone(), d.oneOf([1, 2])), { elements: SHEAR }],
];

const chance = ({ int }) => int(101) / 100;
const shape = ({ int }) => 0.2 + int(30) / 4;
const above = ({ int }) => 10 + int(99);
/** For `fillEach`: a distribution, a type of array, and how to choose each of two parameters. */
const PAIRED = [
  [d.uniform, Float32Array, shape, above],
  [d.integers, Int16Array, ({ int }) => int(9), above],
  [d.logNormal, Float64Array, shape, chance],
  [d.beta, Float64Array, shape, shape],
  [d.binomial, Uint8Array, above, chance],
];

/** An array for each field, and with `apart` for each component. */
export function arraysFor({ fields, offsets, dimensions }, Type, slots, apart) {
  if (offsets) {
    const arrays = fields.map(([name, field]) => [name, arraysFor(field, Type, slots, apart)]);
    return Object.fromEntries(arrays);
  }
  return apart ? ones(dimensions).map(() => new Type(slots)) : new Type(slots * dimensions);
}

const method =
  (name, ...args) =>
  (rng) =>
    rng[name](...args);

export const CALLS = {
  scalar: (c) =>
    method(`next${c.any("Int", "UInt", "Float", "Double", "Long", "ULong")}`, ...range(c)),
  bool: (c) => method(`nextBool${c.any("", 2, 3, 4)}`, c.any(undefined, 0.3)),
  vector: (c) =>
    method(`next${c.any("Int", "UInt", "Float", "Double")}${c.any(2, 3, 4)}`, ...range(c)),
  "wide integer": () => method("nextInt", 2 ** 45),
  "many draws"(c) {
    const length = size(c) >> 2;
    return (rng) => Float64Array.from({ length }, () => rng.nextFloat());
  },
  next: (c) => method("next", c.any(distribution(c), distribution(c), c.any(...WIDE))),
  range(c) {
    const [Type, count, bounds] = [c.any(...TYPES), size(c), range(c)];
    const layout = c.any([], [{ stride: 3, offset: c.int(3) }]);
    return (rng) => rng.fill(new Type(3 * count), ...bounds, ...layout);
  },
  interleaved(c) {
    const [Type, count, made] = [c.any(...FLOAT_TYPES), size(c) >> 2, distribution(c)];
    const stride = made.dimensions + c.any(0, 2);
    const layout = { stride, offset: c.int(stride - made.dimensions + 1) };
    return (rng) => rng.fill(new Type(stride * count), made, layout);
  },
  "several arrays"(c) {
    const [Type, count, made] = [c.any(...FLOAT_TYPES), size(c) >> 2, distribution(c)];
    const apart = c.any(true, false);
    return (rng) => rng.fill(arraysFor(made, Type, count, apart), made);
  },
  slots(c) {
    const [Type, slots] = [c.any(...FLOAT_TYPES), 1 + (size(c) >> 2)];
    const [made, count, apart] = [distribution(c), c.int(slots + 1), c.any(true, false)];
    const indices = Array.from({ length: count }, () => c.int(slots));
    const options = c.any({ count }, { indices }, { count, start: c.int(slots) });
    return c.any(
      (rng) => rng.fill(arraysFor(made, Type, slots, apart), made, options),
      (rng) => rng.fill(new Int16Array(slots), 9, options),
    );
  },
  matrix(c) {
    const [Type, count, apart] = [c.any(...FLOAT_TYPES), size(c) >> 2, c.any(true, false)];
    const matrix = ones(16).map((_, i) => (i % 4 === 3 ? +(i === 15) : c.int(9) - 4));
    const options = { matrix, [c.any("points", "directions")]: ["position"] };
    return (rng) => rng.fill(arraysFor(spark, Type, count, apart), spark, options);
  },
  fillEach(c) {
    const make = c.any(d.poisson, d.gamma, d.normal, d.exponential, d.rayleigh);
    const [Type, length] = [c.any(...FLOAT_TYPES), size(c) >> (make === d.rayleigh ? 6 : 2)];
    const params = Array.from({ length }, () => 0.5 + c.int(40));
    return (rng) => d.fillEach(rng, new Type(length), make, params);
  },
  respawn(c) {
    const [Type, slots] = [c.any(...FLOAT_TYPES), 1 + (size(c) >> 2)];
    const [made, matrix] = c.any(...MOVED);
    const count = c.int(slots + 1);
    const indices = Uint32Array.from({ length: slots }, () => c.int(slots));
    const options = { matrix, count, ...c.any({ indices }, { start: c.int(slots) }) };
    return (rng) => rng.fill(new Type(slots * made.dimensions), made, options);
  },
  "fillEach of two lists"(c) {
    const [make, Type, first, second] = c.any(...PAIRED);
    const length = size(c) >> 2;
    const lists = [first, second].map((draw) => Float64Array.from({ length }, () => draw(c)));
    return (rng) => d.fillEach(rng, new Type(length), make, ...lists);
  },
  "fillEach in place"(c) {
    const chances = Float32Array.from({ length: size(c) >> 2 }, () => chance(c));
    return (rng) => {
      const array = chances.slice();
      return d.fillEach(rng, array, d.bernoulli, array);
    };
  },
  narrow(c) {
    const [count, made] = [size(c), c.any(d.colorRgb(), d.poisson(3), d.weighted([1, 2]))];
    return (rng) => rng.fill(new Uint8Array(4 * count), made);
  },
  wide(c) {
    const made = c.any(...WIDE);
    const count = 1 + c.int(6000 / made.dimensions);
    return (rng) => rng.fill(new Float64Array(count * made.dimensions), made);
  },
  shuffle(c) {
    const [Type, length] = [c.any(Array, Int32Array, Float64Array, Uint8Array), size(c) >> 2];
    return (rng) => rng.shuffle(Type.from({ length }, (_, i) => i));
  },
  rows(c) {
    const [Type, stride, rows] = [
      c.any(Array, Float64Array, Uint8Array),
      2 + c.int(4),
      size(c) >> 3,
    ];
    return (rng) =>
      rng.shuffle(
        Type.from({ length: stride * rows }, (_, i) => i),
        { stride },
      );
  },
  pick: (c) =>
    method("pick", c.any("abc", [1, 2, 3]), c.any(undefined, [1, 2, 3], d.weighted([1, 2, 3]))),
  sample: (c) => method("sample", 99, c.int(99), c.any(undefined, ones(99), d.weighted(ones(99)))),
};

/** The calls that a SharedRandom lacks. */
export const MOVES = {
  advance(c) {
    const words = c.any(size(c), size(c), 2n ** BigInt(c.int(70)));
    return (rng) => rng.advance(words).nextInt();
  },
  tasks(c) {
    const made = c.any(d.normal(), d.oneOf([1, 2, 8], [7, 2, 1]), spark);
    const whole = { type: "Float32Array", length: (size(c) >> 2) * made.dimensions };
    const parts = { parts: 1 + c.int(3), multipleOf: 1 + c.int(9) };
    const scratch = new Float32Array(whole.length);
    return (rng) =>
      planFill(rng, whole, parts, made).map((task) =>
        runTask(task, scratch, { slice: true }).slice(),
      );
  },
  emitter(c) {
    const [Type, slots, [made, matrix]] = [
      c.any(...FLOAT_TYPES),
      1 + (size(c) >> 2),
      c.any(...MOVED),
    ];
    const counts = [c.int(9), c.int(slots), c.int(9)];
    return (rng) => {
      const target = new Type(slots * made.dimensions);
      const emitter = new d.Emitter(rng, target, made);
      for (const count of counts) emitter.emit(count, { matrix });
      return [target, emitter.getState()];
    };
  },
  clone: () => (rng) => rng.clone().fill(new Int32Array(90)),
  copyFrom(c) {
    const [ahead, length] = [size(c), c.int(40)];
    return (rng) => {
      const saved = new rng.constructor(1).copyFrom(rng);
      rng.fill(new Int32Array(ahead));
      rng.copyFrom(saved);
      return [saved.fill(new Int32Array(length)), rng.nextInt()];
    };
  },
  split: () => (rng) => rng.split().getState(),
  setState: () => (rng) => rng.setState(rng.getState()).nextInt(),
};

/** Yields `[name, call]`, in runs of 1 to 40 of the same call. */
export function* program(seed, runs, calls) {
  const c = chooser(seed);
  const names = Object.keys(calls);
  for (let run = 0; run < runs; run++) {
    // Every kind comes at least once.
    const name = run % 2 === 0 ? names[(run >> 1) % names.length] : c.any(...names);
    const call = calls[name](c);
    for (let left = 1 + c.int(c.any(4, 40)); left > 0; left--) yield [name, call];
  }
}
