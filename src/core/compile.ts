// How a distribution becomes a recipe for one type of array.

import { Target } from "../../assembly/abi.js";
import { FLOAT32, FLOAT64, INT32, type Kind } from "../arrays.js";
import { isRecord, mismatch } from "../check.js";
import { checkOf, type Distribution, type Spec } from "./distribution.js";
import { kernel } from "./kernel.js";
import { ceilFloat, floatRange } from "./ranges.js";
import { type Extra, type Recipe, recipe } from "./recipe.js";

const MAX_FLOAT = 3.4028234663852886e38;

function checkFit({ name, discrete, support, reach = 0, box, params }: Spec, kind: Kind): void {
  const type = kind.Type.name;
  const tooNarrow = (values: string): RangeError =>
    new RangeError(`array must hold ${values} for ${name}(), got ${type}`);
  if (discrete) {
    const [lowest, highest] = support!;
    if (lowest < kind.lowest || highest > kind.highest) {
      throw tooNarrow(`the integers from ${lowest} to ${highest}`);
    }
  } else if (kind.holds !== "float") {
    throw new TypeError(`array must be a Float32Array or Float64Array for ${name}(), got ${type}`);
  } else if (kind === FLOAT32) {
    if (reach > MAX_FLOAT) throw tooNarrow(`magnitudes up to ${reach}`);
    if (support && ceilFloat(support[0]) > support[1] && support[0] < support[1]) {
      throw tooNarrow(`a value from ${support[0]} to ${support[1]}`);
    }
    if (box) for (let i = 1; i < params.length; i += 2) floatRange(params[i], params[i + 1]);
  }
}

/** Replaces doubles in [0, n) with the indices that they stand for (Walker's alias method). */
function lookUp(table: Float64Array, at: number, count: number): void {
  const { f64 } = kernel;
  for (let i = at >> 3, end = i + count; i < end; i++) {
    const index = f64[i] | 0;
    const moves = +(f64[i] - index >= table[2 * index]);
    // Arithmetic in place of a branch, which would be mispredicted.
    f64[i] = index + moves * (table[2 * index + 1] - index);
  }
}

function finisher({ spec, table }: Distribution<unknown>, kind: Kind): Extra["finish"] {
  if (!spec.support) return undefined;
  let [lowest, highest] = spec.support;
  let target = kind.holds === "bigint" ? Target.Int64 : Target.Int32;
  if (kind.holds === "float") target = kind === FLOAT32 ? Target.Float32 : Target.Float64;
  if (kind === FLOAT32 && lowest < highest) {
    lowest = ceilFloat(lowest);
    highest = -ceilFloat(-highest);
  }
  const aliases = table && Float64Array.from(table);
  return (at, count) => {
    if (aliases) lookUp(aliases, at, count);
    kernel.confine(target, at, count * spec.dimensions, lowest, highest);
  };
}

function compile(distribution: Distribution<unknown>, kind: Kind): Recipe {
  const { spec } = distribution;
  checkFit(spec, kind);
  const { dimensions, params } = spec;
  const single = kind === FLOAT32 ? spec.single : undefined;
  const [sampler, words] = single ?? spec.method;
  const bytes = dimensions * (single ? FLOAT32 : FLOAT64).bytes;
  const finish = single ? undefined : finisher(distribution, kind);
  const extra = { dimensions, bytes, params: [...params], finish };
  return recipe(sampler, words, kind.bytes < 4 ? INT32 : kind, params[0], params[1], extra);
}

const compiled = new WeakMap<object, Map<Kind, Recipe>>();

export function recipeFor(distribution: Distribution<unknown>, kind: Kind): Recipe {
  let recipes = compiled.get(distribution);
  if (!recipes) {
    if (!isRecord(distribution) || distribution.check !== checkOf(distribution.spec)) {
      throw mismatch("distribution", "one made by burst-rng/distributions", distribution);
    }
    compiled.set(distribution, (recipes = new Map()));
  }
  let found = recipes.get(kind);
  if (!found) recipes.set(kind, (found = compile(distribution, kind)));
  return found;
}
