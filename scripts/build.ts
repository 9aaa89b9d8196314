// Builds dist/: ES modules, CommonJS, their types, and the .wasm files. It does nothing when dist/
// is already what the source gives.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { rolldown } from "rolldown";
import { hashOf, hashOfFiles } from "./cache.js";
import { embedKernels, KERNELS, wholeKernel } from "./kernels.js";
import { LOADER, NOTICE, pureDefinitions, quietLoader } from "./plugins.js";
import { tsc } from "./tsc.js";
import { embedWorker, standalone } from "./worker.js";

const ENTRIES = [
  "index",
  "compat",
  "distributions",
  "noise",
  "parallel-node",
  "parallel-web",
  "pure",
  "node",
  "shader",
];
const INPUTS = ["src", "assembly", "scripts", "asconfig.json", "tsconfig.json", "package.json"];
const BUILT = "build/built";

async function buildCode(): Promise<void> {
  for (const name of KERNELS) writeFileSync(`dist/${name}.wasm`, await wholeKernel(name));
  for (const format of ["esm", "cjs"] as const) {
    const bundle = await rolldown({
      input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`])),
      external: [/^node:/],
      // CommonJS has no URL of its own, and uses the embedded worker.
      transform: { define: format === "cjs" ? { "import.meta.url": "undefined" } : {} },
      plugins: [embedKernels(), embedWorker, quietLoader, pureDefinitions],
    });
    await bundle.write({
      format,
      dir: `dist/${format}`,
      chunkFileNames: "chunks/[name].js",
      minify: false,
      // The declarations have the doc comments. Here they would only slow the import.
      comments: { jsdoc: false },
      postBanner: ({ name }) => (name === "core" ? NOTICE : ""),
      // Each file costs Node about a millisecond to import, so all that `Random` needs goes in one.
      codeSplitting: {
        groups: [
          {
            name: "core",
            test: /src[\\/](base|wasm|stream|uniform|sampling|lists|generators)[\\/]/,
          },
        ],
      },
    });
  }
  writeFileSync("dist/esm/worker.js", (await standalone("src/parallel/worker.ts", false)).code);
}

async function build(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  mkdirSync("dist/cjs", { recursive: true });
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  const licence = ["NOTICE", "LICENSE"].map((name) =>
    readFileSync(`node_modules/assemblyscript/${name}`),
  );
  const heading = `burst-rng includes ${LOADER}, modified to leave out its helpers.`;
  writeFileSync("dist/LICENSE-loader.txt", [heading, ...licence].join("\n\n"));
  await Promise.all([tsc(), buildCode()]);
  // One set of declarations serves both formats, so the two copies' classes are of one type.
  for (const name of ENTRIES) {
    writeFileSync(`dist/esm/${name}.d.ts`, `export * from "../cjs/src/${name}.js";\n`);
  }
}

const inputs = hashOfFiles(...INPUTS, "package-lock.json");
const summary = (): string => hashOf(inputs, hashOfFiles("dist"));
if (!existsSync(BUILT) || readFileSync(BUILT, "utf8") !== summary()) {
  await build();
  writeFileSync(BUILT, summary());
}
