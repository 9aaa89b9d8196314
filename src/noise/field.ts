// What a noise, a composed field, a gradient and a curl have in common: the ways to sample them.

import { Arg, BATCH, PLANE, POINTS, WINDOW } from "../../assembly/abi/noise.js";
import type { NumberArray, TypedArray } from "../base/arrays.js";
import { integerIn, noExtra, ONE_OBJECT, readOptions } from "../base/check.js";
import { gather, isAttribute, type Points, readPoints, takeAttribute } from "./attribute-points.js";
import { checkCoordinate, isFloatArray, stage, takePoints } from "./coordinates.js";
import { checkGrid, dimensionsOf, type Grid, GRID_KEYS, sizeOf, startGrid } from "./grid.js";
import { loadPlain, memory, setArg } from "./kernel.js";
import type { Settings } from "./options.js";
import { type NoiseOutput, Output } from "./output.js";
import {
  type Evaluation,
  type Derivative,
  DERIVATIVES,
  type Program,
  programOf,
} from "./program.js";

/** By options, then by field and dimensions. Being outside, they survive copying and freezing. */
const programs = new WeakMap<object, Program[]>();

/** A pure function of 2 to 4 coordinates. */
export abstract class NoiseField<Options extends object = Settings> {
  /** Plain data, from which `restoreNoise` makes the same field in any thread or process. */
  declare readonly options: Options;
  /** The greatest magnitude that a coordinate may have: 2^36 cells of the finest octave. */
  declare readonly limit: number;
  /** @internal Stored data has this key. `derivativeOf` reads it. */
  declare readonly field?: Derivative;

  /**
   * Writes a grid's samples, and returns the array. `output` maps them onto a range, or strides
   * them.
   */
  fillGrid<T extends NumberArray>(array: T, grid: Grid, output?: NoiseOutput): T;
  fillGrid(array: NumberArray, grid: Grid, output?: NoiseOutput, extra?: unknown): NumberArray {
    noExtra("fillGrid", extra, ONE_OBJECT);
    checkGrid(grid, this);
    this.fillPart(array, grid, output, 0, sizeOf(grid));
    return array;
  }

  /**
   * The same for `points`: a list with `dimensions` coordinates for each sample, or an attribute. The
   * attribute's own array may be the target, if each sample goes within its own point's stride.
   */
  fillPoints<T extends NumberArray>(
    array: T,
    points: Points,
    dimensions: 2 | 3 | 4,
    output?: NoiseOutput,
  ): T;
  fillPoints(
    array: NumberArray,
    points: Points,
    dimensions: number,
    output?: NoiseOutput,
    extra?: unknown,
  ): NumberArray {
    noExtra("fillPoints", extra, ONE_OBJECT);
    const { planes, run } = this.programIn(integerIn("dimensions", dimensions, 2, 4));
    const { readAxis } = loadPlain();
    const out = Output.take();
    try {
      const total = out.read(array, undefined, planes.length, output).count;
      const taken = isAttribute(points)
        ? takeAttribute(readPoints(points, dimensions, total, out), this)
        : takePoints(points, dimensions, total, this, array);
      const isPacked = isFloatArray(taken);
      const bytes = isPacked ? taken.BYTES_PER_ELEMENT : 8;
      for (let axis = 0; axis < dimensions; axis++) setArg(Arg.OffsetX + axis, -0);
      for (let done = 0; done < total; done += BATCH) {
        const count = Math.min(BATCH, total - done);
        if (isPacked) stage(taken, dimensions, done, WINDOW);
        else gather(taken, done, count, memory.f64, WINDOW / 8);
        for (let axis = 0; axis < dimensions; axis++) {
          readAxis(axis, WINDOW + bytes * axis, bytes * dimensions, bytes, count);
        }
        run(count);
        out.write(planes, done, count);
      }
    } finally {
      Output.release(out);
    }
    return array;
  }

  /** @internal Fills `part` with a checked grid's samples, from number `first` on. */
  fillPart(
    part: TypedArray,
    grid: Grid,
    output: NoiseOutput | undefined,
    first: number,
    samples?: number,
  ): void {
    const dimensions = dimensionsOf(grid);
    const { planes, run, runGrid } = this.programIn(dimensions);
    const { gridPoints } = loadPlain();
    const out = Output.take();
    try {
      const total = out.read(part, samples, planes.length, output).count;
      // It reads the grid between kernel calls, so that must be a plain copy.
      if (runGrid) return runGrid(readOptions("grid", grid, GRID_KEYS), first, out);
      startGrid(grid, first);
      for (let done = 0; done < total; done += BATCH) {
        const count = Math.min(BATCH, total - done);
        gridPoints(count, dimensions);
        run(count);
        out.write(planes, done, count);
      }
    } finally {
      Output.release(out);
    }
  }

  /** @internal */
  programIn(dimensions: number): Program {
    const { options, field: derivative } = this;
    let known = programs.get(options);
    if (!known) programs.set(options, (known = []));
    const slot = dimensions - 2 + (derivative ? 3 + 3 * DERIVATIVES.indexOf(derivative) : 0);
    return (known[slot] ??= programOf(
      this.compile(dimensions, derivative),
      dimensions,
      derivative,
    ));
  }

  /** @internal Leaves one sample's components at the start of the planes that it returns. */
  evaluateAt(x: number, y: number, z?: number, w?: number): readonly number[] {
    if (y === undefined) throw new TypeError("Noise needs at least two coordinates: pass 0 as y");
    const n = w !== undefined ? 4 : z !== undefined ? 3 : 2;
    const { planes, run } = this.programIn(n);
    for (let axis = 0; axis < n; axis++) {
      const value = axis === 0 ? x : axis === 1 ? y : axis === 2 ? z : w;
      checkCoordinate("xyzw"[axis], value, this);
      // All four lanes hold the point, so that a cellular search does no more than it needs.
      const at = (POINTS + 2 * PLANE * axis) / 8;
      for (let lane = 0; lane < 4; lane++) memory.f64[at + lane] = value!;
    }
    run(1);
    return planes;
  }

  /** @internal */
  explainLimit(): string {
    return "";
  }

  /** @internal The work of one sample, in octaves. */
  abstract cost(): number;

  /** @internal Makes the kernel calls for the scalar field, with slopes if there is a `derivative`. */
  abstract compile(dimensions: number, derivative: Derivative | undefined): Evaluation;
}

/** @internal What made a field of vectors. A field of numbers, or anything else, has none. */
export function derivativeOf(field: unknown): Derivative | undefined {
  return (field as NoiseField<object> | undefined)?.field;
}
