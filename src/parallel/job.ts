// A job is a call whose arguments have been read and checked, once, and which can be cut into parts.

import { type FloatArray, type Kind, kindNamed, kindOf, type TypedArray } from "../base/arrays.js";
import { integerIn, isRecord, readOptions } from "../base/check.js";
import type { Placement } from "../base/copy.js";
import { plainMatrix } from "../fill/affine.js";
import { planFor, prepare } from "../fill/fill.js";
import { type DrawOptions, OPTION_KEYS, parseFill } from "../fill/options.js";
import { Plan } from "../fill/plan.js";
import { assemble, type Keys, type Target } from "../fill/targets.js";
import { checkRng } from "../generators/check.js";
import type { Rng } from "../generators/rng.js";
import type { ArrayShape } from "./task.js";
import { argumentsOf, type FillWork, type Source, type Work } from "./work.js";

/** One of a job's arrays. */
export interface JobArray extends Placement {
  readonly keys: Keys;
}

export interface Job<W extends Work = Work> {
  readonly source: Source;
  /** Whether that was opened from stored data. */
  readonly isStored?: boolean;
  readonly arrays: readonly JobArray[];
  /** An array that it only reads. */
  readonly reads?: TypedArray;
  /** It makes `count` values, for the slots from `start` on. */
  readonly count: number;
  readonly start: number;
  /** It may be cut between any `unit` values. */
  readonly unit: number;
  /** The work of each element, in plain elements, which take about half a nanosecond each. */
  readonly cost: number;
  /** Why it cannot be cut, if it cannot. Its work then names its slots. */
  readonly whyWhole?: string;
  /** Either this or `claim` is called, once. It makes the call itself, on this thread. */
  runNow(): void;
  /** Moves the generator past the job, and copies what the caller may go on to change. */
  claim(): W;
  /** For one that reads positions: checks them, as they are once earlier jobs are done. */
  begin?(): void;
  /** After that, the coordinates of the points from number `first` to `end`. */
  pointsOf?(first: number, end: number): FloatArray;
}

const DISTRIBUTION_COST = 4;

/** The options as they stand now. An option that is a list or an object needs a line here. */
function copyOptions(
  { matrix, points, directions, ...rest }: DrawOptions,
  axes: number,
): DrawOptions {
  const numbers: { [K in keyof typeof rest]: K extends "indices" ? unknown : number } = rest;
  return {
    ...(numbers as DrawOptions),
    ...(matrix && { matrix: plainMatrix(matrix, axes) }),
    ...(points && { points: Array.from(points) }),
    ...(directions && { directions: Array.from(directions) }),
  };
}

/** A `check` for jobs that are only planned. It takes `{ type, length }` for an array too. */
export function kindOrShape(name: string, array: TypedArray): Kind {
  if (!isRecord(array)) return kindOf(name, array);
  integerIn("length", array.length);
  return kindNamed("type", (array as unknown as ArrayShape).type);
}

export function fillJob(rng: Rng, target: unknown, args: unknown[], check = kindOf): Job<FillWork> {
  checkRng(rng);
  const request = parseFill(args[0], args[1], args[2], args[3]);
  const { distribution: source, first, second } = request;
  const bounds: FillWork["bounds"] = [first, second];
  const options = readOptions("options", request.options ?? {}, OPTION_KEYS);
  const plan = check === kindOf ? planFor(request, target) : new Plan(request, target, check);
  let slots, arrays: JobArray[];
  try {
    slots = { ...prepare(plan, options).slots };
    options.indices &&= slots.indices!.slice(0, slots.count);
    arrays = plan.columns.map((column) => ({ ...column }));
  } finally {
    plan.release();
  }
  const { words } = plan;
  const axes = plan.motion?.axes ?? 0;
  const { count, start, total } = slots;
  const length = integerIn("the number of words", Math.ceil(count * words));
  let whyWhole: string | undefined;
  if (options.indices) {
    whyWhole =
      "with indices: a task writes one run of slots, and a later index must overwrite an earlier";
  } else if (start + count > total) {
    whyWhole = "that wraps round the end: a task writes one run of slots";
  }
  return {
    source,
    isStored: source !== args[0],
    arrays,
    count,
    start,
    // Packed values share words, so they are cut only between words.
    unit: 1 / Math.min(words, 1),
    cost: source ? DISTRIBUTION_COST : 1,
    whyWhole,
    runNow: () =>
      void rng.fill(assemble(arrays) as Target, ...argumentsOf({ bounds, options }, source)),
    claim() {
      // A part is given just its own slots.
      const kept = copyOptions(
        whyWhole ? options : { ...options, count: undefined, start: undefined },
        axes,
      );
      const state = rng.getState();
      rng.advance(length);
      return { kind: "fill", state, words, bounds, options: kept };
    },
  };
}

/**
 * Cuts a job into up to `parts` runs of nearly equal size. Returns the first value of each, and
 * then the number of values.
 */
export function edgesOf({ count, unit: least }: Job, parts: number, multipleOf = 1): number[] {
  let unit = multipleOf;
  while (unit % least !== 0) unit += multipleOf;
  const units = Math.ceil(count / unit);
  const runs = Math.min(parts, units);
  const edges = [0];
  for (let i = 1; i <= runs; i++) {
    edges.push(Math.min(unit * (i * Math.floor(units / runs) + Math.min(i, units % runs)), count));
  }
  return edges;
}
