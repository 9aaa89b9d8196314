import { Random } from "burst-rng";
import { poisson } from "burst-rng/distributions";
import { SharedRandom } from "burst-rng/parallel";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { expectSameBits, shared, times, words } from "../support/helpers.js";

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

test("threads that draw at once get every word exactly once", async () => {
  const [threads, each] = [4, 200_000];
  const rng = new SharedRandom(5);
  const [drawn, ready] = [shared(Uint32Array, threads * each), shared(Int32Array, 1)];
  const code = `
    const { buffer, out, ready } = require("node:worker_threads").workerData;
    const rng = new (require("burst-rng/parallel").SharedRandom)(buffer);
    Atomics.add(ready, 0, 1);
    while (Atomics.load(ready, 0) < ${threads});
    for (let i = 0; i < out.length; i += 10) {
      for (let j = 0; j < 3; j++) out[i + j] = rng.nextUInt();
      rng.fill(out.subarray(i + 3, i + 10));
    }`;
  await Promise.all(
    times(threads, (i) => {
      const workerData = {
        buffer: rng.buffer,
        out: drawn.subarray(i * each, (i + 1) * each),
        ready,
      };
      return once(new Worker(code, { eval: true, workerData }), "exit");
    }),
  );
  expect(rng.position).toBe(BigInt(drawn.length));
  expectSameBits(drawn.sort(), words(new Random(5), drawn.length).sort());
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
