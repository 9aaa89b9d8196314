// Generators, noise and distributions as ordinary objects: copied, frozen, proxied and subclassed.

import { reactive, readonly, ref } from "@vue/reactivity";
import { Random, restore } from "burst-rng";
import * as d from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { createPool, planFill, runTask, SharedRandom } from "burst-rng/parallel";
import fc from "fast-check";
import _ from "lodash";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import stored from "../fixtures/stored-v1.json";
import { DISTRIBUTIONS } from "../support/catalogue.js";
import { CLASSES } from "../support/classes.js";
import {
  expectRejected,
  expectSameBits,
  forAll,
  json,
  shared,
  times,
  words,
} from "../support/helpers.js";

/** The plainest kind, which throws if it meets a typed array. */
function deepFreeze(object) {
  for (const key of Reflect.ownKeys(object)) {
    if (Object(object[key]) === object[key]) deepFreeze(object[key]);
  }
  return Object.freeze(object);
}

const sortKeys = (value) =>
  JSON.parse(JSON.stringify(value), (_key, x) =>
    _.isPlainObject(x) ? Object.fromEntries(Object.entries(x).sort()) : x,
  );
const READ_ONLY = /frozen or read-only generator/;

test("a deep copy gives the word that follows in the published stream", () => {
  const rng = new Random(42);
  rng.nextUInt();
  expect([_.cloneDeep(rng).nextUInt(), rng.nextUInt()]).toEqual([1557904961, 1557904961]);
});

describe.each([...CLASSES, ["SharedRandom", SharedRandom]])("%s", (_name, Class) => {
  const expected = words(new Class(42), 6000);
  const used = (count) => {
    const rng = new Class(42);
    times(count, () => rng.nextUInt());
    return rng;
  };

  test.each([0, 1, 100, 3000])("a deep copy after %d draws is independent", (count) => {
    const rng = used(count);
    const copy = _.cloneDeep(rng);
    for (const each of [rng, copy]) {
      expect(times(2000, () => each.nextUInt())).toEqual([...expected.slice(count, count + 2000)]);
    }
  });

  test.each([0, 1, 16, 3000])("frozen after %d draws, it refuses to move", (count) => {
    const rng = deepFreeze(used(count));
    const array = new Float64Array(500);
    for (const act of [() => rng.nextUInt(), () => rng.nextDouble(), () => rng.fill(array)]) {
      expect(act).toThrow(TypeError);
      // A draw from the buffer has the JS engine's own message.
      expect(act).toThrow(/read.only/);
    }
    expect(() => rng.fill(array)).toThrow(READ_ONLY);
    expectSameBits(array, new Float64Array(500));
    times(100, (i) => expect(used(i).nextUInt()).toBe(expected[i]));
    expect((rng.clone?.() ?? _.cloneDeep(rng)).nextUInt()).toBe(expected[count]);
  });

  test("a reactive proxy and its target are one generator, and a read-only one cannot move", () => {
    const raw = used(1);
    const proxy = ref(raw).value;
    const drawn = times(300, (i) => (i % 3 ? raw : proxy).nextUInt());
    expect([...drawn, ...words(proxy, 200)]).toEqual([...expected.slice(1, 501)]);
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect(() => readonly(raw).nextUInt()).toThrow(READ_ONLY);
    expect(raw.nextUInt()).toBe(expected[501]);
  });

  test("a method without its generator throws", () => {
    const rng = new Class(1);
    for (const name of ["nextFloat", "nextInt2", "nextBool3", "fill", "pick", "shuffle"]) {
      expect(() => [1, 2].map(rng[name])).toThrow(TypeError);
    }
  });
});

describe.each(CLASSES)("%s", (_name, Class) => {
  test("takes its own state through a proxy, and a read-only one can be saved", () => {
    const box = ref(new Class(1));
    box.value.nextInt();
    box.value.setState(reactive(box.value.getState()));
    expect(readonly(box.value).getState()).toEqual(new Class(1).advance(1).getState());
    expect(readonly(box.value).clone().nextInt()).toBe(box.value.nextInt());
  });

  test("copies of one without a seed agree", () => {
    const rng = new Class();
    const copies = [_.cloneDeep(rng), rng.clone(), deepFreeze(_.cloneDeep(rng)).clone()];
    const first = rng.nextInt();
    for (const copy of [...copies, new Class(rng.seed)]) expect(copy.nextInt()).toBe(first);
  });

  test("a subclass makes its own kind, with the streams of its base", () => {
    class Level extends Class {
      sides = 6;
      constructor(n) {
        super(`level ${n}`);
        this.n = n;
      }
    }
    class Strict extends Class {
      constructor({ n }) {
        super(`level ${n}`);
      }
    }
    for (const make of [
      (rng) => rng.split(),
      (rng) => rng.clone(),
      (rng) => rng.constructor.createFromIndex(5, "a"),
      (rng) => rng.constructor.createFromTime(5),
      (rng) => rng.constructor.createForEcs(1, 2),
    ]) {
      for (const rng of [new Level(3), new Strict({ n: 3 })]) {
        const made = make(rng);
        expect(made.constructor).toBe(rng.constructor);
        expect(made.getState()).toEqual(make(new Class("level 3")).getState());
      }
    }
    expect(new Level(3).clone()).toMatchObject({ n: 3, sides: 6 });
  });

  test("the clone of a subclass that draws as it is made stays in step", () => {
    class Tinted extends Class {
      tint = this.nextFloat();
    }
    const rng = new Tinted(1);
    expect(rng.clone().getState()).toEqual(rng.getState());
  });

  test("a generator in place of a state names the remedy", () => {
    const rng = new Class(1);
    for (const act of [() => restore(structuredClone(rng)), () => rng.setState(new Class(2))]) {
      expectRejected(rng, act, TypeError, "must come from getState()");
    }
  });
});

test("draws, copies, freezes, clones and restores interleave, and each stream stays its own", () => {
  const streams = CLASSES.map(([, Class]) => words(new Class(9), 200_000));
  const ACTS = [
    "draw",
    "draw",
    "pairs",
    "fill",
    "skip",
    "copy",
    "freeze",
    "clone",
    "restore",
    "proxy",
  ];
  const step = fc.tuple(fc.constantFrom(...ACTS), fc.nat(), fc.oneof(fc.nat(40), fc.nat(2500)));
  forAll(
    [fc.array(step, { minLength: 20, maxLength: 70 }), fc.nat()],
    (steps, first) => {
      const all = times(4, (i) => (first + i) % CLASSES.length).map((engine) => ({
        rng: new CLASSES[engine][1](9),
        stream: streams[engine],
        at: 0,
      }));
      const expectNext = (each, got) => {
        expectSameBits(Uint32Array.from(got), each.stream.subarray(each.at, each.at + got.length));
        each.at += got.length;
      };
      for (const [act, which, count] of steps) {
        const each = all[which % all.length];
        const { rng } = each;
        if (act === "draw")
          expectNext(
            each,
            times(count, () => rng.nextUInt()),
          );
        if (act === "pairs") {
          expectNext(
            each,
            new Uint32Array(BigUint64Array.from(times(count >> 1, () => rng.nextULong())).buffer),
          );
        }
        if (act === "fill") expectNext(each, words(rng, count));
        if (act === "skip") [each.at] = [each.at + count, rng.advance(count)];
        if (act === "proxy") expectNext(each, [reactive(rng).nextUInt()]);
        if (act === "copy") all.push({ ...each, rng: _.cloneDeep(rng) });
        if (act === "clone") all.push({ ...each, rng: rng.clone() });
        if (act === "restore") all.push({ ...each, rng: restore(json(rng)) });
        if (act === "freeze") each.rng = deepFreeze(rng).clone();
      }
      for (const each of all)
        expectNext(
          each,
          times(70, () => each.rng.nextUInt()),
        );
    },
    150,
  );
});

test("a Noise may be frozen, copied or proxied, and its JSON is its options", () => {
  const noise = new Noise({ octaves: 2 });
  const copies = [_.cloneDeep(noise), reactive(noise), readonly(noise), deepFreeze(noise)];
  const twin = new Noise(json(noise));
  expect(json(noise)).toEqual(noise.options);
  for (const copy of copies) {
    expect([copy.at(1, 2), copy.at(1, 2, 3)]).toEqual([twin.at(1, 2), twin.at(1, 2, 3)]);
  }
});

describe.each(DISTRIBUTIONS)("%s(%j)", (name, args) => {
  const make = () => d[name](...args);
  const draw = (distribution) =>
    new Random(1).fill(new Float64Array(9 * distribution.dimensions), distribution);

  test("may be copied, frozen, proxied, or stored with its keys sorted", () => {
    const expected = draw(make());
    const clones = [_.cloneDeep, structuredClone, deepFreeze, reactive, readonly, sortKeys];
    for (const copy of [...clones, (x) => json(structuredClone(x))]) {
      expectSameBits(draw(copy(make())), expected);
    }
    const [task] = planFill(new Random(1), expected, 1, reactive(make()));
    expectSameBits(runTask(sortKeys(task)), expected);
  });
});

test.each(stored.cases)("frozen: $name is stored as version 1 had it", ({ name, args, json }) => {
  expect(JSON.stringify(d[name](...args))).toBe(json);
});

test.each([
  (data) => data.table.pop(),
  (data) => data.table.splice(-2),
  (data) => delete data.table,
  (data) => delete data.check,
  (data) => (data.table[0] = null),
  (data) => (data.table[0] = 7),
  (data) => (data.table[1] = 3),
  (data) => (data.spec.params[1] = 2),
])("a stored weighted is refused after %s", (damage) => {
  const [rng, data] = [new Random(1), json(d.weighted([1, 2, 5]))];
  damage(data);
  for (const act of [
    () => rng.next(data),
    () => rng.pick("abc", data),
    () => rng.sample(3, 1, data),
  ]) {
    expectRejected(rng, act, TypeError, "undamaged");
  }
});

test("a pool takes reactive arguments, and explains a SharedRandom", async () => {
  const pool = createPool({ workers: 2 });
  onTestFinished(() => pool.close());
  const odds = reactive(json(d.weighted([1, 2, 3])));
  const array = await pool.fill(reactive(new Random(1)), shared(Int32Array, 3e5), odds);
  expectSameBits(array, new Random(1).fill(new Int32Array(3e5), d.weighted([1, 2, 3])));
  const [noise, grid] = [reactive(new Noise()), reactive({ width: 600, height: 500 })];
  const heights = await pool.fillGrid(noise, shared(Float32Array, 3e5), grid);
  expect(heights[601]).toBe(noise.at(1, 1));
  await expect(pool.fill(new SharedRandom(1), array)).rejects.toThrow("new Random(shared.seed)");
});

test("a clone gets copies of a subclass's lists, maps and objects, and instances of its own", () => {
  class Stateful extends Random {
    list = [];
    plain = {};
    map = new Map();
    roll = () => this.nextInt();
  }
  const rng = Object.assign(new Stateful(1), {
    list: [1],
    plain: { a: 2 },
    map: new Map([[3, 4]]),
  });
  const copy = rng.clone();
  for (const key of ["list", "plain", "map"]) {
    expect(copy[key]).toEqual(rng[key]);
    expect(copy[key]).not.toBe(rng[key]);
  }
  expect([copy.roll(), rng.roll()]).toEqual([new Random(1).nextInt(), new Random(1).nextInt()]);
  expect(() => [1].map(Random.createFromIndex)).toThrow("Call this on a generator class");
});
