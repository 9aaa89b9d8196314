// Times one case with tinybench. Every host runs this file.

import { Bench } from "tinybench";

/** What is required of a figure, and what is hoped for. */
export interface Targets {
  /** On V8. */
  floor?: number;
  /** The floor on Firefox and JavaScriptCore. */
  elsewhere?: number;
  aim?: number;
}

/** Its targets are for its time over ours. */
export interface Rival extends Targets {
  name: string;
  /** One that runs in another process returns its own milliseconds, as `{ overriddenDuration }`. */
  run(): unknown;
}

/**
 * `ours` and each rival do the same `count` units of work. With no rival, it gives only
 * nanoseconds.
 */
export interface Contest {
  count: number;
  ours(): unknown;
  rivals: Rival[];
  method?: keyof typeof METHODS;
  close?(): unknown;
}

/** Cases by name. */
export type Group = Record<string, () => Contest>;

export interface Timing extends Targets {
  work: string;
  rival?: string;
  /** Nanoseconds for one unit. */
  ours: number;
  theirs?: number;
  ratio?: number;
}

/**
 * How many rounds, and the milliseconds of each and of the warm-up. `best` takes the fastest round.
 * JavaScriptCore runs WebAssembly at a third of its speed for the first 90 ms, hence 300.
 */
const METHODS = {
  median: { rounds: 7, round: 12, warmUp: 300 },
  best: { rounds: 15, round: 3, warmUp: 300 },
  // A new worker's code is cold, and its compiler competes with the others for the processors.
  pool: { rounds: 7, round: 60, warmUp: 1200 },
  glance: { rounds: 3, round: 0.7, warmUp: 2 },
};

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

interface Contender {
  run(): unknown;
  async: boolean;
}

/** tinybench would find this out itself in each round, with a call that it does not wait for. */
async function contenderOf(run: () => unknown): Promise<Contender> {
  const result = run();
  await result;
  return { run, async: result instanceof Promise };
}

/** Runs each contender in turn for `time` milliseconds. Returns the mean milliseconds of its calls. */
async function runRound(contenders: Contender[], time: number): Promise<number[]> {
  const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
  contenders.forEach(({ run, async }, i) => bench.add(`contender ${i}`, run, { async }));
  return (await bench.run()).map(({ result }) => {
    if (result.state !== "completed") throw new Error(`A contender ended as ${result.state}`);
    return result.latency.mean;
  });
}

/** The contenders take turns, so that a slow spell of the machine falls on all of them. */
async function measure(work: string, contest: Contest): Promise<Timing[]> {
  const { count, ours, rivals, method = "median" } = contest;
  const { rounds, round, warmUp } = METHODS[method];
  const contenders: Contender[] = [];
  for (const { run } of [{ run: ours }, ...rivals]) contenders.push(await contenderOf(run));
  const times = contenders.map((): number[] => []);
  await runRound(contenders, warmUp);
  for (let left = rounds; left > 0; left--) {
    (await runRound(contenders, round)).forEach((time, i) => times[i].push(time));
  }
  await contest.close?.();
  const [own, ...others] =
    method === "median" || method === "pool" ? times : times.map((all) => [Math.min(...all)]);
  const nanoseconds = (all: number[]): number => (median(all) * 1e6) / count;
  if (rivals.length === 0) return [{ work, ours: nanoseconds(own) }];
  return rivals.map(({ name, floor, elsewhere, aim }, i) => ({
    work,
    rival: name,
    ours: nanoseconds(own),
    theirs: nanoseconds(others[i]),
    ratio: median(others[i].map((time, j) => time / own[j])),
    floor,
    elsewhere,
    aim,
  }));
}

export async function measureAll(group: Group, works: string[]): Promise<Timing[]> {
  const timings: Timing[] = [];
  for (const work of works) timings.push(...(await measure(work, group[work]())));
  return timings;
}
