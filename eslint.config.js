import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { tsImport } from "tsx/esm/api";
import ts from "typescript-eslint";

const { noCircles } = await tsImport("./scripts/no-circles.ts", import.meta.url);

// TypeScript's parser allows no decorator on a function, so `@inline` lines are blanked first.
const assemblyScript = {
  meta: { name: "assemblyscript" },
  preprocess: (text) => [text.replace(/^ *@inline$/gm, "")],
  postprocess: (messages) => messages.flat(),
};

/** What each folder may import besides itself. docs/architecture.md describes the layers. */
const CORE = ["base", "wasm", "stream", "uniform", "sampling", "fill", "lists", "generators"];
const LIBRARY = [...CORE, "distributions", "noise", "pure"];
const LAYERS = {
  src: {
    ...Object.fromEntries(CORE.map((name, i) => [name, CORE.slice(0, i)])),
    distributions: CORE.slice(0, CORE.indexOf("lists")),
    emitter: CORE.slice(0, CORE.indexOf("lists")),
    noise: ["base", "wasm"],
    pure: ["base", "wasm", "generators/draws.js"],
    ...Object.fromEntries(["compat", "parallel", "node", "shader"].map((name) => [name, LIBRARY])),
  },
  assembly: {
    abi: [],
    math: ["abi"],
    engines: ["abi", "math"],
    samplers: ["abi", "math"],
    noise: ["abi", "math"],
    compat: ["abi", "math", "engines", "samplers"],
  },
};

const layerRules = Object.entries(LAYERS).flatMap(([root, layers]) =>
  Object.entries(layers).map(([name, below]) => {
    // The facade reads nothing of the kernels' source but their memory maps and constants.
    const allowed = [...below, "../assembly/abi"].join("|").replaceAll(".", "\\.");
    const message = `${root}/${name} may import only: ${below.join(", ") || "itself"}.`;
    const patterns = [{ regex: `^\\.\\./(?!(${allowed})(/|$))`, message }];
    return {
      files: [`${root}/${name}/**`],
      rules: { "no-restricted-imports": ["error", { patterns }] },
    };
  }),
);

export default defineConfig(
  { ignores: ["build", "dist"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.ts"],
    extends: [ts.configs.recommended],
    plugins: { local: { rules: { "no-circles": noCircles } } },
    rules: {
      "local/no-circles": "error",
      // A method may ignore an argument that its siblings or overrides need.
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["assembly/**/*.ts"],
    processor: assemblyScript,
    rules: {
      // AssemblyScript has exact 64-bit integer literals.
      "no-loss-of-precision": "off",
    },
  },
  layerRules,
);
