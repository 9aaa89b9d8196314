// Skips any distance on any full-period engine that is linear over GF(2), knowing only how to step
// it. With P its characteristic polynomial and J = x^distance mod P, the state after the distance
// is the xor of the states after i steps, over the terms x^i of J (Haramoto et al., "Efficient
// jump ahead for F2-linear random number generators", 2008).
// A polynomial is held as one byte for each coefficient, constant term first.

import { DISTANCE, EngineId, WINDOW } from "../abi";
import { generate } from "./index";

const MAX_BITS = 512;
const DISTANCE_BYTES = 64;
const POLYNOMIAL = 2 * MAX_BITS + 32;

// Each engine keeps its P, its last J and the distance of that J, which makes repeated jumps cheap.
const JUMP_AT = MAX_BITS + 16;
const DISTANCE_AT = JUMP_AT + MAX_BITS;
const RECORD = DISTANCE_AT + DISTANCE_BYTES;
const RECORDS = memory.data(RECORD * EngineId.Count, 16);

// Scratch space, in the window. The engine's discarded outputs go to its start.
const WORK_STATE = WINDOW + 64;
const WORK = WINDOW + 256;

/** Xors `bytes` bytes, rounded up to 16, of `from` into `to`. */
function addTo(to: usize, from: usize, bytes: i32): void {
  for (let i = 0; i < bytes; i += 16) {
    v128.store(to + i, v128.xor(v128.load(to + i), v128.load(from + i)));
  }
}

/** Berlekamp-Massey over the lowest state bit. */
function findPolynomial(id: EngineId, bits: i32, result: usize): void {
  const sequence = WORK;
  const current = sequence + POLYNOMIAL;
  const previous = current + 2 * POLYNOMIAL;
  const saved = previous + POLYNOMIAL;
  memory.fill(WORK_STATE, 0, saved - WORK_STATE);
  store<u8>(WORK_STATE, 1);
  store<u8>(current, 1);
  store<u8>(previous, 1);
  for (let n = 0, length = 0, gap = 1; n < 2 * bits; n++, gap++) {
    store<u8>(sequence + n, load<u8>(WORK_STATE) & 1);
    generate(id, WORK_STATE, WINDOW, 1);
    let discrepancy = 0;
    for (let i = 0; i <= length; i++) {
      discrepancy ^= load<u8>(current + i) & load<u8>(sequence + n - i);
    }
    if (!discrepancy) continue;
    memory.copy(saved, current, bits + 1);
    addTo(current + gap, previous, bits + 1);
    if (2 * length <= n) {
      length = n + 1 - length;
      gap = 0;
      memory.copy(previous, saved, bits + 1);
    }
  }
  for (let i = 0; i <= bits; i++) store<u8>(result + i, load<u8>(current + bits - i));
}

/** x^distance mod `modulus`, by squaring. Over GF(2), a square only spreads the coefficients. */
function raiseX(modulus: usize, bits: i32, result: usize): void {
  memory.fill(result, 0, bits);
  store<u8>(result, 1);
  let top = DISTANCE_BYTES;
  while (top > 0 && load<u8>(DISTANCE + top - 1) == 0) top--;
  for (let place = 8 * top - 1; place >= 0; place--) {
    const shift = 8 * ((<i32>load<u8>(DISTANCE + (place >> 3)) >> (place & 7)) & 1);
    for (let i = 0; i < bits; i++) store<u16>(WORK + 2 * i, <i32>load<u8>(result + i) << shift);
    for (let i = bits - 1; i >= 0; i--) {
      if (load<u8>(WORK + bits + i)) addTo(WORK + i, modulus, bits);
    }
    memory.copy(result, WORK, bits);
  }
}

export function skipLinear(id: EngineId, bytes: i32, state: usize): void {
  const bits = 8 * bytes;
  const record = RECORDS + RECORD * id;
  const fresh = load<u8>(record) == 0;
  if (fresh) findPolynomial(id, bits, record);
  if (fresh || memory.compare(record + DISTANCE_AT, DISTANCE, DISTANCE_BYTES) != 0) {
    raiseX(record, bits, record + JUMP_AT);
    memory.copy(record + DISTANCE_AT, DISTANCE, DISTANCE_BYTES);
  }
  memory.fill(WORK_STATE, 0, bytes);
  for (let i = 0; i < bits; i++) {
    if (load<u8>(record + JUMP_AT + i)) addTo(WORK_STATE, state, bytes);
    generate(id, state, WINDOW, 1);
  }
  memory.copy(state, WORK_STATE, bytes);
}
