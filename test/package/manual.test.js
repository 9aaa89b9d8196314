// Runs the manual's samples. `x; // => y` must be equal, and `x; // throws text` must throw that.

import * as distributions from "burst-rng/distributions";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { installTarball } from "../support/install.js";
import { BLOCKS, blocksIn, isRecipe, PAGES, withAssertions } from "../support/manual.js";
import { run, runModule, scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();
let cwd;
beforeAll(async () => {
  cwd = await installTarball(scratch);
  symlinkSync(resolve("node_modules/three"), join(cwd, "node_modules/three"), "junction");
});

// The recipes need other libraries and a browser: hosts/recipes.test.js runs them.
test.each(blocksIn("js").filter((block) => !isRecipe(block)))(
  "the sample at $place runs",
  async ({ code }) => {
    writeFileSync(join(cwd, "sample.js"), withAssertions(code));
    expect((await run(process.execPath, ["sample.js"], { cwd })).stderr).toBe("");
  },
);

const MIGRATIONS = [...readFileSync("docs/migrating.md", "utf8").matchAll(/^\|.*?\|(.*?)\|.*\|$/gm)]
  .flatMap(([, cell]) => [...cell.matchAll(/`(.*?)`/g)])
  .map(([, code]) => code);

test("every call in the migration tables runs", async () => {
  const program = `import { Pcg64, Random, restore } from "burst-rng";
    import { ${Object.keys(distributions)} } from "burst-rng/distributions";
    const [seed, i, chunk, entity, n, min, max, p] = [1, 2, 3, 4, 5, 6, 9, [1, 2, 3]];
    const [rng, array, items] = [new Random(1), new Float32Array(10), ["a", "b", "c"]];
    const results = [${MIGRATIONS}].map((result) => (result.dimensions ? rng.next(result) : result));
    console.log(results.filter((result) => !Number.isNaN(result)).length);`;
  expect(MIGRATIONS.length).toBeGreaterThan(70);
  expect(await runModule(program, [], { cwd })).toBe(String(MIGRATIONS.length));
});

test.each(PAGES)("the links of %s also work in the installed package", (page) => {
  for (const [link, path] of readFileSync(page, "utf8").matchAll(/\]\(([^)#]*).*?\)/g)) {
    expect(existsSync(join(cwd, "node_modules/burst-rng", dirname(page), path)), link).toBe(true);
  }
});

test("no sample is in a language that nothing checks", () => {
  const languages = new Set(BLOCKS.map(({ language }) => language));
  expect(languages).toEqual(new Set(["js", "diff", "sh", "text"]));
});

test.each(PAGES)("the scripts, files and headings that %s names exist", (page) => {
  const text = readFileSync(page, "utf8");
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const [, name] of text.matchAll(/npm run (?:--silent )?([\w:]+)/g)) {
    expect(Object.keys(scripts)).toContain(name);
  }
  for (const [, path] of text.matchAll(/node (\S+\.js)/g))
    expect(existsSync(path), path).toBe(true);
  for (const [link, path, anchor] of text.matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    expect(existsSync(target), link).toBe(true);
    if (!anchor) continue;
    const heading = new RegExp(`^#+ ${anchor.replaceAll("-", ".")}$`, "im");
    expect(readFileSync(target, "utf8"), link).toMatch(heading);
  }
});
