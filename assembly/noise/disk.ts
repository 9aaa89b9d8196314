// Blue noise. A cell's diagonal is the radius, so it holds at most one point. In each round, every
// empty cell throws a hashed dart with a hashed priority. A dart lives if it is clear of the
// points, and becomes one if no live dart near it has as high a priority. Nothing depends on the
// tile but its margin, which each round spoils by four cells.

import { add, mulAdd, oneToTwo, splat, sub } from "../math/simd";
import { DISK, DISK_PITCH, DISK_PLANE, MARGIN, ROUNDS } from "../abi/noise";
import { axisPrime, fullHash, hashAlong } from "./lattice";

// Each holds x, and y in the next plane. NaN stands for none, and is near nothing.
const POINT = DISK;
const DART = DISK + 2 * DISK_PLANE;
const PRIORITY = DISK + 4 * DISK_PLANE;
/** The squared radius in cells, with a margin for rounding. */
const NEAR = 2.00002;

/** Whether what the plane holds, `across` cells along the row at `at`, is near the darts. */
@inline
function isNear(plane: usize, at: usize, across: i32, x: v128, y: v128): v128 {
  const dx = sub<f32>(add<f32>(v128.load(at + plane + 4 * across), splat<f32>(across)), x);
  const dy = sub<f32>(v128.load(at + plane + DISK_PLANE + 4 * across), y);
  return f32x4.lt(mulAdd<f32>(dx, dx, f32x4.mul(dy, dy)), splat<f32>(NEAR));
}

@inline
function blocks(plane: usize, at: usize, across: i32, x: v128, y: v128, priority: v128): v128 {
  const near = isNear(plane, at, across, x, y);
  return plane == POINT
    ? near
    : v128.and(near, i32x4.ge_s(v128.load(at + PRIORITY + 4 * across), priority));
}

/** Over the 20 cells around. */
@inline
function isBlocked(plane: usize, at: usize, x: v128, y: v128, priority: v128): v128 {
  let any = i32x4.splat(0);
  for (let down = -2; down <= 2; down++) {
    const row = at + DISK_PITCH * down;
    const level = sub<f32>(y, f32x4.splat(<f32>down));
    any = v128.or(
      any,
      v128.or(
        blocks(plane, row, -1, x, level, priority),
        blocks(plane, row, 1, x, level, priority),
      ),
    );
    if (down != 0) any = v128.or(any, blocks(plane, row, 0, x, level, priority));
    if (abs(down) < 2)
      any = v128.or(
        any,
        v128.or(
          blocks(plane, row, -2, x, level, priority),
          blocks(plane, row, 2, x, level, priority),
        ),
      );
  }
  return any;
}

/** 16 bits of a hash as a place strictly inside a cell. */
@inline
function inside(hash: v128): v128 {
  return sub<f32>(
    oneToTwo<f32>(v128.and(hash, i32x4.splat(0xffff0000))),
    splat<f32>(1 - 1.0 / 131072),
  );
}

/**
 * Settles the `width` by `height` cells from cell (`left`, `top`), and leaves them `MARGIN` cells
 * in.
 */
export function disk(
  left: i32,
  top: i32,
  width: i32,
  height: i32,
  seedLow: i32,
  seedHigh: i32,
): void {
  const columns = width + 2 * MARGIN;
  const rows = height + 2 * MARGIN;
  // All bits set is a NaN.
  for (let j = 0; j < rows; j++) memory.fill(POINT + DISK_PITCH * j, 0xff, 4 * columns + 16);
  for (let round = 0; round < ROUNDS; round++) {
    const salt = fullHash(
      v128.xor(
        hashAlong(i32x4.splat(seedLow), axisPrime(3)),
        hashAlong(i32x4.splat(seedHigh + round), axisPrime(2)),
      ),
    );
    let edge = 4 * round + 2;
    for (let j = edge; j < rows - edge; j++) {
      const rowHash = fullHash(
        v128.xor(hashAlong(i32x4.splat(top + j - MARGIN + seedHigh), axisPrime(1)), salt),
      );
      for (let i = edge; i < columns - edge; i += 4) {
        const at: usize = DISK_PITCH * j + 4 * i;
        const cells = i32x4.add(i32x4.splat(left + i - MARGIN + seedLow), i32x4(0, 1, 2, 3));
        const hash = fullHash(fullHash(v128.xor(hashAlong(cells, axisPrime(0)), rowHash)));
        const x = inside(hash);
        const y = inside(i32x4.shl(hash, 16));
        const own = v128.load(at, POINT);
        v128.store(
          at,
          v128.or(x, v128.or(f32x4.eq(own, own), isBlocked(POINT, at, x, y, y))),
          DART,
        );
        v128.store(at, y, DART + DISK_PLANE);
        v128.store(at, fullHash(v128.xor(hash, salt)), PRIORITY);
      }
    }
    edge += 2;
    for (let j = edge; j < rows - edge; j++) {
      for (let i = edge; i < columns - edge; i += 4) {
        const at: usize = DISK_PITCH * j + 4 * i;
        const x = v128.load(at, DART);
        const y = v128.load(at, DART + DISK_PLANE);
        const live = f32x4.eq(x, x);
        if (!v128.any_true(live)) continue;
        const wins = v128.andnot(live, isBlocked(DART, at, x, y, v128.load(at, PRIORITY)));
        v128.store(at, v128.bitselect(x, v128.load(at, POINT), wins), POINT);
        v128.store(
          at,
          v128.bitselect(y, v128.load(at, POINT + DISK_PLANE), wins),
          POINT + DISK_PLANE,
        );
      }
    }
  }
}
