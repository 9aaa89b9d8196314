export { type Parts, planFill } from "./plan.js";
export type { ArrayShape, ArrayShape as Shape, Task } from "./task.js";
export type { JobOptions } from "./controls.js";
export type { Pool, PoolArguments, PoolOptions } from "./pool.js";
export { type RunOptions, runTask } from "./run.js";
export { SharedRandom } from "../generators/shared-random.js";
export type { Abortable } from "./signals.js";
