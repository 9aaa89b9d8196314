import { Random } from "burst-rng";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { afterAll, expect, test } from "vitest";
import { run, scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();
const children = [];
afterAll(() => children.forEach((child) => child.kill("SIGKILL")));

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

function start(program, args, env, onLine) {
  const child = spawn(program, args, { env, stdio: ["ignore", "pipe", "inherit"] });
  createInterface(child.stdout).on("line", (line) => onLine(line, child));
  children.push(child);
  return child;
}

test("a sharded Monte Carlo job equals one process, though a worker is killed midway", async () => {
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
  const { points, hits } = JSON.parse(
    (await run(process.execPath, ["examples/bullmq/main.js"], { env, timeout: 100_000 })).stdout,
  );

  let expected = 0;
  const rng = new Random(42);
  for (let i = 0; i < points; i++) if (rng.nextFloat() ** 2 + rng.nextFloat() ** 2 < 1) expected++;
  expect(hits).toBe(expected);
  expect(doomed.signalCode).toBe("SIGKILL");
  expect(new Set(begun).size).toBe(20);
  expect(begun.length, "a shard was redone").toBeGreaterThan(20);
});
