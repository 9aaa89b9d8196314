// Where one burst is: the options `at`, `matrix` and `previous`, as numbers.

import { finite, mismatch } from "../base/check.js";
import type { Point } from "../base/points.js";
import { type MatrixLike, readMatrix } from "../fill/affine.js";
import { ROWS } from "../fill/matrix.js";

/** Where a matrix's rows have its translation. */
const X = 3;
const Y = 7;
const Z = 11;

/** Writes a point as a translation. Of an object it reads only these axes: a sprite has more. */
function readPoint(name: string, point: Point, axes: number, rows: Float64Array): void {
  if (typeof point === "object" && point !== null && "x" in point) {
    writeAxis(name, rows, X, point.x);
    writeAxis(name, rows, Y, point.y);
    if (axes === 3) writeAxis(name, rows, Z, point.z!);
  } else readList(name, point, axes, rows);
}

function readList(name: string, list: ArrayLike<number>, axes: number, rows: Float64Array): void {
  if (list?.length !== axes) throw mismatch(name, `a point of ${axes} coordinates`, list);
  for (let i = 0; i < axes; i++) writeAxis(name, rows, X + 4 * i, list[i]);
}

function writeAxis(name: string, rows: Float64Array, at: number, value: number): void {
  if (!Number.isFinite(value)) finite(`${name}.${"xyz"[at >> 2]}`, value);
  rows[at] = value + 0;
}

export class Place {
  /** As `readMatrix` writes them, and then the same for normals. `at` sets only the translation. */
  readonly now: Float64Array = new Float64Array(2 * ROWS);
  readonly before: Float64Array = new Float64Array(ROWS);
  hasPrevious = false;

  readAt(at: Point, previous: unknown, axes: number): void {
    readPoint("at", at, axes, this.now);
    this.hasPrevious = previous !== undefined;
    if (this.hasPrevious) readPoint("previous", previous as Point, axes, this.before);
  }

  readMatrices(matrix: MatrixLike, previous: unknown, axes: number): void {
    checkSpace("matrix", readMatrix("matrix", matrix, axes, this.now), axes);
    this.hasPrevious = previous !== undefined;
    if (!this.hasPrevious) return;
    checkSpace("previous", readMatrix("previous", previous as MatrixLike, axes, this.before), axes);
  }
}

function checkSpace(name: string, given: number, axes: number): void {
  if (given !== axes)
    throw new TypeError(`${name} must be for ${axes}D points, got one for ${given}D`);
}
