// Builds dist/: ES modules, CommonJS, their types, and the .wasm files.

import { cpSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { rolldown } from "rolldown";
import { privateBindings } from "./bindings.js";
import { compileKernel, embedKernels, kernelFile, KERNELS, stampKernel } from "./kernels.js";
import { tsc } from "./tsc.js";

const ENTRIES = ["index", "distributions", "noise", "parallel-node", "pure", "node"];

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/cjs", { recursive: true });
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');

async function buildKernels() {
  for (const name of KERNELS) {
    await compileKernel(name);
    stampKernel(name);
    cpSync(kernelFile(name), `dist/${name}.wasm`);
  }
}
await Promise.all([tsc(), buildKernels()]);
cpSync("dist/esm", "dist/cjs", {
  recursive: true,
  filter: (path) => path.endsWith(".d.ts") || statSync(path).isDirectory(),
});

const LOADER = "@assemblyscript/loader";

/** A worker's code as one script, which needs no module resolution where it runs. */
async function standalone(input, format) {
  const bundle = await rolldown({ input, external: [/^node:/], plugins: [embedKernels()] });
  const postBanner = `/*! burst-rng (MIT), with ${LOADER} (Apache-2.0) */`;
  return (await bundle.generate({ format, minify: true, postBanner })).output[0].code;
}

const embedWorker = {
  name: "embed-worker",
  resolveId: (id) => (id.startsWith("bundle:") ? `\0${id}` : null),
  async load(id) {
    if (!id.startsWith("\0bundle:")) return null;
    return `export default ${JSON.stringify(await standalone(id.split(":")[1], "cjs"))};`;
  },
};

// Each file costs Node about a millisecond to import, so what the subpaths share goes in one.
const SHARED =
  /(src[\\/](\w+[\\/])?(arrays|check|checksum|wasm|ranges|recipe|distribution)|src[\\/]seed)\.ts$/;
const codeSplitting = { groups: [{ name: "common", test: SHARED }] };

for (const [format, names] of Object.entries({ esm: [...ENTRIES, "parallel-web"], cjs: ENTRIES })) {
  const bundle = await rolldown({
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    external: [LOADER, /^node:/],
    plugins: [embedKernels(), embedWorker, privateBindings],
  });
  await bundle.write({
    format,
    dir: `dist/${format}`,
    chunkFileNames: "chunks/[name].js",
    codeSplitting,
  });
}
writeFileSync("dist/esm/worker.js", await standalone("src/parallel/worker-web.ts", "iife"));
