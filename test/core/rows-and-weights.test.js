import { Random } from "burst-rng";
import { normal, oneOf, weighted } from "burst-rng/distributions";
import { expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { TYPES } from "../support/classes.js";
import { times } from "../support/helpers.js";

const order = (rng, length) => rng.shuffle(Array.from({ length }, (_, i) => i));

test.each(TYPES)("rows of a %o get the order of a list, with every bit kept", (Type) => {
  const [rows, stride, ours, theirs] = [9001, 3, new Random(1), new Random(1)];
  const size = stride * Type.BYTES_PER_ELEMENT;
  // Random bytes include NaNs of many payloads.
  const bytes = new Random(2).fill(new Uint8Array(rows * size));
  const expected = Buffer.concat(
    order(theirs, rows).map((i) => bytes.subarray(i * size, (i + 1) * size)),
  );
  ours.shuffle(new Type(bytes.buffer), { stride });
  expect(expected.equals(bytes)).toBe(true);
  expect(ours.getState()).toEqual(theirs.getState());
});

cases([[(i) => [i, i + 0.5]], [(i) => [`name ${i}`, i]]])("rows of an Array stay whole", (row) => {
  const list = Array.from({ length: 5000 }, (_, i) => row(i)).flat();
  expect(new Random(1).shuffle(list, { stride: 2 })).toEqual(
    order(new Random(1), 5000).flatMap(row),
  );
});

test("an index in place of the options is ignored", () => {
  expect(new Random(1).shuffle([0, 1, 2, 3], 2)).toEqual(order(new Random(1), 4));
});

test("plain weights give what weighted() does", () => {
  const [items, weights] = [[5, 6, 7, 8], Float32Array.of(90, 0, 9, 1)];
  const draw = (given, rng = new Random(1)) => [
    times(500, () => rng.pick(items, given)),
    times(500, () => rng.sample(items, 2, given)),
    JSON.stringify(oneOf(items, given)),
  ];
  expect(draw([...weights])).toEqual(draw(weighted(weights)));
  expect(draw(weights)).toEqual(draw(JSON.parse(JSON.stringify(weighted(weights)))));
});

cases([
  [(rng) => rng.shuffle([1, 2, 3], { stride: 2 }), "array.length must be a multiple of 2, got 3"],
  [(rng) => rng.shuffle(new Float32Array(9), { stride: 2 }), "a multiple of 2, got 9"],
  [(rng) => rng.shuffle([1, 2], { stride: 0 }), "stride must be an integer from 1"],
  [(rng) => rng.shuffle([1, 2], { size: 2 }), '"size"'],
  [(rng) => rng.pick([1, 2], [1, -1]), "weights[1] must be"],
  [(rng) => rng.pick([1, 2], [0, 0]), "all zeros"],
  [(rng) => rng.pick([1, 2], [1]), "one for each weight"],
  [(rng) => rng.pick([1, 2], normal()), "got normal()"],
  [(rng) => rng.sample(2, 1, [1, NaN]), "weights[1] must be"],
  [(rng) => rng.sample(2, 2, [1, 0]), "k must be at most 1"],
  [() => oneOf([1, 2], weighted([1])), "weights.length must be 2"],
])("bad rows and weights are refused, with the generator unmoved", (call, message) => {
  const rng = new Random(1);
  expect(() => call(rng)).toThrow(message);
  expect(rng.getState()).toEqual(new Random(1).getState());
});
