// Correct: the numbers of numpy and of Unity.Mathematics.

import { defaultRng, UnityRandom } from "burst-rng/compat";
import _ from "lodash";
import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import more from "../fixtures/engines-from-libraries.json";
import long from "../fixtures/numpy-long.json";
import { cases } from "../support/cases.js";
import { times } from "../support/helpers.js";

const scripts = (api) => more.scripts.filter((script) => script.api === api);
const start = ({ entropy, spawnKey }) =>
  defaultRng(entropy.map(BigInt), { spawnKey: spawnKey.map(BigInt) });
const halves = (wide) => [wide >> 64n, BigInt.asUintN(64, wide)].map(String);

test.each(more.seedSequences)("numpy's seeding of $entropy, $spawnKey", (vector) => {
  const g = start(vector);
  const [, , high, low] = vector.state64.map(BigInt);
  expect(g.state.inc).toBe(BigInt.asUintN(128, (((high << 64n) | low) << 1n) | 1n));
  expect([...g.random(2)]).toEqual(vector.random);
});

/** Each gives `size` values, or one. */
const NUMPY_CALLS = {
  random: (g, size, [dtype]) => g.random(size, dtype),
  uniform: (g, size, [low, high]) => g.uniform(low, high, size),
  integers: (g, size, [low, high, dtype]) => g.integers(BigInt(low), BigInt(high), size, dtype),
  standard_normal: (g, size) => g.standardNormal(size),
};

describe.each(["bulk", "scalar"])("numpy, in %s calls", (way) => {
  cases(scripts("numpy"))("follows the script", ({ init, calls, end }) => {
    const g = start(init);
    for (const { call, n, args, out, tail } of calls) {
      let values = [];
      if (call === "advance") g.advance(BigInt(n));
      else if (call === "permutation")
        values = way === "bulk" ? g.permutation(n) : g.shuffle(times(n, (i) => i));
      // Narrow integers share words within one call, so they have no scalar equal.
      else if (way === "bulk" || /bool|8|16/.test(args[2])) values = NUMPY_CALLS[call](g, n, args);
      else values = times(n, () => NUMPY_CALLS[call](g, undefined, args));
      const got = Array.from(values, call === "integers" ? String : Number);
      expect(tail ? got.slice(-4) : got, `${call} ${args}`).toEqual(tail ?? out);
    }
    const { state, inc, half } = g.state;
    expect([[...halves(state), ...halves(inc)], String(half)]).toEqual([
      end.words,
      String(end.half),
    ]);
  });
});

test("calls of many windows equal numpy's", () => {
  const g = defaultRng(7);
  for (const [call, args, digest] of long.calls) {
    const hash = createHash("sha256").update(g[call](...args));
    expect(hash.digest("hex").slice(0, 16), `${call} ${args}`).toBe(digest);
  }
});

test("children count on across calls, and a deep copy is independent", () => {
  const g = defaultRng(42);
  const children = [...g.spawn(2), ...g.spawn(1)];
  children.forEach((child, i) =>
    expect(child.state).toEqual(defaultRng(42, { spawnKey: [i] }).state),
  );
  expect([_.cloneDeep(g).random(), g.random()]).toEqual([0.7739560485559633, 0.7739560485559633]);
  expect([typeof g.integers(6), typeof g.integers(6n)]).toEqual(["number", "bigint"]);
});

function unityFrom({ method, args }) {
  if (method === "CreateFromIndex") return UnityRandom.createFromIndex(Number(args[0]));
  if (method === "new") return new UnityRandom(Number(args[0]));
  const u = new UnityRandom(5);
  u.initState();
  return u;
}

const UNITY_ARRAYS = {
  NextInt: Int32Array,
  NextUInt: Uint32Array,
  NextFloat: Float32Array,
  NextDouble: Float64Array,
};

cases(scripts("unity"))("Unity follows the script", ({ init, calls, end }) => {
  const u = unityFrom(init);
  expect(String(u.state)).toBe(init.words[0]);
  for (const { call, n, args, out, tail } of calls) {
    const bulk = UNITY_ARRAYS[call] && [...u.clone().fill(new UNITY_ARRAYS[call](n), ...args)];
    const values = times(n, () => u[_.lowerFirst(call)](...args));
    if (bulk) expect(bulk).toEqual(values);
    const [got, expected] = tail ? [values.slice(-4), tail] : [values, out];
    if (/Direction|Rotation/.test(call)) {
      const errors = got.flat().map((x, i) => Math.abs(x - expected.flat()[i]));
      expect(Math.max(...errors), call).toBeLessThan(call.includes("Double") ? 1e-15 : 1e-6);
    } else expect(got, call).toEqual(expected);
  }
  expect(String(u.state)).toBe(end.words[0]);
});

cases([
  [() => defaultRng(-1), "seed must be at least 0"],
  [() => defaultRng("42"), "seed must be an integer"],
  [(g) => g.integers(5, 5), "greater than low (5)"],
  [(g) => g.integers(0, 257, 3, "uint8"), "high must be from 0 to 256"],
  [(g) => g.integers(0, 5, 3, "float"), "dtype must be one of"],
  [(g) => g.random(-1), "size must be"],
  [(g) => g.uniform(2, 1), "high - low must be at least 0"],
  [(g) => g.normal(0, -1), "scale must be"],
  [(g) => g.shuffle("abc"), "an Array or a typed array"],
  [() => new UnityRandom(0), "seed must be an integer from 1"],
  [() => UnityRandom.createFromIndex(2 ** 32 - 1), "index must be"],
  [(_g, u) => u.nextInt3([0, 0, 9], 5), "max must be at least min (9)"],
  [(_g, u) => u.fill(new Uint8Array(3)), "array must be one of"],
])("throws, and moves nothing", (act, message) => {
  const [g, u] = [defaultRng(1), new UnityRandom(1)];
  expect(() => act(g, u)).toThrow(message);
  expect([g.state, u.state]).toEqual([defaultRng(1).state, new UnityRandom(1).state]);
});

test("numpy's other arguments are honoured or refused", () => {
  // The values are numpy's, from default_rng(1).
  expect(defaultRng(1).integers(2 ** 63)).toBe(4720721261117928063n);
  expect([...defaultRng(1).integers(5, null, 3)]).toEqual([2n, 2n, 3n]);
  expect([...defaultRng(1).integers(0, 4, 3, "int64", true)]).toEqual([2n, 2n, 3n]);
  expect(() => defaultRng(1).standardNormal(3, "float32")).toThrow("dtype");
});
