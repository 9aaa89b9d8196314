// A sampler names its parameters with an unmanaged class of doubles, laid over `PARAMS`. The fields
// are in the order of the distribution's `params`, which is a stored format.

import { PARAMS } from "../abi/core";

@inline
export function params<T>(): T {
  return changetype<T>(PARAMS);
}

/** The address of the parameters that follow the fields of T. */
@inline
export function after<T>(): usize {
  return PARAMS + offsetof<T>();
}

@unmanaged
export class Range {
  min: f64;
  max: f64;
}

@unmanaged
export class Located {
  location: f64;
  scale: f64;
}

@unmanaged
export class Shaped {
  shape: f64;
  scale: f64;
}
