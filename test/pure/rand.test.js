import * as P from "burst-rng/pure";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { chiSquare, expectFit, tally } from "../support/statistics.js";

const gen = P.mkStdGen(9);
const byte = P.getRandom(P.Word8);
const [[a, b, c], afterThree] = P.uniformList(P.Word8, 3, gen);
const fail = byte.map(() => expect.fail("boom"));

test("every way to chain draws equals the pure calls, each time that it runs", () => {
  const ways = [
    P.replicate(3, byte),
    P.sequence([byte, byte, byte]),
    byte.flatMap((x) => byte.flatMap((y) => byte.map((z) => [x, y, z]))),
    P.Rand.of(2).flatMap((n) =>
      P.replicate(
        n + 1,
        P.fromDraw((m) => P.uniformM(P.Word8, m)),
      ),
    ),
    P.rand(function* () {
      return [yield* byte, ...(yield* P.replicate(2, byte))];
    }),
  ];
  for (const way of [...ways, ...ways])
    expect(P.runRand(way, gen)).toEqual([[a, b, c], afterThree]);
});

test("interleave runs on the first half and goes on with the second", () => {
  const [first, second] = P.splitGen(gen);
  const [value, next] = P.uniform(P.Word8, second);
  const both = P.sequence([P.interleave(P.replicate(5, byte)), byte]);
  expect(P.runRand(both, gen)).toEqual([[P.uniformList(P.Word8, 5, first)[0], value], next]);
});

test("evalRandIO splits the global generator", () => {
  P.setStdGen(gen);
  const [first, second] = P.splitGen(gen);
  expect([P.evalRandIO(byte), P.getStdGen()]).toEqual([P.uniform(P.Word8, second)[0], first]);
});

cases([
  [
    P.fromList([
      [0, 0.1],
      [1, 0.25],
      [2, 1n],
    ]),
    [0.1, 0.25, 1],
  ],
  [
    P.fromList([
      [0, 1e308],
      [1, 1e308],
      [9, 0],
      [2, 1e308],
    ]),
    [1, 1, 1],
  ],
  [P.oneOf([P.Rand.of(0), P.elements([1, 2])]), [2, 1, 1]],
])("choices follow their weights", (choice, shares) => {
  expectFit(chiSquare(tally(P.evalRand(P.replicate(20_000, choice), gen), 3), shares));
});

describe("a million steps do not overflow the stack", () => {
  const N = 1e6;
  const countDown = (n) => (n === 0 ? P.Rand.of(N) : byte.flatMap(() => countDown(n - 1)));
  const nested = (n) =>
    P.rand(function* () {
      return n === 0 ? 0 : 1 + (yield* nested(n - 1));
    });
  function chained() {
    let all = P.Rand.of(0);
    for (let i = 0; i < N; i++) all = all.flatMap((n) => P.Rand.of(n + 1));
    return all;
  }

  test.each([
    ["replicate", () => P.replicate(N, byte).map(({ length }) => length)],
    ["recursive flatMap", () => countDown(N)],
    ["chained flatMap", chained],
    ["recursive yield*", () => nested(N)],
  ])("%s", (_, make) => expect(P.evalRand(make(), gen)).toBe(N));

  test("async", async () => {
    const loop = P.randAsync(async function* () {
      let n = 0;
      for (; n < N; n++) yield* byte;
      return n;
    });
    expect(await P.evalRandAsync(loop, gen)).toBe(N);
  });
});

test("an error reaches the computation that can catch it, or else the caller", () => {
  const guarded = P.rand(function* () {
    try {
      return yield* P.replicate(2, fail);
    } catch (error) {
      return [error.message, yield* byte];
    }
  });
  expect(P.evalRand(guarded, gen)).toEqual(["boom", b]);
  expect(() => P.evalRand(fail, gen)).toThrow("boom");
});

describe("the async form", () => {
  const slow = P.randAsync(async function* () {
    await sleep(1);
    return yield* byte;
  });

  test("draws what the plain form draws, also when runs overlap", async () => {
    const three = P.randAsync(async function* () {
      return [yield* slow, yield* byte];
    }).flatMap((two) => slow.map((last) => [...two, last]));
    const runs = await Promise.all([three, three].map((each) => P.runRandAsync(each, gen)));
    for (const run of runs) expect(run).toEqual([[a, b, c], afterThree]);
  });

  test("passes errors on", async () => {
    const failing = slow.flatMap(() => fail);
    const guarded = P.randAsync(async function* () {
      try {
        yield* failing;
      } catch {
        return yield* slow;
      }
    });
    expect(await P.evalRandAsync(guarded, gen)).toBe(c);
    await expect(P.runRandAsync(failing, gen)).rejects.toThrow("boom");
  });

  test("is refused by runRand", () => expect(() => P.runRand(slow, gen)).toThrow("runRandAsync"));
});

cases([
  [() => P.fromList([]), "at least one item"],
  [() => P.fromList([["a", 0]]), "a weight above 0"],
  [
    () =>
      P.fromList([
        ["a", -1],
        ["b", 2],
      ]),
    "the weight of pairs[0] must be at least 0",
  ],
  [() => P.fromList([["a", NaN]]), "must be a finite number"],
  [() => P.fromList([1, 2]), "pairs[0] must be [item, weight]"],
  [() => P.elements([]), "at least one item"],
  [() => P.oneOf([byte, 2]), "computations[1] must be a Rand"],
  [() => P.getRandomR(P.Int8, [0, 200]), "hi must be"],
  [
    () =>
      P.evalRand(
        byte.flatMap((x) => x),
        gen,
      ),
    "computation must be a Rand",
  ],
  [
    () =>
      P.evalRand(
        P.rand(() => 1),
        gen,
      ),
    "body must be a generator function",
  ],
])("throws", (act, message) => expect(act).toThrow(message));
