// Constants in a record, and colours in the forms of PixiJS and three.js.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { planFill, runTask } from "burst-rng/parallel";
import { Color as PixiColor } from "../support/pixi.js";
import { Color } from "three";
import { expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { TYPES } from "../support/classes.js";
import { expectRejected, expectSameBits, json, times } from "../support/helpers.js";

const draw = (...args) => new Random(1).fill(...args);
const only = (color, options) => d.colorGradient([[0, color]], options);

test.each(TYPES)("a constant takes no words, and fills %o", (Type) => {
  const made = d.record({ age: 7, roll: d.integers(99), up: [0, 1] });
  const rolls = draw(new Type(700), d.integers(99));
  const expected = times(700, (i) => [7, Number(rolls[i]), 0, 1]).flat();
  expect(Array.from(draw(new Type(2800), json(made)), Number)).toEqual(expected);
  expect(new Random(1).next(made)).toEqual({ age: 7, roll: expected[1], up: [0, 1] });
});

test("a matrix moves a constant point", () => {
  const made = d.record({ position: [1, 2], life: d.uniform() });
  const options = { matrix: [2, 0, 0, 2, 10, 20], points: ["position"] };
  expect([...draw(new Float32Array(3), made, options).subarray(0, 2)]).toEqual([12, 24]);
});

cases([
  d.colorRgb(),
  d.colorHsv({ alpha: false }),
  d.colorGradient([
    [0, 0xffcc00],
    [1, "#cc003380"],
  ]),
])("colorHex packs the bytes of", (color) => {
  const size = color.dimensions;
  const bytes = Buffer.from(draw(new Uint8Array(5001 * size), color));
  const expected = times(5001, (i) => bytes.readUIntBE(i * size, 3));
  for (const Type of [Uint32Array, Int32Array, Float32Array, Float64Array, BigInt64Array]) {
    expect(Array.from(draw(new Type(5001), d.colorHex(color)), Number)).toEqual(expected);
  }
  const fields = d.record({ tint: d.colorHex(color), age: 3 });
  expect([...draw(new Float32Array(4), fields)]).toEqual([expected[0], 3, expected[1], 3]);
});

test.each([0xff8800, "#f80", "#f80c", "#FF8800", "#12345678"])(
  "%s means what it does to PixiJS",
  (color) => {
    const theirs = new PixiColor(color);
    const ours = new Random(1).next(only(color));
    // PixiJS rounds an alpha to two decimals.
    theirs.toArray().forEach((x, i) => expect(ours[i] ?? 1).toBeCloseTo(x, i < 3 ? 6 : 2));
    expect(new Random(1).next(d.colorHex(only(color)))).toBe(theirs.toNumber());
  },
);

test("an object's channels are taken as they are, and a missing alpha is 1", () => {
  const linear = new Color(0xff8800);
  expect(new Random(1).next(only(linear))).toEqual(linear.toArray());
  const mixed = d.colorGradient([
    [0, 0xff0000],
    [1, { r: 0, g: 0, b: 1, a: 0 }],
  ]);
  expect(json(mixed)).toEqual(
    json(
      d.colorGradient([
        [0, [1, 0, 0, 1]],
        [1, [0, 0, 1, 0]],
      ]),
    ),
  );
});

test("hdr allows bright channels, in floats", () => {
  expect([...draw(new Float32Array(3), only([8, 2, 0.5], { hdr: true }))]).toEqual([8, 2, 0.5]);
});

cases([
  [2, only("#f80")],
  [2, only(0, { hdr: true })],
  [3, only([2, 0, 0], { hdr: true })],
  [3, d.colorHex(d.colorRgb())],
  [3, d.record({ age: 0, kind: d.oneOf([1]) })],
  [3, d.scaled(d.colorHex(d.colorRgb()), 2)],
])("a distribution and its tasks have the least version that reads them", (version, made) => {
  const array = new Float32Array(made.dimensions);
  const [task] = json(planFill(new Random(1), array, 1, made));
  expect([json(made).spec.version, task.version]).toEqual([version, version]);
  expectSameBits(runTask(task), draw(array, made));
});

cases([
  [() => d.record({ age: 0 }), "one field that draws"],
  [() => d.record({ age: NaN, life: d.uniform() }), "fields.age must be a finite number"],
  [
    (r) => r.fill(new Int8Array(2), d.record({ age: 0.5, kind: d.integers(2) })),
    "the constant 0.5",
  ],
  [(r) => r.fill(new Uint16Array(2), d.colorHex(d.colorRgb())), "from 0 to 16777215"],
  [
    (r) => r.fill(new Uint8Array(3), only([2, 0, 0], { hdr: true })),
    "Float32Array or Float64Array for",
  ],
  [() => d.colorHex(d.inSphere()), "color must be colorRgb()"],
  [() => only({ r: 255, g: 136, b: 0 }), "divide bytes by 255"],
  [() => only("orange"), '"#ff8800"'],
  [() => only(0x1000000), "from 0 to 16777215"],
])("is refused", (act, message) => {
  const rng = new Random(1);
  expectRejected(rng, () => act(rng), Error, message);
});
