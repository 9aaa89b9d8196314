// Workers that are no threads: a test decides when each one answers, and when it dies.

import { Crew } from "../../src/parallel/crew.ts";

export const microtasks = async () => {
  for (let i = 0; i < 9; i++) await null;
};

/** `work(order, worker)` gives an order's answer. `workers` lists the live ones. */
export function mockCrew(size, work = () => []) {
  const workers = [];
  const spawn = (onMessage, onDeath) => {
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
  };
  /** Answers every order, those that follow from it included. `step` runs after each. */
  async function drain(step = () => {}) {
    for (let busy; await microtasks(), (busy = workers.find(({ inbox }) => inbox.length));) {
      busy.answer();
      step();
    }
  }
  return { crew: new Crew(spawn, size), spawn, workers, drain };
}
