// A pool's worker as one script, which needs no module resolution where it runs.

import { type OutputChunk, type Plugin, rolldown } from "rolldown";
import { embedKernels } from "./kernels.js";
import { NOTICE, quietLoader } from "./plugins.js";

export async function standalone(input: string, minify: boolean): Promise<OutputChunk> {
  const bundle = await rolldown({ input, plugins: [embedKernels(), quietLoader] });
  const comments = { jsdoc: false };
  return (await bundle.generate({ format: "iife", minify, comments, postBanner: NOTICE }))
    .output[0];
}

/**
 * A bundler plugin for the `bundle:` modules of src/wasm/embedded.d.ts. They are minified here,
 * since a user's bundler cannot shrink what is inside a string.
 */
export const embedWorker: Plugin = {
  name: "embed-worker",
  resolveId: (id) => (id.startsWith("bundle:") ? `\0${id}` : null),
  async load(id) {
    if (!id.startsWith("\0bundle:")) return null;
    const { code, moduleIds } = await standalone(id.split(":")[1], true);
    for (const file of moduleIds) if (file.endsWith(".ts")) this.addWatchFile(file);
    return `export default ${JSON.stringify(code)};`;
  },
};
