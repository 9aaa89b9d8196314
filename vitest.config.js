import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { embedKernels } from "./scripts/kernels.ts";
import { embedWorker } from "./scripts/worker.ts";

/** `burst-rng` and its subpaths, as the entry points in src/. */
const SOURCE = [
  { find: /^burst-rng$/, replacement: resolve("src/index.ts") },
  { find: /^burst-rng\/parallel$/, replacement: resolve("src/parallel-node.ts") },
  { find: /^burst-rng\/(\w+)$/, replacement: resolve("src/$1.ts") },
];

const project = (name, folders, alias = []) => ({
  plugins: [embedKernels(), embedWorker],
  resolve: { alias },
  test: {
    name,
    include: folders.split(" ").map((folder) => `test/${folder}/*.test.js`),
    testTimeout: 120_000,
    hookTimeout: 240_000,
    // The built package runs as users run it, outside Vitest's module runner.
    server: { deps: { external: [/\/dist\//] } },
  },
});

export default defineConfig({
  test: {
    coverage: { include: ["src/**/*.ts"], reporter: [["text", { skipFull: true, maxCols: 120 }]] },
    projects: [
      project("source", "core distributions noise parallel pure node compat shader", SOURCE),
      project("built", "package stability"),
      project("browser", "browser"),
      project("hosts", "hosts"),
      project("redis", "redis"),
    ],
  },
});
