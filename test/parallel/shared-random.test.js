import { Random } from "burst-rng";
import { poisson } from "burst-rng/distributions";
import { SharedRandom } from "burst-rng/parallel";
import { expect, test } from "vitest";
import { times } from "../support/helpers.js";

test("handles that take turns read the default stream", () => {
  const first = new SharedRandom("seed");
  const handles = [first, new SharedRandom(first.buffer), new SharedRandom(first.buffer)];
  const serial = new Random("seed");
  const draws = [
    (rng) => rng.nextFloat(),
    (rng) => rng.nextInt3(1, 7),
    (rng) => rng.fill(new Uint8Array(30_001)),
    (rng) => rng.nextLong(),
    (rng) => rng.shuffle(times(5000, Number)),
    (rng) => rng.next(poisson(50)),
    (rng) => rng.sample(2 ** 40, 3),
  ];
  for (let i = 0; i < 42; i++) expect(draws[i % 7](handles[i % 3])).toEqual(draws[i % 7](serial));
  expect(String(first.position)).toBe(serial.getState().position);
  expect(handles[2].seed).toBe(serial.seed);
});

test("bad input claims nothing", () => {
  const rng = new SharedRandom(1);
  expect(() => rng.fill(new Uint8Array(4), 300)).toThrow(RangeError);
  expect(rng.position).toBe(0n);
  for (const size of [5, 24]) {
    expect(() => new SharedRandom(new SharedArrayBuffer(size))).toThrow(
      "the buffer of a SharedRandom",
    );
  }
});
