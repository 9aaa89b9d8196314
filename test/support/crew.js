// Workers that are no threads: a test decides when each one answers, and when it dies.

import { createWorker } from "../../src/parallel/obey.ts";
import { Pool } from "../../src/parallel/pool.ts";

export const microtasks = async () => {
  for (let i = 0; i < 9; i++) await null;
};

/**
 * A real pool, whose workers run the real code on clones of their messages. `workers` lists the live
 * ones, and `turns` what waits for the event loop. `host.refuses` stops new workers.
 */
export function mockPool(size, options = {}) {
  const [workers, turns, posted, host] = [[], [], [], { refuses: false }];
  const spawn = (onMessage, onDeath) => {
    if (host.refuses) throw new Error("no workers here");
    const obey = createWorker();
    const worker = {
      inbox: [],
      /** `spoil` may change the orders first. */
      run(spoil = (orders) => orders) {
        const { number, body } = worker.inbox.shift();
        return { number, body: obey(spoil(body)) };
      },
      answer: (spoil) => onMessage(worker.run(spoil)),
      die() {
        workers.splice(workers.indexOf(worker), 1);
        onDeath(new Error("killed"));
      },
    };
    workers.push(worker);
    function post(message, transfer) {
      worker.inbox.push(structuredClone(message, { transfer }));
      posted.push(message.body);
    }
    return { post, hold() {}, stop: () => void workers.splice(workers.indexOf(worker), 1) };
  };
  const busy = () => workers.filter(({ inbox }) => inbox.length > 0);
  /** Answers every message, those that follow from it included. `step` runs after each. */
  async function drain(step = () => {}) {
    for (await microtasks(); busy().length + turns.length > 0; await microtasks()) {
      if (turns.length > 0) turns.shift()();
      else busy()[0].answer();
      step();
    }
  }
  const nextTurn = (action) => turns.push(action);
  const pool = new Pool({ spawn, processors: size, nextTurn }, options);
  return { pool, workers, busy, turns, posted, host, drain };
}
