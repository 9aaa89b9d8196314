import { Worker } from "bullmq";
import { runTask } from "burst-rng/parallel";
import { connection, countHits, QUEUE } from "./job.js";

// If this process dies, its lock lapses and another worker redoes the shard, to the same bits.
const options = { connection, lockDuration: 3000, stalledInterval: 1000, maxStalledCount: 5 };

new Worker(
  QUEUE,
  async (job) => {
    console.log(`shard ${job.id}`);
    return countHits(runTask(job.data));
  },
  options,
);
