// The calls and options of emitters and simulations, each beside its plain sibling, small and large.
// The sweep crosses many more, but needs Node. These run on every host.

import { type Distribution, type FillOptions, Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { planFill, runTask } from "burst-rng/parallel";
import { MATRIX } from "../emitter.js";
import type { Group } from "../measure.js";
import { loopOver, repeat } from "../rivals.js";

const LARGE = 4096;
const rng = new Random(1);

type Work = () => unknown;
/** Makes a call for this many values, and its sibling. */
type Pair = (count: number) => [ours: Work, name: string, sibling: Work];

function filling(made: Distribution<unknown>, slots: number, options?: FillOptions): Work {
  const array = new Float32Array(slots * made.dimensions);
  return () => rng.fill(array, made, options);
}

/** The target has `spread` slots for each value. */
function withOptions(spread: number, optionsFor: (count: number) => FillOptions): Pair {
  const ball = d.inSphere();
  return (count) => [
    filling(ball, spread * count, optionsFor(count)),
    "no options",
    filling(ball, count),
  ];
}

function beside(made: Distribution<unknown>, plain: Distribution<unknown>): Pair {
  return (count) => [filling(made, count), plain.name, filling(plain, count)];
}

/** `fillEach`, with a first parameter that varies from 1 to 50. */
function each(make: (first: number) => Distribution): Pair {
  return (count) => {
    const [out, firsts] = [new Float64Array(count), rng.fill(new Float64Array(count), 1, 50)];
    const byNext = loopOver(out, (i) => rng.next(make(firsts[i])));
    return [() => d.fillEach(rng, out, make, firsts), "a loop of next", byNext];
  };
}

const PAIRS: Record<string, Pair> = {
  count: withOptions(2, (count) => ({ count })),
  start: withOptions(1, (count) => ({ start: count >> 1 })),
  indices: withOptions(4, (count) => ({ indices: Uint32Array.from(rng.sample(4 * count, count)) })),
  matrix: withOptions(1, () => ({ matrix: MATRIX })),
  axis: beside(d.inDisc({ axis: [0, 1, 0] }), d.inDisc()),
  scaled: beside(d.scaled(d.inCone(), d.uniform(14, 30)), d.inCone()),
  oneOf: beside(d.oneOf([1, 2, 8], [70, 25, 5]), d.weighted([70, 25, 5])),
  colorGradient: beside(
    d.colorGradient([
      [0, [1, 0.9, 0.4]],
      [1, [0.8, 0, 0.2]],
    ]),
    d.colorRgb({ alpha: false }),
  ),
  "fillEach of poisson": each(d.poisson),
  "fillEach of normal": each(d.normal),
  "fillEach of rayleigh": each(d.rayleigh),
  "runTask with slice"(count) {
    const scratch = new Float64Array(count);
    const shape = { type: "Float64Array", length: 2 * count } as const;
    const [, task] = planFill(rng, shape, { parts: 2, multipleOf: count }, d.normal());
    return [() => runTask(task, scratch, { slice: true }), "into a new array", () => runTask(task)];
  },
};

export const variants: Group = {};
for (const [work, pair] of Object.entries(PAIRS)) {
  for (const count of [10, LARGE]) {
    variants[`${work}, ${count}`] = () => {
      const [[ours, name, sibling], turns] = [pair(count), Math.ceil(LARGE / count)];
      return {
        count: count * turns,
        ours: repeat(turns, ours),
        rivals: [{ name, run: repeat(turns, sibling) }],
      };
    };
  }
}
