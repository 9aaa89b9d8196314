// Evaluates a field on a box: every combination of a list of x, one of y and perhaps one of z. A
// `planar` or a `coarse` fills its own values for the whole box first, and the batches copy from them.

import code from "part:noise/boxPoints,spread,interpolate";
import { AXIS_BYTES, BATCH, BOX, BOX_AXES, BOX_SIDE } from "../../assembly/abi/noise.js";
import type { Grid } from "./grid.js";
import { memory, part } from "./kernel.js";

/** What assembly/noise/boxes.ts exports. */
export const loadBoxes =
  part<Record<"boxPoints" | "spread" | "interpolate", (...args: number[]) => void>>(code);

/** The lists lie in the kernel, in the place of one level. In 2D the third has one entry. */
export class Box {
  readonly sides = [1, 1, 1];
  readonly address: number;

  constructor(level: number) {
    this.address = BOX_AXES + level * 3 * AXIS_BYTES;
  }

  get size(): number {
    return this.sides[0] * this.sides[1] * this.sides[2];
  }

  /** The index of an axis's list among the kernel's doubles. */
  listAt(axis: number): number {
    return (this.address + axis * AXIS_BYTES) / 8;
  }
}

/** A compiled field that can be evaluated on its own box. */
export interface BoxField {
  readonly box: Box;
  /** Where each batch's values are left. */
  readonly plane: number;
  /** Lets each leaf fill its values for the box. */
  enter(): void;
  /** Evaluates `count` of the box's samples, from number `first` on. */
  runInBox(first: number, count: number): void;
}

/** Writes the field's values on its box to the address `to`. */
export function fillBox(field: BoxField, to: number): void {
  const { size } = field.box;
  field.enter();
  for (let done = 0; done < size; done += BATCH) {
    const count = Math.min(BATCH, size - done);
    field.runInBox(done, count);
    memory.u8.copyWithin(to + 4 * done, field.plane, field.plane + 4 * count);
  }
}

/** Takes `count` values at the address `at`, for the samples from number `first` on. */
export type Write = (at: number, first: number, count: number) => void;

/** Goes through the box that starts at this column, row and sheet of a grid. */
function walkBox(field: BoxField, grid: Grid, corner: number[], write: Write): void {
  const { width, height, x = 0, y = 0, z = 0, step = 1 } = grid;
  const { box, plane } = field;
  const { sides, size } = box;
  for (let axis = 0; axis < 3; axis++) {
    const [origin, list] = [axis === 0 ? x : axis === 1 ? y : z, box.listAt(axis)];
    for (let i = 0; i < sides[axis]; i++) memory.f64[list + i] = (corner[axis] + i) * step + origin;
  }
  field.enter();
  // This many of the box's samples in a row are in a row in the grid too.
  const together = sides[0] < width ? sides[0] : sides[1] < height ? width * sides[1] : size;
  for (let done = 0; done < size; done += BATCH) {
    const end = Math.min(done + BATCH, size);
    field.runInBox(done, end - done);
    for (let i = done, count; i < end; i += count) {
      const line = Math.floor(i / sides[0]);
      const row =
        corner[1] + (line % sides[1]) + height * (corner[2] + Math.floor(line / sides[1]));
      count = Math.min(together - (i % together), end - i);
      write(plane + 4 * (i - done), corner[0] + (i % sides[0]) + width * row, count);
    }
  }
}

/** Cuts a block of a grid into boxes that are about as long as they are wide. */
function walkBlock(
  field: BoxField,
  grid: Grid,
  start: number[],
  sizes: number[],
  write: Write,
): void {
  const { sides } = field.box;
  const across = Math.min(sizes[0], sizes[2] > 8 ? 64 : BOX_SIDE);
  const down = Math.min(sizes[1], BOX_SIDE, Math.floor(BOX / across / Math.min(sizes[2], 16)));
  const deep = Math.min(sizes[2], BOX_SIDE, Math.floor(BOX / across / down));
  for (let k = 0; k < sizes[2]; k += deep) {
    for (let j = 0; j < sizes[1]; j += down) {
      for (let i = 0; i < sizes[0]; i += across) {
        sides[0] = Math.min(across, sizes[0] - i);
        sides[1] = Math.min(down, sizes[1] - j);
        sides[2] = Math.min(deep, sizes[2] - k);
        walkBox(field, grid, [start[0] + i, start[1] + j, start[2] + k], write);
      }
    }
  }
}

/** Evaluates a grid's samples from `first` to `end`, as blocks: part of a row, rows, or sheets. */
export function walkGrid(
  field: BoxField,
  grid: Grid,
  first: number,
  end: number,
  write: Write,
): void {
  const { width, height } = grid;
  while (first < end) {
    const line = Math.floor(first / width);
    const start = [first % width, line % height, Math.floor(line / height)];
    const lines = start[0] > 0 ? 0 : Math.floor((end - first) / width);
    let sizes = [width, height, Math.floor(lines / height)];
    if (lines === 0) sizes = [Math.min(width - start[0], end - first), 1, 1];
    else if (start[1] > 0 || lines < height) sizes = [width, Math.min(height - start[1], lines), 1];
    walkBlock(field, grid, start, sizes, write);
    first += sizes[0] * sizes[1] * sizes[2];
  }
}
