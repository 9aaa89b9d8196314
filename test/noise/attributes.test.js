// Attributes as the points of a field, on one thread and on a pool.

import { Random } from "burst-rng";
import { Noise, planar } from "burst-rng/noise";
import { createPool } from "burst-rng/parallel";
import * as THREE from "three";
import { afterAll, describe, expect, test } from "vitest";

const COUNT = 30_001;
const noise = new Noise({ seed: 1, octaves: 3, frequency: 0.7 });
const pool = createPool({ workers: 2 });
afterAll(() => pool.close());

const floats = (length, Memory = ArrayBuffer) =>
  new Random(1).fill(new Float32Array(new Memory(4 * length)), -9, 9);
const interleaved = (array) =>
  new THREE.InterleavedBufferAttribute(new THREE.InterleavedBuffer(array, 5), 3, 1);
const byGetters = (field, points) =>
  Float32Array.from({ length: points.count }, (_, i) =>
    field.at(points.getX(i), points.getY(i), points.getZ(i)),
  );

describe.each([
  ["one thread", async (field, ...args) => field.fillPoints(...args)],
  [
    "a pool",
    (field, array, points, n, output) =>
      pool.fillPoints(field, array, points, n, { ...output, priority: 0 }),
  ],
])("on %s", (_, fill) => {
  test.each(
    Object.entries({
      packed: () => new THREE.BufferAttribute(floats(3 * COUNT), 3),
      interleaved: () => interleaved(floats(5 * COUNT)),
      normalized: () => new THREE.BufferAttribute(new Random(1).fill(new Int16Array(300)), 3, true),
      half: () =>
        new THREE.Float16BufferAttribute(Array.from(floats(300), THREE.DataUtils.toHalfFloat), 3),
      empty: () => new THREE.BufferAttribute(new Float32Array(0), 3),
    }),
  )("a %s attribute gives what its getters do", async (_, make) => {
    const points = make();
    expect(await fill(noise, new Float32Array(points.count), points, 3)).toEqual(
      byGetters(noise, points),
    );
  });

  test.each([ArrayBuffer, SharedArrayBuffer])(
    "points in a %o are raised in place",
    async (Memory) => {
      const array = floats(5 * COUNT, Memory);
      const expected = array.slice();
      for (let at = 0; at < array.length; at += 5)
        expected[at + 2] = noise.at(array[at + 1], array[at + 3]);
      await fill(planar(noise), array, { array, size: 3, stride: 5, offset: 1 }, 3, {
        stride: 5,
        offset: 2,
      });
      expect(array).toEqual(expected);
    },
  );

  test.each([
    [
      "points.array[49998] must be",
      (array) => [((array[49_998] = NaN), array), interleaved(array), 3, { stride: 5 }],
    ],
    ["points.size must be 2", (array) => [array, interleaved(array), 2, { stride: 5 }]],
    ["points.count must be 5000", (array) => [array, interleaved(array), 3, { stride: 10 }]],
    ["not yet read", (array) => [array.subarray(10, 10_010), interleaved(array), 3, {}]],
    ["not yet read", (array) => [array, { array, size: 3, count: 10_000 }, 3, { stride: 5 }]],
  ])("an error says %s, and nothing is written", async (message, argumentsFor) => {
    const array = floats(50_000);
    const args = argumentsFor(array);
    const before = array.slice();
    await expect(fill(noise, ...args)).rejects.toThrow(message);
    expect(array).toEqual(before);
  });
});

test("a list that also has an array is still a list", () => {
  const points = { 0: 1.5, 1: 2.5, length: 2, array: [7, 8] };
  expect(noise.fillPoints(new Float32Array(1), points, 2)[0]).toBe(noise.at(1.5, 2.5));
});
