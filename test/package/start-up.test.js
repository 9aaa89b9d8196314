// Starting up, on hosts with and without what the package needs. Each case is a fresh process.

import { init, Random } from "burst-rng";
import { expect, test } from "vitest";
import { runModule, scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();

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

test("without SharedArrayBuffer all else runs, and SharedRandom names the headers", async () => {
  const output = await runModule(`
    delete globalThis.SharedArrayBuffer;
    ${IMPORT}
    const { createPool, planFill, runTask, SharedRandom } = await import("burst-rng/parallel");
    console.log(runTask(planFill(new Random(42), new Uint32Array(9), 2)[0])[0]);
    console.log((await createPool().fill(new Random(42), new Uint32Array(9)))[0]);
    try { new SharedRandom(1) } catch (e) { console.log(e.message) }`);
  expect(output.split("\n")).toEqual([FIRST, FIRST, expect.stringMatching(/COOP.*COEP/)]);
});

test("where large modules must compile asynchronously, the error suggests init, which works", async () => {
  const output = await runModule(`
    const construct = () => { throw new RangeError("disallowed on the main thread above 4KB") };
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct });
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct });
    ${IMPORT} ${DRAW} await init(); ${DRAW}`);
  expect(output.split("\n")).toEqual([expect.stringContaining("await init()"), FIRST]);
});

test.each([
  ["", "new api.Random(42).nextUInt()"],
  ["/noise", "new api.Noise({ seed: 1 }).at(2, 3)"],
])("a kernel of burst-rng%s that miscomputes is caught at start-up", async (subpath, draw) => {
  const output = await runModule(`
    // Every v128.xor becomes a v128.or.
    const spoil = (bytes) => bytes.map((x, i) => (x === 0x51 && bytes[i - 1] === 0xfd ? 0x50 : x));
    WebAssembly.Module = new Proxy(WebAssembly.Module, {
      construct: (Module, [bytes]) => new Module(spoil(new Uint8Array(bytes))),
    });
    const api = await import("burst-rng${subpath}");
    try { console.log(${draw}) } catch (e) { console.log(e.message) }`);
  expect(output).toContain("SIMD gives wrong results");
});

test("nothing is compiled, and no entropy drawn, before the first draw", async () => {
  const output = await runModule(`
    const calls = [];
    for (const [object, name] of [[WebAssembly, "Module"], [crypto, "getRandomValues"]]) {
      const original = object[name];
      const note = (act) => (...args) => (calls.push(name), Reflect[act](...args));
      object[name] = new Proxy(original, { construct: note("construct"), apply: note("apply") });
    }
    ${IMPORT}
    const { gamma } = await import("burst-rng/distributions");
    const { Noise } = await import("burst-rng/noise");
    for (const name of ["compat", "parallel", "pure"]) await import("burst-rng/" + name);
    const made = [new Random(), new Random(42), gamma(2), new Noise()];
    console.log(calls.length);
    made[0].nextInt();
    console.log([...new Set(calls)].sort().join());`);
  expect(output).toBe("0\nModule,getRandomValues");
});

test("a pool works under NODE_OPTIONS=--input-type=module", async () => {
  const code = `${IMPORT} const { createPool } = await import("burst-rng/parallel");
    console.log((await createPool().fill(new Random(42), new Uint32Array(1e6)))[0]);`;
  const env = { ...process.env, NODE_OPTIONS: "--input-type=module" };
  expect(await runModule(code, [], { env })).toBe(FIRST);
});

test("a file can be saved twice under the permission model", async () => {
  const flag = process.allowedNodeEnvironmentFlags.has("--permission") ? "" : "experimental-";
  const code = `${IMPORT} const { loadStateFile, saveStateFile } = await import("burst-rng/node");
    const file = ${JSON.stringify(scratch)} + "/state.json";
    for (const seed of [1, 42]) await saveStateFile(file, new Random(seed));
    console.log((await loadStateFile(file)).nextUInt());`;
  const flags = [`--${flag}permission`, "--allow-fs-read=*", `--allow-fs-write=${scratch}`];
  expect(await runModule(code, flags)).toBe(FIRST);
});

test("where the permission model forbids workers, a pool warns once and finishes its jobs", async () => {
  const flag = process.allowedNodeEnvironmentFlags.has("--permission") ? "" : "experimental-";
  const code = `${IMPORT} const { createPool } = await import("burst-rng/parallel");
    console.warn = (text) => console.log(text);
    const pool = createPool(), fill = (array, options) => pool.fill(new Random(42), array, options);
    const jobs = [fill(new Uint32Array(new SharedArrayBuffer(4e6))), fill(new Uint32Array(9), { priority: 1 })];
    for (const array of await Promise.all(jobs)) console.log(array[0]);`;
  const output = await runModule(code, [`--${flag}permission`, "--allow-fs-read=*"]);
  expect(output.split("\n")).toEqual([
    expect.stringMatching(/no worker could start.*restricted/),
    FIRST,
    FIRST,
  ]);
});

test("init takes a module from another realm", async () => {
  const output = await runModule(`${IMPORT}
    const bytes = (await import("node:fs")).readFileSync("dist/core.wasm");
    await init((await import("node:vm")).runInNewContext("new WebAssembly.Module(bytes)", { bytes }));
    ${REFUSE} ${DRAW}`);
  expect(output).toBe(FIRST);
});

test("a bad argument to WebAssembly.Memory is not called a lack of memory", async () => {
  const mangle = `WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct: (Type) => new Type({ a: 1 }) });`;
  expect(await runModule(mangle + IMPORT + DRAW)).toMatch(/mangles property names/);
});
