// Affine matrices, as users write them.

import { finite, mismatch, outOfRange } from "../base/check.js";
import type { AffineMatrix } from "./options.js";

export function elementsOf(matrix: AffineMatrix): ArrayLike<number> {
  return (matrix as { elements: number[] })?.elements ?? matrix;
}

/**
 * Checks a matrix, and writes it as three rows of four, in which a 2D one leaves z as it is. Returns
 * the axes of the space that it is for. A -0, which JSON cannot carry, counts as 0.
 */
export function readMatrix(matrix: AffineMatrix, rows: Float64Array): number {
  const elements = elementsOf(matrix);
  const axes = elements?.length === 16 ? 3 : 2;
  if (elements?.length !== (axes + 1) * (axes + 1)) {
    const forms = "16 numbers for 3D, or 9 for 2D, or an object with those as its elements";
    if (typeof elements?.length !== "number") throw mismatch("matrix", forms, elements);
    throw new TypeError(`matrix must be ${forms}, got ${elements.length} numbers`);
  }
  for (let i = 0; i < 12; i++) rows[i] = i === 10 ? 1 : 0;
  for (let column = 0, i = 0; column <= axes; column++) {
    for (let row = 0; row <= axes; row++, i++) {
      const x = elements[i];
      if (!Number.isFinite(x)) finite(`matrix[${i}]`, x);
      if (row < axes) rows[4 * row + (column < axes ? column : 3)] = x + 0;
      else if (Math.abs(x - (column < axes ? 0 : 1)) > 1e-6) {
        throw outOfRange(
          `matrix[${i}]`,
          `${+(column === axes)}, as it is affine and column-major`,
          x,
        );
      }
    }
  }
  return axes;
}
