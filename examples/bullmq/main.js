// Prices an option on however many `node examples/bullmq/worker.js` processes are running:
// node examples/bullmq/main.js [DRAWS]

import { Queue, QueueEvents } from "bullmq";
import { price } from "../option.js";
import { connection, QUEUE } from "./queue.js";

const queue = new Queue(QUEUE, { connection });
const events = new QueueEvents(QUEUE, { connection });
await events.waitUntilReady();
events.setMaxListeners(0);
queue.setMaxListeners(0);

// Each task is a few hundred bytes of JSON.
const run = async (task) => (await queue.add("shard", task)).waitUntilFinished(events);
console.log(await price(Number(process.argv[2] ?? 1e8), run));
await Promise.all([queue.close(), events.close()]);
