import { parentPort } from "node:worker_threads";
import { type Batch, workOn } from "./batch.js";
import { runTask } from "./run.js";

parentPort!.on("message", (batch: Batch) => {
  workOn(batch, runTask);
  parentPort!.postMessage(null);
});
parentPort!.on("messageerror", (error) => {
  throw error;
});
