import * as api from "burst-rng";

/** Every generator class, as rows of [name, class]. A new engine joins the suites by itself. */
export const CLASSES = Object.entries(api).filter(([, value]) => value.createFromIndex);

export const INTEGER_TYPES = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
];
export const FLOAT_TYPES = [Float32Array, Float64Array];
export const BIGINT_TYPES = [BigInt64Array, BigUint64Array];
export const TYPES = [...INTEGER_TYPES, ...FLOAT_TYPES, ...BIGINT_TYPES];
