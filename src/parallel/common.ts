export { planFill, type Shape, type Task } from "./plan.js";
export type { Abortable, Pool, PoolArguments, PoolOptions } from "./pool.js";
export { runTask } from "./run.js";
export { SharedRandom } from "./shared-random.js";
