// A state file holds the JSON of `getState`.

import { checkRng } from "../generators/check.js";
import { restore } from "../generators/restore.js";
import type { Rng } from "../generators/rng.js";
import { inTurn, type FilePath, readSized, replaceFile } from "./files.js";

const MAX_BYTES = 0x100000;

/** The text starts in ASCII, so UTF-16 shows by a zero byte even without its byte-order mark. */
function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xfe || bytes[0] === 0) return decode16(Buffer.from(bytes).swap16());
  if (bytes[0] === 0xff || bytes[1] === 0) return decode16(bytes);
  return new TextDecoder().decode(bytes);
}

function decode16(bytes: Uint8Array): string {
  return new TextDecoder("utf-16le").decode(bytes);
}

/** Saves the generator's state as it is at the time of the call. */
export async function saveStateFile(path: FilePath, rng: Rng): Promise<void> {
  checkRng(rng);
  const text = `${JSON.stringify(rng.getState(), null, 2)}\n`;
  await inTurn(path, (file) => replaceFile(file, text));
}

/** Takes UTF-8 or UTF-16, with or without a byte-order mark, and any line endings. */
export async function loadStateFile(path: FilePath): Promise<Rng> {
  return inTurn(path, async (file) => {
    const bytes = await readSized(
      file,
      "a JSON state file",
      (size) => size > 0 && size <= MAX_BYTES,
    );
    try {
      return restore(JSON.parse(decode(bytes)));
    } catch (cause) {
      const Type = cause instanceof RangeError ? RangeError : TypeError;
      throw new Type(`${file} must be a JSON state file: ${(cause as Error).message}`, { cause });
    }
  });
}
