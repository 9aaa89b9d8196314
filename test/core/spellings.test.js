// An odd but valid spelling gives the bits of the plain one, or the same refusal: on one thread, on
// a pool, and as tasks that have been through JSON. The catalogue says what there is to spell.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { createPool, planFill, runTask } from "burst-rng/parallel";
import { createHash } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { cases } from "../support/cases.js";
import { CELLULAR_OPTIONS, DISTRIBUTIONS, labelOf, NOISE_OPTIONS } from "../support/catalogue.js";
import { inTime, json } from "../support/helpers.js";
import { SPELLINGS, withZeros } from "../support/spellings.js";

const pool = createPool({ workers: 1 });
afterAll(() => pool.close());

/** Enough elements for a pool to use its worker. */
const LARGE = 2 ** 17;
const floats = (length) => new Float32Array(length);

async function outcome(work) {
  try {
    const result = await inTime(work);
    const arrays = ArrayBuffer.isView(result) ? [result] : [result.position, result.life];
    return arrays.reduce((hash, array) => hash.update(array), createHash("sha1")).digest("hex");
  } catch (error) {
    if (error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return String(error);
  }
}

/** `call()` gives a generator or a field, a target, and the arguments after it. */
const WAYS = {
  thread: (source, ...args) => (source.fill ? source.fill(...args) : source.fillGrid(...args)),
  pool: (source, ...args) => pool[source.fill ? "fill" : "fillGrid"](source, ...args),
  tasks(source, target, ...args) {
    for (const task of json(planFill(source, target, 2, ...args))) runTask(task, target);
    return target;
  },
};

/** `callWith(spell)` writes the call with that spelling of its arguments. */
async function expectAlike(callWith, spellings = SPELLINGS, ways = WAYS) {
  const plain = await outcome(() => WAYS.thread(...callWith((args) => args)));
  const again = () => WAYS.thread(...callWith((args) => args, true));
  for (const [spelling, spell] of Object.entries(spellings)) {
    for (const [name, way] of Object.entries(ways)) {
      const odd = await outcome(() => way(...callWith((args) => spell(args, again))));
      expect(odd, `${spelling}, by ${name}`).toBe(plain);
    }
  }
  return plain;
}

const ZERO = { "-0 for 0": SPELLINGS["-0 for 0"] };
const isDigest = expect.stringMatching(/^[\da-f]{40}$/);

test.each(
  [...DISTRIBUTIONS, ["truncatedNormal", [5, 0, 0, 10]]].map(([name, args]) => [
    labelOf(name, args),
    name,
    args,
  ]),
)("%s", async (_, name, given) => {
  const drawing = (args, Type, elements) => (spell, isInner) => {
    const made = d[name](...spell(args));
    const values = isInner ? 1 : Math.ceil(elements / made.dimensions);
    return [new Random(1), new Type(values * made.dimensions), made];
  };
  const { pool, ...here } = WAYS;
  expect(await expectAlike(drawing(given, Float32Array, 99), SPELLINGS, here)).toEqual(isDigest);
  await expectAlike(drawing(given, Float32Array, LARGE), ZERO, { pool });
  for (const args of withZeros(given))
    await expectAlike(drawing(args, Float64Array, 99), ZERO, here);
});

const MIRROR = [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const line = d.onSegment({ from: [0, 0, 0], to: [0, -1, 0] });
const spark = d.record({ position: line, life: d.uniform() });

cases([
  [0, 0],
  [-1, 0, { stride: 2, offset: 0 }],
  [{ count: 6 * LARGE - 5, start: 0 }],
  [line, { matrix: MIRROR }],
  [line, { matrix: { elements: MIRROR }, count: LARGE, start: 7 }],
  [d.onBox({ normal: true }), { matrix: MIRROR }],
  [d.normal(), { stride: 3, offset: 0, count: LARGE }],
])("a fill's options", async (...args) => {
  const call = (spell, isInner) =>
    isInner
      ? [new Random(2), floats(6), ...args.filter((arg) => arg.constructor !== Object)]
      : [new Random(1), floats(6 * LARGE), ...spell(args)];
  expect(await expectAlike(call)).toEqual(isDigest);
});

cases([{}, { type: "fire" }, { length: 3, x: 1 }])("a target with other keys", async (extra) => {
  const options = { matrix: MIRROR, points: ["position"] };
  const call = (spell, isInner) => {
    const count = isInner ? 1 : LARGE / 4;
    const [target] = spell([{ position: floats(3 * count), life: floats(count), ...extra }]);
    return [new Random(1), target, spark, ...spell([options])];
  };
  expect(await expectAlike(call)).toEqual(isDigest);
});

cases([
  { gain: 0, octaves: 2, warp: { amplitude: 0 } },
  ...NOISE_OPTIONS,
  ...CELLULAR_OPTIONS.map((options) => ({ type: "cellular", jitter: 0, ...options })),
])("a grid of noise", async (options) => {
  const call = (spell, isInner) => {
    const side = isInner ? 1 : 256;
    const rest = [
      { width: side, height: side, x: 0, y: -3 },
      { min: 0, max: options.gain ?? 9, offset: 0 },
    ];
    return [new Noise(...spell([{ seed: 0, ...options }])), floats(side * side), ...spell(rest)];
  };
  expect(await expectAlike(call)).toEqual(isDigest);
});

test("points and advection", async () => {
  const { curl } = new Noise({ seed: 1 });
  const axis = () => Float32Array.of(1, 0, 3);
  for (const call of [
    (spell) => curl.fillPoints(floats(8), ...spell([[0, 1, 2, 0], 2, { max: 0, stride: 4 }])),
    (spell) =>
      curl.advect(...spell([{ x: axis(), y: axis() }, 2, { step: 9, offset: { x: 0, y: 5 } }])).y,
  ]) {
    for (const spell of Object.values(SPELLINGS)) expect(call(spell)).toEqual(call((args) => args));
  }
});
