// Bundler plugins that shape the built files.

import MagicString from "magic-string";
import type { Plugin } from "rolldown";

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
    return LOADER_PATCHES.reduce((text, [pattern, replacement]) => {
      if (text.search(pattern) < 0) throw new Error(`The loader no longer has ${pattern}`);
      return text.replace(pattern, replacement);
    }, code);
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
        const [open, close] = init.type === "ObjectExpression" ? "()" : ["", ""];
        text.appendLeft(init.start, `/* @__PURE__ */ (() => ${open}`);
        text.appendRight(init.end, `${close})()`);
      }
    }
    return text.toString();
  },
};
