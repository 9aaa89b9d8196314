// The script of every worker, in Node too.

import type { Numbered, Order } from "./messages.js";
import { obey } from "./obey.js";

self.onmessage = ({ data }: MessageEvent<Numbered<Order>>) => {
  if (data?.number === undefined) return;
  const body = obey(data.body);
  self.postMessage({ number: data.number, body }, { transfer: body });
};
self.onmessageerror = () => {
  throw new Error("A worker could not receive shared memory: serve its script with COEP too");
};
