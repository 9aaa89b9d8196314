// Bundler plugins that shape the built files.

import MagicString from "magic-string";
import type { Plugin } from "rolldown";
import { minifySync } from "rolldown/utils";

/** What a plugin returns for its edits: the new code, and its part of the source map. */
function edited(text: MagicString): { code: string; map: string } {
  return { code: text.toString(), map: text.generateMap({ hires: "boundary" }).toString() };
}

export const LOADER = "@assemblyscript/loader";
export const NOTICE = `/*! Includes part of ${LOADER} (Apache-2.0): see LICENSE-loader.txt */`;

const LOADER_FILE = /@assemblyscript[\\/]loader[\\/]index\.js$/;

/**
 * The loader touches what some hosts lack, and others load slowly. The kernels pass no strings or
 * objects and are never fetched, so its helpers for those go. ES2022 has Object.hasOwn.
 */
const LOADER_PATCHES: [RegExp, string][] = [
  [/^const utf16 = new TextDecoder.*$/m, "const utf16 = null;"],
  [/^Object\.hasOwn = [^]*?^};$/m, ""],
  [/if \(isResponse\(source = await source\)\).*$/m, ""],
  [/const extended = preInstantiate\(imports\);/g, ""],
  [/postInstantiate\(extended, instance\);/g, "instance.exports;"],
];

export const quietLoader: Plugin = {
  name: "quiet-loader",
  transform(code, id) {
    if (!LOADER_FILE.test(id)) return null;
    const text = new MagicString(code);
    for (const [pattern, replacement] of LOADER_PATCHES) {
      if (code.search(pattern) < 0) throw new Error(`The loader no longer has ${pattern}`);
      text.replace(pattern, replacement);
    }
    return edited(text);
  },
};

const PLAIN = /^(Literal|Identifier|(Arrow)?FunctionExpression|ClassExpression)$/;

/**
 * As it loads, a module may only define values, and register what serves one of those values: a
 * part of a kernel, or a sampler. So a definition that a program does not use can go, with its
 * registration, and marking each as pure lets any bundler drop it. Classes become constants, which
 * V8 compiles in.
 */
export const pureDefinitions: Plugin = {
  name: "pure-definitions",
  renderChunk(code) {
    const text = new MagicString(code);
    for (const statement of this.parse(code).body) {
      if (statement.type !== "VariableDeclaration") continue;
      for (const { init } of statement.declarations) {
        if (!init) continue;
        if (statement.kind === "var") text.update(statement.start, statement.start + 3, "const");
        if (PLAIN.test(init.type) || code.startsWith("require(", init.start)) continue;
        text.appendLeft(init.start, "/* @__PURE__ */ (() => (").appendRight(init.end, "))()");
      }
    }
    return edited(text);
  },
};

function rebind(list: string, write: (from: string, to: string) => string): string[] {
  return list.split(", ").map((item) => {
    const [from, to = from] = item.split(" as ");
    return write(from, to);
  });
}

function privateImports(_: string, list: string, source: string): string {
  const names = rebind(list, (from, to) => `${from} as ${to}$in`);
  const copies = rebind(list, (_, to) => `const ${to} = ${to}$in;`);
  return `import { ${names.join(", ")} } from ${source};\n${copies.join("\n")}`;
}

function privateExports(_: string, list: string): string {
  const copies = rebind(list, (from, to) => `const ${to}$out = ${from};`);
  const names = rebind(list, (_, to) => `${to}$out as ${to}`);
  return `${copies.join("\n")}\nexport { ${names.join(", ")} };`;
}

/**
 * V8 reads an imported or exported name from a cell on every use, but compiles a module's private
 * constant into the code. With private copies in each chunk, `next(normal(i, 1))` takes a fifth
 * less. It is sound because no chunk assigns to an export, and the chunks import no cycle.
 */
export const privateBindings: Plugin = {
  name: "private-bindings",
  renderChunk: (code, chunk, { format }) =>
    format === "es" && chunk.moduleIds.length > 1
      ? edited(
          new MagicString(code)
            .replace(/^import \{ (.+) \} from ("\..+");$/gm, privateImports)
            .replace(/^export \{ (.+) \};$/m, privateExports),
        )
      : null,
};

/**
 * Spaces and long local names make Node's import 7% slower. The source maps bring both back.
 * It drops comments, so it runs before `pureDefinitions`. */
export const compact: Plugin = {
  name: "compact",
  renderChunk(source, { fileName }) {
    const mangle = { toplevel: true, keepNames: true };
    const { code, map } = minifySync(fileName, source, {
      compress: false,
      mangle,
      sourcemap: true,
    });
    return { code, map: JSON.stringify(map) };
  },
};

/** Node prints the whole line of an uncaught error, so each statement gets a line of its own. */
export const shortLines: Plugin = {
  name: "short-lines",
  renderChunk(code) {
    const text = new MagicString(code);
    for (const { end } of this.parse(code).body) text.appendLeft(end, "\n");
    return edited(text);
  },
};
