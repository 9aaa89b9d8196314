// A streaming world's many small jobs, on a pool of two workers.

import { Random } from "burst-rng";
import { Noise } from "burst-rng/noise";
import { createPool, type Pool } from "burst-rng/parallel";
import type { Contest, Group, Targets } from "../measure.js";
import { callerTasks, world, WORLDS } from "../streaming.js";

const GAIN = { floor: 1.4, aim: 1.8 };

function beside(
  count: number,
  ours: (pool: Pool) => unknown,
  run: () => unknown,
  targets: Targets = {},
): Contest {
  const pool = createPool({ workers: 2 });
  return {
    count,
    method: "pool",
    ours: () => ours(pool),
    rivals: [{ name: "one thread", run, ...targets }],
    close: () => pool.close(),
  };
}

function streaming(...args: Parameters<typeof world>): Contest {
  const { load, byOneThread } = world(...args);
  return beside(200, load, byOneThread, GAIN);
}

function onPoints(count: number, method: "fillPoints" | "advect"): Contest {
  const { curl } = new Noise({ seed: 1, frequency: 0.05 });
  const [points, flow] = [
    new Random(1).fill(new Float32Array(3 * count), -50, 50),
    new Float32Array(3 * count),
  ];
  return method === "advect"
    ? beside(
        count,
        (pool) => pool.advect(curl, points, 3, { priority: 0 }),
        () => curl.advect(points, 3),
      )
    : beside(
        count,
        (pool) => pool.fillPoints(curl, flow, points, 3, { priority: 0 }),
        () => curl.fillPoints(flow, points, 3),
      );
}

export const chunks: Group = {
  ...Object.fromEntries(
    Object.entries(WORLDS).map(([name, args]) => [name, () => streaming(...args)]),
  ),
  "pool.fillPoints of 100,000": () => onPoints(100_000, "fillPoints"),
  "pool.fillPoints of 100": () => onPoints(100, "fillPoints"),
  "pool.advect of 100,000": () => onPoints(100_000, "advect"),
  "pool.advect of 100": () => onPoints(100, "advect"),
  "20,000 tiny jobs waiting"(pool = createPool({ workers: 2 })) {
    const [many, few] = [20_000, 2000].map((count) =>
      world({ width: 4, height: 4 }, 1, false, true, count),
    );
    async function run(): Promise<void> {
      for (let i = 0; i < 10; i++) await few.load(pool);
    }
    return {
      count: 20_000,
      ours: () => many.load(pool),
      rivals: [{ name: "2,000, ten times", run, floor: 0.8 }],
      close: () => pool.close(),
    };
  },
};

/** Its rival is a budget, so a ratio of 1 or more is within it. */
function within(
  name: string,
  budget: string,
  milliseconds: number,
  count: number,
  pick: (tasks: number[]) => number,
): Contest {
  const { run, close } = callerTasks(name);
  return {
    count,
    ours: async () => ({ overriddenDuration: pick(await run()), overriddenIterationCost: 50 }),
    rivals: [{ name: budget, run: () => ({ overriddenDuration: milliseconds }), floor: 1 }],
    close,
  };
}

/** What a pool takes of the calling thread. */
export const caller: Group = {
  ...Object.fromEntries(
    Object.keys(WORLDS).map((name) => [
      name,
      () =>
        within(name, "60 µs a chunk", 200 * 0.06, 200, (tasks) => tasks.reduce((a, b) => a + b)),
    ]),
  ),
  "The longest task of 200 chunks": () =>
    within("200 chunks of 32³ on a pool", "a frame", 1000 / 60, 1, (tasks) => Math.max(...tasks)),
};
