// Rounding to Float16, which needs no Float16Array. test/hosts/ fills real ones.

import { expect, test } from "vitest";
import { floorHalf, halvesIn } from "../../src/uniform/floats.ts";
import { times } from "../support/helpers.js";

/** Every Float16 from 0 up, by the format's definition in IEEE 754. */
const HALVES = times(0x7c00, (bits) => {
  const [exponent, fraction] = [bits >> 10, bits & 0x3ff];
  return exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24;
});

test("floorHalf keeps each Float16, and rounds down what lies between two", () => {
  const middles = HALVES.slice(1).map((x, i) => (x + HALVES[i]) / 2);
  expect(HALVES.map(floorHalf)).toEqual(HALVES);
  expect(middles.map(floorHalf)).toEqual(HALVES.slice(0, -1));
  expect(middles.map((x) => -floorHalf(-x))).toEqual(HALVES.slice(1));
});

test("a range holds the Float16 values from its min to below its max", () => {
  expect(halvesIn(0.1, 1)).toEqual([HALVES.find((x) => x >= 0.1), HALVES.findLast((x) => x < 1)]);
  expect(halvesIn(2, 2)).toEqual([2, 2]);
  expect(() => halvesIn(0, 70_000)).toThrow("finite as a Float16");
  expect(() => halvesIn(1.0001, 1.0002)).toThrow("for a Float16 to lie between them");
});
