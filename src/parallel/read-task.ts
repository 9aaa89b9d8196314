// Checks a stored task, every field of it, before anything is allocated or written.

import { MAX_DIMENSIONS } from "../../assembly/abi/core.js";
import { type Kind, kindNamed, type TypedArray } from "../base/arrays.js";
import { checkVersion, choice, integerIn, isRecord, mismatch, outOfRange } from "../base/check.js";
import { restoreDistribution } from "../distributions/restore.js";
import type { DrawArguments } from "../fill/options.js";
import { assemble, type Keys, type Target } from "../fill/targets.js";
import { restore } from "../generators/restore.js";
import { derive } from "../noise/fast-curl.js";
import { derivativeOf } from "../noise/field.js";
import { checkGrid, dimensionsOf, sizeOf } from "../noise/grid.js";
import { DERIVATIVES } from "../noise/program.js";
import { restoreNoise } from "../noise/restore.js";
import type { ScalarField } from "../noise/scalar-field.js";
import { fillJob, kindOrShape } from "./job.js";
import { gridJob } from "./noise-jobs.js";
import { NEEDS, type Task, TASK_VERSION } from "./task.js";

/** Where a task writes in one of its arrays. */
export interface Slice {
  keys: Keys;
  kind: Kind;
  start: number;
  length: number;
}

type Run = (target: Target) => void;

function isKey(key: unknown): boolean {
  return (
    typeof key === "string" || (Number.isInteger(key) && (key as number) >>> 0 < MAX_DIMENSIONS)
  );
}

function slicesOf(task: Task): Slice[] {
  const start = integerIn("task.start", task.start);
  const length = integerIn("task.length", task.length);
  const kind = kindNamed("task.type", task.type);
  const { arrays } = task;
  if (arrays === undefined) return [{ keys: [], kind, start, length }];
  if (!Array.isArray(arrays) || arrays.length === 0) {
    throw mismatch("task.arrays", "a list of at least one array", arrays);
  }
  return Array.from(arrays, (entry, i) => {
    const name = `task.arrays[${i}]`;
    if (!isRecord(entry)) throw mismatch(name, "an object", entry);
    const { path, type } = entry;
    if (!Array.isArray(path) || !path.every(isKey))
      throw mismatch(`${name}.path`, "a list of keys", path);
    const size = integerIn(`${name}.size`, entry.size, 1, MAX_DIMENSIONS);
    return {
      keys: path,
      kind: kindNamed(`${name}.type`, type),
      start: start * size,
      length: length * size,
    };
  });
}

/** A target that has the slices' types and lengths, and takes no memory. */
function shapeOf(slices: Slice[]): Target {
  const shape = ({ kind, length }: Slice): unknown => ({ type: kind.name, length });
  return assemble(slices.map((slice) => ({ keys: slice.keys, array: shape(slice) as TypedArray })));
}

function argumentOf(arg: unknown, i: number): unknown {
  if (typeof arg === "string") {
    if (!/^-?\d{1,20}$/.test(arg))
      throw outOfRange(`task.args[${i}]`, "an integer in decimal", arg);
    return BigInt(arg);
  }
  return isRecord(arg) && "spec" in (arg as object) ? restoreDistribution(arg) : arg;
}

function readFill(task: Extract<Task, { args: unknown }>, slices: Slice[]): Run {
  if (!Array.isArray(task.args)) throw mismatch("task.args", "an array", task.args);
  const args = task.args.filter((arg) => arg !== NEEDS).map(argumentOf);
  integerIn("task.args.length", args.length, 0, 3);
  const rng = restore(task.state).advance(task.skip);
  const { arrays, count, start, whyWhole } = fillJob(rng, shapeOf(slices), args, kindOrShape);
  const { array, stride } = arrays[0];
  if (arrays.length !== slices.length || whyWhole || start > 0 || count * stride !== array.length) {
    throw new RangeError(
      "task.args must fill the whole of each of the task's arrays, and no other",
    );
  }
  return (target) => rng.fill(target, ...(args as DrawArguments));
}

/** The last field that a task named. The tasks of a job all name one, which is then built once. */
let last: { json: string; field: ScalarField } | undefined;

function fieldOf(noise: object): ScalarField {
  if (!isRecord(noise)) throw mismatch("task.noise", "the JSON of a field", noise);
  const json = JSON.stringify(noise);
  if (last?.json !== json) last = { json, field: restoreNoise(JSON.parse(json)) };
  if (derivativeOf(last.field)) throw mismatch("task.noise", "a field of one number", noise);
  return last.field;
}

function readGrid(
  task: Extract<Task, { noise: unknown }>,
  [{ kind, start, length }]: Slice[],
): Run {
  if (task.arrays) throw mismatch("task.arrays", "left out for noise", task.arrays);
  if (!isRecord(task.grid)) throw mismatch("task.grid", "an object", task.grid);
  const noise = fieldOf(task.noise);
  const field =
    task.field === undefined ? noise : derive(noise, choice("task.field", task.field, DERIVATIVES));
  const grid = { ...task.grid, [NEEDS]: undefined };
  delete grid[NEEDS];
  checkGrid(grid, field);
  const { output } = task;
  const stride = integerIn(
    "task.output.stride",
    output?.stride ?? field.programIn(dimensionsOf(grid)).planes.length,
    1,
  );
  const whole = { type: kind.name, length: sizeOf(grid) * stride };
  gridJob(field, whole, [grid, output], kindOrShape);
  if (start % stride !== 0 || length % stride !== 0 || start + length > whole.length) {
    const expected = `whole samples of ${stride} within the grid's ${whole.length} elements`;
    throw new RangeError(
      `task.start and task.length must cover ${expected}, got ${start} and ${length}`,
    );
  }
  return (array) => field.fillPart(array as TypedArray, grid, output, start / stride);
}

/** Returns where the task writes, and what writes its values to a target of just those slices. */
export function readTask(task: Task): { slices: Slice[]; run: Run } {
  if (!isRecord(task)) throw mismatch("task", "one made by planFill()", task);
  checkVersion("task.version", task.version ?? 1, TASK_VERSION);
  const slices = slicesOf(task);
  return { slices, run: "noise" in task ? readGrid(task, slices) : readFill(task, slices) };
}
