// A grid of samples: its checks, and the kernel's walk over it.

import { Arg } from "../../assembly/abi/noise.js";
import { checkOptions, integerIn, positive } from "../base/check.js";
import { checkCoordinate, type Limited } from "./coordinates.js";
import { setArg } from "./kernel.js";

/** Samples from (x, y, z), with x varying fastest. `depth` or `z` makes it 3D, and `w` 4D. */
export interface Grid {
  width: number;
  height: number;
  depth?: number;
  x?: number;
  y?: number;
  z?: number;
  w?: number;
  /** From one sample to the next, along x, y and z. 1 by default. */
  step?: number;
}

export function sizeOf({ width, height, depth = 1 }: Grid): number {
  return width * height * depth;
}

export function dimensionsOf({ depth, z, w }: Grid): number {
  return w !== undefined ? 4 : z !== undefined || depth !== undefined ? 3 : 2;
}

export const GRID_KEYS = ["width", "height", "depth", "x", "y", "z", "w", "step"];

export function checkGrid(grid: Grid, field: Limited): void {
  const {
    width,
    height,
    depth = 1,
    x = 0,
    y = 0,
    z = 0,
    w = 0,
    step = 1,
  } = checkOptions("grid", grid, GRID_KEYS);
  const size = integerIn("width", width) * integerIn("height", height) * integerIn("depth", depth);
  integerIn("the number of samples", size);
  positive("step", step);
  checkCoordinate("x", x, field);
  checkCoordinate("y", y, field);
  checkCoordinate("z", z, field);
  checkCoordinate("w", w, field);
  const { limit } = field;
  // Compared here first, since passing a new fraction to a function would leave garbage.
  const lastX = x + (width - 1) * step;
  const lastY = y + (height - 1) * step;
  const lastZ = z + (depth - 1) * step;
  if (lastX > limit) checkCoordinate("the last x", lastX, field);
  if (lastY > limit) checkCoordinate("the last y", lastY, field);
  if (lastZ > limit) checkCoordinate("the last z", lastZ, field);
}

/** Makes the kernel's `gridPoints` go on from this sample of a checked grid. */
export function startGrid(grid: Grid, sample: number): void {
  const { width, height, x = 0, y = 0, z = 0, w = 0, step = 1 } = grid;
  const line = Math.floor(sample / width);
  setArg(Arg.X, x);
  setArg(Arg.Y, y);
  setArg(Arg.Z, z);
  setArg(Arg.W, w);
  setArg(Arg.Spacing, step);
  setArg(Arg.Width, width);
  setArg(Arg.Height, height);
  setArg(Arg.Column, sample % width);
  setArg(Arg.Row, line % height);
  setArg(Arg.Sheet, Math.floor(line / height));
}
