// A world of chunks for a pool to load, and what that costs the calling thread.

import { type Grid, Noise } from "burst-rng/noise";
import { createPool, type JobOptions, type Pool } from "burst-rng/parallel";

const floats = (length: number, Memory: new (bytes: number) => ArrayBufferLike): Float32Array =>
  new Float32Array(new Memory(4 * length));

export const CUBE = { width: 32, height: 32, depth: 32 };
export const SQUARE = { width: 64, height: 64, depth: undefined };

/** `count` chunks, the nearest first unless `hasPriority` is false. */
export function world(
  shape: Grid,
  octaves: number,
  isShared: boolean,
  hasPriority = true,
  count = 200,
): { load(pool: Pool): Promise<unknown>; byOneThread(): void } {
  const noise = new Noise({ seed: 1, octaves });
  const { width, height, depth = 1 } = shape;
  const chunks = Array.from({ length: count }, (_, i) => ({
    array: floats(width * height * depth, isShared ? SharedArrayBuffer : ArrayBuffer),
    grid: { ...shape, x: width * (i % 20), y: height * Math.floor(i / 20) },
    options: (hasPriority
      ? { priority: -Math.hypot(i % 20, Math.floor(i / 20)) }
      : {}) as JobOptions,
  }));
  return {
    load: (pool) =>
      Promise.all(
        chunks.map(({ array, grid, options }) => pool.fillGrid(noise, array, grid, options)),
      ),
    byOneThread: () => chunks.forEach(({ array, grid }) => noise.fillGrid(array, grid)),
  };
}

/** The arguments of `world` for each case. */
export const WORLDS: Record<string, Parameters<typeof world>> = {
  "200 chunks of 32³ on a pool": [CUBE, 1, false],
  "200 chunks of 32³, shared": [CUBE, 1, true],
  "200 chunks of 64², 15 octaves": [SQUARE, 15, false],
  "200 chunks of 64², 15 octaves, shared": [SQUARE, 15, true],
  "200 chunks of 32³, 2 octaves, no priority": [CUBE, 2, false, false],
};

let tasks: number[] = [];

/** Times an action, and the microtasks that follow from it. */
async function timed(action: () => unknown): Promise<void> {
  const start = performance.now();
  action();
  for (let i = 0; i < 8; i++) await null;
  tasks.push(performance.now() - start);
}

/** Makes every later worker's answers go through `timed`. */
function timeAnswers(): void {
  if (typeof Worker === "function") {
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage")!;
    Object.defineProperty(Worker.prototype, "onmessage", {
      set(handler: (event: unknown) => void) {
        set!.call(this, (event: unknown) => timed(() => handler(event)));
      },
    });
    return;
  }
  process.on("worker", (worker) => {
    const emit = worker.emit.bind(worker);
    worker.emit = (name: string, ...args: unknown[]) =>
      name === "message" ? Boolean(timed(() => emit(name, ...args))) : emit(name, ...args);
  });
}

let isTiming = false;

/** Each run gives the milliseconds of every task that loading the world ran on the calling thread. */
export function callerTasks(name: string): { run(): Promise<number[]>; close(): unknown } {
  if (!isTiming) timeAnswers();
  isTiming = true;
  const [{ load }, pool] = [world(...WORLDS[name]), createPool({ workers: 2 })];
  async function run(): Promise<number[]> {
    tasks = [];
    await new Promise((resolve) => timed(() => load(pool).then(() => setTimeout(resolve))));
    return tasks;
  }
  return { run, close: () => pool.close() };
}
