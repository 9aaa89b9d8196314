// Times one case. Every host runs this file, JavaScriptCore's bare shell included, so it uses no
// library.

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
  run(): unknown;
  /** Whether `run` returns its own milliseconds. */
  timesItself?: boolean;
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
 */
const METHODS = {
  median: { rounds: 7, round: 12, warmUp: 90 },
  best: { rounds: 15, round: 3, warmUp: 40 },
  glance: { rounds: 3, round: 0.7, warmUp: 2 },
};

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The mean milliseconds of a call, over at least `duration` of them. */
async function milliseconds(
  { run, timesItself }: Omit<Rival, "name">,
  duration: number,
): Promise<number> {
  if (timesItself) return (await run()) as number;
  const start = performance.now();
  for (let calls = 1; ; calls++) {
    const result = run();
    if (result instanceof Promise) await result;
    const spent = performance.now() - start;
    if (spent >= duration) return spent / calls;
  }
}

/** The contenders take turns, so that a slow spell of the machine falls on all of them. */
async function measure(work: string, contest: Contest): Promise<Timing[]> {
  const { count, ours, rivals, method = "median" } = contest;
  const { rounds, round, warmUp } = METHODS[method];
  const contenders = [{ run: ours }, ...rivals];
  const times = contenders.map((): number[] => []);
  for (const each of contenders) await milliseconds(each, warmUp);
  for (let left = rounds; left > 0; left--) {
    for (const [i, each] of contenders.entries()) times[i].push(await milliseconds(each, round));
  }
  await contest.close?.();
  const [own, ...others] = method === "median" ? times : times.map((all) => [Math.min(...all)]);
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
