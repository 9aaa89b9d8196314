import { Worker } from "bullmq";
import { payoffsOf } from "../option.js";
import { connection, QUEUE } from "./queue.js";

// If this process dies, its lock lapses and another worker redoes the shard, to the same bits.
const options = { connection, lockDuration: 3000, stalledInterval: 1000, maxStalledCount: 5 };

new Worker(
  QUEUE,
  async (job) => {
    console.log(`shard ${job.id}`);
    return payoffsOf(job.data);
  },
  options,
);
