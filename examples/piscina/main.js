// Prices an option on a Piscina pool: node examples/piscina/main.js [DRAWS [WORKERS]]

import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { price } from "../option.js";

const [draws = 1e8, workers = availableParallelism()] = process.argv.slice(2).map(Number);
const filename = new URL("../option.js", import.meta.url).href;
const pool = new Piscina({ filename, name: "payoffsOf", minThreads: workers, maxThreads: workers });

console.log(await price(draws, (task) => pool.run(task)));
await pool.destroy();
