// Writes a generator's raw bytes to standard output, for dieharder or PractRand.

import * as api from "burst-rng";
import { parseArgs } from "node:util";
import { FORMS, type Words } from "./forms.js";

const USAGE = `npm run --silent quality -- [options]
  --engine NAME   a generator class (Random)
  --seed SEED     (1)
  --form FORM     single; index: createFromIndex streams, a word from each in turn;
                  split: the leaves of a binary tree of splits, likewise;
                  first: the first word of each index, through fillFromIndex;
                  grid: the first four words of each seed [seed, x, y] (single)
  --streams N     how many streams or leaves, up to 65536 (64)
  --bytes N       stop after this many (never)
It reports the number of bytes written on standard error.`;

function readOptions(): { next: Words; bytes: number } {
  const text = (value: string): { type: "string"; default: string } => ({
    type: "string",
    default: value,
  });
  const { values } = parseArgs({
    options: {
      engine: text("Random"),
      seed: text("1"),
      form: text("single"),
      streams: text("64"),
      bytes: text(String(Number.MAX_SAFE_INTEGER)),
    },
  });
  const expect = (ok: unknown, name: keyof typeof values, expected: string): void => {
    if (!ok) throw new Error(`--${name} must be ${expected}, got "${values[name]}"`);
  };
  const [streams, bytes] = [Number(values.streams), Number(values.bytes)];
  const Class = api[values.engine as "Random"];
  expect(Class?.createFromIndex, "engine", "a generator class");
  expect(Object.hasOwn(FORMS, values.form), "form", "single, index, split, first or grid");
  expect(
    Number.isInteger(streams) && streams > 0 && streams <= 65536,
    "streams",
    "from 1 to 65536",
  );
  expect(Number.isInteger(bytes) && bytes >= 0, "bytes", "a whole number");
  if (process.stdout.isTTY)
    throw new Error("standard output must be a pipe or a file, got a terminal");
  return { next: FORMS[values.form](Class, values.seed, streams), bytes };
}

async function stream({ next, bytes }: ReturnType<typeof readOptions>): Promise<void> {
  // A reader that has had enough closes the pipe. That, and any other error, reaches the callback.
  process.stdout.on("error", () => {});
  let written = 0;
  while (written < bytes) {
    const chunk = Buffer.from(next().buffer).subarray(0, bytes - written);
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      process.stdout.write(chunk, resolve),
    );
    if (error?.code === "EPIPE") break;
    if (error) throw error;
    written += chunk.length;
  }
  console.error(`${written} bytes written`);
}

try {
  await stream(readOptions());
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
