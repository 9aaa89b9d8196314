// node history.js forwards|backwards: makes one seeded list of unrelated calls in that order, and
// prints a digest of each one's bytes, or its error, in the list's order.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { PoissonDisk, restoreNoise } from "burst-rng/noise";
import { createHash } from "node:crypto";
import { CALLS, chooser, MOVES } from "./calls.js";
import { NOISE_CALLS } from "./noise-calls.js";

const floats = (length) => new Float32Array(length);
const [box, disc] = [d.onBox({ normal: true }), d.inDisc()];
const spark = d.record({ position: disc, life: d.uniform() });
const odds = d.weighted([5, 0, 1, 2, 9]);

/** Calls that share distributions, and so their plans, in forms that are odd or refused. */
const UNTIDY = {
  mirror({ any }) {
    const scale = [any(-1, 1), any(1, 0, -0), 1, 1];
    const matrix = Array.from({ length: 16 }, (_, i) => (i % 5 ? any(0, -0) : scale[i / 5]));
    return (rng) => rng.fill(floats(600), box, { matrix });
  },
  target({ any }) {
    const extra = any({}, { type: "fire" }, { z: undefined }, { z: 1 }, { life: undefined });
    const wrap = any(Object, (fields) => Object.assign([], fields));
    return any(
      (rng) => rng.fill(wrap({ position: floats(8), life: floats(4), ...extra }), spark),
      (rng) => rng.fill(wrap({ x: floats(4), y: floats(4), ...extra }), disc),
      (rng) => rng.fill({ 0: floats(4), 1: floats(4) }, disc),
      (rng) => rng.fill([floats(4), floats(4)], disc),
    );
  },
  refused({ any }) {
    const options = any({ count: -1 }, { indices: [0, 9] }, { matrix: [1] }, { stride: 3 });
    return (rng) => rng.fill(floats(8), disc, options);
  },
  zeros:
    ({ any }, zero = any(0, -0)) =>
    (rng) =>
      rng.fill(floats(99), zero, zero),
  weights:
    ({ int }, k = int(6)) =>
    (rng) =>
      rng.sample(5, k, odds),
};

const c = chooser(1);
const calls = [];
for (let round = 0; round < 24; round++) {
  for (const [name, make] of Object.entries({ ...CALLS, ...MOVES, ...UNTIDY })) {
    const [call, seed] = [make(c), calls.length];
    calls.push([name, () => call(new Random(seed))]);
  }
  for (const [name, make] of Object.entries(NOISE_CALLS)) {
    const [owner, act] = make(c)();
    const data = JSON.parse(JSON.stringify(owner));
    calls.push([
      name,
      () => act(owner instanceof PoissonDisk ? new PoissonDisk(data) : restoreNoise(data)),
    ]);
  }
}

function feed(hash, value) {
  if (typeof value === "number") hash.update(Float64Array.of(value));
  else if (ArrayBuffer.isView(value)) hash.update(value);
  else if (typeof value !== "object") hash.update(String(value));
  else for (const part of Object.values(value)) feed(hash, part);
  return hash;
}

function outcome([name, call]) {
  try {
    return `${name}: ${feed(createHash("sha1"), call()).digest("hex")}`;
  } catch (error) {
    return `${name}: ${error}`;
  }
}

const inOrder = (list) => (process.argv[2] === "backwards" ? list.toReversed() : list);
console.log(inOrder(inOrder(calls).map(outcome)).join("\n"));
