// A geometric Asian call: it pays the mean of a year's daily prices, less the strike, if that is
// above 0. piscina/ and bullmq/ both price it, from the same tasks.

import { Random } from "burst-rng";
import { normal } from "burst-rng/distributions";
import { planFill, runTask } from "burst-rng/parallel";

const [PRICE, STRIKE, RATE, VOLATILITY, DAYS] = [100, 100, 0.05, 0.2, 252];
const PATHS_IN_TASK = 4096;
const TASKS_IN_ROUND = 64;

const dailyLogReturn = normal((RATE - VOLATILITY ** 2 / 2) / DAYS, VOLATILITY / Math.sqrt(DAYS));

/** Yields the tasks a round at a time, so that any number of draws takes the same memory. */
function* roundsOf(paths) {
  const rng = new Random(42);
  for (let left = paths; left > 0; left -= PATHS_IN_TASK * TASKS_IN_ROUND) {
    const now = Math.min(left, PATHS_IN_TASK * TASKS_IN_ROUND);
    const cut = { parts: Math.ceil(now / PATHS_IN_TASK), multipleOf: DAYS };
    yield planFill(rng, { type: "Float64Array", length: DAYS * now }, cut, dailyLogReturn);
  }
}

const scratch = new Float64Array(DAYS * PATHS_IN_TASK);

/** A worker's part: the sum of its paths' payoffs, and of their squares. */
export function payoffsOf(task) {
  const returns = runTask(task, scratch, { slice: true });
  let [sum, squares] = [0, 0];
  for (let start = 0; start < returns.length; start += DAYS) {
    let [logPrice, total] = [0, 0];
    for (let day = 0; day < DAYS; day++) total += logPrice += returns[start + day];
    const payoff = Math.exp(-RATE) * Math.max(PRICE * Math.exp(total / DAYS) - STRIKE, 0);
    sum += payoff;
    squares += payoff * payoff;
  }
  return { sum, squares };
}

function showProgress(share) {
  const bar = "#".repeat(Math.round(40 * share)).padEnd(40);
  process.stderr.write(`\r[${bar}] ${Math.round(100 * share)}%${share < 1 ? "" : "\n"}`);
}

/** `runElsewhere(task)` resolves to `payoffsOf(task)`. Returns the answer as text. */
export async function price(draws, runElsewhere) {
  if (!(Number.isSafeInteger(draws) && draws > DAYS))
    throw new RangeError(`draws must be an integer above ${DAYS}, got ${draws}`);
  const paths = Math.ceil(draws / DAYS);
  let [sum, squares, done] = [0, 0, 0];
  async function run(task) {
    const result = await runElsewhere(task);
    showProgress((done += task.length / DAYS) / paths);
    return result;
  }
  for (const tasks of roundsOf(paths)) {
    // Sums of floats depend on their order, so they are added in the tasks' order, and not as they
    // come.
    for (const result of await Promise.all(tasks.map(run))) {
      sum += result.sum;
      squares += result.squares;
    }
  }
  const error = Math.sqrt((squares - (sum * sum) / paths) / (paths - 1) / paths);
  return `Price ${sum / paths}, standard error ${error.toFixed(4)}, from ${paths} paths`;
}
