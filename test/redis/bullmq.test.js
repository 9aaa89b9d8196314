import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { afterAll, expect, test } from "vitest";
import { freePort, run, scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();
const children = [];
afterAll(() => children.forEach((child) => child.kill("SIGKILL")));

function start(program, args, env, onLine) {
  const child = spawn(program, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  createInterface(child.stdout).on("line", (line) => onLine(line, child));
  children.push(child);
  return child;
}

test("a sharded Monte Carlo job equals the same on Piscina, though a worker is killed midway", async () => {
  const env = { ...process.env, REDIS_PORT: await freePort() };
  await new Promise((resolve, reject) => {
    const args = ["--bind", "127.0.0.1", "--port", env.REDIS_PORT, "--save", "", "--dir", scratch];
    start("redis-server", args, env, (line) => /Ready to accept/.test(line) && resolve())
      .on("error", reject)
      .on("exit", (code) => reject(new Error(`redis-server exited with code ${code}`)));
  });

  const begun = [];
  const worker = (onShard) =>
    start(process.execPath, ["examples/bullmq/worker.js"], env, (line, child) => {
      begun.push(line);
      onShard?.(child);
    });
  // The first worker dies as it begins its third shard. Two more then take over.
  const doomed = worker((child) => begun.length === 3 && child.kill("SIGKILL"));
  doomed.on("exit", () => [worker(), worker()]);
  const price = async (example) =>
    (await run(process.execPath, [`examples/${example}/main.js`, "2e7"], { env, timeout: 100_000 }))
      .stdout;

  expect(await price("bullmq")).toBe(await price("piscina"));
  expect(doomed.signalCode).toBe("SIGKILL");
  expect(new Set(begun).size).toBe(20);
  expect(begun.length, "a shard was redone").toBeGreaterThan(20);
});
