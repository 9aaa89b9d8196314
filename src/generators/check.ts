import { isRecord, mismatch } from "../base/check.js";
import type { Rng } from "./rng.js";

/** Goes by a method, so that a generator from another copy of the package serves too. */
export function checkRng(rng: Rng): void {
  if (typeof rng?.getState === "function") return;
  if (!isRecord(rng) || !("nextFloat" in rng)) {
    throw mismatch("rng", "a generator of burst-rng", rng);
  }
  throw new TypeError(
    "rng must have a state of its own, got a SharedRandom: " +
      "use new Random(shared.seed).advance(shared.position)",
  );
}
