/**
 * Pools of workers, tasks, and a generator that threads share.
 * @module burst-rng/parallel
 */

// `burst-rng/parallel` in Node.

import workerSource from "bundle:src/parallel/worker.ts";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers";
import { Worker } from "node:worker_threads";
import type { Spawn } from "./parallel/crew.js";
import { Pool, type PoolOptions } from "./parallel/pool.js";

export * from "./parallel/common.js";

// Node's port can stand in for a Web Worker's global. NODE_OPTIONS decides whether this runs as a
// script or a module, and only import() works in both.
const script = `import("node:worker_threads").then(({ parentPort: self }) => {\n${workerSource}\n})`;

const spawn: Spawn = (onMessage, onDeath) => {
  // The worker's code is embedded, so it survives bundling. The parent's flags may not suit it.
  const worker = new Worker(script, { eval: true, execArgv: [] });
  let error: unknown;
  worker.on("message", onMessage);
  // An answer that cannot be read is lost, and so is the worker's slice.
  worker.on("messageerror", (thrown) => ((error = thrown), worker.terminate()));
  worker.on("error", (thrown) => (error = thrown));
  worker.on("exit", (code) => {
    const isRefusal = (error as NodeJS.ErrnoException)?.code === "ERR_WORKER_INIT_FAILED";
    onDeath(error ?? new Error(`A worker exited with code ${code}`), isRefusal);
  });
  return {
    post: (order, transfer) => worker.postMessage(order, transfer),
    hold: (busy) => (busy ? worker.ref() : worker.unref()),
    stop: () => (worker.ref(), worker.terminate()),
  };
};

/**
 * A pool of worker threads, which start when first needed.
 * @example
 * const pool = createPool();
 * await pool.fill(new Random(42), array, normal());
 */
export function createPool(options: PoolOptions = {}): Pool {
  return new Pool({ spawn, processors: availableParallelism(), nextTurn: setImmediate }, options);
}
