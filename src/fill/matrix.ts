// A fill's matrix: its checks, and the vectors of a value that it moves.

import { MATRIX, NORMAL_MATRIX, VectorRole } from "../../assembly/abi/core.js";
import type { Kind } from "../base/arrays.js";
import { describe, mismatch } from "../base/check.js";
import { greatestOf } from "../uniform/floats.js";
import { planeLength } from "../uniform/sampler.js";
import { memory, fillExtras } from "../wasm/core.js";
import type { Drawable } from "../sampling/distribution.js";
import { axesOf, hasNormal, shapeOf } from "../sampling/geometry.js";
import { readMatrix } from "./affine.js";
import type { DrawOptions } from "./options.js";

/** A field of a record, or a whole plain distribution, that a matrix may be asked to move. */
export interface Movable {
  /** The field's name. A plain distribution has none. */
  readonly name: string | undefined;
  /** Its first plane among its sampler's. */
  readonly first: number;
  /** The coordinates of its position. Only 2 or 3 can be moved. */
  readonly axes: number;
  /** Whether a normal follows the position. */
  readonly hasNormal: boolean;
  /** What the current fill does to it. */
  role: VectorRole;
}

export function movableOf(
  name: string | undefined,
  first: number,
  field: Drawable,
  kind: Kind,
): Movable {
  const shape = shapeOf(field);
  const axes = kind.holds === "float" ? axesOf(shape) : 0;
  return { name, first, axes, hasNormal: hasNormal(shape), role: VectorRole.None };
}

/** The doubles of three rows of four. */
export const ROWS = (NORMAL_MATRIX - MATRIX) / 8;

/**
 * Whether the determinant is negative by more than rounding explains. That of a matrix which flattens
 * space is noise of either sign, and counts as positive.
 */
function isMirror(rows: Float64Array): boolean {
  const determinant = rows[0] * rows[ROWS] + rows[1] * rows[ROWS + 1] + rows[2] * rows[ROWS + 2];
  if (!(determinant < 0)) return false;
  let terms = 0;
  let areFloats = true;
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    terms +=
      Math.abs(rows[i] * rows[4 + j] * rows[8 + k]) + Math.abs(rows[i] * rows[4 + k] * rows[8 + j]);
    for (let at = i; at < ROWS; at += 4) areFloats &&= Math.fround(rows[at]) === rows[at];
  }
  return -determinant >= terms * (areFloats ? 1e-6 : 1e-13);
}

/** The cofactors, signed by the determinant: the inverse transpose, but for its scale. */
export function writeNormalRows(rows: Float64Array): void {
  for (let i = 0; i < 9; i++) {
    const row = (i / 3) | 0;
    const below = 4 * ((row + 1) % 3);
    const above = 4 * ((row + 2) % 3);
    const right = (i + 1) % 3;
    const left = (i + 2) % 3;
    rows[ROWS + row + i] =
      rows[below + right] * rows[above + left] - rows[below + left] * rows[above + right];
    rows[ROWS + 4 * row + 3] = 0;
  }
  if (isMirror(rows)) for (let i = ROWS; i < 2 * ROWS; i++) rows[i] *= -1;
}

function setRole(
  movable: Movable | undefined,
  role: VectorRole,
  axes: number,
  name?: string,
): void {
  if (movable?.axes === axes && !movable.role) {
    movable.role = role;
    return;
  }
  const what = name === undefined ? "the distribution" : `the field ${describe(name)}`;
  let reason = `is no vector of ${axes} floats`;
  if (!movable) reason = "is not in a record that the fill draws";
  else if (movable.role) reason = "is named twice";
  throw new TypeError(`matrix cannot move ${what}, which ${reason}`);
}

function setRoles(
  movables: readonly Movable[],
  names: readonly string[] | undefined,
  role: VectorRole,
  axes: number,
): void {
  if (names === undefined) return;
  if (!Array.isArray(names)) throw mismatch("points and directions", "lists of fields", names);
  for (let i = 0; i < names.length; i++) {
    let at = 0;
    while (at < movables.length && movables[at].name !== `${names[i]}`) at++;
    setRole(movables[at], role, axes, names[i]);
  }
}

type Named = Pick<DrawOptions, "points" | "directions">;

/** The axes of the first vector that the options name, or of a plain shape. */
export function axesWanted(movables: readonly Movable[], { points, directions }: Named): number {
  const name = points?.[0] ?? directions?.[0];
  for (let i = 0; i < movables.length; i++) if (movables[i].name === name) return movables[i].axes;
  return 0;
}

/** Gives each movable the role that the options ask for, in a space of this many axes. */
export function assignRoles(
  movables: readonly Movable[],
  { points, directions }: Named,
  axes: number,
): void {
  for (let i = 0; i < movables.length; i++) movables[i].role = VectorRole.None;
  if (points === undefined && directions === undefined) {
    if (!movables[0] || movables[0].name !== undefined) {
      throw mismatch("points or directions", "given for a record with a matrix", points);
    }
    setRole(movables[0], VectorRole.Point, axes);
  }
  setRoles(movables, points, VectorRole.Point, axes);
  setRoles(movables, directions, VectorRole.Direction, axes);
}

/** One plan's matrix. It reaches the kernel only once all of the user's objects have been read. */
export class Motion {
  /** Of the space that the matrix is for. */
  axes = 0;
  /** The matrix as `readMatrix` writes it, and then the same for normals. */
  readonly #rows = new Float64Array(2 * ROWS);

  constructor(private readonly movables: readonly Movable[]) {}

  /** Checks the options, and gives each movable its role. */
  read(options: DrawOptions): void {
    const { movables } = this;
    this.axes = readMatrix("matrix", options.matrix!, axesWanted(movables, options), this.#rows);
    assignRoles(movables, options, this.axes);
    if (movables.some(turnsNormal)) writeNormalRows(this.#rows);
    // Loading a part may overwrite the memory, so that comes before any word is drawn.
    fillExtras();
  }

  load(): void {
    memory.f64.set(this.#rows, MATRIX / 8);
  }
}

function turnsNormal({ role, hasNormal }: Movable): boolean {
  return hasNormal && role !== VectorRole.None;
}

/**
 * Applies the matrix to a batch, whose planes of `bytes` bytes an element start at the address
 * `at`.
 */
export function move(movable: Movable, at: number, bytes: number, count: number, kind: Kind): void {
  const { first, axes, role } = movable;
  if (!role) return;
  const { transform } = fillExtras();
  const plane = planeLength(count) * bytes;
  transform(at + first * plane, axes, bytes, count, role, greatestOf(kind));
  if (movable.hasNormal)
    transform(at + (first + axes) * plane, axes, bytes, count, VectorRole.Normal, 1);
}
