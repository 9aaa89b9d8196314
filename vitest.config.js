import { defineConfig } from "vitest/config";
import { embedKernels } from "./scripts/kernels.ts";

const IN_NODE = "core,distributions,noise,parallel,pure,node,compat,shader,stability,package";

const project = (name, include) => ({
  plugins: [embedKernels()],
  test: {
    name,
    include,
    testTimeout: 120_000,
    hookTimeout: 240_000,
    // The built package runs as users run it, outside Vitest's module runner.
    server: { deps: { external: [/\/dist\//] } },
  },
});

export default defineConfig({
  test: {
    projects: [
      project("node", [`test/{${IN_NODE}}/*.test.js`]),
      project("browser", ["test/browser/*.test.js"]),
      project("hosts", ["test/hosts/*.test.js"]),
      project("redis", ["test/redis/*.test.js"]),
    ],
  },
});
