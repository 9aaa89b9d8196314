// Follows docs/architecture.md: applies its patches to a copy of the source, and builds that.

import { Noise } from "burst-rng/noise";
import jStat from "jstat";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { times } from "../support/helpers.js";
import { blocksIn } from "../support/manual.js";
import { run, runModule, scratchDirectory } from "../support/process.js";
import { expectFit, kolmogorov } from "../support/statistics.js";

const cwd = scratchDirectory();

/** New lines go after the hunk's line of context, or at the end of the file if it has none. */
function apply(hunk) {
  const [path, ...lines] = hunk.trimEnd().split("\n");
  const part = (sign) =>
    lines.flatMap((line) => (line[0] === sign ? `${line.slice(1)}\n` : [])).join("");
  const text = readFileSync(join(cwd, path), "utf8");
  expect(text).toContain(part(" "));
  const at = text.lastIndexOf(part(" ")) + part(" ").length;
  writeFileSync(join(cwd, path), text.slice(0, at) + part("+") + text.slice(at));
}

beforeAll(async () => {
  for (const path of "assembly src scripts asconfig.json tsconfig.json package.json package-lock.json".split(
    " ",
  )) {
    cpSync(path, join(cwd, path), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"), "junction");
  for (const { code } of blocksIn("diff")) code.split(/^--- /m).slice(1).forEach(apply);
  await run(process.execPath, ["--import", "tsx", "scripts/build.ts"], { cwd });
});

async function evaluate(expression) {
  const program = `import { restore, Xorshift64 } from "burst-rng";
    import { frechet } from "burst-rng/distributions";
    import { abs, Noise, restoreNoise } from "burst-rng/noise";
    import { createPool } from "burst-rng/parallel";
    import { noiseSource } from "burst-rng/shader";
    console.log(JSON.stringify(Array.from(${expression}, String)));`;
  return JSON.parse(await runModule(program, [], { cwd }));
}

test("the new engine draws, skips and restores", async () => {
  let x = 88172645463325252n;
  const outputs = times(10_003, () => {
    x = BigInt.asUintN(64, x ^ (x << 13n));
    x ^= x >> 7n;
    return String((x = BigInt.asUintN(64, x ^ (x << 17n))));
  });
  const skipped = "Xorshift64.createAdvanced([88172645463325252n]).advance(20_000)";
  const values = await evaluate(`restore(${skipped}.getState()).fill(new BigUint64Array(3))`);
  expect(values).toEqual(outputs.slice(-3));
});

test("the new distribution fits its CDF", async () => {
  const values = await evaluate("new Xorshift64(1).fill(new Float32Array(20_000), frechet(3, 2))");
  expectFit(kolmogorov(values.map(Number), (x) => 1 - jStat.weibull.cdf(1 / x, 1 / 2, 3)));
});

test("the new noise operation has values, slopes, JSON, pools and a shader", async () => {
  const [noise, field] = [new Noise({ seed: 1 }), "abs(new Noise({ seed: 1 }))"];
  const grid = { width: 300, height: 300 };
  const values = noise.fillGrid(new Float32Array(90_000), grid);
  const restored = `restoreNoise(JSON.parse(JSON.stringify(${field})))`;
  const pooled = `createPool().fillGrid(${restored}, new Float32Array(90_000), ${JSON.stringify(grid)})`;
  expect(await evaluate(`(await ${pooled}).subarray(0, 900)`)).toEqual(
    Array.from(values.subarray(0, 900), (x) => String(Math.abs(x))),
  );
  const x = values.findIndex((value) => value < 0);
  const slope = noise.gradient.at(x, 0).map((each) => String(-each));
  expect(await evaluate(`${field}.gradient.at(${x}, 0)`)).toEqual(slope);
  const [source] = await evaluate(`[noiseSource(${field}, { language: "glsl" })]`);
  expect(source).toContain("v0 * sign(v0)");
});
