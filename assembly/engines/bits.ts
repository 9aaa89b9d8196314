// Word operations for T = u32, u64, or v128, so that a recurrence is written once for its scalar
// and its SIMD form. A vector is four u32 lanes, or with `wide` two u64 lanes.

@inline
export function xor<T>(a: T, b: T): T {
  if (isVector<T>()) return <T>v128.xor(<v128>a, <v128>b);
  else return <T>(a ^ b);
}

@inline
export function plus<T>(a: T, b: T, wide: bool = false): T {
  if (isVector<T>()) return <T>(wide ? i64x2.add(<v128>a, <v128>b) : i32x4.add(<v128>a, <v128>b));
  else return <T>(a + b);
}

@inline
export function shl<T>(a: T, bits: i32, wide: bool = false): T {
  if (isVector<T>()) return <T>(wide ? i64x2.shl(<v128>a, bits) : i32x4.shl(<v128>a, bits));
  else return <T>(a << (<T>bits));
}

@inline
export function shr<T>(a: T, bits: i32, wide: bool = false): T {
  if (isVector<T>()) return <T>(wide ? i64x2.shr_u(<v128>a, bits) : i32x4.shr_u(<v128>a, bits));
  else return <T>(a >> (<T>bits));
}

@inline
export function rotate<T>(a: T, bits: i32, wide: bool = false): T {
  if (isVector<T>())
    return <T>(
      v128.or(shl<v128>(<v128>a, bits, wide), shr<v128>(<v128>a, (wide ? 64 : 32) - bits, wide))
    );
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
export function scramble<T>(
  kind: Scrambler,
  x: T,
  y: T,
  rotation: i32,
  starred: T,
  wide: bool = false,
): T {
  if (kind == Scrambler.Plus) return plus<T>(x, y, wide);
  if (kind == Scrambler.PlusPlus)
    return plus<T>(rotate<T>(plus<T>(x, y, wide), rotation, wide), x, wide);
  if (isVector<T>()) {
    const turned = rotate<T>(plus<T>(shl<T>(starred, 2, wide), starred, wide), 7, wide);
    return plus<T>(shl<T>(turned, 3, wide), turned, wide);
  } else return <T>(rotate<T>(<T>(starred * 5), 7) * 9);
}
