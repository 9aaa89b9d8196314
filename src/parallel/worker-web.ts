import { type Batch, workOn } from "./batch.js";
import { runTask } from "./run.js";

self.onmessage = (event: MessageEvent<Batch>) => {
  workOn(event.data, runTask);
  self.postMessage(null);
};
self.onmessageerror = () => {
  throw new Error("A worker could not receive shared memory: serve its script with COEP too");
};
