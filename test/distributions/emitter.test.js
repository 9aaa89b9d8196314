// An Emitter, against the consecutive fills that define it.

import { reactive } from "@vue/reactivity";
import { Pcg32, Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { SharedRandom } from "burst-rng/parallel";
import { expect, test } from "vitest";
import { arraysFor, chooser } from "../support/calls.js";
import { cases } from "../support/cases.js";
import { DISTRIBUTIONS } from "../support/catalogue.js";
import { FLOAT_TYPES, TYPES } from "../support/classes.js";
import { expectRejected, expectSameBits, json, times } from "../support/helpers.js";
import { SPELLINGS } from "../support/spellings.js";

const { Emitter } = d;
const F = (length) => new Float32Array(length);
const leaves = (target) =>
  ArrayBuffer.isView(target) ? [target] : Object.values(target).flatMap(leaves);
const moved = { points: ["position"], directions: ["velocity"] };
const sparkOf = (position, velocity) =>
  d.record({ age: 0, position, tint: d.colorHex(d.colorRgb()), velocity });
const flat = sparkOf(d.inDisc(), d.onCircle());

/** Each is a distribution, the axes that a matrix for it has, and the emitter's options. */
const KINDS = [
  [flat, 2, moved],
  [sparkOf(d.onBox({ normal: true }), d.scaled(d.inCone(), 1e37)), 3, moved],
  [sparkOf([0, 0, 0], d.onSphere({ normal: true })), 3, moved],
  [d.onCircle({ normal: true }), 2, {}],
  [d.inSphere(), 3, {}],
];

test.each(times(60, (i) => i + 1))("bursts equal consecutive fills, program %d", (seed) => {
  const { int, any } = chooser(seed);
  const [made, axes, names] = KINDS[seed % KINDS.length];
  const [Type, slots, form] = [any(...FLOAT_TYPES), any(1, 7, 600, 1500), int(3)];
  const layout = form === 0 ? { stride: made.dimensions + 2, offset: 1 } : {};
  const make = () =>
    form === 0 ? new Type(slots * layout.stride) : arraysFor(made, Type, slots, form === 2);
  const [target, expected, Class] = [make(), make(), any(Random, Pcg32)];
  const open = (seed) => new Emitter(new Class(seed), target, made, { ...names, ...layout });
  const model = new Class(seed).split();
  let [emitter, head] = [open(seed), 0];
  for (let burst = 0; burst < 30; burst++) {
    const count = any(0, 2, int(40), int(1100));
    const indices = any(
      undefined,
      undefined,
      times(count + 1, () => int(slots)),
    );
    const entry = (i) =>
      i % (axes + 1) < axes ? any(0, -0, int(99) / 7 - 7) : +(i > axes * (axes + 1));
    const matrix = any(undefined, times((axes + 1) ** 2, entry));
    emitter.emit(count, { indices, matrix, previous: any(undefined, matrix) });
    const slotsOf = indices ? { indices } : { start: head };
    model.fill(expected, made, {
      count,
      ...slotsOf,
      ...layout,
      ...(matrix && { matrix, ...names }),
    });
    if (!indices) head = (head + count) % slots;
    expect([emitter.head, emitter.getState().rng]).toEqual([head, model.getState()]);
    leaves(target).forEach((array, i) => expectSameBits(array, leaves(expected)[i]));
    if (int(6) === 0) emitter = any(emitter, open(0)).setState(json(emitter));
  }
});

test("it takes every distribution, and every type of array", () => {
  const all = DISTRIBUTIONS.map(([name, args]) => [Float32Array, d[name](...args)]);
  for (const [Type, made] of [...all, ...TYPES.map((Type) => [Type, d.integers(99)])]) {
    const array = new Type(5 * made.dimensions);
    new Emitter(new Random(1), array, made).emit(8);
    const options = { start: 0, count: 8 };
    expectSameBits(array, new Random(1).split().fill(array.slice(), made, options));
  }
});

/** One burst of particles that all start at the same point and heading. */
function burst(count, options, position = [0, 0]) {
  const made = d.record({ position, velocity: position, life: d.uniform() });
  const target = arraysFor(made, Float64Array, count);
  reactive(new Emitter(new Random(1), target, made, moved)).emit(count, options);
  return { position: [...target.position], velocity: [...target.velocity] };
}

test("at is added to the points, and previous spreads them along the way", () => {
  const sprite = { x: 8, y: 4, z: 7, w: 9 };
  expect(burst(1, { at: sprite }, [1, 2])).toEqual({ position: [9, 6], velocity: [1, 2] });
  expect(burst(1, { at: sprite }, [1, 2, 3]).position).toEqual([9, 6, 10]);
  for (const spell of Object.values(SPELLINGS)) {
    const [options] = spell([{ at: sprite, previous: [0, 0] }], () =>
      burst(1, { at: [5, 5], previous: [6, 6] }),
    );
    expect(burst(4, options).position).toEqual([2, 1, 4, 2, 6, 3, 8, 4]);
  }
  const long = burst(2048, { at: [2048, 0], previous: [0, 0] }).position;
  expect(long).toEqual(times(2048, (k) => [k + 1, 0]).flat());
});

test("through a half turn the points are blended, and the directions keep their length", () => {
  const options = {
    matrix: { a: -1, b: 0, c: 0, d: -1, tx: 0, ty: 8 },
    previous: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  };
  expect(burst(4, options, [1, 0])).toEqual({
    position: [0.5, 2, 0, 4, -0.5, 6, -1, 8],
    velocity: times(4, () => [-1, 0]).flat(),
  });
});

const stateOf = (rng, target, made = flat) => new Emitter(rng, target, made).getState();

cases([
  [(e) => e.emit(), "count must be an integer"],
  [(e) => e.emit(1.5), "count must be an integer"],
  [(e) => e.emit(2, { indices: [0] }), "from 0 to 1, got 2"],
  [(e) => e.emit(2, { indices: [0, 4] }), "indices[1]"],
  [(e) => e.emit(1, { at: { x: 1, y: NaN } }), "at.y must be a finite number"],
  [(e) => e.emit(1, { at: [1, 2, 3] }), "a point of 2 coordinates"],
  [(e) => e.emit(1, { at: [1, 2], previous: null }), "previous must be a point"],
  [(e) => e.emit(1, { previous: [1, 2] }), "with no at or matrix"],
  [(e) => e.emit(1, { at: [1, 2], matrix: F(6) }), "at must be left out"],
  [(e) => e.emit(1, { matrix: { a: 1, b: 0, c: 0, d: 1, tx: 0 } }), "tx and ty must be a finite"],
  [(e) => e.emit(1, { matrix: F(16).fill(1, 15) }), "for 2D points"],
  [(e) => e.emit(1, { matrix: F(6), previous: [1, 2] }), "previous must be 16 numbers"],
  [(e) => e.emit(1, { start: 1 }), 'got "start"'],
  [(e) => e.setState(new Random(1).getState()), "what an Emitter's getState() gave"],
  [(e) => e.setState({ ...e.getState(), head: 3 }), "damaged"],
  [(e) => e.setState({ ...e.getState(), version: 4 }), "a newer burst-rng"],
  [(e) => e.setState(stateOf(new Random(1), new Float64Array(6))), "same distribution and types"],
  [(e) => e.setState(stateOf(new Random(1), F(6), d.normal())), "same distribution and types"],
  [(e) => e.setState(stateOf(new Pcg32(1), F(6))), "algorithm"],
])("a bad call writes nothing, and leaves the emitter where it was", (act, message) => {
  const array = F(24);
  const emitter = new Emitter(new Random(1), array, flat, moved);
  emitter.emit(1);
  const before = array.slice();
  expectRejected(emitter, () => act(emitter), Error, message);
  expectSameBits(array, before);
});

test("a state is refused for other weights", () => {
  const [first, second] = [1, 2].map((x) => new Emitter(new Random(1), F(1), d.weighted([1, x])));
  expect(() => first.setState(second.getState())).toThrow("same distribution");
});

cases([
  [() => new Emitter(new SharedRandom(1), F(6), flat), "SharedRandom"],
  [(rng) => new Emitter(rng, F(5), flat), "a multiple of 6"],
  [(rng) => new Emitter(rng, F(6), flat, { points: ["tint"] }), 'the field "tint"'],
  [(rng) => new Emitter(rng, F(6), flat, { count: 1 }), 'got "count"'],
  [() => new Emitter(new Random(2), F(6), flat).emit(1, { at: [1, 2] }), "nothing to move"],
  [() => new Emitter(new Random(2), F(0), flat).emit(1), "from 0 to 0"],
])("a bad emitter is refused", (act, message) => {
  const rng = new Random(1);
  expectRejected(rng, () => act(rng), Error, message);
});

test.each([0, 1])(
  "after %d bursts, an array that has shrunk or been detached is refused",
  (bursts) => {
    const [x, y] = [F(4), new Float32Array(new ArrayBuffer(16, { maxByteLength: 16 }))];
    const emitter = new Emitter(new Random(1), [x, y], d.inDisc());
    times(bursts, () => emitter.emit(1));
    y.buffer.resize(8);
    expectRejected(emitter, () => emitter.emit(1), TypeError, "array[1] must stay usable");
    structuredClone(x.buffer, { transfer: [x.buffer] });
    expectRejected(emitter, () => emitter.emit(1), TypeError, "array[0] must stay usable");
  },
);
