// Word operations for T = u32, u64, or v128 read as four u32 lanes, so that a recurrence is
// written once for its scalar and its SIMD form.

@inline
export function xor<T>(a: T, b: T): T {
  if (isVector<T>()) return <T>v128.xor(<v128>a, <v128>b);
  else return <T>(a ^ b);
}

@inline
export function plus<T>(a: T, b: T): T {
  if (isVector<T>()) return <T>i32x4.add(<v128>a, <v128>b);
  else return <T>(a + b);
}

@inline
export function shl<T>(a: T, bits: i32): T {
  if (isVector<T>()) return <T>i32x4.shl(<v128>a, bits);
  else return <T>(a << <T>bits);
}

@inline
export function shr<T>(a: T, bits: i32): T {
  if (isVector<T>()) return <T>i32x4.shr_u(<v128>a, bits);
  else return <T>(a >> <T>bits);
}

@inline
export function rotate<T>(a: T, bits: i32): T {
  if (isVector<T>()) return xor<T>(shl<T>(a, bits), shr<T>(a, 32 - bits));
  else return rotl<T>(a, <T>bits);
}

export const enum Scrambler {
  Plus,
  PlusPlus,
  StarStar,
}

// AssemblyScript has no constant generics, so a scrambler is named by a type of that size.
export type Plus = u8;
export type PlusPlus = u16;
export type StarStar = u32;

@inline
export function scrambler<S>(): Scrambler {
  return <Scrambler>alignof<S>();
}

/** Blackman and Vigna's output functions: `+` and `++` read `x` and `y`, `**` reads `starred`. */
@inline
export function scramble<T>(kind: Scrambler, x: T, y: T, rotation: i32, starred: T): T {
  if (kind == Scrambler.Plus) return plus<T>(x, y);
  if (kind == Scrambler.PlusPlus) return plus<T>(rotate<T>(plus<T>(x, y), rotation), x);
  if (isVector<T>()) {
    const turned = rotate<T>(plus<T>(shl<T>(starred, 2), starred), 7);
    return plus<T>(shl<T>(turned, 3), turned);
  } else return <T>(rotate<T>(<T>(starred * 5), 7) * 9);
}
