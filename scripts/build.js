// Builds dist/: ES modules, CommonJS, their types, and the .wasm files.

import { cpSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { rolldown } from "rolldown";
import { compileKernel, embedKernels, kernelFile, KERNELS, stampKernel } from "./kernels.js";
import { tsc } from "./tsc.js";

const ENTRIES = ["index", "distributions", "noise"];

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

const bundle = await rolldown({
  input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
  external: ["@assemblyscript/loader", /^node:/],
  plugins: [embedKernels()],
});
for (const format of ["esm", "cjs"]) {
  await bundle.write({ format, dir: `dist/${format}`, chunkFileNames: "chunks/[name].js" });
}
