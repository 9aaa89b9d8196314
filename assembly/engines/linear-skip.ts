// The arithmetic over GF(2) by which src/stream/skip.ts moves a linear engine any distance.
// A polynomial is held as one byte for each coefficient, constant term first.

import { SCRATCH } from "../abi/core";

/** Xors `bytes` bytes, rounded up to 16, of `from` into `to`. */
export function addState(to: usize, from: usize, bytes: i32): void {
  for (let i = 0; i < bytes; i += 16) {
    v128.store(to + i, v128.xor(v128.load(to + i), v128.load(from + i)));
  }
}

/** Berlekamp-Massey: the polynomial of degree `bits` that a run of twice as many bits obeys. */
export function characteristic(sequence: usize, bits: i32, result: usize): void {
  const room = 2 * bits + 32;
  const current = SCRATCH;
  const previous = current + 2 * room;
  const saved = previous + room;
  memory.fill(current, 0, 3 * room);
  store<u8>(current, 1);
  store<u8>(previous, 1);
  for (let n = 0, length = 0, gap = 1; n < 2 * bits; n++, gap++) {
    let discrepancy = 0;
    for (let i = 0; i <= length; i++) {
      discrepancy ^= load<u8>(current + i) & load<u8>(sequence + n - i);
    }
    if (!discrepancy) continue;
    memory.copy(saved, current, bits + 1);
    addState(current + gap, previous, bits + 1);
    if (2 * length <= n) {
      length = n + 1 - length;
      gap = 0;
      memory.copy(previous, saved, bits + 1);
    }
  }
  for (let i = 0; i <= bits; i++) store<u8>(result + i, load<u8>(current + bits - i));
}

/**
 * Squares `power` mod `modulus`, after which it multiplies by x if `timesX`. Over GF(2), a square
 * only spreads the coefficients.
 */
export function raiseX(power: usize, modulus: usize, bits: i32, timesX: bool): void {
  const shift = timesX ? 8 : 0;
  for (let i = 0; i < bits; i++) store<u16>(SCRATCH + 2 * i, (<i32>load<u8>(power + i)) << shift);
  for (let i = bits - 1; i >= 0; i--) {
    if (load<u8>(SCRATCH + bits + i)) addState(SCRATCH + i, modulus, bits);
  }
  memory.copy(power, SCRATCH, bits);
}
