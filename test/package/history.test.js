// No call remembers another. Caches and scratch belong to a process, so each order gets its own.

import { expect, test } from "vitest";
import { runScript } from "../support/process.js";

test("a list of calls gives the same bytes and errors forwards and backwards", async () => {
  const [forwards, backwards] = await Promise.all(
    ["forwards", "backwards"].map(async (order) =>
      (await runScript("test/support/history.js", order)).split("\n"),
    ),
  );
  expect(forwards.filter((line, i) => line !== backwards[i])).toEqual([]);
  const errors = forwards.filter((line) => /Error/.test(line));
  expect([forwards.length > 800, errors.length > 20, errors.length < 100]).toEqual([
    true,
    true,
    true,
  ]);
});
