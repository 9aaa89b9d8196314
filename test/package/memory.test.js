// What the package holds and needs in memory. Each case is a fresh process.

import { describe, expect, test } from "vitest";
import { runModule, scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();

describe.concurrent("under a 256 MB heap", () => {
  const inSmallHeap = (expression) =>
    runModule(
      `import { Random } from "burst-rng";
      import { defaultRng } from "burst-rng/compat";
      import * as D from "burst-rng/distributions";
      import { loadStateFile } from "burst-rng/node";
      import { PoissonDisk } from "burst-rng/noise";
      import { createPool, planFill } from "burst-rng/parallel";
      import * as P from "burst-rng/pure";
      import { writeFileSync } from "node:fs";
      const rng = new Random(1), huge = (length) => ({ length });
      const load = (name, text) => {
        const file = ${JSON.stringify(scratch)} + "/" + name;
        return writeFileSync(file, text), loadStateFile(file);
      };
      try { console.log(await ${expression}) } catch (e) { console.log(e.name, e.message) }`,
      ["--max-old-space-size=256"],
    );

  test.each([
    ["rng.sample(1e9, 2 ** 23).length", 2 ** 23],
    ["rng.next(D.weighted(new Float32Array(1e7).fill(1))) < 1e7", true],
    ["rng.sample(1e7, 1e5, D.weighted(new Float32Array(1e7).fill(1))).length", 1e5],
    ["planFill(rng, { type: 'Int32Array', length: 2 ** 30 }, 2 ** 20).length", 2 ** 20],
  ])("%s works", async (expression, result) => {
    expect(await inSmallHeap(expression)).toBe(String(result));
  });

  test.each([
    ["load('a', JSON.stringify({ ...rng.getState(), words: huge(1e8) }))", "words"],
    ["load('b', ' '.repeat(2 ** 20 + 1))", "1048577 bytes"],
    ["Random.createAdvanced(new Uint8Array(5e7))", "2 64-bit words"],
    ["rng.advance(-(2n ** 10_000_000n))", "words"],
    ["rng.sample(1e9, 2 ** 24 + 1)", "k must"],
    ["D.weighted(huge(2 ** 26 + 1))", "weights"],
    ["planFill(rng, { type: 'Int32Array', length: 2 ** 30 }, 2 ** 20 + 1)", "parts"],
    ["P.uniformList(P.Bool, 2 ** 32 - 1, P.mkStdGen(1))", "67108864"],
    ["D.onMesh({ positions: new Float32Array(9), index: huge(3 * 2 ** 24 + 3) })", "faces"],
    ["D.dirichlet(huge(16_385))", "alphas"],
    ["D.multinomial(1, huge(1e9))", "probabilities"],
    ["D.multivariateNormal(huge(1025), [])", "mean"],
    ["new PoissonDisk({ radius: 1 }).pointsIn({ width: 1e5, height: 1e5 })", "window"],
    ["createPool({ workers: 1025 })", "workers"],
    ["defaultRng(1).random(2 ** 40)", "size"],
  ])("%s gets a short error", async (expression, cause) => {
    const output = await inSmallHeap(expression);
    expect(output).toMatch(/^(Range|Type)Error .{20,300}$/);
    expect(output).toContain(cause);
  });
});

// A snapshot counts just what can be reached, buffers included. The heap's running totals also
// depend on how far V8's background threads have come, and so on the machine's load.
test("whatever its past, a generator holds under 8 KB", async () => {
  const code = `import { Random } from "burst-rng";
    import { getHeapSnapshot } from "node:v8";
    import { CALLS, MOVES, program } from "./test/support/calls.js";
    const all = Array.from({ length: 60 }, (_, i) => new Random(i));
    all.forEach((rng, i) => {
      for (const [, call] of program(i + 1, 8, { ...CALLS, ...MOVES })) call(rng);
      for (let draws = 0; draws < 5000; draws++) rng.nextFloat();
    });
    async function used() {
      const chunks = await getHeapSnapshot().toArray();
      const { snapshot: { meta }, nodes } = JSON.parse(Buffer.concat(chunks));
      const [fields, code] = [meta.node_fields, meta.node_types[0].indexOf("code")];
      const [type, size] = [fields.indexOf("type"), fields.indexOf("self_size")];
      let bytes = 0;
      for (let i = 0; i < nodes.length; i += fields.length) {
        if (nodes[i + type] !== code) bytes += nodes[i + size];
      }
      return bytes;
    }
    await used();
    const before = await used();
    all.fill(undefined);
    console.log((before - (await used())) / all.length);`;
  const bytes = Number(await runModule(code, ["--single-threaded", "--no-flush-bytecode"]));
  expect(bytes).toBeGreaterThan(1000);
  expect(bytes).toBeLessThan(8192);
});
