// Reading small files, and replacing them so that a crash leaves the old one or the new one whole.

import { randomUUID } from "node:crypto";
import { open, readFile, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { mismatch } from "../check.js";

export type Path = string | URL;

const queues = new Map<string, Promise<unknown>>();

/** Runs the work on a file after this thread's earlier work on the same path. */
export function inTurn<T>(path: Path, work: (file: string) => Promise<T>): Promise<T> {
  if (typeof path !== "string" && !(path instanceof URL))
    throw mismatch("path", "a string or URL", path);
  const file = typeof path === "string" ? resolve(path) : fileURLToPath(path);
  const start = (): Promise<T> => work(file);
  const turn = (queues.get(file) ?? Promise.resolve()).then(start, start).finally(() => {
    if (queues.get(file) === turn) queues.delete(file);
  });
  queues.set(file, turn);
  return turn;
}

/** `fits` sees the size first, so that a wrong file is never read whole. */
export async function readSized(
  file: string,
  expected: string,
  fits: (size: number) => boolean,
): Promise<Uint8Array> {
  const stats = await stat(file);
  if (!stats.isFile()) throw new TypeError(`${file} must be ${expected}, got no regular file`);
  if (!fits(stats.size))
    throw new RangeError(`${file} must be ${expected}, got ${stats.size} bytes`);
  return readFile(file);
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** It follows a symbolic link, and keeps the file's permissions. */
export async function replaceFile(file: string, data: string | Uint8Array): Promise<void> {
  const target = (await realpath(file).catch(ignoreMissing)) ?? file;
  const old = await stat(target).catch(ignoreMissing);
  if (old && !old.isFile())
    throw new TypeError(`${file} must be a regular file, got something else`);
  const temporary = join(dirname(target), `.burst-rng-${randomUUID()}.tmp`);
  try {
    const handle = await open(temporary, "wx");
    try {
      if (old) await handle.chmod(old.mode);
      await handle.writeFile(data);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
