/** Goes by the tag: a page without SharedArrayBuffer can still have shared WebAssembly memory. */
export function isShared(buffer: unknown): buffer is SharedArrayBuffer {
  return (buffer as SharedArrayBuffer)?.[Symbol.toStringTag] === "SharedArrayBuffer";
}
