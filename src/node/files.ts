// Reading small files, and replacing them so that a crash leaves the old one or the new one whole.

import { randomUUID } from "node:crypto";
import { readlinkSync, realpathSync, type Stats } from "node:fs";
import { chmod, chown, open, readFile, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { mismatch } from "../base/check.js";
import { sharedByCopies } from "../base/realm.js";

/** A path, or a file URL. */
export type FilePath = string | { readonly href: string; readonly protocol: string };

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** Joins without tidying: after a link, `..` leads to the parent of the link's target. */
function beneath(folder: string, path: string): string {
  // Windows tidies a path before it follows any link.
  if (process.platform === "win32") return resolve(folder, path);
  return isAbsolute(path) ? path : `${folder}${folder.endsWith(sep) ? "" : sep}${path}`;
}

/** The working folder may be gone, so it is asked for only when it is needed. */
function absolute(path: string): string {
  return beneath(isAbsolute(path) ? sep : process.cwd(), path);
}

/** Where a path leads, through links whose target need not exist yet. */
function follow(file: string, links = 0): string {
  // A trailing separator asks for a folder, which `basename` would forget.
  if (file.endsWith(sep)) return file;
  try {
    file = join(realpathSync.native(dirname(file)), basename(file));
    return links < MAX_LINKS ? follow(beneath(dirname(file), readlinkSync(file)), links + 1) : file;
  } catch {
    // It is no link. Any other fault shows again when the file is used.
    return file;
  }
}

/** The last work that was asked for on each file. */
const sharedQueues = sharedByCopies("file queues", () => new Map<string, Promise<unknown>>());

/** Runs the work on a file after this thread's earlier work on it, under whichever name. */
export function inTurn<T>(path: FilePath, work: (file: string) => Promise<T>): Promise<T> {
  if (typeof path !== "string" && typeof path?.href !== "string") {
    throw mismatch("path", "a string or URL", path);
  }
  const file = typeof path === "string" ? absolute(path) : fileURLToPath(path.href);
  const key = follow(file);
  const queues = sharedQueues();
  const start = (): Promise<T> => work(file);
  const turn = (queues.get(key) ?? Promise.resolve()).then(start, start).finally(() => {
    if (queues.get(key) === turn) queues.delete(key);
  });
  queues.set(key, turn);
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

function ignore(code: string): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (error.code !== code) throw error;
  };
}

/** Only root may give a file away, but its owner may still choose among their own groups. */
async function keepOwner(file: string, { uid, gid }: Stats): Promise<void> {
  await chown(file, uid, gid)
    .catch(() => chown(file, -1, gid))
    .catch(() => {});
}

/** It follows a symbolic link, and keeps the file's permissions, and its owner where it may. */
export async function replaceFile(file: string, data: string | Uint8Array): Promise<void> {
  const target = follow(file);
  const old = await stat(target).catch(ignore("ENOENT"));
  if (old && !old.isFile())
    throw new TypeError(`${file} must be a regular file, got something else`);
  const temporary = beneath(dirname(target), `.burst-rng-${randomUUID()}.tmp`);
  try {
    const handle = await open(temporary, "wx");
    try {
      if (old) await keepOwner(temporary, old);
      // Node's permission model refuses a handle's own chmod, and in some versions its sync.
      if (old) await chmod(temporary, old.mode);
      await handle.writeFile(data);
      await handle.sync().catch(ignore("ERR_ACCESS_DENIED"));
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (thrown) {
    await rm(temporary, { force: true }).catch(() => {});
    const { message, code, errno, syscall } = thrown as NodeJS.ErrnoException;
    const error = new Error(
      message.replaceAll(temporary, () => file),
      { cause: thrown },
    );
    throw Object.assign(error, { code, errno, syscall, path: file });
  }
}
