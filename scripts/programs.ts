// Finds the other programs that the tests and the benchmark run.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

/** Where .ci/install puts what Debian does not have ready. */
export const TOOLS = resolve("build/tools");

/** Every file on PATH with one of these names. */
export function findPrograms(...names: string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .filter((path) => existsSync(path));
}

/** A path for each major version of Node: this one, those on PATH, and those in `TOOLS`. */
export function findNodes(): Map<number, string> {
  const installed = existsSync(TOOLS)
    ? readdirSync(TOOLS).map((name) => join(TOOLS, name, "bin/node"))
    : [];
  const paths = [
    ...installed.filter((path) => existsSync(path)),
    ...findPrograms("node"),
    process.execPath,
  ];
  return new Map(
    paths.map((path) => [parseInt(String(execFileSync(path, ["--version"])).slice(1)), path]),
  );
}
