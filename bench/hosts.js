// Where cases run. A host has a name, `measure(file, group, work)` and `close()`.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { findBrowser, launch } from "../scripts/browsers.js";
import { bundle } from "../scripts/bundle.js";
import { ISOLATION, serve } from "../scripts/serve.js";

const PAGE = "build/bench";

function node() {
  return {
    name: `Node ${process.versions.node}`,
    measure: (...args) => JSON.parse(execFileSync(process.execPath, ["bench/child.js", ...args])),
    close() {},
  };
}

async function inBrowser(name) {
  mkdirSync(PAGE, { recursive: true });
  writeFileSync(
    `${PAGE}/index.html`,
    '<!doctype html><script type="module" src="case.js"></script>',
  );
  const server = await serve(PAGE, { ...ISOLATION, "Cache-Control": "no-store" });
  const browser = await launch(name);
  return {
    name: `${name} ${(await browser.version()).match(/\d+/)}`,
    async measure(file, group, work) {
      const program = `import { measure } from "./bench/measure.js";
        import { ${group} as cases } from "./bench/${file}";
        globalThis.run = (work) => measure(work, cases[work]);`;
      writeFileSync(`${PAGE}/case.js`, await bundle(program));
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.goto(server.url);
      const rows = await page.evaluate((name) => globalThis.run(name), work);
      await context.close();
      // The targets are for Node.
      return rows.map((row) => ({ ...row, reach: undefined, aim: undefined }));
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** Gives nothing for a browser that is not installed. */
export async function openHost(name) {
  if (name === "Node") return node();
  return findBrowser(name) && inBrowser(name);
}
