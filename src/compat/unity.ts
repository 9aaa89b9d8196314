// Unity.Mathematics.Random, as of version 1.3.2: xorshift32, with its own ways to make values.

import code from "part:core/unityIntegers,unityFloats,unityDoubles";
import { WINDOW, WINDOW_BYTES } from "../../assembly/abi/core.js";
import { kindOf } from "../base/arrays.js";
import {
  noExtra,
  finite,
  integerIn,
  mismatch,
  noArgument,
  outOfRange,
  readOnly,
} from "../base/check.js";
import { unitFloat } from "../base/conversion.js";
import { viewOf } from "../base/views.js";
import { type Bound, component, type Vector2, type Vector3, type Vector4 } from "../base/points.js";
import { memory, part } from "../wasm/core.js";
import { lower, upper } from "../uniform/ranges.js";
import { direction2, direction3, rotation } from "./directions.js";

type Bulk = (state: number, count: number, min: number, span: number) => number;

const load = part<Record<"unityIntegers" | "unityFloats" | "unityDoubles", Bulk>>(code);

const DEFAULT_SEED = 0x6e624eb7;
const TWO_32 = 0x100000000;

/** A read-only proxy ignores a write without a word, so the write is checked. */
function moveTo(rng: UnityRandom, state: number): void {
  try {
    rng.state = state >>> 0;
  } catch (cause) {
    throw readOnly(cause);
  }
  if (rng.state !== state >>> 0) throw readOnly();
}

/** The state before the step. */
function nextWord(rng: UnityRandom): number {
  const word = integerIn("state", rng?.state, 1, TWO_32 - 1);
  let s = word ^ (word << 13);
  s ^= s >>> 17;
  moveTo(rng, s ^ (s << 5));
  return word;
}

function noChance(chance: unknown): void {
  noArgument("Unity's nextBool()", chance, "use nextDouble() < chance");
}

function bools(rng: UnityRandom, size: number, chance: unknown): boolean[] {
  noChance(chance);
  const word = nextWord(rng);
  return Array.from({ length: size }, (_, bit) => (word & (1 << bit)) === 0);
}

/** One type of value. A range is its start and its span. */
interface Scalar {
  whole: [min: number, span: number];
  range(min: number, max: number): [min: number, span: number];
  draw(rng: UnityRandom, min: number, span: number): number;
  bulk: keyof ReturnType<typeof load>;
}

function integers(lowest: number, wholeMin: number): Scalar {
  return {
    whole: [wholeMin, TWO_32],
    range(min, max) {
      const highest = lowest + TWO_32 - 1;
      if (integerIn("min", min, lowest, highest) > integerIn("max", max, lowest, highest)) {
        throw outOfRange("max", `at least min (${min})`, max);
      }
      return [min, max - min];
    },
    draw(rng, min, span) {
      // In halves, so that each product is exact.
      const word = nextWord(rng);
      const low = Math.floor(((word & 0xffff) * span) / 0x10000);
      return min + Math.floor(((word >>> 16) * span + low) / 0x10000);
    },
    bulk: "unityIntegers",
  };
}

const INT = integers(-TWO_32 / 2, -TWO_32 / 2);
const UINT = integers(0, -1);

const FLOAT: Scalar = {
  whole: [0, 1],
  range(min, max) {
    const start = Math.fround(finite("min", min));
    return [
      start,
      finite("max - min, as a Float32,", Math.fround(Math.fround(finite("max", max)) - start)),
    ];
  },
  draw: (rng, min, span) => Math.fround(Math.fround(unitFloat(nextWord(rng)) * span) + min),
  bulk: "unityFloats",
};

const DOUBLE: Scalar = {
  whole: [0, 1],
  range: (min, max) => [min, finite("max - min", finite("max", max) - finite("min", min))],
  draw(rng, min, span) {
    const first = nextWord(rng);
    const bits = (first >>> 12) * TWO_32 + (((first << 20) ^ nextWord(rng)) >>> 0);
    return bits * Number.EPSILON * span + min;
  },
  bulk: "unityDoubles",
};

const BY_ARRAY: Record<string, Scalar> = {
  Int32Array: INT,
  Uint32Array: UINT,
  Float32Array: FLOAT,
  Float64Array: DOUBLE,
};

function rangeOf(scalar: Scalar, first?: number, second?: number): [min: number, span: number] {
  if (first === undefined && second === undefined) return scalar.whole;
  return scalar.range(lower(first, second), upper(first, second));
}

function drawScalar(rng: UnityRandom, scalar: Scalar, first?: number, second?: number): number {
  const { 0: min, 1: span } = rangeOf(scalar, first, second);
  return scalar.draw(rng, min, span);
}

/** Every bound is checked before the first draw. */
function drawVector(
  rng: UnityRandom,
  scalar: Scalar,
  size: number,
  min?: Bound,
  max?: Bound,
): number[] {
  const ranges = Array.from({ length: size }, (_, i) =>
    rangeOf(
      scalar,
      component(max === undefined ? "max" : "min", min, i, size),
      component("max", max, i, size),
    ),
  );
  return ranges.map(([start, span]) => scalar.draw(rng, start, span));
}

/** The numbers of Unity.Mathematics.Random. A draw with a range takes `(max)` or `(min, max)`. */
export class UnityRandom {
  /** The next draw, as in Unity: a uint32 that is not 0. Copy it to save or restore. */
  state = DEFAULT_SEED;

  /** The seed is a uint32 that is not 0. */
  constructor(seed = DEFAULT_SEED) {
    this.initState(seed);
  }

  /** Seeds from a hash of the index, which is a uint32 but not the greatest. */
  static createFromIndex(index: number): UnityRandom {
    let n = integerIn("index", index, 0, TWO_32 - 2) + 62;
    n = Math.imul(n ^ 61 ^ (n >>> 16), 9);
    n = Math.imul(n ^ (n >>> 4), 0x27d4eb2d);
    return new UnityRandom((n ^ (n >>> 15)) >>> 0);
  }

  /** Starts again from a seed. */
  initState(seed = DEFAULT_SEED): void {
    moveTo(this, integerIn("seed", seed, 1, TWO_32 - 1));
    nextWord(this);
  }

  /** What copying Unity's struct does. */
  clone(): UnityRandom {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  /** What assigning Unity's struct does. */
  copyFrom(other: UnityRandom): this {
    moveTo(this, integerIn("other.state", other?.state, 1, TWO_32 - 1));
    return this;
  }

  /** True if the draw's lowest bit is set. */
  nextBool(): boolean;
  nextBool(chance?: unknown): boolean {
    noChance(chance);
    return (nextWord(this) & 1) === 1;
  }
  /** From one draw. A component is true if its bit is clear. */
  nextBool2(): Vector2<boolean>;
  nextBool2(chance?: unknown): Vector2<boolean> {
    return bools(this, 2, chance) as Vector2<boolean>;
  }
  /** From one draw. A component is true if its bit is clear. */
  nextBool3(): Vector3<boolean>;
  nextBool3(chance?: unknown): Vector3<boolean> {
    return bools(this, 3, chance) as Vector3<boolean>;
  }
  /** From one draw. A component is true if its bit is clear. */
  nextBool4(): Vector4<boolean>;
  nextBool4(chance?: unknown): Vector4<boolean> {
    return bools(this, 4, chance) as Vector4<boolean>;
  }

  /** Any int32 but the least, or one from `min` (or 0) to below `max`. Equal bounds give `min`. */
  nextInt(min?: number, max?: number): number {
    return drawScalar(this, INT, min, max);
  }
  /** Two draws of `nextInt`, each with its own bounds. */
  nextInt2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(this, INT, 2, min, max) as Vector2;
  }
  /** Three draws of `nextInt`, each with its own bounds. */
  nextInt3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(this, INT, 3, min, max) as Vector3;
  }
  /** Four draws of `nextInt`, each with its own bounds. */
  nextInt4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(this, INT, 4, min, max) as Vector4;
  }

  /** Any uint32 but the greatest, or one in a range, as for `nextInt`. */
  nextUInt(min?: number, max?: number): number {
    return drawScalar(this, UINT, min, max);
  }
  /** Two draws of `nextUInt`, each with its own bounds. */
  nextUInt2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(this, UINT, 2, min, max) as Vector2;
  }
  /** Three draws of `nextUInt`, each with its own bounds. */
  nextUInt3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(this, UINT, 3, min, max) as Vector3;
  }
  /** Four draws of `nextUInt`, each with its own bounds. */
  nextUInt4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(this, UINT, 4, min, max) as Vector4;
  }

  /** In [0, 1), or in a range, which may be reversed and can give `max`. It rounds as Float32. */
  nextFloat(min?: number, max?: number): number {
    return drawScalar(this, FLOAT, min, max);
  }
  /** Two draws of `nextFloat`, each with its own bounds. */
  nextFloat2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(this, FLOAT, 2, min, max) as Vector2;
  }
  /** Three draws of `nextFloat`, each with its own bounds. */
  nextFloat3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(this, FLOAT, 3, min, max) as Vector3;
  }
  /** Four draws of `nextFloat`, each with its own bounds. */
  nextFloat4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(this, FLOAT, 4, min, max) as Vector4;
  }

  /** The same in doubles, from two draws. */
  nextDouble(min?: number, max?: number): number {
    return drawScalar(this, DOUBLE, min, max);
  }
  /** Two draws of `nextDouble`, each with its own bounds. */
  nextDouble2(min?: Bound, max?: Bound): Vector2 {
    return drawVector(this, DOUBLE, 2, min, max) as Vector2;
  }
  /** Three draws of `nextDouble`, each with its own bounds. */
  nextDouble3(min?: Bound, max?: Bound): Vector3 {
    return drawVector(this, DOUBLE, 3, min, max) as Vector3;
  }
  /** Four draws of `nextDouble`, each with its own bounds. */
  nextDouble4(min?: Bound, max?: Bound): Vector4 {
    return drawVector(this, DOUBLE, 4, min, max) as Vector4;
  }

  /** A unit vector in Float32. */
  nextFloat2Direction(): Vector2 {
    return direction2(() => this.nextFloat(), Math.fround);
  }
  /** A unit vector in Float32. */
  nextFloat3Direction(): Vector3 {
    return direction3(() => this.nextFloat(), Math.fround);
  }
  /** A unit vector in doubles. */
  nextDouble2Direction(): Vector2 {
    return direction2(() => this.nextDouble(), Number);
  }
  /** A unit vector in doubles. */
  nextDouble3Direction(): Vector3 {
    return direction3(() => this.nextDouble(), Number);
  }
  /** A uniform rotation, as `[x, y, z, w]` with w at least 0. */
  nextQuaternionRotation(): Vector4 {
    return rotation(() => this.nextFloat());
  }

  /** Fills the array as the scalar draws of its type would, and returns it. */
  fill<T extends Int32Array | Uint32Array | Float32Array | Float64Array>(
    array: T,
    min?: number,
    max?: number,
  ): T;
  fill(array: Int32Array, min?: number, max?: number, options?: unknown): Int32Array {
    noExtra("fill", options, "it writes every element, so pass a subarray, or use Random");
    const kind = kindOf("array", array);
    const scalar = BY_ARRAY[kind.name];
    if (!scalar) throw mismatch("array", `one of ${Object.keys(BY_ARRAY).join(", ")}`, array);
    const [start, span] = rangeOf(scalar, min, max);
    const bulk = load()[scalar.bulk];
    for (let done = 0, room = WINDOW_BYTES / kind.bytes; done < array.length; done += room) {
      const count = Math.min(room, array.length - done);
      moveTo(this, bulk(integerIn("state", this.state, 1, TWO_32 - 1), count, start, span));
      array.set(viewOf(kind, memory.buffer, WINDOW, count) as Int32Array, done);
    }
    return array;
  }
}
