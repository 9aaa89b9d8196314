import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";

export async function tsc(...flags) {
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const [code] = await once(
    spawn(process.execPath, [compiler, ...flags], { stdio: "inherit" }),
    "exit",
  );
  if (code !== 0) throw new Error("tsc reported errors");
}
