// Shards the job over however many `node examples/bullmq/worker.js` processes are running.

import { Queue, QueueEvents } from "bullmq";
import { Random } from "burst-rng";
import { inBox } from "burst-rng/distributions";
import { planFill } from "burst-rng/parallel";
import { connection, QUEUE } from "./job.js";

const POINTS = 40_000_000;

// The array of points never exists in one piece: each task is a few hundred bytes of JSON.
const shape = { type: "Float32Array", length: 2 * POINTS };
const tasks = planFill(new Random(42), shape, 20, inBox({ min: [0, 0] }));

const queue = new Queue(QUEUE, { connection });
const events = new QueueEvents(QUEUE, { connection });
await events.waitUntilReady();
const jobs = await queue.addBulk(tasks.map((data) => ({ name: "shard", data })));
events.setMaxListeners(0);
queue.setMaxListeners(0);
const counts = await Promise.all(jobs.map((job) => job.waitUntilFinished(events)));
await Promise.all([queue.close(), events.close()]);

const hits = counts.reduce((a, b) => a + b);
console.log(JSON.stringify({ points: POINTS, hits, pi: (4 * hits) / POINTS }));
