// `burst-rng/parallel` in browsers.

import type { Spawn } from "./parallel/crew.js";
import { Pool, type PoolOptions } from "./parallel/pool.js";

export * from "./parallel/common.js";

const spawn: Spawn = (onDone, onDeath) => {
  // Bundlers recognise this very form. The build writes worker.js from parallel/worker-web.ts.
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker.onmessage = onDone;
  worker.onerror = (event) => {
    event.preventDefault();
    worker.terminate();
    onDeath(new Error(event.message ?? "A worker's script did not load"));
  };
  return {
    post: (batch) => worker.postMessage(batch),
    hold: () => {},
    stop: () => worker.terminate(),
  };
};

export function createPool(options: PoolOptions = {}): Pool {
  return new Pool(spawn, globalThis.navigator?.hardwareConcurrency ?? 4, options);
}
