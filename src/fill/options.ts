// The arguments of a fill, as users write them and once they are parsed.

import { checkOptions, describe, isRecord } from "../base/check.js";
import type { Layout } from "../base/copy.js";
import type { Distribution, Drawable } from "../sampling/distribution.js";
import { revive } from "../sampling/stored.js";
import type { AffineMatrix, MatrixLike } from "./affine.js";

/** Which slots of the target a fill writes. The values are those of a dense fill of `count`. */
export interface SlotOptions extends Layout {
  /** How many values to draw. By default, as many as `indices` has, or as the target holds. */
  count?: number;
  /** Value k goes to slot `indices[k]`. A later one overwrites an earlier. */
  indices?: ArrayLike<number>;
  /** Value k goes to slot `(start + k) mod` the number of slots, so `count` may go round again. */
  start?: number;
}

/** The names of a record's fields that are vectors. */
export type VectorName<Value> = unknown extends Value
  ? string
  : Value extends number | readonly number[]
    ? never
    : { [K in keyof Value]: Value[K] extends readonly number[] ? K : never }[keyof Value] & string;

/** The options of a fill with a distribution, and a column-major matrix. */
export interface FillOptions<Value = unknown> extends SlotOptions {
  /** Moves the values. It is read at the call. A plain shape is moved as points. */
  matrix?: AffineMatrix;
  /** The fields of a record that the matrix moves. */
  points?: readonly VectorName<Value>[];
  /** The fields that it only turns and stretches. */
  directions?: readonly VectorName<Value>[];
}

/** The last argument of a fill with a distribution: `FillOptions`, with a matrix in any form. */
export interface DrawOptions<Value = unknown> extends Omit<FillOptions<Value>, "matrix"> {
  /** Moves the values. It is read at the call. A plain shape is moved as points. */
  matrix?: MatrixLike;
}

/** What `fill` takes after the array. */
export type DrawArguments =
  FillArguments | [distribution: Distribution<unknown>, options?: DrawOptions];

/** The same, with a column-major matrix. */
export type FillArguments =
  | [options?: SlotOptions]
  | [max: number | bigint, options?: SlotOptions]
  | [min: number | bigint, max: number | bigint, options?: SlotOptions]
  | [distribution: Distribution<unknown>, options?: FillOptions];

/** What a fill draws: a distribution, or else a range whose bounds are as the caller gave them. */
export type Request =
  | { distribution: Drawable; first?: undefined; second?: undefined; options?: DrawOptions }
  | { distribution: undefined; first: unknown; second: unknown; options?: DrawOptions };

const SLOT_KEYS = ["stride", "offset", "count", "indices", "start"];
export const OPTION_KEYS = SLOT_KEYS.concat("matrix", "points", "directions");

/** Whether an argument is meant as a distribution, even a damaged one or an uncalled function. */
export function isDistribution(value: unknown): boolean {
  if (typeof value !== "object") return typeof value === "function";
  return (value as Drawable)?.spec !== undefined || (value as Drawable)?.name !== undefined;
}

function request(
  distribution?: Drawable,
  first?: unknown,
  second?: unknown,
  options?: unknown,
): Request {
  if (options !== undefined)
    checkOptions("options", options, distribution ? OPTION_KEYS : SLOT_KEYS);
  return { distribution, first, second, options } as Request;
}

/** Parses the arguments that follow the target. The options come last, so nothing may follow them. */
export function parseFill(a: unknown, b: unknown, c: unknown, d: unknown): Request {
  const hasDistribution = isDistribution(a);
  if (!hasDistribution && isRecord(a)) checkLast(b ?? c);
  else if (isRecord(b)) checkLast(c);
  if (typeof d === "object") checkLast(d);
  if (hasDistribution) {
    return request(revive(a as Distribution), undefined, undefined, b === undefined ? c : b);
  }
  if (isRecord(a)) return request(undefined, undefined, undefined, a);
  return isRecord(b) ? request(undefined, a, undefined, b) : request(undefined, a, b, c);
}

function checkLast(next: unknown): void {
  if (next === undefined || next === null) return;
  const forms = "fill(array, min, max, options) or fill(array, distribution, options)";
  throw new TypeError(
    `The options must come last, got ${describe(next)} after them: write ${forms}`,
  );
}
