// A seed file holds the 16 bytes of `toSeed`, as Haskell's does.

import { callable } from "../base/check.js";
import { fromSeed, SEED_BYTES, toSeed } from "../pure/seed.js";
import { checkStep, type StdGen } from "../pure/stdgen.js";
import { inTurn, type FilePath, readSized, replaceFile } from "./files.js";

/**
 * Writes a generator's 16 bytes, for `withSeedFile`. A crash leaves the old file or the new one
 * whole.
 */
export async function writeSeedFile(path: FilePath, gen: StdGen): Promise<void> {
  const seed = toSeed(gen);
  await inTurn(path, (file) => replaceFile(file, seed));
}

/**
 * Runs the action on the file's generator, stores the generator that it returns, and resolves to
 * its value. Calls on one path take turns, so an action must not wait for another call on its own
 * file.
 */
export async function withSeedFile<T>(
  path: FilePath,
  action: (gen: StdGen) => readonly [T, StdGen] | Promise<readonly [T, StdGen]>,
): Promise<T> {
  callable("action", action);
  return inTurn(path, async (file) => {
    const seed = await readSized(
      file,
      `a seed file of ${SEED_BYTES} bytes`,
      (size) => size === SEED_BYTES,
    );
    const [value, next] = checkStep(await action(fromSeed(seed)));
    await replaceFile(file, toSeed(next));
    return value;
  });
}
