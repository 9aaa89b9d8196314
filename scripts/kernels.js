// Compiles the AssemblyScript kernels and embeds them in the JavaScript.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";

export const KERNELS = Object.keys(JSON.parse(readFileSync("asconfig.json", "utf8")).targets);

export const kernelFile = (name) => `build/${name}.wasm`;

export async function compileKernel(name, ...flags) {
  const { main } = await import("assemblyscript/asc");
  const { error, stderr } = await main([`assembly/${name}.ts`, "--target", name, ...flags]);
  if (error || String(stderr)) throw new Error(`assembly/${name}.ts does not compile:\n${stderr}`);
}

const STAMP_LENGTH = 12;

/** Appends an empty custom section named by the binary's hash, by which `init` recognises it. */
export function stampKernel(name) {
  const bytes = readFileSync(kernelFile(name));
  const stamp = createHash("sha256").update(bytes).digest("hex").slice(0, STAMP_LENGTH);
  const header = Buffer.of(0, STAMP_LENGTH + 1, STAMP_LENGTH);
  writeFileSync(kernelFile(name), Buffer.concat([bytes, header, Buffer.from(stamp)]));
}

/** A bundler plugin for `import binary from "kernel:core"`. src/embedded.d.ts has the type. */
export function embedKernels() {
  return {
    name: "embed-kernels",
    resolveId: (id) => (id.startsWith("kernel:") ? `\0${id}` : null),
    load(id) {
      if (!id.startsWith("\0kernel:")) return null;
      const name = id.split(":")[1];
      const bytes = readFileSync(kernelFile(name));
      const stamp = bytes.subarray(-STAMP_LENGTH).toString();
      return `export default ${JSON.stringify({ name, stamp, text: bytes.toString("latin1") })};`;
    },
  };
}
