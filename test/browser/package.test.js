// The packed tarball, in a page that Vite builds with no settings.

import { Random } from "burst-rng";
import { Noise } from "burst-rng/noise";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { build, createServer } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { BROWSER_NAMES, launch } from "../../scripts/browsers.js";
import { ISOLATION, serve } from "../../scripts/serve.js";
import frozen from "../fixtures/frozen.json";
import { installTarball } from "../support/install.js";
import { scratchDirectory } from "../support/process.js";

const FIRST = [new Random(42).nextFloat(), new Noise({ seed: 42 }).at(1, 2), "LIVES"];
const ALL_EQUAL = [true, true, true, true];
const policy = (sources) => ({ "Content-Security-Policy": `script-src ${sources}` });

const scratch = scratchDirectory();
let root;

beforeAll(async () => {
  const project = await installTarball(scratch);
  for (const folder of ["test/browser/app", "test/support"]) {
    cpSync(folder, join(project, folder), { recursive: true });
  }
  root = join(project, "test/browser/app");
  await build({ root, configFile: false, logLevel: "error" });
});

describe.each(BROWSER_NAMES)("%s", (name) => {
  let browser;
  beforeAll(async () => void (browser = await launch(name)));
  afterAll(() => browser?.close());

  /** Returns a function that calls a method of the page's `app`. */
  async function visit(url) {
    const context = await browser.createBrowserContext();
    onTestFinished(() => context.close());
    const page = await context.newPage();
    await page.goto(url);
    return (...call) => page.evaluate((method, arg) => globalThis.app[method](arg), ...call);
  }

  async function open(headers) {
    const server = await serve(join(root, "dist"), headers);
    onTestFinished(server.close);
    return visit(server.url);
  }

  test("every frozen output equals Node's", async () => {
    expect(await (await open())("digests")).toEqual(frozen.digests);
  });

  test("first use is synchronous on the main thread", async () => {
    expect(await (await open())("firstUse")).toEqual(FIRST);
  });

  test("init takes a precompiled module", async () => {
    expect(await (await open())("precompiled")).toBe(FIRST[0]);
  });

  test.each([1, 2, 3, 7])("%i Web Workers give the serial fill", async (workers) => {
    expect(await (await open(ISOLATION))("pool", workers)).toEqual(ALL_EQUAL);
  });

  test("the pool works under Vite's development server", async () => {
    const server = { host: "127.0.0.1", port: 0, headers: ISOLATION };
    const vite = await createServer({ root, configFile: false, logLevel: "error", server });
    onTestFinished(() => vite.close());
    const call = await visit((await vite.listen()).resolvedUrls.local[0]);
    expect(await call("pool", 2)).toEqual(ALL_EQUAL);
  });

  test("without isolation a pool works, and SharedRandom names the two headers", async () => {
    const call = await open();
    expect(await call("pool", 3)).toEqual(ALL_EQUAL);
    if (name === "Chromium") expect(await call("poolInWasmMemory")).toEqual(ALL_EQUAL);
    expect(await call("sharedRandom")).toMatch(/COOP.*COEP/);
  });

  test("a Float16Array is filled below max, and shuffled", async () => {
    const { ranges, variance, orders, emitted, refused } = await (await open())("float16");
    expect(ranges[0][0]).toBeLessThan(0.001);
    expect([ranges[0][1], ranges[1]]).toEqual([1 - 2 ** -11, [1, 1 + 2 ** -10]]);
    expect(variance).toBeCloseTo(1, 1);
    expect(orders[0]).toEqual(orders[1]);
    expect(emitted[0]).toEqual(emitted[1]);
    expect(refused).toEqual([expect.stringContaining("at index 2"), 0, 0, 0]);
  });

  test("a DOMMatrix moves 2D and 3D points as the DOM does", async () => {
    expect(Math.max(...(await (await open())("domMatrix")))).toBeLessThan(1e-5);
  });

  test("under script-src 'self', the import works and first use names the keyword", async () => {
    const keyword = expect.stringContaining("'wasm-unsafe-eval'");
    expect(await (await open(policy("'self'")))("firstUse")).toEqual([keyword, keyword, keyword]);
  });

  test("that keyword alone is enough, for the pool too", async () => {
    const call = await open({ ...ISOLATION, ...policy("'self' 'wasm-unsafe-eval'") });
    expect(await call("firstUse")).toEqual(FIRST);
    expect(await call("pool", 2)).toEqual(ALL_EQUAL);
    expect(await call("sharedRandom")).toBe(FIRST[0]);
  });

  test.each(["worker-src 'none'", "require-trusted-types-for 'script'"])(
    "under %s, a pool warns once and finishes its jobs",
    async (rule) => {
      const call = await open({ ...ISOLATION, ...policy(`'self' 'wasm-unsafe-eval'; ${rule}`) });
      expect(await call("pool", 2)).toEqual(ALL_EQUAL);
      expect(await call("warnings")).toEqual([expect.stringContaining("no worker could start")]);
    },
  );
});
