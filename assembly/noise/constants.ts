// AssemblyScript has generics over types, and not over numbers. So a kernel that is compiled once
// for each value of a small number takes a class, whose size in bytes is that number.

@unmanaged
export class Zero {}

@unmanaged
export class One extends Zero {
  first: u8;
}

@unmanaged
export class Two extends One {
  second: u8;
}

@unmanaged
export class Three extends Two {
  third: u8;
}

@unmanaged
export class Four extends Three {
  fourth: u8;
}

@inline
export function numberOf<N>(): i32 {
  return <i32>offsetof<N>();
}

// The same numbers by their roles.

export type NoSlopes = Zero;
export type WithSlopes = One;
/** The taps along an axis that each of these blends. */
export type PerlinTaps = Two;
export type ValueTaps = Three;
/** The members of `Metric`. */
export type Euclidean = Zero;
export type Manhattan = One;
export type Chebyshev = Two;
