import { checkOptions, integerIn, numberIn, outOfRange } from "../check.js";

/** Samples one unit apart, from (x, y, z). x varies fastest. With `depth` or `z` it is 3D noise. */
export interface Grid {
  width: number;
  height: number;
  depth?: number;
  x?: number;
  y?: number;
  z?: number;
}

/** Returns a copy. Coordinates must be within `limit` of 0, and `length`, if given, the grid's size. */
export function checkGrid(grid: Grid, length: number | undefined, limit: number): Grid {
  checkOptions("grid", grid, ["width", "height", "depth", "x", "y", "z"]);
  const { width, height, depth = 1, x = 0, y = 0, z = 0 } = grid;
  const size = integerIn("width", width) * integerIn("height", height) * integerIn("depth", depth);
  if ((length ?? size) !== size)
    throw outOfRange("array.length", `the grid's ${size} samples`, length);
  for (const [name, start, extent] of [
    ["x", x, width],
    ["y", y, height],
    ["z", z, depth],
  ] as const) {
    numberIn(name, start, -limit, limit);
    numberIn(`the last ${name}`, start + Math.max(extent - 1, 0), -limit, limit);
  }
  const solid = grid.depth !== undefined || grid.z !== undefined;
  return { width, height, x, y, ...(solid && { depth, z }) };
}
