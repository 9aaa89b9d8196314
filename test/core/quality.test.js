// A quick seeded battery, and the stream that outside batteries read.

import { Pcg32, Random, Xorshift32 } from "burst-rng";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { FORMS } from "../../quality/forms.ts";
import { BATTERY } from "../support/battery.js";
import { CLASSES } from "../support/classes.js";
import { bytesOf, times, words } from "../support/helpers.js";
import { run } from "../support/process.js";
import { SIGNIFICANCE } from "../support/statistics.js";

function failures(Class, form) {
  const [next, data] = [FORMS[form](Class, 1, 64), new Uint32Array(2 ** 20)];
  for (let at = 0; at < data.length; at += 2 ** 16) data.set(next(), at);
  return Object.keys(BATTERY).filter((name) => !(BATTERY[name](data) > SIGNIFICANCE));
}

describe("the battery", () => {
  test.each(Object.keys(FORMS))("passes the default engine in the form %s", (form) => {
    expect(failures(Random, form)).toEqual([]);
  });

  const scrambled = CLASSES.filter(([name]) => /PlusPlus|StarStar|Pcg|SplitMix|Philox/.test(name));
  test.each(scrambled)("passes %s", (_, Class) => {
    expect(failures(Class, "single")).toEqual([]);
  });

  test("fails xorshift32 on its linearity", () => {
    expect(failures(Xorshift32, "single")).toEqual(["matrixRank", "lowBitRank"]);
  });

  test("fails a counter on every test", () => {
    const counter = Uint32Array.from({ length: 2 ** 20 }, (_, i) => i);
    for (const name in BATTERY) expect(BATTERY[name](counter), name).toBeLessThan(SIGNIFICANCE);
  });
});

describe("npm run quality", () => {
  const stream = (args) =>
    run(process.execPath, ["--import", "tsx", "quality/stream.ts", ...args.split(" ")], {
      encoding: "buffer",
    });

  test("writes an engine's own bytes", async () => {
    const { stdout } = await stream("--engine Pcg32 --seed 7 --bytes 600001");
    expect(stdout.equals(new Pcg32(7).fill(Buffer.alloc(600001)))).toBe(true);
  });

  const root = new Random(1);
  const child = root.split();
  test.each([
    ["index", times(4, (i) => Random.createFromIndex(i, 1))],
    ["split", [root, child, root.split(), child.split()]],
  ])("takes a word from each %s stream in turn", async (form, generators) => {
    const { stdout } = await stream(`--form ${form} --streams 4 --bytes 400000`);
    const columns = generators.map((rng) => words(rng, 25_000));
    const expected = Uint32Array.from({ length: 100_000 }, (_, i) => columns[i % 4][i >> 2]);
    expect(stdout.equals(bytesOf(expected))).toBe(true);
  });

  test("takes the first word of each index in turn", async () => {
    const { stdout } = await stream("--form first --bytes 400000");
    const expected = Uint32Array.from({ length: 1e5 }, (_, i) =>
      Random.createFromIndex(i, 1).nextUInt(),
    );
    expect(stdout.equals(bytesOf(expected))).toBe(true);
  });

  test("ends cleanly when its reader leaves", async () => {
    const writer = spawn(process.execPath, ["--import", "tsx", "quality/stream.ts"]);
    await once(writer.stdout, "data");
    writer.stdout.destroy();
    expect(await once(writer, "exit")).toEqual([0, null]);
  });

  test("names a bad option", async () => {
    const { code, stderr } = await stream("--engine Mersenne").catch((failure) => failure);
    expect(code).toBe(2);
    expect(String(stderr)).toContain('--engine must be a generator class, got "Mersenne"');
  });
});
