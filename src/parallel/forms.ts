// How each option is stored in a task, and the version of the format that it needs. The tables are
// typed over every key, so an option with no stored form does not compile.

import { FLOAT16 } from "../base/arrays.js";
import type { DrawOptions } from "../fill/options.js";
import type { NoiseField } from "../noise/field.js";
import type { Composition } from "../noise/graph.js";
import { dimensionsOf, type Grid } from "../noise/grid.js";
import type { Settings } from "../noise/options.js";
import type { NoiseOutput } from "../noise/output.js";
import type { Derivative } from "../noise/program.js";
import { isBasic } from "../sampling/basic.js";
import { type Drawable, isColor } from "../sampling/distribution.js";
import type { Job, JobArray } from "./job.js";
import { type AnyStoredWork, NEEDS } from "./task.js";
import type { FillWork, GridWork } from "./work.js";

/** What a task stores for an option, with the version that can read it. Nothing leaves it out. */
type Stored = [value: unknown, version: number] | undefined | false;

type Forms<Options, Context> = {
  [K in keyof Required<Options>]: (value: Options[K], context: Context) => Stored;
};

/** Stores the value, if there is one. */
const since =
  (version: number) =>
  (value: unknown): Stored =>
    value !== undefined && [value, version];

function store<Options, Context>(
  forms: Forms<Options, Context>,
  options: Options,
  context: Context,
): [data: Options, version: number] {
  const data = {} as Options;
  let greatest = 1;
  for (const key in forms) {
    const [value, version = 1] = forms[key](options[key], context) || [];
    if (value !== undefined) data[key] = value as never;
    greatest = Math.max(greatest, version);
  }
  return [data, greatest];
}

/** A distribution in one array always has its layout stored, and a range only if it has gaps. */
function fillLayout(key: "stride" | "offset"): (given: unknown, job: Job) => Stored {
  return (_, { source, arrays: [first] }) =>
    source ? first.keys.length === 0 && [first[key], 1] : first.stride > 1 && [first[key], 2];
}

/** A task's own `start` and `length` say which slots it writes. */
const inSlice = (): Stored => undefined;

const FILL: Forms<DrawOptions, Job> = {
  stride: fillLayout("stride"),
  offset: fillLayout("offset"),
  count: inSlice,
  start: inSlice,
  indices: inSlice,
  matrix: since(2),
  points: since(2),
  directions: since(2),
};

const GRID: Forms<Grid, Grid> = {
  width: since(1),
  height: since(1),
  x: (x = 0) => [x, 1],
  y: (y = 0) => [y, 1],
  depth: (depth = 1, grid) => dimensionsOf(grid) > 2 && [depth, 1],
  z: (z = 0, grid) => dimensionsOf(grid) > 2 && [z, 1],
  w: since(2),
  step: (step = 1) => step !== 1 && [step, 2],
};

const OUTPUT: Forms<NoiseOutput, JobArray> = {
  stride: (_, { stride, size }) => stride > size && [stride, 2],
  offset: (_, { offset, stride, size }) => stride > size && [offset, 2],
  min: since(2),
  max: since(2),
  input: since(3),
};

const SETTINGS: Forms<Settings, undefined> = {
  seed: since(1),
  type: since(1),
  frequency: since(1),
  octaves: since(1),
  fractal: (fractal) => [fractal, fractal === "billow" ? 2 : 1],
  lacunarity: since(1),
  gain: since(1),
  period: since(2),
  warp: since(2),
  cell: since(2),
  metric: since(2),
  jitter: since(2),
};

const DERIVATIVES: Record<Derivative, number> = { gradient: 2, curl: 2, fastCurl: 3 };

/** The version that a task needs to draw this into its arrays. */
function versionToDraw(source: Drawable | undefined, { keys, kind }: JobArray): number {
  if (keys.length > 0 || kind === FLOAT16) return Math.max(2, source?.spec.version ?? 1);
  if (!source) return 1;
  const { spec } = source;
  const isLaterColor = isColor(spec) && (spec.dimensions === 3 || kind.bytes === 1);
  return Math.max(isBasic(spec) && !isLaterColor ? 1 : 2, spec.version ?? 1);
}

/** The version of a job's tasks, and what the one that starts at a value draws from. */
type StoredJob = [version: number, workAt: (value: number) => AnyStoredWork];

/** `json` is that of the job's distribution, if it has one. */
export function storeFill(
  job: Job,
  { state, words, bounds, options }: FillWork,
  json?: object,
): StoredJob {
  const source = job.source as Drawable | undefined;
  const [stored, optionsVersion] = store(FILL, options, job);
  const version = Math.max(optionsVersion, versionToDraw(source, job.arrays[0]));
  const given = bounds.filter((bound) => bound !== undefined);
  // JSON has no bigint.
  const isWide = job.arrays[0].kind.holds === "bigint";
  const args = json ? [json] : isWide ? given.map((x) => `${BigInt(x as bigint)}`) : given;
  if (source || Object.keys(stored).length > 0) args.push(stored);
  if (version > 1) args.unshift(NEEDS);
  return [version, (value) => ({ state, skip: value * words, args })];
}

export function storeGrid(job: Job, work: GridWork): StoredJob {
  const { options } = job.source as NoiseField<Settings | Composition>;
  const { derivative } = work;
  const [grid, gridVersion] = store(GRID, work.grid, work.grid);
  const [output, outputVersion] = store(OUTPUT, work.options, job.arrays[0]);
  const fieldVersion =
    "nodes" in options ? options.version : store(SETTINGS, options, undefined)[1];
  const version = Math.max(
    gridVersion,
    outputVersion,
    fieldVersion,
    derivative ? DERIVATIVES[derivative] : 1,
  );
  const stored = {
    noise: JSON.parse(JSON.stringify(options)),
    grid: version > 1 ? { ...grid, [NEEDS]: true } : grid,
    ...(derivative && { field: derivative }),
    ...(Object.keys(output).length > 0 && { output }),
  };
  return [version, () => stored];
}
