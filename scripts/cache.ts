// Keeps what the build makes in build/cache, under a hash of all that it was made from.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const CACHE = "build/cache";

export function hashOf(...parts: (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}

export function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** Covers the names and contents of these files, and of all files in these folders. */
export function hashOfFiles(...paths: string[]): string {
  return hashOf(...paths.flatMap(filesIn).flatMap((file) => [file, readFileSync(file)]));
}

export async function cached(key: string, make: () => Promise<Uint8Array>): Promise<Buffer> {
  const file = join(CACHE, key);
  if (existsSync(file)) return readFileSync(file);
  const bytes = Buffer.from(await make());
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(file, bytes);
  return bytes;
}
