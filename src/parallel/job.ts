// A job is a checked fill, of a generator or of a grid, that can be cut into tasks.

import { FLOAT16, kindOf, type TypedArray } from "../base/arrays.js";
import { integerIn } from "../base/check.js";
import type { Placement } from "../base/copy.js";
import { checkRng } from "../generators/check.js";
import { restore } from "../generators/restore.js";
import type { Rng } from "../generators/rng.js";
import type { NoiseField } from "../noise/field.js";
import { checkGrid, copyGrid, dimensionsOf, type Grid, sizeOf } from "../noise/grid.js";
import { type NoiseOutput, Output } from "../noise/output.js";
import { isBasic } from "../sampling/basic.js";
import { type Drawable, isColor } from "../sampling/distribution.js";
import { planFor, prepare } from "../fill/fill.js";
import { elementsOf } from "../fill/affine.js";
import { type FillArguments, type FillOptions, parseFill, type Request } from "../fill/options.js";
import { Plan } from "../fill/plan.js";
import { assemble, type Keys } from "../fill/targets.js";
import { type AnyWork, NEEDS, TASK_VERSION } from "./task.js";

/** One of a job's arrays. */
export interface JobArray extends Placement {
  readonly keys: Keys;
}

/** `stored` tasks are JSON-safe. `packed` ones leave out the gaps between values. */
export interface TaskForm {
  stored?: boolean;
  packed?: boolean;
}

export interface Job {
  readonly arrays: readonly JobArray[];
  /** It draws `count` values, for the slots from `start` on. */
  readonly count: number;
  readonly start: number;
  /** It may be cut between any `unit` values. */
  readonly unit: number;
  /** The version that its tasks need. */
  readonly version: number;
  /** The numbers in its distribution's tables, which every worker must be sent. */
  readonly tableLength: number;
  /** For a job that cannot be cut: why, and how to claim its words now and run it later. */
  readonly whole?: { reason: string; claim(): () => void };
  /** Moves the generator past the fill. Returns what the task that starts at a value draws from. */
  claim(form: TaskForm): (value: number) => AnyWork;
}

function tableLengthOf({ table, fields = [] }: Drawable): number {
  return fields.reduce((sum, [, field]) => sum + tableLengthOf(field), table?.length ?? 0);
}

/**
 * A stored `weighted` keeps its table where it was, which may be in a proxy that cannot be sent.
 */
function canBeSent({ table, fields = [] }: Drawable): boolean {
  return !Array.isArray(table) && fields.every(([, field]) => canBeSent(field));
}

/** A copy of the options that move the values, since the caller may go on to change them. */
function motionOf({ matrix, points, directions }: FillOptions = {}): FillOptions {
  return {
    ...(matrix && { matrix: Array.from(elementsOf(matrix), (x) => x + 0) }),
    ...(points && { points: Array.from(points) }),
    ...(directions && { directions: Array.from(directions) }),
  };
}

/** Whether the first release could run this fill. */
function isFirstFill(
  { distribution, options }: Request,
  { keys, kind, stride }: JobArray,
): boolean {
  if (keys.length > 0 || kind === FLOAT16 || options?.matrix) return false;
  if (!distribution) return stride === 1;
  const { spec } = distribution;
  return isBasic(spec) && !(isColor(spec) && (spec.dimensions === 3 || kind.bytes === 1));
}

/** The arguments of `fill` for a task, in which a bigint is a string. */
function argumentsOf(request: Request, first: JobArray, { stored, packed }: TaskForm): unknown[] {
  const { keys, kind, size, stride, offset } = first;
  const { distribution, options } = request;
  const layout = packed ? { stride: size, offset: 0 } : { stride, offset };
  if (distribution) {
    const own = { ...(keys.length === 0 && layout), ...motionOf(options) };
    return [stored || !canBeSent(distribution) ? distribution.toJSON() : distribution, own];
  }
  const bounds = [request.first, request.second].filter((bound) => bound !== undefined);
  const plain =
    kind.holds === "bigint" ? bounds.map((bound) => `${BigInt(bound as bigint)}`) : bounds;
  return layout.stride > 1 ? plain.concat(layout) : plain;
}

export function fillJob(rng: Rng, target: unknown, args: unknown[], check = kindOf): Job {
  checkRng(rng);
  const request = parseFill(args[0], args[1], args[2]);
  const plan = check === kindOf ? planFor(request, target) : new Plan(request, target, check);
  const { words } = plan;
  let slots, arrays: JobArray[];
  try {
    slots = { ...prepare(plan, request.options).slots };
    slots.indices &&= slots.indices.slice(0, slots.count);
    arrays = plan.columns.map((column) => ({ ...column }));
  } finally {
    plan.release();
  }
  const { count, start, total, indices } = slots;
  const length = integerIn("the number of words", Math.ceil(count * words));
  const version = isFirstFill(request, arrays[0]) ? 1 : TASK_VERSION;

  function claimWhole(): () => void {
    const { distribution, first, second } = request;
    const { keys, stride, offset } = arrays[0];
    const slots = indices ? { indices: indices.slice(0, count) } : { start, count };
    const options = {
      ...slots,
      ...(keys.length === 0 && { stride, offset }),
      ...motionOf(request.options),
    };
    const own = restore(rng.getState());
    const rest = (
      distribution ? [distribution, options] : [first, second, options]
    ) as FillArguments;
    rng.advance(length);
    return () => own.fill(assemble(arrays), ...rest);
  }

  const reason = indices
    ? "with indices: a task writes one run of slots, and a later index must overwrite an earlier"
    : start + count > total && "that wraps round the end: a task writes one run of slots";
  return {
    arrays,
    count,
    start,
    // Packed values share words, so they are cut only between words.
    unit: 1 / Math.min(words, 1),
    version,
    tableLength: request.distribution ? tableLengthOf(request.distribution) : 0,
    whole: reason ? { reason, claim: claimWhole } : undefined,
    claim(form) {
      const state = rng.getState();
      const own = argumentsOf(request, arrays[0], form);
      if (version > 1) own.unshift(NEEDS);
      rng.advance(length);
      return (value) => ({ state, skip: value * words, args: own });
    },
  };
}

/** Whether the first release could fill this grid. */
function isFirstGrid({ options, field }: NoiseField<object>, grid: Grid, output: Output): boolean {
  const isPlain = Object.keys(options).every(
    (key) => !/^(nodes|period|warp|cell|metric|jitter)$/.test(key),
  );
  if (!isPlain || (options as { fractal: string }).fractal === "billow" || field) return false;
  return grid.w === undefined && grid.step === undefined && !output.hasRange && output.stride === 1;
}

export function gridJob(
  source: NoiseField<object>,
  target: unknown,
  args: unknown[],
  check = kindOf,
): Job {
  checkGrid(args[0] as Grid, source);
  const grid = copyGrid(args[0] as Grid);
  const size = source.programIn(dimensionsOf(grid)).planes.length;
  const output = new Output().read(
    target as TypedArray,
    sizeOf(grid),
    size,
    args[1] as NoiseOutput,
    check,
  );
  const { array, kind, count, stride, offset, hasRange, min, max } = output;
  const version = isFirstGrid(source, grid, output) ? 1 : TASK_VERSION;
  return {
    arrays: [{ keys: [], array, kind, size, stride, offset }],
    count,
    start: 0,
    unit: 1,
    version,
    tableLength: 0,
    claim({ packed }) {
      const own = {
        ...(!packed && stride > size && { stride, offset }),
        ...(hasRange && { min, max }),
      };
      const work = {
        noise: JSON.parse(JSON.stringify(source.options)),
        grid: version > 1 ? { ...grid, [NEEDS]: true } : grid,
        ...(source.field && { field: source.field }),
        ...(Object.keys(own).length > 0 && { output: own }),
      };
      return () => work;
    },
  };
}
