// What the demo's pages do besides drawing: settings, failures and layout.

import { readdirSync } from "node:fs";
import { PNG } from "pngjs";
import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { openDemo } from "../../scripts/demo.js";
import { scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();
let demo;
beforeAll(async () => void (demo = await openDemo({ width: 360, height: 640 }, "noise.html")));
afterAll(() => demo?.close());

/** `prepare` runs in the page before its own scripts. */
async function visit(path, prepare = "", [width, height] = [360, 640]) {
  const page = await demo.page.browser().newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(() => page.close().then(() => expect(errors).toEqual([])));
  await page.setViewport({ width, height });
  await page.evaluateOnNewDocument(prepare);
  await page.goto(new URL(path, demo.page.url()).href);
  return page;
}

const valueOf = (page, name) => page.evaluate((name) => document.forms[0][name].value, name);
const codeOf = (page) => page.$eval("pre", (pre) => pre.textContent);
/** A page with this listener gets no back/forward cache. */
const NO_CACHE = "addEventListener('unload', () => {})";

test.each([
  [
    "noise.html",
    "type",
    "perlin",
    async (page) => expect(await codeOf(page)).toContain('"perlin"'),
  ],
  [
    "index.html",
    "emitter",
    "Smoke in a curl",
    async (page) => expect(await valueOf(page, "census")).toContain("50,000"),
  ],
])("%s keeps its settings through Back and a reload", async (path, name, value, expectApplied) => {
  const page = await visit(path, NO_CACHE);
  await page.select(`[name=${name}]`, value);
  await page.goto("about:blank");
  for (const way of ["goBack", "reload"]) {
    await page[way]();
    expect(await valueOf(page, name)).toBe(value);
    await expectApplied(page);
  }
});

test("a choice that a view cannot show says why, and comes back", async () => {
  const page = await visit("noise.html?type=cellular&dimensions=4");
  const before = await codeOf(page);
  await page.select("[name=view]", "Curl");
  const labels = await page.$$eval("option[disabled]:checked", (all) =>
    all.map(({ label }) => label),
  );
  expect(labels).toEqual(["cellular: no slopes, so simplex", "4: no slopes, so 2"]);
  expect(await codeOf(page)).toContain('"simplex"');
  for (const view of ["Blue noise", "Values"]) await page.select("[name=view]", view);
  expect([await codeOf(page), before.includes("w: 0")]).toEqual([before, true]);
});

test("controls that would do nothing are disabled, and no points is said", async () => {
  const page = await visit("noise.html?view=Blue+noise&octaves=1");
  const disabled = await page.$$eval("input:disabled", (all) => all.map(({ name }) => name));
  expect(disabled).toEqual(expect.arrayContaining(["tiles", "lacunarity", "gain"]));
  const captions = [];
  for (let seed = 0; seed < 40 && !captions.at(-1)?.includes(" 0 points"); seed++) {
    await page.goto(
      new URL(`?view=Blue+noise&octaves=1&type=value&frequency=0.004&seed=${seed}`, page.url())
        .href,
    );
    captions.push(await valueOf(page, "caption"));
  }
  expect(captions.at(-1)).toContain(" 0 points.");
});

/** The text that lies over the upper middle of the picture. */
const textOverPicture = (page) =>
  page.evaluate(() => document.elementFromPoint(180, 100).textContent);
const NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null";

test.each([
  ["index.html", NO_WEBGL, "needs WebGL 2"],
  ["index.html", "delete globalThis.WebAssembly", "no WebAssembly"],
  ["noise.html", "delete globalThis.WebAssembly", "no WebAssembly"],
  ["game.html", "delete globalThis.WebAssembly", "no WebAssembly"],
])("on %s after %s, the message covers the picture", async (path, prepare, message) => {
  const page = await visit(path, prepare);
  await page.waitForFunction("document.forms[0].problem.value");
  expect(await textOverPicture(page)).toContain(message);
});

test("a lost context is reported, and a restored one draws again", async () => {
  const page = await visit("index.html?emitter=Smoke+in+a+curl");
  await page.evaluate(
    '(self.loser = document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context")).loseContext()',
  );
  await page.waitForFunction("document.forms[0].problem.value");
  expect(await textOverPicture(page)).toContain("context was lost");
  await page.evaluate("loser.restoreContext()");
  await page.waitForFunction("!document.forms[0].problem.value");
  await page.evaluate(
    "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))",
  );
  const { data } = PNG.sync.read(Buffer.from(await page.screenshot()));
  expect(new Set(data.subarray(0, 4 * 360 * 320)).size).toBeGreaterThan(30);
});

test("with no clipboard, the code is selected", async () => {
  const page = await visit(
    "noise.html",
    "navigator.clipboard.writeText = () => Promise.reject(new Error())",
  );
  await page.click("button");
  expect(await valueOf(page, "copied")).toContain("Selected");
  expect(await page.evaluate(() => `${getSelection()}`.trim())).toBe(await codeOf(page));
});

test.each([
  [950, 700, 500],
  [844, 340, 300],
])("at %d by %d the picture has %d px, and touch targets 24", async (width, height, least) => {
  const page = await visit("noise.html", "", [width, height]);
  const sides = (selector) =>
    page.$$eval(selector, (all) =>
      Math.min(...all.flatMap((each) => [each.offsetWidth, each.offsetHeight])),
    );
  expect(await sides("canvas")).toBeGreaterThan(least);
  expect(await sides("input, select, button, a")).toBeGreaterThanOrEqual(24);
});

test("vite builds every page", async () => {
  await build({
    root: "demo",
    logLevel: "error",
    build: { outDir: scratch, chunkSizeWarningLimit: 2000 },
  });
  const pagesIn = (folder) => readdirSync(folder).filter((name) => name.endsWith(".html"));
  expect(pagesIn(scratch)).toEqual(pagesIn("demo"));
});
