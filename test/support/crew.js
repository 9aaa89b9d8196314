// Workers that are no threads: a test decides when each one answers, and when it dies.

import { Crew } from "../../src/parallel/crew.ts";

export const microtasks = async () => {
  for (let i = 0; i < 9; i++) await null;
};

/** `work(order, worker)` gives an order's answer. `workers` lists the live ones. */
export function mockCrew(size, work = () => []) {
  const workers = [];
  const crew = new Crew((onMessage, onDeath) => {
    const worker = {
      inbox: [],
      answer() {
        const { number, body } = worker.inbox.shift();
        onMessage({ number, body: work(body, worker) });
      },
      die(cause = new Error("killed")) {
        workers.splice(workers.indexOf(worker), 1);
        onDeath(cause);
      },
    };
    workers.push(worker);
    return { post: (message) => worker.inbox.push(message), hold() {}, stop() {} };
  }, size);
  return { crew, workers };
}
