// Odd but valid ways to write the same arguments.

import { Random } from "burst-rng";
import { inSphere } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";

const isPlain = (value) => value?.constructor === Object;

/** Rewrites every number and plain object in a value, from the inside out. */
function rewrite(value, { number = (x) => x, object = (x) => x }) {
  const inner = (part) => rewrite(part, { number, object });
  if (typeof value === "number") return number(value);
  if (Array.isArray(value)) return value.map(inner);
  if (!isPlain(value)) return value;
  return object(Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)])));
}

/** An instance of a class with a getter for each key. */
function withGetters(object, before = () => {}) {
  class Options {}
  for (const [key, value] of Object.entries(object)) {
    Object.defineProperty(Options.prototype, key, { get: () => (before(), value) });
  }
  return new Options();
}

const [ball, flow] = [inSphere(), new Noise({ seed: 9, warp: { amplitude: 2 } }).curl];
const STRETCH = [2, 0, 0, 0, 0, 3, 0, 0, 0, 0, -4, 0, 5, 6, 7, 1];

/** Uses each piece of scratch that a call could be in the middle of using. */
function meddle() {
  new Random(9).fill(new Float32Array(30), ball, { matrix: STRETCH, indices: [9, 8, 7] });
  flow.fillGrid(new Int16Array(24), { width: 2, height: 2, z: 3, step: 7 }, { min: 1, stride: 6 });
  flow.advect(new Float32Array(3), 3, { step: 9, offset: [1, 2, 3] });
}

/** Each respells a list of arguments. `again` repeats the call under test, on other arrays. */
export const SPELLINGS = {
  "-0 for 0": (args) => rewrite(args, { number: (x) => (x === 0 ? -0 : x) }),
  getters: (args) => rewrite(args, { object: withGetters }),
  "a prototype": (args) => rewrite(args, { object: Object.create }),
  "a trailing undefined": (args) => [...args, undefined],
  "getters that call back": (args, again = () => {}) =>
    rewrite(args, { object: (object) => withGetters(object, () => (meddle(), again())) }),
};

/** The same arguments with each number in turn set to 0, so that -0 gets to every place. */
export function withZeros(args) {
  let count = 0;
  rewrite(args, { number: () => count++ });
  return Array.from({ length: Math.min(count, 12) }, (_, place) => {
    let i = 0;
    return rewrite(args, { number: (x) => (i++ === place ? 0 : x) });
  });
}
