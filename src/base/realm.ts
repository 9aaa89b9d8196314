/**
 * A value that every copy of this package in the thread shares, such as the one from `import` and
 * the one from `require`. Its form must never change, since the copies may be of any release.
 */
export function sharedByCopies<T>(name: string, make: () => T): () => T {
  let value: T | undefined;
  return () => {
    if (value) return value;
    const key = Symbol.for(`burst-rng ${name}`);
    value = (globalThis as Record<symbol, T>)[key] ?? make();
    // Where the global object is frozen, this does nothing, and each copy keeps its own.
    Reflect.defineProperty(globalThis, key, { value });
    return value;
  };
}
