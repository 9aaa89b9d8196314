// `burst-rng/parallel` in browsers, and wherever else Node's modules are missing.

import workerSource from "bundle:src/parallel/worker.ts";
import type { Spawn } from "./parallel/crew.js";
import { Pool, type PoolOptions } from "./parallel/pool.js";

export * from "./parallel/common.js";

/** The embedded script needs no bundler and has no origin, but a page's policy may forbid it. */
let blobUrl: string | undefined;
let blobsWork: boolean | undefined;

function fromFile(): Worker {
  // Bundlers recognise this very form. The build writes worker.js from parallel/worker.ts.
  return new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
}

function fromBlob(): Worker {
  try {
    blobUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
    return new Worker(blobUrl, { type: "module" });
  } catch {
    blobsWork = false;
    return fromFile();
  }
}

const spawn: Spawn = (onMessage, onDeath) => {
  const worker = blobsWork === false ? fromFile() : fromBlob();
  // Until this is known, a blob that does not load leaves the file to try.
  const isLastResort = blobsWork !== undefined;
  worker.onmessage = ({ data }) => {
    blobsWork ??= true;
    onMessage(data);
  };
  worker.onmessageerror = () => {
    worker.terminate();
    onDeath(new Error("A worker's answer could not be read"));
  };
  worker.onerror = (event) => {
    event.preventDefault();
    worker.terminate();
    // An error inside a script that did load has a message.
    if (!event.message) blobsWork ??= false;
    const remedy =
      "allow blob: in the policy's worker-src, or serve dist/esm/worker.js beside the bundle";
    onDeath(
      new Error(event.message || `A worker's script did not load: ${remedy}`),
      !event.message && isLastResort,
    );
  };
  return {
    post: (order, transfer) => worker.postMessage(order, transfer),
    hold: () => {},
    stop: () => worker.terminate(),
  };
};

/** A browser delays a chain of timers by 4 ms each, and a message not at all. */
function nextTurn(action: () => void): void {
  if (typeof MessageChannel !== "function") return void setTimeout(action);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => (port1.close(), action());
  port2.postMessage(0);
}

/** A pool of Web Workers, which start when first needed. With none, it uses the calling thread. */
export function createPool(options: PoolOptions = {}): Pool {
  const processors = globalThis.navigator?.hardwareConcurrency ?? 4;
  return new Pool(
    { spawn: typeof Worker === "function" ? spawn : undefined, processors, nextTurn },
    options,
  );
}
