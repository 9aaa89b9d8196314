// Checks a covariance, and factors it.

import { lengthOf, typeName } from "../base/arrays.js";
import { finite, outOfRange } from "../base/check.js";

/** A list of rows, or the rows one after another. */
export type Matrix = ArrayLike<ArrayLike<number>> | ArrayLike<number>;

/** How far rounding may take a matrix from symmetric or from possible: numpy's figure. */
const TOLERANCE = 1e-8;
/** The same for a matrix of Float32 values. */
const FLOAT32_TOLERANCE = 2e-5;
/** A variance that is left over counts as none below this share of the whole. */
const NEGLIGIBLE = 1e-13;

function readMatrix(matrix: Matrix, n: number): Float64Array[] {
  const isFlat = lengthOf("covariance", matrix) === n * n && typeof matrix[0] === "number";
  const expected = `${n}, one for each mean`;
  if (!isFlat && matrix.length !== n)
    throw outOfRange("covariance.length", expected, matrix.length);
  return Array.from({ length: n }, (_, i) => {
    const row = (isFlat ? matrix : matrix[i]) as ArrayLike<number>;
    if (!isFlat && lengthOf(`covariance[${i}]`, row) !== n)
      throw outOfRange(`covariance[${i}].length`, expected, row.length);
    return new Float64Array(n).map((_, j) => {
      const x = row[isFlat ? n * i + j : j];
      return Number.isFinite(x) ? x : finite(`covariance[${i}][${j}]`, x);
    });
  });
}

/** Columns whose outer products sum to the matrix. What they leave over stays in `rows`. */
function eliminate(rows: Float64Array[], negligible: number, isBounded: boolean): Float64Array[] {
  const n = rows.length;
  const columns: Float64Array[] = [];
  while (columns.length < n) {
    // Taking the greatest variance that is left keeps the method stable for a singular matrix.
    const pivot = rows.reduce((best, row, i) => (row[i] > rows[best][best] ? i : best), 0);
    if (!(rows[pivot][pivot] > negligible)) break;
    const root = Math.sqrt(rows[pivot][pivot]);
    // In exact arithmetic no entry exceeds the pivot's. Holding it so stops rounding from growing.
    const column = rows[pivot].map((x) =>
      isBounded ? Math.max(-root, Math.min(x / root, root)) : x / root,
    );
    rows.forEach((row, i) => {
      for (let j = 0; j < n && column[i] !== 0; j++) row[j] -= column[i] * column[j];
      if (!isBounded) row[pivot] = 0;
    });
    if (!isBounded) rows[pivot].fill(0);
    rows[pivot][pivot] = 0;
    columns.push(column);
  }
  return columns;
}

function isWithin(rows: Float64Array[], tolerance: number): boolean {
  return rows.every((row) => row.every((x) => Math.abs(x) <= tolerance));
}

/**
 * The usual way: factors the correlations, so that each variable is as accurate as its own scale.
 * Gives nothing if they are not quite possible.
 */
function factorCorrelations(covariance: Float64Array[]): Float64Array[] | undefined {
  const sds = covariance.map((row, i) => Math.sqrt(row[i]));
  const rows = covariance.map((row) => row.slice());
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j <= i; j++) {
      const [x, most] = [rows[i][j], sds[i] * sds[j]];
      const isSound =
        Math.abs(x - rows[j][i]) <= TOLERANCE * most && Math.abs(x) <= most * (1 + TOLERANCE);
      if (!isSound) return undefined;
      rows[i][j] = most && x / most;
      rows[j][i] = rows[i][j];
    }
  }
  const columns = eliminate(rows, NEGLIGIBLE, false);
  return isWithin(rows, TOLERANCE)
    ? columns.map((column) => column.map((x, i) => x * sds[i]))
    : undefined;
}

function impossible(reason: string): RangeError {
  return new RangeError(`covariance must be positive semi-definite, got ${reason}`);
}

/** For a matrix that rounding has spoilt: allows each entry this share of the greatest variance. */
function factorRounded(rows: Float64Array[], share: number): Float64Array[] {
  const greatest = Math.max(0, ...rows.map((row, i) => row[i]));
  const tolerance = share * greatest;
  rows.forEach((row, i) => {
    if (row[i] < -tolerance) throw impossible(`the variance ${row[i]} at [${i}][${i}]`);
    for (let j = 0; j < i; j++) {
      if (Math.abs(row[j] - rows[j][i]) > tolerance) {
        throw new RangeError(
          `covariance must be symmetric, got ${row[j]} at [${i}][${j}] and ${rows[j][i]} at [${j}][${i}]`,
        );
      }
      const most = Math.sqrt(row[i] + tolerance) * Math.sqrt(rows[j][j] + tolerance);
      if (Math.abs(row[j]) > most + tolerance)
        throw impossible(`a correlation beyond 1 at [${i}][${j}]`);
      rows[j][i] = row[j];
    }
  });
  const columns = eliminate(rows, tolerance / 100, true);
  if (isWithin(rows, tolerance)) return columns;
  throw impossible("one that gives some sum of the elements a negative variance");
}

/** Cholesky's method: columns whose outer products sum to the covariance, as many as its rank. */
export function factorOf(covariance: Matrix, n: number): Float64Array[] {
  const rows = readMatrix(covariance, n);
  const isSingle = [covariance, covariance[0]].some(
    (list) => typeName.call(list) === "Float32Array",
  );
  return factorCorrelations(rows) ?? factorRounded(rows, isSingle ? FLOAT32_TOLERANCE : TOLERANCE);
}
