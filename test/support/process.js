import { execFile } from "node:child_process";
import { promisify } from "node:util";

export const run = promisify(execFile);

/** Runs an ES module in a fresh Node, and returns what it printed. */
export async function runModule(code, flags = [], options = {}) {
  const args = [...flags, "--input-type=module", "--eval", code];
  return (await run(process.execPath, args, { timeout: 100_000, ...options })).stdout.trim();
}
