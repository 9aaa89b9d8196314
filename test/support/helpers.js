import fc from "fast-check";
import { runInThisContext } from "node:vm";
import { expect } from "vitest";

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const words = (rng, count) => rng.fill(new Uint32Array(count));

export const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);

/** Compares bit for bit, and much faster than `toEqual` does. */
export function expectSameBits(actual, expected) {
  expect(actual.length).toBe(expected.length);
  if (bytesOf(actual).equals(bytesOf(expected))) return;
  const index = actual.findIndex((value, i) => !Object.is(value, expected[i]));
  expect.fail(`element ${index} is ${actual[index]}, not ${expected[index]}`);
}

export function extremes(values) {
  let min = Infinity;
  let max = -Infinity;
  for (const value of values) {
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return { min, max };
}

/** A seeded property test. */
export function forAll(arbitraries, check, numRuns = 200) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 20261221, numRuns },
  );
}

/** Expects `act` to throw this type of error and to leave the generator where it was. */
export function expectRejected(rng, act, Type, message) {
  const before = rng.getState();
  expect(act).toThrow(Type);
  expect(act).toThrow(message);
  expect(rng.getState()).toEqual(before);
}

export const shared = (Type, length) =>
  new Type(new SharedArrayBuffer(length * Type.BYTES_PER_ELEMENT));

export const json = (value) => JSON.parse(JSON.stringify(value));

/** Vitest's own time-out cannot stop a loop that never yields. This one can. */
export function inTime(work) {
  globalThis.work = work;
  return runInThisContext("work()", { timeout: 20_000 });
}
