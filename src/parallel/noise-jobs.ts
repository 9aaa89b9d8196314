// The jobs of a field: a grid, a list of points, and positions to move.

import { type FloatArray, kindOf, type TypedArray, typeName } from "../base/arrays.js";
import { integerIn, mismatch, noExtra, ONE_OBJECT, readOptions } from "../base/check.js";
import {
  type AdvectOptions,
  arraysOf,
  checkPositions,
  type Positions,
  readAdvection,
} from "../noise/advect.js";
import { isAttribute, packPoints, type Points, readPoints } from "../noise/attribute-points.js";
import { checkPointCount, takePoints } from "../noise/coordinates.js";
import { derivativeOf, type NoiseField } from "../noise/field.js";
import { checkGrid, dimensionsOf, type Grid, GRID_KEYS, sizeOf } from "../noise/grid.js";
import { type NoiseOutput, Output, OUTPUT_KEYS } from "../noise/output.js";
import type { VectorField } from "../noise/vector-field.js";
import type { Job, JobArray } from "./job.js";
import type { AdvectWork, GridWork, PointsWork } from "./work.js";

const OCTAVE_COST = 8;

type Field = NoiseField<object>;

/** What every job of a field has. */
function common(field: Field, arrays: JobArray[], count: number): Omit<Job, "runNow" | "claim"> {
  return { source: field, arrays, count, start: 0, unit: 1, cost: OCTAVE_COST * field.cost() };
}

function checkField(field: Field): void {
  if (typeof field?.fillGrid !== "function") throw mismatch("noise", "a Noise", field);
}

/** Returns the array's place in a job, how many samples it holds, and the output's options. */
function readOutput(
  target: unknown,
  samples: number | undefined,
  size: number,
  given: unknown = {},
  check = kindOf,
): [JobArray, number, NoiseOutput] {
  const options = readOptions("output", given as NoiseOutput, OUTPUT_KEYS);
  const output = new Output().read(target as TypedArray, samples, size, options, check);
  const { array, kind, count, stride, offset, hasRange, min, max } = output;
  if (hasRange) Object.assign(options, { min, max });
  options.input &&= [output.inputMin, output.inputMax];
  return [{ keys: [], array, kind, size, stride, offset }, count, options];
}

export function gridJob(
  field: Field,
  target: unknown,
  [given, output, extra]: unknown[],
  check = kindOf,
): Job<GridWork> {
  checkField(field);
  noExtra("fillGrid", extra, "put the output's options right after the grid");
  const grid = readOptions("grid", given as Grid, GRID_KEYS);
  checkGrid(grid, field);
  const size = field.programIn(dimensionsOf(grid)).planes.length;
  const [placed, count, options] = readOutput(target, sizeOf(grid), size, output, check);
  return {
    ...common(field, [placed], count),
    runNow: () => field.fillPart(placed.array, grid, options, 0),
    claim: () => ({ kind: "grid", derivative: derivativeOf(field), grid, options }),
  };
}

export function pointsJob(
  field: Field,
  target: unknown,
  points: Points,
  dimensions: 2 | 3 | 4,
  [output, extra]: unknown[],
): Job<PointsWork> {
  checkField(field);
  noExtra("fillPoints", extra, "put the output's options right after the dimensions");
  const size = field.programIn(integerIn("dimensions", dimensions, 2, 4)).planes.length;
  const [placed, count, options] = readOutput(target, undefined, size, output);
  const attribute = isAttribute(points) && readPoints(points, dimensions, count, placed);
  const list = attribute ? attribute.array : (points as ArrayLike<number>);
  if (!attribute) checkPointCount(list, dimensions, count);
  let floats: FloatArray;
  return {
    ...common(field, [placed], count),
    reads: typeName.call(list) ? (list as TypedArray) : undefined,
    runNow: () => void field.fillPoints(placed.array as FloatArray, points, dimensions, options),
    claim: () => ({ kind: "points", derivative: derivativeOf(field), dimensions, options }),
    begin() {
      floats = attribute
        ? packPoints(attribute, field)
        : takePoints(list, dimensions, count, field, placed.array);
    },
    pointsOf: (first, end) => floats.subarray(first * dimensions, end * dimensions),
  };
}

export function advectJob(
  field: VectorField<object>,
  positions: Positions,
  dimensions: 2 | 3,
  [given, extra]: unknown[],
): Job<AdvectWork> {
  if (typeof field?.advect !== "function") throw mismatch("field", "a gradient or a curl", field);
  noExtra("advect", extra, ONE_OBJECT);
  field.programIn(integerIn("dimensions", dimensions, 2, 3));
  const advection = readAdvection(given as AdvectOptions, dimensions);
  const options = { ...advection, offset: advection.offset.slice(0, dimensions) };
  const floats = arraysOf(positions, dimensions);
  const size = dimensions / floats.length;
  const arrays = floats.map((array, i) => ({
    keys: floats.length > 1 ? [i] : [],
    array,
    kind: kindOf("positions", array),
    size,
    stride: size,
    offset: 0,
  }));
  return {
    ...common(field, arrays, floats[0].length / size),
    runNow: () => void field.advect(floats.length > 1 ? floats : floats[0], dimensions, options),
    claim: () => ({ kind: "advect", derivative: derivativeOf(field), dimensions, options }),
    begin: () => checkPositions(floats, size, advection.offset, field),
  };
}
