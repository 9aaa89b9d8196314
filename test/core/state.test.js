import { Pcg32, Random, restore } from "burst-rng";
import { describe, expect, test } from "vitest";
import saved from "../fixtures/states-v1.json";
import { cases } from "../support/cases.js";
import { CLASSES } from "../support/classes.js";
import { expectRejected, expectSameBits, words } from "../support/helpers.js";

const MIXED = ["nextBool", "nextDouble", "nextFloat3", "nextLong", "nextInt2"];

describe.each(CLASSES)("%s", (_, Class) => {
  test("a state saved after any number of draws holds everything", () => {
    const rng = new Class("save");
    for (let draws = 1; draws <= 17; draws++) {
      rng[MIXED[draws % MIXED.length]]();
      const copies = [JSON.parse(JSON.stringify(rng)), structuredClone(rng.getState())].map(
        restore,
      );
      const expected = words(rng, 1000);
      for (const copy of copies) {
        expect(copy.constructor).toBe(Class);
        expectSameBits(words(copy, 1000), expected);
      }
    }
  });
});

test.each(saved.cases)("frozen: a version 1 state of $state.algorithm opens", ({ state, next }) => {
  const rng = restore(state);
  expect(rng.getState()).toEqual(state);
  expect([...words(rng, next.length)]).toEqual(next);
});

describe("bad states", () => {
  const good = new Random(1).advance(77).getState();
  const without = (key) =>
    Object.fromEntries(Object.entries(good).filter(([name]) => name !== key));

  cases([
    [null, TypeError, "state must be an object"],
    [JSON.stringify(good), TypeError, "state must be an object"],
    ...Object.keys(good).map((key) => [without(key), TypeError, `state.${key} must be`]),
    [{ ...good, version: 2 }, RangeError, "a newer burst-rng saved it"],
    [{ ...good, algorithm: "mt19937" }, RangeError, 'got "mt19937"'],
    [{ ...good, words: good.words.slice(1) }, RangeError, "state.words must be 2 64-bit words"],
    [{ ...good, words: ["1", "x"] }, TypeError, "state.words[1]"],
    [{ ...good, words: ["1", String(2n ** 64n)] }, RangeError, "state.words[1]"],
    [{ ...good, words: [good.words[0].slice(1), good.words[1]] }, RangeError, "damaged"],
    [{ ...good, position: "78" }, RangeError, "damaged"],
    [{ ...good, position: String(2n ** 72n) }, RangeError, "state.position"],
  ])("is refused", (state, Type, message) => {
    const rng = new Random(2);
    expectRejected(rng, () => rng.setState(state), Type, message);
    expectRejected(rng, () => restore(state), Type, message);
  });

  test("setState takes only its own algorithm", () => {
    const rng = new Pcg32(2);
    expectRejected(
      rng,
      () => rng.setState(good),
      RangeError,
      'must be "pcg32", got "xoshiro256++x4"',
    );
  });
});
