// Formats assembly/ with Prettier, or with --check only lists the files that it would change.
// Prettier's parser allows no decorator on a function, so each `@inline` passes as a comment.

import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { filesIn } from "./cache.js";

for (const file of filesIn("assembly")) {
  const text = readFileSync(file, "utf8");
  const options = { ...(await resolveConfig(file)), parser: "typescript" };
  const hidden = text.replace(/^( *)@inline$/gm, "$1// @inline");
  const formatted = (await format(hidden, options)).replaceAll("// @inline", "@inline");
  if (formatted === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${file} is not formatted: npm run format`);
    process.exitCode = 1;
  } else writeFileSync(file, formatted);
}
