// Where cases run.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { type BrowserName, findBrowser, launch, ON_MESA } from "../scripts/browsers.js";
import { bundle } from "../scripts/bundle.js";
import { findNodes, findPrograms } from "../scripts/programs.js";
import { ISOLATION, serve } from "../scripts/serve.js";
import type { Timing } from "./measure.js";

export interface Host {
  name: string;
  /** For a Node, its program. */
  node?: string;
  /** Runs cases of one group in a new process or page, which it first ages if asked. */
  measure(file: string, group: string, works: string[], aged: boolean): Promise<Timing[]>;
  close(): unknown;
}

/** Software drivers of WebGL, under Chromium. They run only the shaders. */
export const DRIVERS = ["llvmpipe", "SwiftShader"] as const;
export const HOSTS = [
  "Node 20",
  "Node 24",
  "Chromium",
  "Firefox",
  "JavaScriptCore",
  ...DRIVERS,
] as const;

const PAGE = "build/bench";

/** JavaScriptCore's shell has no events. tinybench sends some, which nothing here listens to. */
const SHELL_GLOBALS = `globalThis.Event ??= class {};
  globalThis.EventTarget ??= class { dispatchEvent() {} };`;

const bundles = new Map<string, Promise<string>>();

async function writeProgram(file: string, isNode: boolean): Promise<void> {
  const program = `import { age } from "./bench/age.ts";
    import { measureAll } from "./bench/measure.ts";
    import * as groups from "./bench/cases/${file}.ts";
    globalThis.run = (group, works, aged) => (aged && age(), measureAll(groups[group], works));`;
  const key = `${file} ${isNode}`;
  if (!bundles.has(key)) bundles.set(key, bundle(program, { forNode: isNode }));
  mkdirSync(PAGE, { recursive: true });
  writeFileSync(`${PAGE}/case.js`, await bundles.get(key)!);
}

/** A host whose `program` runs a module, which prints with `print`. */
function inShell(name: string, program: string, isNode: boolean): Host {
  return {
    name,
    node: isNode ? program : undefined,
    async measure(file, ...args) {
      await writeProgram(file, isNode);
      const print = isNode ? "console.log" : "print";
      writeFileSync(
        `${PAGE}/main.mjs`,
        `${SHELL_GLOBALS} await import("./case.js");
        ${print}(JSON.stringify(await run(...${JSON.stringify(args)})));`,
      );
      return JSON.parse(
        String(execFileSync(program, [...(isNode ? [] : ["-m"]), `${PAGE}/main.mjs`])),
      );
    },
    close() {},
  };
}

const RENDERER = `(() => {
  const gl = new OffscreenCanvas(1, 1).getContext("webgl2");
  return gl?.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL) ?? "";
})()`;

/** Gives nothing if WebGL does not run on the `driver` that was asked for. */
async function inBrowser(name: BrowserName, driver?: string): Promise<Host | undefined> {
  const browser = await launch(name, driver === "llvmpipe" ? ON_MESA : {});
  if (driver && !`${await (await browser.newPage()).evaluate(RENDERER)}`.includes(driver)) {
    return void (await browser.close());
  }
  mkdirSync(PAGE, { recursive: true });
  writeFileSync(
    `${PAGE}/index.html`,
    '<!doctype html><script type="module" src="case.js"></script>',
  );
  const server = await serve(PAGE, { ...ISOLATION, "Cache-Control": "no-store" });
  return {
    name: driver ?? `${name} ${(await browser.version()).match(/\d+/)}`,
    async measure(file, ...args) {
      await writeProgram(file, false);
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.goto(server.url);
      const rows = (await page.evaluate(`run(...${JSON.stringify(args)})`)) as Timing[];
      await context.close();
      return rows;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** Gives nothing for a host that is not installed. */
export async function openHost(name: (typeof HOSTS)[number]): Promise<Host | undefined> {
  if (name === "llvmpipe" || name === "SwiftShader")
    return findBrowser("Chromium") ? inBrowser("Chromium", name) : undefined;
  if (name === "Chromium" || name === "Firefox")
    return findBrowser(name) ? inBrowser(name) : undefined;
  const isNode = name !== "JavaScriptCore";
  const program = isNode ? findNodes().get(Number(name.slice(5))) : findPrograms("jsc")[0];
  return program ? inShell(name, program, isNode) : undefined;
}
