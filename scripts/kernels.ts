// Compiles the AssemblyScript kernels, cuts them into parts, and embeds those in the JavaScript.

import { resolve } from "node:path";
import type { Plugin } from "rolldown";
import { STATE } from "../assembly/abi/core.js";
import { TABLES_END } from "../assembly/abi/noise.js";
import { encode } from "../src/wasm/ascii.js";
import { cached, filesIn, hashOf, hashOfFiles } from "./cache.js";

/** Each kernel's constant tables must end below this address, where its memory map starts. */
const TABLE_LIMITS: Record<string, number> = { core: STATE, noise: TABLES_END, pure: 0 };
export const KERNELS = Object.keys(TABLE_LIMITS);

const STAMP_LENGTH = 12;
const PAGE_BYTES = 0x10000;

export async function compile(name: string, ...flags: string[]): Promise<Uint8Array> {
  const { main } = await import("assemblyscript/asc");
  let binary: Uint8Array = new Uint8Array();
  const pages = Math.max(1, Math.floor(TABLE_LIMITS[name] / PAGE_BYTES));
  const { error, stderr } = await main(
    [`assembly/${name}.ts`, "--outFile", "out.wasm", "--initialMemory", String(pages), ...flags],
    { writeFile: (_, contents) => void (binary = contents as Uint8Array) },
  );
  if (error || String(stderr)) throw new Error(`assembly/${name}.ts does not compile:\n${stderr}`);
  return binary;
}

/** Appends an empty custom section named by the binary's hash, by which `init` recognises it. */
function stamped(binary: Uint8Array): Buffer {
  const header = Buffer.of(0, STAMP_LENGTH + 1, STAMP_LENGTH);
  return Buffer.concat([binary, header, Buffer.from(hashOf(binary).slice(0, STAMP_LENGTH))]);
}

const compiled = new Map<string, Promise<Buffer>>();

function compileOnce(name: string): Promise<Buffer> {
  const key = hashOf(name, hashOfFiles("assembly", "asconfig.json", "package-lock.json"));
  if (!compiled.has(key))
    compiled.set(
      key,
      cached(key, () => compile(name)),
    );
  return compiled.get(key)!;
}

/**
 * Moves the vector constants of a module's text into globals. The V8 of Node 24 builds a constant
 * anew at each use, even in a loop, and loads a global in one instruction: Float32 normals take
 * 1.6 ns with this, and 2.5 without.
 */
function poolConstants(text: string): string {
  const all = [...new Set(text.match(/\(v128\.const [^)]+\)/g))].filter((each) =>
    /0x0*[1-9a-f]/.test(each),
  );
  const code = all.reduce((rest, each, i) => rest.replaceAll(each, `(global.get $v${i})`), text);
  const globals = all.map((each, i) => `(global $v${i} v128 ${each})`);
  return `${code.trimEnd().slice(0, -1)}${globals.join("")})`;
}

/**
 * The kernel with only these exports, or all, and the code that they reach. Addresses stay the
 * same.
 */
async function partOf(name: string, exports?: string[]): Promise<Buffer> {
  const whole = await compileOnce(name);
  return cached(hashOf(whole, `${exports}`, hashOfFiles("scripts/kernels.ts")), async () => {
    const { default: binaryen } = await import("assemblyscript/binaryen");
    const module = binaryen.readBinary(whole);
    const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } =
      binaryen.Features;
    module.setFeatures(
      BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128,
    );
    if (exports) {
      const all = Array.from(
        { length: module.getNumExports() },
        (_, i) => binaryen.getExportInfo(module.getExportByIndex(i)).name,
      );
      const missing = exports.find((each) => !all.includes(each));
      if (missing) throw new Error(`assembly/${name}.ts does not export ${missing}`);
      for (const each of all) if (!exports.includes(each)) module.removeExport(each);
      binaryen.setOptimizeLevel(2);
      binaryen.setShrinkLevel(2);
      module.runPasses(["remove-unused-module-elements"]);
      module.optimize();
    }
    if (module.getMemoryInfo().initial * PAGE_BYTES > Math.max(TABLE_LIMITS[name], PAGE_BYTES)) {
      throw new Error(`The tables of assembly/${name}.ts run into its memory map`);
    }
    const pooled = binaryen.parseText(poolConstants(module.emitText()));
    pooled.setFeatures(module.getFeatures());
    return pooled.emitBinary();
  });
}

/** The whole kernel, as `burst-rng/NAME.wasm` gives it. */
export async function wholeKernel(name: string): Promise<Buffer> {
  return stamped(await partOf(name));
}

/** A bundler plugin for the modules that src/wasm/embedded.d.ts declares. */
export function embedKernels(): Plugin {
  return {
    name: "embed-kernels",
    resolveId: (id) => (/^(part|stamp):/.test(id) ? `\0${id}` : null),
    async load(id) {
      const [, scheme, name, exports] = /^\0(part|stamp):(\w+)\/?(.*)$/.exec(id) ?? [];
      if (!scheme) return null;
      for (const file of filesIn("assembly")) this.addWatchFile(resolve(file));
      const text =
        scheme === "part"
          ? encode(await partOf(name, exports.split(",")))
          : (await wholeKernel(name)).subarray(-STAMP_LENGTH).toString();
      return `export default ${JSON.stringify(text)};`;
    },
  };
}
