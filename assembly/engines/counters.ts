// A counter through a mixing function, four counts to a vector. Both write whole vectors, so up to
// three steps past the last.
// Use: philox4x32-10 matches GPU libraries, and mulberry32 many small JavaScript programs.
// Weakness: mulberry32 has a period of 2^32, and never gives many of the possible words.
// Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3", 2011.

import { transpose } from "../math/planes";

const MULBERRY_STEP: u32 = 0x6d2b79f5;

export function mulberry32(state: usize, out: usize, steps: i32): void {
  let s = i32x4.add(
    i32x4.splat(load<u32>(state)),
    i32x4.mul(i32x4(1, 2, 3, 4), i32x4.splat(MULBERRY_STEP)),
  );
  const end = out + 4 * steps;
  do {
    let t = i32x4.mul(v128.xor(s, i32x4.shr_u(s, 15)), v128.or(s, i32x4.splat(1)));
    t = v128.xor(
      t,
      i32x4.add(t, i32x4.mul(v128.xor(t, i32x4.shr_u(t, 7)), v128.or(t, i32x4.splat(61)))),
    );
    v128.store(out, v128.xor(t, i32x4.shr_u(t, 14)));
    s = i32x4.add(s, i32x4.splat(4 * MULBERRY_STEP));
    out += 16;
  } while (out < end);
  store<u32>(state, load<u32>(state) + <u32>steps * MULBERRY_STEP);
}

/** Moves the 128-bit counter on. */
@inline
function count(state: usize, steps: u64): void {
  const low = load<u64>(state) + steps;
  store<u64>(state, load<u64>(state, 8) + <u64>(low < steps), 8);
  store<u64>(state, low);
}

/** The state is a counter of four words, lowest first, then a key of two. A step is one block. */
export function philox4x32(state: usize, out: usize, steps: i32): void {
  const end = out + 16 * steps;
  for (let at = out; at < end; at += 16) {
    store<u64>(at, load<u64>(state));
    store<u64>(at, load<u64>(state, 8), 8);
    count(state, 1);
  }
  for (let at = out; at < end; at += 64) transpose<u32>(at, 16, at, 16);
  // A round is a pass over all the blocks, so that none waits on its own previous round.
  const first = i32x4.splat(0xd2511f53);
  const second = i32x4.splat(0xcd9e8d57);
  for (let round: u32 = 0; round < 10; round++) {
    const k0 = i32x4.splat(load<u32>(state, 16) + round * 0x9e3779b9);
    const k1 = i32x4.splat(load<u32>(state, 20) + round * 0xbb67ae85);
    let at = out;
    do {
      const c0 = v128.load(at);
      const c2 = v128.load(at, 32);
      const pLow = i64x2.extmul_low_i32x4_u(c0, first);
      const pHigh = i64x2.extmul_high_i32x4_u(c0, first);
      const qLow = i64x2.extmul_low_i32x4_u(c2, second);
      const qHigh = i64x2.extmul_high_i32x4_u(c2, second);
      v128.store(
        at,
        v128.xor(v128.xor(v128.shuffle<u32>(qLow, qHigh, 1, 3, 5, 7), v128.load(at, 16)), k0),
      );
      v128.store(
        at,
        v128.xor(v128.xor(v128.shuffle<u32>(pLow, pHigh, 1, 3, 5, 7), v128.load(at, 48)), k1),
        32,
      );
      v128.store(at, i32x4.mul(c2, second), 16);
      v128.store(at, i32x4.mul(c0, first), 48);
      at += 64;
    } while (at < end);
  }
  for (let at = out; at < end; at += 64) transpose<u32>(at, 16, at, 16);
}
