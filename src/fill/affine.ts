// Affine matrices, in the forms that engines keep them in. Each is known by its shape alone.

import { finite, mismatch, outOfRange } from "../base/check.js";

/** Affine and column-major: 16 numbers for 3D or 9 for 2D, or an object of such `elements`. */
export type AffineMatrix = ArrayLike<number> | { readonly elements: ArrayLike<number> };

type Flat<Translation extends string> = Readonly<
  Record<"a" | "b" | "c" | "d" | Translation, number>
>;

/**
 * An `AffineMatrix`; the `{ a, b, c, d, tx, ty }` of PixiJS and Phaser, or six numbers in that order;
 * a matrix of Babylon or PlayCanvas; or a `DOMMatrix`.
 */
export type MatrixLike =
  | AffineMatrix
  | Flat<"tx" | "ty">
  | Flat<"e" | "f">
  | { readonly m: ArrayLike<number> }
  | { readonly data: ArrayLike<number> };

const FORMS =
  "16 numbers for 3D, 9 or 6 for 2D, an object with those as elements, m or data, " +
  "{ a, b, c, d, tx, ty } or a DOMMatrix";

type Keyed = Record<string, number>;

/** The list of numbers that a matrix is or holds, if it has one. */
function elementsOf(matrix: MatrixLike): ArrayLike<number> | undefined {
  const given = matrix as Record<string, ArrayLike<number> | undefined>;
  const list = given?.elements ?? (given?.length === undefined ? (given?.m ?? given?.data) : given);
  return typeof list?.length === "number" ? (list as ArrayLike<number>) : undefined;
}

/** Writes one column of a 2D matrix. Adding 0 turns -0, which JSON cannot carry, into 0. */
function writeFlatColumn(
  name: string,
  rows: Float64Array,
  column: number,
  x: number,
  y: number,
): void {
  if (!Number.isFinite(x) || !Number.isFinite(y)) {
    finite(`each of ${name}'s a, b, c, d, tx and ty`, Number.isFinite(x) ? y : x);
  }
  rows[column] = x + 0;
  rows[4 + column] = y + 0;
}

function writeColumns(
  name: string,
  elements: ArrayLike<number>,
  axes: number,
  rows: Float64Array,
): void {
  for (let column = 0, i = 0; column <= axes; column++) {
    for (let row = 0; row <= axes; row++, i++) {
      const x = elements[i];
      if (!Number.isFinite(x)) finite(`${name}[${i}]`, x);
      if (row < axes) rows[4 * row + (column < axes ? column : 3)] = x + 0;
      else if (Math.abs(x - (column < axes ? 0 : 1)) > 1e-6) {
        throw outOfRange(
          `${name}[${i}]`,
          `${+(column === axes)}, as it is affine and column-major`,
          x,
        );
      }
    }
  }
}

/**
 * Checks a matrix, and writes it as three rows of four, in which a 2D one leaves z as it is. Returns
 * the axes of the space that it is for. A `DOMMatrix` suits either, and takes those that are `wanted`.
 */
export function readMatrix(
  name: string,
  matrix: MatrixLike,
  wanted: number,
  rows: Float64Array,
): number {
  const keyed = matrix as Keyed;
  let list = elementsOf(matrix);
  if (!list && wanted === 3 && keyed?.m11 !== undefined) {
    list = Array.from({ length: 16 }, (_, i) => keyed[`m${1 + (i >> 2)}${1 + (i & 3)}`]);
  }
  if (list?.length === 16) {
    writeColumns(name, list, 3, rows);
    return 3;
  }
  for (let i = 0; i < 12; i++) rows[i] = i === 10 ? 1 : 0;
  if (list?.length === 9) writeColumns(name, list, 2, rows);
  else if (list?.length === 6) {
    for (let i = 0; i < 3; i++)
      writeFlatColumn(name, rows, i < 2 ? i : 3, list[2 * i], list[2 * i + 1]);
  } else if (list) throw new TypeError(`${name} must be ${FORMS}, got ${list.length} numbers`);
  else if (keyed?.a === undefined) throw mismatch(name, FORMS, matrix);
  else {
    writeFlatColumn(name, rows, 0, keyed.a, keyed.b);
    writeFlatColumn(name, rows, 1, keyed.c, keyed.d);
    writeFlatColumn(name, rows, 3, keyed.tx ?? keyed.e, keyed.ty ?? keyed.f);
  }
  return 2;
}

/** A sound matrix as a task stores it: a column-major list of 9 or 16 numbers. */
export function plainMatrix(matrix: MatrixLike, axes: number): number[] {
  const list = elementsOf(matrix);
  const side = axes + 1;
  if (list?.length === side * side) return Array.from(list, (x) => x + 0);
  const rows = new Float64Array(12);
  readMatrix("matrix", matrix, axes, rows);
  return Array.from({ length: side * side }, (_, i) => {
    const [column, row] = [Math.floor(i / side), i % side];
    return row < axes ? rows[4 * row + (column < axes ? column : 3)] : +(column === axes);
  });
}
