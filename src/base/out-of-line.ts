/**
 * V8 never inlines through a Proxy. Wrapping a rare path in one keeps its caller small enough to be
 * inlined itself. docs/architecture.md has the measurement.
 */
export function outOfLine<F extends object>(rare: F): F {
  return new Proxy(rare, {});
}
