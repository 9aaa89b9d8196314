import { Random } from "burst-rng";
import { execFileSync, spawnSync } from "node:child_process";
import type { Contest, Group } from "../measure.js";
import { COUNT } from "../rivals.js";

const PROGRAM = "build/limit";

function besideC(): Contest {
  // V8 has AVX2's instructions for 128-bit vectors, and not AVX-512's rotations.
  const flags = process.arch === "x64" ? ["-mavx2"] : [];
  // With -O3, gcc spills the lanes to the stack and is a third slower.
  execFileSync("cc", ["-O2", ...flags, "-o", PROGRAM, "bench/limit.c"]);
  const rng = new Random(1);
  const array = rng.fill(new Float32Array(COUNT));
  const expected = array.at(-1);
  function run(): object {
    const [last, milliseconds] = String(execFileSync(PROGRAM)).split(" ").map(Number);
    if (last !== expected) throw new Error(`the C loop gave ${last}, not ${expected}`);
    return { overriddenDuration: milliseconds };
  }
  const rivals = [{ name: "the same loop in C", run, aim: 0.8 }];
  return { count: COUNT, ours: () => rng.fill(array), rivals };
}

/** Empty without a C compiler. */
export const native: Group = spawnSync("cc", ["--version"]).error
  ? {}
  : { "Float32 fill": besideC };
