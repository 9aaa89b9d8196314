// Calls that once hung, were silently wrong, or were refused for no good reason.

import { Random } from "burst-rng";
import { defaultRng, UnityRandom } from "burst-rng/compat";
import * as d from "burst-rng/distributions";
import * as N from "burst-rng/noise";
import { planFill } from "burst-rng/parallel";
import * as P from "burst-rng/pure";
import * as THREE from "three";
import { expect, test } from "vitest";
import { checkOptions } from "../../src/base/check.ts";
import { cases } from "../support/cases.js";
import { expectRejected, expectSameBits, extremes, json, times } from "../support/helpers.js";

const F = (length) => new Float32Array(length);
const draw = (...args) => new Random(1).fill(...args);
const [noise, GRID] = [new N.Noise({ seed: 1 }), { width: 2, height: 2 }];

function expectRefused(act, message) {
  const [rng, array] = [new Random(1), F(4)];
  expectRejected(rng, () => act(rng, array), Error, message);
  expect([...array]).toEqual([0, 0, 0, 0]);
}

cases([
  [(r, a) => r.fill(a, { count: 2 }, d.normal(100, 1)), "fill(array, distribution, options)"],
  [(r, a) => r.fill(a, { stride: 2 }, 100, 200), "fill(array, min, max, options)"],
  [(r, a) => r.fill(a, 5, { count: 2 }, 9), "must come last"],
  [(r, a) => r.fill(a, d.normal(), { count: 2 }, { start: 1 }), "must come last"],
  [(r, a) => r.fill(a, 0, 1, undefined, { count: 2 }), "must come last"],
  [(_, a) => Random.fillFromIndex(a, 1, 0, { count: 2 }, d.normal()), "must come last"],
  [(r, a) => planFill(r, a, 1, { count: 2 }, d.normal()), "must come last"],
  [(r, a) => r.shuffle(a, [1, 2, 3, 4]), "shuffle a list of their indices"],
  [(_, a) => defaultRng(1).shuffle(a, F(4)), "shuffle a list of their indices"],
  [(_, a) => new UnityRandom(1).fill(a, 0, 1, { stride: 2 }), "writes every element"],
  [(_, a) => noise.fillGrid(a, GRID, undefined, { min: 5 }), "would ignore"],
  [(_, a) => noise.fillPoints(a, F(8), 2, {}, { min: 5 }), "would ignore"],
  [(_, a) => noise.curl.advect(a, 2, {}, { step: 5 }), "would ignore"],
])("an argument that would be ignored is refused", expectRefused);

test("shuffle may be passed to map", () => {
  const [rng, serial] = [new Random(1), new Random(1)];
  const decks = () => [times(9, Number), times(9, Number)];
  expect(decks().map(rng.shuffle, rng)).toEqual(decks().map((deck) => serial.shuffle(deck)));
});

test("a value of more words than the kernel holds is refused, for the type that needs them", () => {
  const nested = (depth, wrap) => times(depth, Number).reduce(wrap, d.uniform());
  const wide = (field) => d.record(Object.fromEntries(times(16_384, (i) => [`f${i}`, field])));
  const long = nested(8, (f) => d.scaled(f, d.uniform()));
  const doubled = (depth) => nested(depth, (f) => d.scaled(f, f));
  for (const made of [wide(long), wide(doubled(8)), doubled(40)]) {
    expectRefused(
      (r) => r.fill(new Float64Array(made.dimensions), made),
      "words that one value takes",
    );
    expectRefused((r) => r.next(made), "words that one value takes");
  }
  const apart = Object.fromEntries(times(16_384, (i) => [`f${i}`, new Float64Array(1)]));
  expectRefused((r) => r.fill(apart, wide(long)), "words that one value takes");
  expectSameBits(draw(F(16_384), wide(long)), draw(F(16_384), long));
});

test("a long chain of factors gives in bulk what it gives one by one", () => {
  const made = times(300, Number).reduce((f) => d.scaled(d.uniform(0.9, 1.1), f), d.uniform());
  const rng = new Random(1);
  expect([...draw(new Float64Array(1100), made)]).toEqual(times(1100, () => rng.next(made)));
});

test("an integer of millions of bits is drawn from its words in order", () => {
  const [bits, gen] = [64n * 100_000n, P.mkStdGen(1)];
  const [value] = P.uniformR(P.Integer, [0n, (1n << (bits - 1n)) - 1n], gen);
  expect(value >> (bits - 64n)).toBe(P.genWord64(gen)[0] >> 1n);
});

test.each([Float64Array, Float32Array])(
  "a flat matrix in a %o turns normals as a thin one does",
  (Type) => {
    function normalsAt(turn, thickness, Type) {
      const turned = (x) =>
        new THREE.Matrix4().makeRotationFromEuler(new THREE.Euler(x, 2 * x, 0.3));
      const parent = turned(turn).scale(new THREE.Vector3(1, 2, thickness));
      const matrix = Type.from(parent.multiply(turned(1.7 * turn)).elements);
      return draw(F(60), d.onSphere({ normal: true }), { matrix });
    }
    for (let turn = 0.1; turn < 4; turn += 0.1) {
      const [flat, thin] = [normalsAt(turn, 0, Type), normalsAt(turn, 1e-9, Float64Array)];
      expect(extremes(flat.map((x, i) => Math.abs(x - thin[i]))).max).toBeLessThan(1e-3);
      expect(normalsAt(turn, -1e-9, Float64Array)[3]).toBeCloseTo(thin[3] * -1, 3);
    }
  },
);

test.each([0, 1e-12])("octaves with a gain of %d do not make a short period flat", (gain) => {
  const options = { seed: 7, type: "value", frequency: 0.004, period: 256 };
  const [one, four] = [{}, { octaves: 4, gain }].map((more) =>
    new N.Noise({ ...options, ...more }).fillGrid(F(256), { width: 16, height: 16, step: 16 }),
  );
  expect(extremes(one).max - extremes(one).min).toBeGreaterThan(0.1);
  expect(extremes(one.map((x, i) => Math.abs(x - four[i]))).max).toBeLessThan(1e-6);
});

test.each(["simplex", "perlin", "value", "cellular"])(
  "%s noise is a number out to its limit",
  (type) => {
    const tiny = new N.Noise({ type, frequency: 1e-300, period: 1e-9 });
    expect(() => tiny.at(1e300, 1e300)).toThrow("x must be a number from");
    for (const x of [tiny.limit, -tiny.limit / 3, 1e200]) {
      expect(extremes([tiny.at(x, x), tiny.at(x, 1, x)].map(Math.abs)).max).toBeLessThanOrEqual(1);
    }
  },
);

test("places that are in order as Float32 values make a step", () => {
  const terraces = (edge) =>
    N.curve(noise, [
      [0, 0],
      [0.1 + 0.2, 0],
      [edge, 1],
    ]);
  const grid = { width: 50, height: 50, step: 9 };
  const steps = terraces(0.3).fillGrid(F(2500), grid);
  expectSameBits(
    steps,
    noise.fillGrid(F(2500), grid).map((x) => +(x >= Math.fround(0.3))),
  );
  const [black, white] = [
    [0, 0, 0],
    [1, 1, 1],
  ];
  const edged = d.colorGradient([
    [0.1 + 0.2, black],
    [0.3, white],
  ]);
  expect(new Set(draw(F(300), edged))).toEqual(new Set([0, 1]));
  expect(() => terraces(0.29)).toThrow("as points go in order");
});

test.each([
  [4, 3, 6],
  [1, 0, 9000],
  [7, 9, 50_000],
  [5000, 17, 12_000],
])("a ring of %d from slot %d takes %d values as indices would", (slots, start, count) => {
  const indices = times(count, (k) => (start + k) % slots);
  for (const [Type, size, ...what] of [
    [Float32Array, 2, d.inDisc()],
    [Uint8Array, 1],
  ]) {
    const fill = (options) => draw(new Type(size * slots), ...what, options);
    expectSameBits(fill({ start, count }), fill({ indices }));
  }
  expectRefused((r, a) => r.fill(a, { start, count: 2 ** 40 }), "from 0 to 67108864");
  expectRefused((r, a) => r.fill(a, { count: 6 }), "from 0 to 4");
});

cases([
  [d.gamma, [0], 0],
  [d.gamma, [2, 0], 0],
  [d.weibull, [0], 0],
  [d.rayleigh, [0], 0],
  [d.laplace, [3, 0], 3],
  [d.logistic, [3, 0], 3],
  [d.gumbel, [3, 0], 3],
  [d.truncatedNormal, [5, -0, 0, 10], 5],
])("an edge that numpy allows gives its one value", (make, params, value) => {
  expect(new Set(draw(F(99), json(make(...params))))).toEqual(new Set([value]));
  expect(new Random(1).next(make(...params))).toBe(value);
  const lists = params.map((x) => [x, x === 0 ? 1 : x]);
  const [edge, next] = d.fillEach(new Random(1), new Float64Array(2), make, ...lists);
  expect([edge, next]).toEqual([
    value,
    new Random(1).advance(2).next(make(...lists.map(([, x]) => x))),
  ]);
});

test("numpy's habits work", () => {
  const g = defaultRng(null);
  g.integers(9, null, null, "uint32");
  const [saved, values] = [g.state, g.integers(0, 99, 5, "uint32")];
  g.state = saved;
  expect(g.integers(0, 99, 5, "uint32")).toEqual(values);
  expect(() => (g.state = { ...saved, inc: 2n })).toThrow("state.inc must be odd");
  expect(g.integers(0, 0, 0)).toEqual(new BigInt64Array(0));
  expect(defaultRng(null).state).not.toEqual(defaultRng(null).state);
});

test("a sprite or a DOMPoint is a point, and an engine's box is a box", () => {
  const sprite = { x: 1, y: 2, z: 0, w: 0, alpha: 1 };
  expect(json(d.inDisc({ center: sprite }))).toEqual(json(d.inDisc({ center: [1, 2] })));
  expect(json(d.inSphere({ center: { ...sprite, w: 1 } }))).toEqual(
    json(d.inSphere({ center: [1, 2, 0] })),
  );
  expect(new Random(1).nextFloat2(sprite)).toEqual(new Random(1).nextFloat2([1, 2]));
  expect(() => d.inDisc({ center: { ...sprite, z: 5 } })).toThrow("a list of 2 numbers");
  const corners = { min: [1, 2, 3], max: [4, 5, 6] };
  const box = new THREE.Box3(new THREE.Vector3(1, 2, 3), new THREE.Vector3(4, 5, 6));
  expect(json([d.inBox(box), d.onBox(box), d.onBox({ ...box, normal: true })])).toEqual(
    json([d.inBox(corners), d.onBox(corners), d.onBox({ ...corners, normal: true })]),
  );
});

test("thousands of arrays in one buffer are filled, unless two overlap", () => {
  const whole = F(16_000);
  const arrays = times(16_000, (i) => whole.subarray(15_999 - i, 16_000 - i));
  const made = d.dirichlet(times(16_000, () => 1));
  draw(arrays, made);
  expectSameBits(whole.toReversed(), draw(F(16_000), made));
  expectRefused((r) => r.fill(arrays.with(9, whole.subarray(0, 1)), made), "must not overlap");
  expectRefused((r, a) => r.fill(Object.assign([a], { length: 1e9 }), d.inDisc()), "one for each");
});

test("a table gives the same samples however often it has been sampled", () => {
  const weights = times(999, (i) => (i % 7) / 3);
  const kept = d.weighted(weights);
  for (let seed = 0; seed < 20; seed++) {
    const sample = (table) => new Random(seed).sample(999, 40 * seed, table);
    expect(sample(kept)).toEqual(sample(d.weighted(weights)));
  }
});

const attribute = (array) => new THREE.BufferAttribute(array, 1);

cases([
  [() => noise.at(1.5), "pass 0 as y"],
  [(r, a) => r.fill(attribute(a)), "attribute's .array"],
  [(r, a) => r.fill(attribute(a), d.inDisc()), "attribute's .array"],
  [(r, a) => r.fill(attribute(a), d.record({ life: d.uniform() })), "attribute's .array"],
  [(r, a) => r.fill({ life: attribute(a) }, d.record({ life: d.uniform() })), "attribute's .array"],
  [(_, a) => noise.fillGrid(attribute(a), GRID), "attribute's .array"],
  [() => d.inCone({ axis: [1, 0] }), "onCircle({ arc })"],
  [(r, a) => r.fill(a, d.inDisc(), { matrix: F(12) }), /16 numbers for 3D.*got 12 numbers/],
  [(r) => r.fill(new Uint32Array(4), d.colorHsv()), "or of bytes (colorHex"],
  [() => new N.PoissonDisk({ radius: 1, density: F(4) }), "density must be a Noise"],
])("an error says what to do", expectRefused);

test("a function that takes no options says so", () => {
  expect(() => checkOptions("options", { size: 1 }, [])).toThrow('takes no options, got "size"');
});

test.skipIf(globalThis.Float16Array)("a shape of a type that the host lacks says so", () => {
  expectRefused((r) => planFill(r, { type: "Float16Array", length: 4 }, 1), "lacks Float16Array");
});
