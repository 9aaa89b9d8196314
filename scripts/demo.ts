// Opens a page of the demo, or of another folder, in headless Chromium, for its test and its
// picture.

import type { Page, Viewport } from "puppeteer-core";
import { createServer } from "vite";
import { launch } from "./browsers.js";

interface Demo {
  page: Page;
  errors: string[];
  /** Waits for the next figures, and returns the panel's text by name. */
  figures(): Promise<Record<string, string>>;
  close(): Promise<unknown>;
}

export async function openDemo(viewport: Viewport, path = "", root = "demo"): Promise<Demo> {
  const server = { host: "127.0.0.1", port: 0 };
  const vite = await (await createServer({ root, logLevel: "error", server })).listen();
  const browser = await launch("Chromium");
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  await page.setViewport(viewport);
  await page.goto(vite.resolvedUrls!.local[0] + path);
  return {
    page,
    errors,
    async figures() {
      await page.evaluate(() => (document.forms[0].ours.value = ""));
      await page.waitForFunction(
        "/ms/.test(document.forms[0].ours.value) || document.forms[0].problem.value",
        {
          timeout: 400_000,
        },
      );
      return page.$$eval("output", (all) => Object.fromEntries(all.map((o) => [o.name, o.value])));
    },
    close: () => Promise.all([browser.close(), vite.close()]),
  };
}
