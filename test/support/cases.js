// Tables of cases, each titled by its own row.

import { inspect } from "node:util";
import { test } from "vitest";

/** A value as a test wrote it. Vitest rewrites each imported name, which this undoes. */
function show(value) {
  if (typeof value === "function") {
    if (value.name) return value.name;
    return String(value)
      .replace(/\(0,\s*__vi\w+__\.(\w+)\)/g, "$1")
      .replace(/__vi\w+__\./g, "")
      .replace(/^\(\w*\) =>\s*/, "");
  }
  if (Array.isArray(value)) return `[${value.slice(0, 6).map(show).join(", ")}]`;
  if (ArrayBuffer.isView(value)) return `${value.constructor.name}(${value.length ?? ""})`;
  if (value?.spec && value.name) return `${value.name}()`;
  return inspect(value, { depth: 1, maxArrayLength: 6, breakLength: Infinity });
}

/** `test.each`, for rows of functions or objects, which its own titles cannot show. */
export const cases = (rows) => (title, body) => {
  for (const row of rows) {
    const args = rows.every(Array.isArray) ? row : [row];
    const shown = args.map((arg) => show(arg).replace(/\s+/g, " ").slice(0, 100));
    test(`${title}: ${shown.join(", ")}`, () => body(...args));
  }
};
