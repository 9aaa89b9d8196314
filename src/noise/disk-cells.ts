// The cells of blue noise, each with its point or none, as the kernel settles them.
//
// Settling a window also takes a margin of 32 cells on every side, which dwarfs a small window. So
// a walk of small windows reads from whole tiles, and the last few of those are remembered.

import code from "part:noise/disk";
import { DISK, DISK_PITCH, DISK_PLANE, MARGIN, TILE } from "../../assembly/abi/noise.js";
import type { Bits } from "../base/seed.js";
import { memory, part } from "./kernel.js";

const load = part<{
  disk(left: number, top: number, width: number, height: number, low: number, high: number): void;
}>(code);

/** A rectangle of cells. */
export interface Cells {
  left: number;
  top: number;
  columns: number;
  rows: number;
}

/**
 * Takes `count` cells of a row, from cell (`left`, `top`) on. The x of their points within them lie
 * in `places` from index `at`, and each y `toY` further on. An empty cell has NaN.
 */
export type TakeRun = (
  left: number,
  top: number,
  count: number,
  places: Float32Array,
  at: number,
  toY: number,
) => void;

/** The side of a remembered tile, in cells. It takes 32 KiB. */
const SIDE = 64;
const MAX_TILES = 32;

/** The most recently used comes last. */
const tiles: { seed: Bits; left: number; top: number; places: Float32Array }[] = [];

/** The index, in the kernel's floats, of the first settled cell of a row. */
function rowAt(row: number): number {
  return (DISK + DISK_PITCH * (MARGIN + row)) / 4 + MARGIN;
}

function tileAt(seed: Bits, left: number, top: number): Float32Array {
  let i = tiles.length - 1;
  while (i >= 0 && (tiles[i].seed !== seed || tiles[i].left !== left || tiles[i].top !== top)) i--;
  if (i >= 0) {
    if (i < tiles.length - 1) tiles.push(tiles.splice(i, 1)[0]);
    return tiles[tiles.length - 1].places;
  }
  load().disk(left, top, SIDE, SIDE, seed.low, seed.high);
  const places =
    tiles.length === MAX_TILES ? tiles.shift()!.places : new Float32Array(2 * SIDE * SIDE);
  for (let row = 0; row < 2 * SIDE; row++) {
    const at = row < SIDE ? rowAt(row) : rowAt(row - SIDE) + DISK_PLANE / 4;
    places.set(memory.f32.subarray(at, at + SIDE), row * SIDE);
  }
  tiles.push({ seed, left, top, places });
  return places;
}

/** Whether tiles pay: the window is small, and so near the last that more are likely to follow. */
export function isWalking(cells: Cells, last: Cells | undefined): boolean {
  if (!last || cells.columns > SIDE || cells.rows > SIDE) return false;
  return Math.abs(cells.left - last.left) <= 2 * SIDE && Math.abs(cells.top - last.top) <= 2 * SIDE;
}

/** Goes through a small window row by row, from remembered tiles. */
export function readTiles(seed: Bits, { left, top, columns, rows }: Cells, take: TakeRun): void {
  const firstLeft = left & -SIDE;
  const inFirst = Math.min(columns, firstLeft + SIDE - left);
  for (let y = top; y < top + rows;) {
    const tileTop = y & -SIDE;
    const first = tileAt(seed, firstLeft, tileTop);
    const second = inFirst < columns && tileAt(seed, firstLeft + SIDE, tileTop);
    for (const end = Math.min(top + rows, tileTop + SIDE); y < end; y++) {
      const at = SIDE * (y - tileTop);
      take(left, y, inFirst, first, at + left - firstLeft, SIDE * SIDE);
      if (second) take(left + inFirst, y, columns - inFirst, second, at, SIDE * SIDE);
    }
  }
}

/** Goes through any window in blocks of `TILE` cells, each row by row. */
export function settleCells(seed: Bits, { left, top, columns, rows }: Cells, take: TakeRun): void {
  const { disk } = load();
  for (let y = top; y < top + rows; y += TILE) {
    for (let x = left; x < left + columns; x += TILE) {
      const across = Math.min(TILE, left + columns - x);
      const down = Math.min(TILE, top + rows - y);
      disk(x, y, across, down, seed.low, seed.high);
      for (let row = 0; row < down; row++)
        take(x, y + row, across, memory.f32, rowAt(row), DISK_PLANE / 4);
    }
  }
}
