// Bundles a program for a browser, as a user's build would.

import { join } from "node:path";
import { rolldown } from "rolldown";

/** Returns one ES module. The program's imports resolve from `cwd`. */
export async function bundle(program, { cwd = process.cwd(), minify = false } = {}) {
  const input = join(cwd, "program.js");
  const plugin = {
    name: "program",
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? program : null),
  };
  const build = await rolldown({ input, cwd, platform: "browser", plugins: [plugin] });
  return (await build.generate({ format: "esm", minify })).output[0].code;
}
