import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";

export const run = promisify(execFile);

/** Runs an ES module in a fresh Node, and returns what it printed. */
export async function runModule(code, flags = [], options = {}) {
  const args = [...flags, "--input-type=module", "--eval", code];
  return (await run(process.execPath, args, { timeout: 100_000, ...options })).stdout.trim();
}

export async function runScript(path, ...args) {
  return (await run(process.execPath, [path, ...args])).stdout.trim();
}

/** A new directory, removed after the test file. Call it outside any test. */
export function scratchDirectory() {
  // On macOS the temporary folder lies behind a link. The space is there because some users' have
  // one.
  const path = realpathSync(mkdtempSync(join(tmpdir(), "burst rng-")));
  afterAll(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}
