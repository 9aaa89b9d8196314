// Runs docs/recipes.md in Chromium, with the real engines and libraries.

import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launch } from "../../scripts/browsers.js";
import { bundle } from "../../scripts/bundle.js";
import { installTarball } from "../support/install.js";
import { blocksIn, isRecipe, withAssertions } from "../support/manual.js";
import { scratchDirectory } from "../support/process.js";

const LIBRARIES = {
  ".": ["d3-random", "fast-check", "lodash", "pixi.js", "three"],
  hosts: ["@babylonjs/core", "@faker-js/faker", "phaser", "playcanvas", "rot-js"],
};
const COLLECT =
  "export const pairs = []; const assert = { deepEqual: (...pair) => pairs.push(pair) };";

const scratch = scratchDirectory();
let [browser, cwd] = [];
beforeAll(async () => {
  [browser, cwd] = await Promise.all([launch("Chromium"), installTarball(scratch)]);
  for (const [home, names] of Object.entries(LIBRARIES)) {
    for (const name of names) {
      const link = join(cwd, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(resolve(home, "node_modules", name), link, "junction");
    }
  }
});
afterAll(() => browser?.close());

test.each(blocksIn("js").filter(isRecipe))("the recipe at $place runs", async ({ code }) => {
  const page = await browser.newPage();
  const text = JSON.stringify(await bundle(withAssertions(code, COLLECT), { cwd }));
  const url = `URL.createObjectURL(new Blob([${text}], { type: "text/javascript" }))`;
  const pairs = await page.evaluate(`import(${url}).then(({ pairs }) => pairs)`);
  await page.close();
  expect(pairs.length).toBeGreaterThan(0);
  for (const [value, expected] of pairs) expect(value).toEqual(expected);
});
