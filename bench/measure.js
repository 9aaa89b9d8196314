// Times one case. Browsers run this file too.
//
// A case is a function that returns { count, ours, rivals }. `ours` and each rival's `run` do the
// same `count` units of work. A rival may have `reach` and `aim`: targets for its time over ours.
// One with `timesItself` returns its own milliseconds.

import { Bench } from "tinybench";

const ROUNDS = 9;
const ROUND_MS = 40;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

async function milliseconds({ run, timesItself }, warmup) {
  if (timesItself) return run();
  const once = { iterations: 1, warmupIterations: 2 };
  const bench = new Bench({ ...once, time: ROUND_MS, warmup, warmupTime: 300, throws: true });
  bench.add("run", run, { async: run.constructor.name === "AsyncFunction" });
  return (await bench.run())[0].result.latency.p50;
}

/** The contenders take turns, so that a slow spell of the machine falls on all of them. */
export async function measure(work, setUp) {
  const { count, ours, rivals, close } = await setUp();
  const rounds = Array.from({ length: ROUNDS }, () => []);
  for (const times of rounds) {
    for (const contender of [{ run: ours }, ...rivals]) {
      times.push(await milliseconds(contender, times === rounds[0]));
    }
  }
  await close?.();
  const nanoseconds = (i) => (median(rounds.map((times) => times[i])) * 1e6) / count;
  return rivals.map(({ name, reach, aim }, i) => ({
    work,
    rival: name,
    ours: nanoseconds(0),
    theirs: nanoseconds(i + 1),
    ratio: median(rounds.map((times) => times[i + 1] / times[0])),
    reach,
    aim,
  }));
}
