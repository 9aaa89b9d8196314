// The operations that can fill a table for a whole box: `planar`, `coarse` and `coordinate`.

import {
  BATCH,
  BOX,
  LATTICE,
  LATTICE_BYTES,
  LATTICES,
  PLANE,
  POINTS,
  TAP_BYTES,
  TAPS,
} from "../../assembly/abi/noise.js";
import { MAX_FLOAT } from "../base/arrays.js";
import { type Box, type BoxField, fillBox, loadBoxes } from "./boxes.js";
import type { Domain } from "./node-checks.js";
import { memory } from "./kernel.js";

export interface Leaf {
  /** Fills its table for the outer field's box. Returns false if that would not fit. */
  enter(): boolean;
  readonly table: number;
  /** From one sample of that box to the next along each axis, in the table. */
  readonly strides: number[];
}

/** Where a leaf is, in its outer field. */
export interface Surroundings {
  readonly outer: Box;
  /** The maps from that box's points to the leaf's, outermost first. */
  readonly domains: readonly Domain[];
  /** The address of its values for the current box. */
  readonly table: number;
}

/** One coordinate of the box, as the kernel's `mapAxis` would map it. */
function mapped({ outer, domains }: Surroundings, axis: number, i: number): number {
  let x = memory.f64[outer.listAt(axis) + i];
  for (let j = 0; j < domains.length; j++) x = x * domains[j].scale[axis] + domains[j].offset[axis];
  return x;
}

/** Its table has a value for each place along one axis, as the kernel's `coordinate` rounds it. */
export function coordinateLeaf(axis: number, table: number, around: Surroundings): Leaf {
  return {
    table,
    strides: [0, 1, 2].map((each) => +(each === axis)),
    enter() {
      for (let i = 0; i < around.outer.sides[axis]; i++) {
        const x = Math.fround(mapped(around, axis, i)) + 0;
        memory.f32[table / 4 + i] = Math.min(Math.max(x, -MAX_FLOAT), MAX_FLOAT);
      }
      return true;
    },
  };
}

/** Its table has a value for each column along the third axis. */
export function planarLeaf(inner: BoxField, axes: number[], around: Surroundings): Leaf {
  const { sides } = around.outer;
  const strides = [0, 0, 0];
  return {
    table: around.table,
    strides,
    enter() {
      if (sides[axes[0]] * sides[axes[1]] > BOX) return false;
      axes.forEach((axis, own) => {
        const list = inner.box.listAt(own);
        inner.box.sides[own] = sides[axis];
        strides[axis] = own === 0 ? 1 : sides[axes[0]];
        for (let i = 0; i < sides[axis]; i++) memory.f64[list + i] = mapped(around, axis, i);
      });
      fillBox(inner, around.table);
      return true;
    },
  };
}

/** The lattice point at or before x. At a multiple of the spacing, no rounding can move it. */
function cellOf(x: number, spacing: number): number {
  const nearest = Math.round(x / spacing);
  return nearest * spacing <= x ? nearest : nearest - 1;
}

/** Interpolates a field's values at multiples of a spacing, at every point of a box. */
export class Lattice {
  /** The coordinates to interpolate at, along each axis. The caller sets them, and their `sides`. */
  readonly lists: number[][] = [[], [], []];
  readonly sides = [1, 1, 1];
  /** For each coordinate, the place in the lattice's own list of the first of its four points. */
  readonly #firsts: number[][] = [[], [], []];

  constructor(
    private readonly inner: BoxField,
    private readonly spacing: number,
    private readonly dimensions: number,
  ) {}

  /** Writes the values to the address `to`. Returns false if the lattice would not fit. */
  fill(to: number): boolean {
    const { inner, dimensions, sides } = this;
    const points = inner.box.sides;
    let most = 1;
    for (let axis = 0; axis < dimensions; axis++) {
      points[axis] = this.#listPoints(axis);
      most *= Math.max(points[axis], sides[axis]);
    }
    if (most > LATTICE) return false;
    fillBox(inner, LATTICES);
    let blocks = inner.box.size;
    for (let axis = 0, run = 1; axis < dimensions; run *= sides[axis++]) {
      const from = LATTICES + (axis & 1) * LATTICE_BYTES;
      const next = axis === dimensions - 1 ? to : LATTICES + (~axis & 1) * LATTICE_BYTES;
      blocks /= points[axis];
      this.#writeTaps(axis);
      loadBoxes().interpolate(next, from, run, points[axis], sides[axis], blocks);
    }
    return true;
  }

  /** Lists just the lattice points that one axis's coordinates need, and returns how many. */
  #listPoints(axis: number): number {
    const { spacing } = this;
    const [list, length, own] = [this.lists[axis], this.sides[axis], this.inner.box.listAt(axis)];
    // A `domain` may have turned the coordinates round.
    const isFalling = list[0] > list[length - 1];
    let count = 0;
    let next = -Infinity;
    for (let k = 0; k < length; k++) {
      const i = isFalling ? length - 1 - k : k;
      const cell = cellOf(list[i], spacing);
      for (next = Math.max(next, cell - 1); next <= cell + 2; next++)
        memory.f64[own + count++] = next * spacing;
      this.#firsts[axis][i] = count - 4;
    }
    return count;
  }

  /** The weights of Catmull and Rom, "A class of local interpolating splines", 1974. */
  #writeTaps(axis: number): void {
    const { spacing } = this;
    const { i32, f32 } = memory;
    for (let i = 0, at = TAPS / 4; i < this.sides[axis]; i++, at += TAP_BYTES / 4) {
      const x = this.lists[axis][i];
      const t = (x - cellOf(x, spacing) * spacing) / spacing;
      i32[at] = this.#firsts[axis][i];
      f32[at + 1] = ((1 - 0.5 * t) * t - 0.5) * t;
      f32[at + 2] = (1.5 * t - 2.5) * t * t + 1;
      f32[at + 3] = ((2 - 1.5 * t) * t + 0.5) * t;
      f32[at + 4] = (0.5 * t - 0.5) * t * t;
    }
  }
}

export function coarseLeaf(lattice: Lattice, around: Surroundings): Leaf {
  const { sides } = around.outer;
  const strides = [1, 0, 0];
  return {
    table: around.table,
    strides,
    enter() {
      for (let axis = 0; axis < 3; axis++) {
        lattice.sides[axis] = sides[axis];
        for (let i = 0; i < sides[axis]; i++) lattice.lists[axis][i] = mapped(around, axis, i);
      }
      strides[1] = sides[0];
      strides[2] = sides[0] * sides[1];
      return lattice.fill(around.table);
    },
  };
}

/** A batch's points, which reading the lattice overwrites in the kernel. No `coarse` is in another. */
const points = new Float64Array(3 * BATCH);

/** Each point is a box of its own, so that it gets the very bits that a grid would give it. */
export function interpolateEach(lattice: Lattice, out: number, count: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const from = (POINTS + 2 * PLANE * axis) / 8;
    for (let i = 0; i < count; i++) points[3 * i + axis] = memory.f64[from + i];
  }
  lattice.sides.fill(1);
  for (let i = 0; i < count; i++) {
    for (let axis = 0; axis < 3; axis++) lattice.lists[axis][0] = points[3 * i + axis];
    lattice.fill(out + 4 * i);
  }
}
