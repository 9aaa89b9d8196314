// Unchanged, not correct: these outputs came from this package, and programs depend on them.

import { expect, test, vi } from "vitest";
import frozen from "../fixtures/frozen.json";
import { digests } from "../support/frozen.js";

const INEXACT =
  "sin cos tan asin acos atan atan2 sinh cosh tanh log log2 log10 log1p exp expm1 pow cbrt hypot random";

test("every output is as frozen, with the host's inexact Math functions taken away", async () => {
  for (const name of INEXACT.split(" ")) {
    vi.spyOn(Math, name).mockImplementation(() => expect.fail(`Math.${name} was called`));
  }
  expect(await digests().finally(vi.restoreAllMocks)).toEqual(frozen.digests);
});
