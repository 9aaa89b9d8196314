// V8 reads an imported or exported name from a cell on every use, but compiles a module's private
// constant into the code. Giving each chunk private copies nearly halves the cost of a scalar draw.
// It is sound because no chunk assigns to an export, and the chunks import no cycle.

function rebind(list, local) {
  const pairs = list.split(", ").map((item) => item.split(" as "));
  return pairs.map(([from, to = from]) => local(from, to));
}

function privateImports(_, list, source) {
  const names = rebind(list, (from, to) => `${from} as ${to}$in`);
  const copies = rebind(list, (from, to) => `const ${to} = ${to}$in;`);
  return `import { ${names.join(", ")} } from ${source};\n${copies.join("\n")}`;
}

function privateExports(_, list) {
  const copies = rebind(list, (from, to) => `const ${to}$out = ${from};`);
  const names = rebind(list, (from, to) => `${to}$out as ${to}`);
  return `${copies.join("\n")}\nexport { ${names.join(", ")} };`;
}

export const privateBindings = {
  name: "private-bindings",
  renderChunk: (code, chunk, { format }) =>
    format === "es" && chunk.moduleIds.length > 1
      ? code
          .replace(/^import \{ (.+) \} from ("\..+");$/gm, privateImports)
          .replace(/^export \{ (.+) \};$/m, privateExports)
      : null,
};
