// Starting up, on hosts with and without what the package needs. Each case is a fresh process.

import { init, Random } from "burst-rng";
import { expect, test } from "vitest";
import { runModule } from "./support/process.js";

const FIRST = String(new Random(42).nextUInt());
const IMPORT = `const { Random, init } = await import("burst-rng");`;
const DRAW = `try { console.log(new Random(42).nextUInt()) } catch (e) { console.log(e.message) }`;
const REFUSE = `
  const { Module } = WebAssembly;
  const refuse = () => { throw new WebAssembly.CompileError("code generation disallowed") };
  WebAssembly.Module = new Proxy(Module, { construct: refuse });
  WebAssembly.compile = refuse;`;

test("without WebAssembly the import works, and first use names the cause", async () => {
  expect(await runModule(IMPORT + DRAW, ["--jitless"])).toMatch(/has no WebAssembly\./);
});

test("without SIMD, first use names it", async () => {
  const code = `${REFUSE} WebAssembly.validate = () => false; ${IMPORT} ${DRAW}`;
  expect(await runModule(code)).toMatch(/has no WebAssembly SIMD/);
});

test("where compiling is refused, a precompiled module works, also after a failure", async () => {
  const output = await runModule(`
    import { readFileSync } from "node:fs";
    const module = new WebAssembly.Module(readFileSync(new URL(import.meta.resolve("burst-rng/core.wasm"))));
    ${REFUSE} ${IMPORT} ${DRAW}
    await init().catch((e) => console.log(e.message));
    await init(module); ${DRAW}`);
  const refused = expect.stringMatching(/'wasm-unsafe-eval'.*init\(\).*core\.wasm/);
  expect(output.split("\n")).toEqual([refused, refused, FIRST]);
});

test("init may be called at any time, and any number of times", async () => {
  const output = await runModule(`${IMPORT}
    const pending = init(), rng = new Random(42).advance(0);
    rng.clone();
    await Promise.all([pending, init()]);
    console.log(rng.nextUInt());`);
  expect(output).toBe(FIRST);
});

test("init rejects what is not its module", async () => {
  const empty = new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  await expect(init(empty)).rejects.toThrow(/core\.wasm, got another module/);
  await expect(init(new Uint8Array(8))).rejects.toThrow(/got a Uint8Array/);
});

test("a million live generators share one instance, and do not disturb each other", async () => {
  const output = await runModule(`
    let instances = 0;
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct: (Type, args) => (instances++, new Type(...args)),
    });
    ${IMPORT}
    const all = Array.from({ length: 1e6 }, (_, i) => Random.createFromIndex(i));
    const rounds = [0, 1, 2].map(() => all.map((rng) => rng.nextInt()));
    const agree = all.every((_, i) =>
      Random.createFromIndex(i).nextInt3().every((x, round) => x === rounds[round][i]));
    console.log(instances, agree);`);
  expect(output).toBe("1 true");
});

test.each([
  ["noise", "new api.Noise({ seed: 1 }).at(2, 3)"],
  ["pure", "api.genWord32(api.mkStdGen(1))[0]"],
])("burst-rng/%s has an init of its own", async (name, draw) => {
  const start = `const api = await import("burst-rng/${name}");`;
  const output = await runModule(`
    import { readFileSync } from "node:fs";
    const [own, core] = ["${name}", "core"].map((name) => new WebAssembly.Module(readFileSync("dist/" + name + ".wasm")));
    ${REFUSE} ${start}
    await api.init(core).catch((e) => console.log(e.message));
    await api.init(own);
    console.log(${draw});`);
  expect(output.split("\n")).toEqual([
    expect.stringContaining(`${name}.wasm, got another module`),
    await runModule(`${start} console.log(${draw})`),
  ]);
});

test("without SharedArrayBuffer all else runs, and shared work names the headers", async () => {
  const output = await runModule(`
    delete globalThis.SharedArrayBuffer;
    ${IMPORT}
    const { createPool, planFill, runTask, SharedRandom } = await import("burst-rng/parallel");
    console.log(runTask(planFill(new Random(42), new Uint32Array(9), 2)[0])[0]);
    for (const act of [createPool, () => new SharedRandom(1)]) {
      try { act() } catch (e) { console.log(e.message) }
    }`);
  const headers = expect.stringMatching(/COOP.*COEP/);
  expect(output.split("\n")).toEqual([FIRST, headers, headers]);
});
