// The script of every worker, in Node too.

import type { Numbered, Posted } from "./messages.js";
import { createWorker } from "./obey.js";

const obey = createWorker();

self.onmessage = ({ data }: MessageEvent<Numbered<Posted[]>>) => {
  if (data?.number === undefined) return;
  const body = obey(data.body);
  const transfer = body.flatMap((answer) => ("error" in answer ? [] : answer));
  self.postMessage({ number: data.number, body }, { transfer });
};
self.onmessageerror = () => {
  throw new Error("A worker could not receive shared memory: serve its script with COEP too");
};
