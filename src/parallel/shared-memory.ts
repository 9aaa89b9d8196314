import { mismatch } from "../check.js";

export function requireSharedMemory(): void {
  if (typeof SharedArrayBuffer === "undefined") {
    throw new Error(
      "Shared work needs SharedArrayBuffer. A page has it only in a secure context, with the " +
        "headers Cross-Origin-Opener-Policy: same-origin (COOP) and " +
        "Cross-Origin-Embedder-Policy: require-corp (COEP)",
    );
  }
}

export function isShared(buffer: unknown): buffer is SharedArrayBuffer {
  return (buffer as SharedArrayBuffer)?.[Symbol.toStringTag] === "SharedArrayBuffer";
}

export function checkShared(array: ArrayBufferView): void {
  if (isShared(array?.buffer)) return;
  requireSharedMemory();
  const example = "new Float32Array(new SharedArrayBuffer(4 * length))";
  throw mismatch("array", `a view of shared memory, such as ${example}`, array);
}
