// What every host runs.

import { digests } from "../support/frozen.js";
import { pooled } from "../support/pooled.js";

export async function probe(subtle) {
  // Counts the Web Workers that answer, so that a pool cannot pass on the calling thread.
  const answered = new Set();
  if (typeof Worker === "function") {
    globalThis.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener("message", () => answered.add(this));
      }
    };
  }
  const isolated = globalThis.crossOriginIsolated;
  const shared = isolated && typeof SharedArrayBuffer === "function";
  const pool = await pooled(2, shared ? SharedArrayBuffer : ArrayBuffer);
  return {
    digests: await digests(undefined, subtle),
    pool,
    webWorkers: answered.size,
    isolated,
    shared,
  };
}
