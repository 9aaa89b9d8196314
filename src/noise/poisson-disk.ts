import { MARGIN } from "../../assembly/abi/noise.js";
import { lengthOf } from "../base/arrays.js";
import {
  checkOptions,
  integerIn,
  isRecord,
  mismatch,
  nonNegative,
  numberIn,
  outOfRange,
} from "../base/check.js";
import { MAX_DISK_CELLS } from "../base/limits.js";
import { type Bits, combine, type Seed, type Seeded, seedBits } from "../base/seed.js";
import { type Cells, isWalking, readTiles, settleCells } from "./disk-cells.js";
import { derivativeOf } from "./field.js";
import type { Composition } from "./graph.js";
import { setOptions, type Settings } from "./options.js";
import { restoreNoise } from "./restore.js";
import type { ScalarField } from "./scalar-field.js";

/** What `new PoissonDisk` takes. */
export interface PoissonDiskOptions {
  /** From `crypto.getRandomValues` by default. */
  seed?: Seed;
  /** The least distance between two points, from 1e-9 to 1e15. */
  radius: number;
  /** The chance that a point is kept: from 0 to 1, or a field (or its JSON) that gives it. */
  density?: ScalarField | number | Settings | Composition;
}

/** A rectangle that includes its low edges and not its high ones. */
export interface Rectangle {
  x?: number;
  y?: number;
  width: number;
  height: number;
}

/** A domain tag: the ASCII of "dens", little-endian. */
const DENSITY = { low: 0x736e6564, high: 0 };

/** What a disk works out once from its options, and its last window. */
interface Prepared {
  seed: Bits;
  density: ScalarField | number | undefined;
  last: Cells | undefined;
}

/** By options. Being outside, it survives copying and freezing. */
const prepared = new WeakMap<object, Prepared>();

function prepare(options: PoissonDisk["options"]): Prepared {
  if (!prepared.has(options)) {
    const { density } = options;
    prepared.set(options, {
      seed: seedBits("seed", options.seed),
      density: typeof density === "object" ? restoreNoise(density) : density,
      last: undefined,
    });
  }
  return prepared.get(options)!;
}

const DENSITIES = "a Noise, a composed field or a number";

/** Checks a density, and returns it as plain data. */
function densityOf(density: NonNullable<PoissonDiskOptions["density"]>): number | object {
  if (typeof density !== "object") return numberIn("density", density, 0, 1);
  if (!isRecord(density)) throw mismatch("density", DENSITIES, density);
  const field = restoreNoise("fillGrid" in density ? density.toJSON() : density);
  if (derivativeOf(field)) throw mismatch("density", DENSITIES, density);
  return field.options;
}

/** A cell holds at most one point, since its diagonal is the radius. */
function sideOf({ radius }: PoissonDisk["options"]): number {
  return radius * Math.SQRT1_2;
}

/** Keeps each point whose cell's own roll, in [0, 1), is below the density there. */
function thin(points: Float64Array, side: number, { seed, density }: Prepared): Float64Array {
  const chances = new Float64Array(points.length / 2);
  if (typeof density === "number") chances.fill(density);
  else density!.fillPoints(chances, points, 2);
  const family = combine(seed, DENSITY);
  let length = 0;
  for (let i = 0; i < chances.length; i++) {
    const x = points[2 * i];
    const y = points[2 * i + 1];
    const { high } = combine(family, { low: Math.floor(x / side), high: Math.floor(y / side) });
    if ((high >>> 0) / 0x100000000 >= chances[i]) continue;
    points[length++] = x;
    points[length++] = y;
  }
  return points.slice(0, length);
}

/** Room for the points of a small window. Making an array would cost as much as reading them. */
const SMALL = new Float64Array(2 * 32 * 32);

const WINDOW_CELLS = `the window's cells, of side radius / sqrt(2) and ${MARGIN} more along each axis,`;

/** Out to this many radii, rounding stays within the margin that the kernel keeps. */
const MAX_RADII = 0x40000000;

/**
 * Blue noise: an endless, seeded set of points at least `radius` apart, about 0.6 for each radius².
 * @example
 * const trees = new PoissonDisk({ seed: 7, radius: 4, density: forest });
 * const points = trees.pointsIn({ x: 0, y: 0, width: 64, height: 64 });
 */
export class PoissonDisk {
  /** `new PoissonDisk(disk.options)` makes the same points, in any thread or process. */
  declare readonly options: Readonly<{
    seed: string;
    radius: number;
    density?: number | Settings | Composition;
  }>;
  /** The greatest magnitude that a coordinate may have: 2^30 radii. */
  readonly limit: number;

  /** It checks the options, and compiles nothing. */
  constructor(options: Seeded<PoissonDiskOptions>) {
    const { seed, radius, density } = checkOptions("options", options, [
      "seed",
      "radius",
      "density",
    ]);
    setOptions(this, seed, {
      radius: numberIn("radius", radius, 1e-9, 1e15),
      ...(density !== undefined && { density: densityOf(density) }),
    });
    this.limit = MAX_RADII * radius;
  }

  /** The x and y of each point in a window. Windows that adjoin share no point and miss none. */
  pointsIn(window: Rectangle): Float64Array {
    const {
      x = 0,
      y = 0,
      width,
      height,
    } = checkOptions("window", window, ["x", "y", "width", "height"]);
    const { limit, options } = this;
    const right = numberIn("x", x, -limit, limit) + nonNegative("width", width);
    const bottom = numberIn("y", y, -limit, limit) + nonNegative("height", height);
    const side = sideOf(options);
    const [left, top] = [Math.floor(x / side), Math.floor(y / side)];
    const columns = Math.floor(numberIn("x + width", right, -limit, limit) / side) + 1 - left;
    const rows = Math.floor(numberIn("y + height", bottom, -limit, limit) / side) + 1 - top;
    integerIn(WINDOW_CELLS, (columns + MARGIN) * (rows + MARGIN), 0, MAX_DISK_CELLS);
    const disk = prepare(options);
    const cells = { left, top, columns, rows };
    const read = isWalking(cells, disk.last) ? readTiles : settleCells;
    disk.last = cells;
    // Room for a point in every cell. The pages that stay untouched take no memory.
    const room = 2 * columns * rows;
    const points = room <= SMALL.length ? SMALL : new Float64Array(room);
    let length = 0;
    read(disk.seed, cells, (first, row, count, places, at, toY) => {
      for (let i = 0; i < count; i++) {
        // An empty cell holds NaN, which is in no window.
        const px = (first + i + places[at + i]) * side;
        const py = (row + places[at + i + toY]) * side;
        if (!(px >= x && px < right && py >= y && py < bottom)) continue;
        points[length++] = px;
        points[length++] = py;
      }
    });
    return disk.density === undefined
      ? points.slice(0, length)
      : thin(points.subarray(0, length), side, disk);
  }

  /**
   * An id for each x and y that `pointsIn` gave. No two points have the same one, and it does not
   * depend on the window or the density, so it suits `createFromIndex` and `fillFromIndex`.
   */
  idsOf(points: ArrayLike<number>): BigUint64Array {
    const length = lengthOf("points", points);
    if (length % 2 !== 0) throw outOfRange("points.length", "a multiple of 2", length);
    const { limit } = this;
    const side = sideOf(this.options);
    // An id is the point's cell: its column in the low half, and its row in the high.
    const halves = new Int32Array(length);
    for (let i = 0; i < length; i++) {
      const x = points[i];
      if (typeof x !== "number" || !(Math.abs(x) <= limit))
        numberIn(`points[${i}]`, x, -limit, limit);
      halves[i] = Math.floor(x / side);
    }
    return new BigUint64Array(halves.buffer);
  }

  /** Its options. */
  toJSON(): PoissonDisk["options"] {
    return this.options;
  }
}
