// Drives WebKitGTK by plain WebDriver, on a virtual display.

import { spawn } from "node:child_process";
import { vi } from "vitest";
import { freePort } from "../support/process.js";

/**
 * Opens the page, imports the page.js beside it, and returns what its `globalThis.result` resolves
 * to. `settings` are environment variables for the browser.
 */
export async function visitInWebKit(url, settings) {
  const port = await freePort();
  // In a group of its own, so that the display and the browser stop with it.
  const driver = spawn("xvfb-run", ["--auto-servernum", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, ...settings },
  });
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${JSON.stringify(value)}`);
    return value;
  }
  try {
    await vi.waitFor(() => send("GET", "/status"), { timeout: 30_000 });
    const capabilities = { alwaysMatch: { timeouts: { script: 100_000 } } };
    const session = `/session/${(await send("POST", "/session", { capabilities })).sessionId}`;
    await send("POST", `${session}/url`, { url });
    const script = `import("${url}page.js").then(() => globalThis.result).catch(String).then(arguments[0])`;
    const result = await send("POST", `${session}/execute/async`, { script, args: [] });
    await send("DELETE", session);
    return result;
  } finally {
    process.kill(-driver.pid);
  }
}
