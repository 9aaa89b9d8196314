// What a task is, and how it says which readers may run it. docs/streams.md specifies it.

import type { HalfArray, TypedArray } from "../base/arrays.js";
import type { Composition } from "../noise/graph.js";
import type { Grid } from "../noise/grid.js";
import type { Settings } from "../noise/options.js";
import type { NoiseOutput } from "../noise/output.js";
import type { Derivative } from "../noise/program.js";
import type { Keys } from "../fill/targets.js";
import type { State } from "../stream/state.js";

/** Each type of array, by its name. */
export interface ArrayTypes {
  Int8Array: Int8Array;
  Uint8Array: Uint8Array;
  Uint8ClampedArray: Uint8ClampedArray;
  Int16Array: Int16Array;
  Uint16Array: Uint16Array;
  Int32Array: Int32Array;
  Uint32Array: Uint32Array;
  BigInt64Array: BigInt64Array;
  BigUint64Array: BigUint64Array;
  Float16Array: HalfArray;
  Float32Array: Float32Array;
  Float64Array: Float64Array;
}

/** An array that need not exist in one piece. `type` is a name such as "Float32Array". */
export interface ArrayShape<Name extends string = string> {
  type: Name;
  length: number;
}

/** The array that a name stands for. */
export type ArrayNamed<Name> = Name extends keyof ArrayTypes ? ArrayTypes[Name] : TypedArray;

/** What a task draws from. */
export type StoredWork<Options = Settings> =
  | { state: State; skip: number; args: unknown[] }
  | { noise: Options; grid: Grid; field?: Derivative; output?: NoiseOutput };

/**
 * One slice of a fill, as plain JSON-safe data. It covers `length` elements from `start`. For a
 * fill of several arrays, those count values, and `arrays` says how many elements of each a value
 * has. The `noise` of a composed field's task is that field's JSON.
 */
export type Task<Result = unknown> = ArrayShape &
  StoredWork & {
    /** The version of this format that a reader needs. A task without one is of version 1. */
    version?: number;
    start: number;
    arrays?: { path: Keys; type: string; size: number }[];
    /** Only a type: what `runTask` returns. */
    readonly result?: Result;
  };

export type AnyStoredWork = StoredWork<Settings | Composition>;

/** The newest version. Version 1 has only what the package's first release could run. */
export const TASK_VERSION = 3;

/**
 * Releases before 1.2 do not read `version`, and would misread a later task. So such a task also
 * has this text where they refuse it: as its first argument, or as a key of its grid.
 */
export const NEEDS = "needs burst-rng 1.2 or later";
