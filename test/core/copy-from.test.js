import { Pcg32, Random, restore, Xorshift32 } from "burst-rng";
import { UnityRandom } from "burst-rng/compat";
import { SharedRandom } from "burst-rng/parallel";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { chooser } from "../support/calls.js";
import { CLASSES } from "../support/classes.js";
import { times } from "../support/helpers.js";

test.each(CLASSES)(
  "%s: copies in any order follow one stream, and stay independent",
  (_, Class) => {
    const { int, any } = chooser(5);
    const stream = new Class(1).fill(new Int32Array(200_000));
    const [generators, places] = [times(3, () => new Class(1)), [0, 0, 0]];
    for (let turn = 0; turn < 300; turn++) {
      const [to, from, count] = [int(3), int(3), any(0, 1, int(20), int(600))];
      if (int(2) === 0) {
        expect(generators[to].copyFrom(generators[from])).toBe(generators[to]);
        places[to] = places[from];
      }
      const rng = generators[to];
      const drawn = int(2)
        ? rng.fill(new Int32Array(count))
        : Int32Array.from(times(count, () => rng.nextInt()));
      expect(drawn.join()).toBe(stream.subarray(places[to], (places[to] += count)).join());
    }
  },
);

test("the seed goes along, an earlier function follows, and a subclass's fields stay", () => {
  class Named extends Random {
    name = "mine";
  }
  const [rng, other] = [new Named(1), Object.assign(new Named(2), { name: "theirs" })];
  const random = rng.asFunction();
  rng.copyFrom(other);
  expect([rng.seed, rng.name, random()]).toEqual([2n, "mine", new Random(2).nextDouble()]);
  expect(rng.copyFrom(restore(other.getState())).seed).toBeUndefined();
});

function deepFreeze(value) {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
const deepProxy = (value) =>
  typeof value === "object" && value
    ? new Proxy(value, { get: (of, key) => deepProxy(of[key]) })
    : value;
const { Random: Foreign } = createRequire(import.meta.url)("burst-rng");

test.each([
  ["frozen", () => deepFreeze(new Random(3).advance(5000))],
  ["behind a proxy", () => deepProxy(new Random(3).advance(5000))],
  ["from another copy of the package", () => new Foreign(3).advance(5000)],
])("the other may be %s", (_, make) => {
  const rng = new Random(1).copyFrom(make());
  const expected = new Random(3).fill(new Int32Array(9000)).subarray(5000);
  expect([rng.seed, rng.fill(new Int32Array(4000))]).toEqual([3n, expected]);
});

test("another algorithm, a state and a frozen target are refused, with nothing moved", () => {
  const rng = new Pcg32(1);
  for (const other of [
    new Xorshift32(1),
    new SharedRandom(1),
    new Pcg32(2).getState(),
    undefined,
  ]) {
    expect(() => rng.copyFrom(other)).toThrow("other must be a generator of pcg32");
  }
  expect(() => deepFreeze(rng).copyFrom(new Pcg32(2))).toThrow("frozen or read-only");
  expect([rng.seed, rng.getState()]).toEqual([1n, new Pcg32(1).getState()]);
});

test("a UnityRandom takes another's state", () => {
  const rng = new UnityRandom(1).copyFrom(Object.freeze(new UnityRandom(7)));
  expect(() => rng.copyFrom(new Random(1))).toThrow("other.state must be");
  expect(rng.nextInt()).toBe(new UnityRandom(7).nextInt());
});
