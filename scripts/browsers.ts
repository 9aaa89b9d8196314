// Finds and starts the browsers that the tests and the benchmark drive.

import puppeteer, { type Browser, type LaunchOptions } from "puppeteer-core";
import { findPrograms } from "./programs.js";

export type BrowserName = "Chromium" | "Firefox";

const BROWSERS: Record<BrowserName, LaunchOptions & { programs: string[] }> = {
  Chromium: {
    programs: ["chromium", "chromium-browser", "google-chrome"],
    browser: "chrome",
    args: [
      "--disable-quic",
      "--disable-component-update",
      "--enable-unsafe-swiftshader",
      "--enable-unsafe-webgpu",
      // Chromium's sandbox cannot start as root.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
  },
  Firefox: { programs: ["firefox-esr", "firefox"], browser: "firefox" },
};

export const BROWSER_NAMES = Object.keys(BROWSERS) as BrowserName[];

export function findBrowser(name: BrowserName): string | undefined {
  return findPrograms(...BROWSERS[name].programs)[0];
}

/** Makes Chromium's WebGL run on Mesa's llvmpipe, in place of its own SwiftShader. */
export const ON_MESA: LaunchOptions = {
  args: [
    ...BROWSERS.Chromium.args!,
    "--use-gl=angle",
    "--use-angle=gl-egl",
    "--ignore-gpu-blocklist",
  ],
  env: { ...process.env, EGL_PLATFORM: "surfaceless", LIBGL_ALWAYS_SOFTWARE: "1" },
};

export function launch(name: BrowserName, more: LaunchOptions = {}): Promise<Browser> {
  const { programs, ...options } = BROWSERS[name];
  const executablePath = findBrowser(name);
  if (!executablePath) throw new Error(`${name} is not on PATH: install ${programs[0]}`);
  return puppeteer.launch({
    ...options,
    ...more,
    executablePath,
    headless: true,
    timeout: 120_000,
  });
}
