// xoroshiro1024 with its three scramblers. Between calls the ring starts at its current place.
// Use: a very long period. Weakness: `*` has linear low bits; a state with few bits set recovers
// slowly. Blackman and Vigna, "Scrambled linear pseudorandom number generators", 2021.

import { scramble, Scrambler, scrambler } from "./bits";

const RING = memory.data(128, 16);

/** `Plus` stands for `*` here, since this size has no `+`. */
export function xoroshiro1024<S>(state: usize, out: usize, steps: i32): void {
  let at: usize = 0;
  let v = load<u64>(state);
  for (const end = out + 8 * steps; out < end; out += 8) {
    const next = (at + 8) & 127;
    const u = load<u64>(state + next);
    store<u64>(
      out,
      scrambler<S>() == Scrambler.Plus
        ? u * 0x9e3779b97f4a7c13
        : scramble<u64>(scrambler<S>(), v, u, 23, u),
    );
    const t = u ^ v;
    store<u64>(state + at, rotl<u64>(u, 25) ^ t ^ (t << 27));
    v = rotl<u64>(t, 36);
    at = next;
  }
  store<u64>(state + at, v);
  for (let i: usize = 0; i < 128; i += 8) store<u64>(RING + i, load<u64>(state + ((at + i) & 127)));
  for (let i: usize = 0; i < 128; i += 8) store<u64>(state + i, load<u64>(RING + i));
}
