// Correct: values from outside this package.

import { Random } from "burst-rng";
import { describe, expect, test } from "vitest";
import defaultStream from "../fixtures/default-stream.json";
import engines from "../fixtures/engines.json";
import more from "../fixtures/engines-from-libraries.json";
import { cases } from "../support/cases.js";
import { CLASSES } from "../support/classes.js";
import { expectSameBits, times, words } from "../support/helpers.js";

const byAlgorithm = new Map(CLASSES.map(([, Class]) => [new Class(0).algorithm, Class]));

test("every class but the default has a published vector", () => {
  const covered = new Set([
    ...engines.cases.map((each) => each.algorithm),
    ...more.engines.map((each) => each.engine),
  ]);
  expect([...byAlgorithm.keys()].filter((name) => !covered.has(name))).toEqual(["xoshiro256++x4"]);
  expect(covered.size).toBe(27);
});

describe.each(engines.cases)("$algorithm from $state", (vector) => {
  const start = () => byAlgorithm.get(vector.algorithm).createAdvanced(vector.state);
  const wide = vector.outputBits === 64;

  function expectOutputs(rng, outputs) {
    const expected = outputs.map(String);
    const filled = rng.clone().fill(new (wide ? BigUint64Array : Uint32Array)(outputs.length));
    expect(Array.from(filled, String)).toEqual(expected);
    expect(outputs.map(() => String(wide ? rng.nextULong() : rng.nextUInt()))).toEqual(expected);
  }

  test("outputs", () => expectOutputs(start(), vector.outputs));

  test("whole windows, which some engines make in lanes, continue the sequence", () => {
    const stepwise = start();
    const expected = Uint32Array.from(
      times(13_000, () => (stepwise.setState(stepwise.getState()), stepwise.nextUInt())),
    );
    expectSameBits(words(start(), expected.length), expected);
  });

  for (const jump of ["jump", "longJump"].filter((name) => vector[name])) {
    test(jump, () => {
      const { state, outputs, log2Distance } = vector[jump];
      const jumped = start()[jump]();
      if (state) expect(jumped.getState().words).toEqual(state.map(String));
      if (outputs) expectOutputs(jumped.clone(), outputs);
      const distance = BigInt(vector.outputBits / 32) << BigInt(log2Distance);
      expect(start().advance(distance).getState()).toEqual(jumped.getState());
    });
  }

  for (const [name, distance] of [
    ["advance1000000", 1e6],
    ["advance2pow48", 2n ** 48n],
  ]) {
    if (vector[name])
      test(name, () => expectOutputs(start().advance(distance), vector[name].outputs));
  }
});

cases(defaultStream.cases)("default stream", (vector) => {
  const start = () =>
    ("seed" in vector
      ? new Random(vector.seed)
      : Random.createFromIndex(vector.index, vector.offset)
    ).advance(vector.firstWord ?? 0);
  const [expected, method, Type, range = []] = [
    [vector.words, "nextUInt", Uint32Array],
    [vector.nextFloat, "nextFloat", Float32Array],
    [vector.nextDouble, "nextDouble", Float64Array],
    [vector.nextInt, "nextInt", Int32Array, [vector.min, vector.max]],
  ].find(([values]) => values);
  const rng = start();
  expect(expected.map(() => rng[method](...range))).toEqual(expected);
  expect([...start().fill(new Type(expected.length), ...range)]).toEqual(expected);
});

describe.each(more.engines)("$engine, by $source, from $words", (vector) => {
  const start = () => byAlgorithm.get(vector.engine).createAdvanced(vector.words);
  const wide = !/philox|mulberry|lcg64/.test(vector.engine);
  const wordsEach = wide ? 2n : 1n;
  // The vectors list all 64 bits of an LCG's step, of which the class keeps the top half.
  const kept = (output) => String(BigInt(output) >> (vector.engine === "lcg64" ? 32n : 0n));
  const next = (rng) => String(wide ? rng.nextULong() : rng.nextUInt());
  const filled = (rng, count) => rng.fill(new (wide ? BigUint64Array : Uint32Array)(count));

  function expectOutputs(rng, outputs) {
    expect(Array.from(filled(rng.clone(), outputs.length), String)).toEqual(outputs.map(kept));
    expect(outputs.map(() => next(rng))).toEqual(outputs.map(kept));
  }

  test("outputs, near and far", () => {
    expectOutputs(start(), vector.first);
    const [rng, all] = [start(), filled(start(), 100_001)];
    const drawn = times(100_001, () => next(rng));
    for (const [place, output] of Object.entries(vector.at)) {
      expect([String(all[place]), drawn[place]]).toEqual([kept(output), kept(output)]);
      expectOutputs(start().advance(wordsEach * BigInt(place)), [output]);
    }
    for (const { kind, after, first } of vector.jumps ?? []) {
      const rng = start().advance(wordsEach * BigInt(after));
      expectOutputs(rng[kind](), first);
    }
    for (const { by, first } of vector.advance ?? []) {
      expectOutputs(start().advance(wordsEach * BigInt(by)), first);
    }
  });
});

test.each(more.philoxBlocks)("the Philox block of $counter", ({ counter, key, out }) => {
  const rng = byAlgorithm.get("philox4x32-10").createAdvanced([...counter, ...key]);
  expect(Array.from(words(rng, 4), String)).toEqual(out.map(String));
});
