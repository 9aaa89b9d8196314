// Correct: values from outside this package.

import { Random } from "burst-rng";
import { describe, expect, test } from "vitest";
import defaultStream from "./fixtures/default-stream.json";
import engines from "./fixtures/engines.json";
import { CLASSES } from "./support/classes.js";
import { expectSameBits, times, words } from "./support/helpers.js";

const byAlgorithm = new Map(CLASSES.map(([, Class]) => [new Class(0).algorithm, Class]));

test("every class but the default has a published vector", () => {
  const covered = new Set(engines.cases.map(({ algorithm }) => algorithm));
  expect([...byAlgorithm.keys()].filter((name) => !covered.has(name))).toEqual(["xoshiro256++x4"]);
  expect(covered.size).toBe(18);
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

test.each(defaultStream.cases)("default stream, case %#", (vector) => {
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
