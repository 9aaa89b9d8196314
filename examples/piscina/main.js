// Fills a shared array on a Piscina pool, and checks it against one thread.

import { Random } from "burst-rng";
import { normal } from "burst-rng/distributions";
import { planFill } from "burst-rng/parallel";
import { Piscina } from "piscina";

const pool = new Piscina({ filename: new URL("worker.js", import.meta.url).href, maxThreads: 3 });
const array = new Float32Array(new SharedArrayBuffer(4 * 1_000_003));

const tasks = planFill(new Random(42), array, 8, normal());
await Promise.all(tasks.map((task) => pool.run({ task, array })));
await pool.destroy();

const serial = new Random(42).fill(new Float32Array(array.length), normal());
console.log(`${tasks.length} tasks, same as one thread: ${serial.every((x, i) => x === array[i])}`);
