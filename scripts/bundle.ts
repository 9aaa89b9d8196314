// Bundles a program, as a user's build would.

import { join } from "node:path";
import { type Plugin, rolldown } from "rolldown";

/**
 * Returns one ES module. Its imports resolve from `cwd`. `forNode` leaves Node to load this
 * package.
 */
export async function bundle(
  program: string,
  { cwd = process.cwd(), minify = false, forNode = false } = {},
): Promise<string> {
  const input = join(cwd, "program.js");
  const plugin: Plugin = {
    name: "program",
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? program : null),
  };
  const build = await rolldown({
    input,
    cwd,
    platform: forNode ? "node" : "browser",
    external: forNode ? /^burst-rng/ : [],
    moduleTypes: { ".glsl": "text" },
    plugins: [plugin],
  });
  return (
    await build.generate({
      format: "esm",
      codeSplitting: false,
      minify,
      comments: { annotation: !minify },
    })
  ).output[0].code;
}
