// The packed tarball in other runtimes and bundlers. Their own packages are in hosts/.

import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launch } from "../../scripts/browsers.js";
import { findNodes, TOOLS } from "../../scripts/programs.js";
import { ISOLATION, serve } from "../../scripts/serve.js";
import frozen from "../fixtures/frozen.json";
import { installTarball } from "../support/install.js";
import { run, scratchDirectory } from "../support/process.js";
import { visitInWebKit } from "./webkit.js";

const tool = createRequire(resolve("hosts/package.json"));
const scratch = scratchDirectory();
let cwd, browser;

function write(name, text) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), text);
  return join(cwd, name);
}

const PROBE = `import { probe } from "./hosts/probe.js";`;
const MODULE = (url) => `<script type="module" src="${url}"></script>`;
const CLASSIC = (url) => `<script src="${url}"></script>`;

beforeAll(async () => {
  [cwd, browser] = await Promise.all([installTarball(scratch), launch("Chromium")]);
  for (const folder of ["hosts", "support"]) {
    cpSync(`test/${folder}`, join(cwd, folder), { recursive: true });
  }
  write("page.js", `${PROBE} globalThis.result = probe();`);
  write("print.js", `${PROBE} console.log(JSON.stringify(await probe()));`);
  write("index.html", MODULE("./page.js"));
});
afterAll(() => browser?.close());

const command = (name, ...args) =>
  run(resolve("hosts/node_modules/.bin", name), args, {
    cwd,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
  });
const printed = async (...args) => JSON.parse((await command(...args)).stdout);

async function visit(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const failed = new Promise((_, reject) => page.on("pageerror", reject));
  await Promise.race([page.goto(url), failed]);
  return page.evaluate(() => globalThis.result);
}

async function urlOf(folder, headers) {
  const server = await serve(join(cwd, folder), headers);
  onTestFinished(server.close);
  return server.url;
}

/** The page declares no charset, and is not isolated. */
async function open(html, folder = "") {
  if (html) write(join(folder, "index.html"), html);
  return visit(await urlOf(folder));
}

const esbuild = (entry, outfile, options) =>
  tool("esbuild").build({
    absWorkingDir: cwd,
    entryPoints: [entry],
    outfile,
    bundle: true,
    logLevel: "error",
    ...options,
  });

async function inEsbuild(format, tag) {
  await esbuild("page.js", `${format}/main.js`, { format, minify: true });
  return open(tag("main.js"), format);
}

async function inRollup() {
  const plugins = [tool("@rollup/plugin-node-resolve").nodeResolve({ browser: true })];
  const bundle = await tool("rollup").rollup({ input: join(cwd, "page.js"), plugins });
  await bundle.write({ file: join(cwd, "rollup/main.js") });
  return open(MODULE("main.js"), "rollup");
}

async function inWebpack() {
  const output = { path: join(cwd, "webpack") };
  const options = { mode: "production", context: cwd, entry: "./page.js", output };
  expect((await promisify(tool("webpack"))(options)).compilation.errors).toEqual([]);
  return open(CLASSIC("main.js"), "webpack");
}

const vite = () => import(tool.resolve("vite"));
const viteOptions = () => ({ root: cwd, configFile: false, logLevel: "error" });

async function inViteBuild() {
  await (await vite()).build({ ...viteOptions(), build: { outDir: "vite" } });
  return open(undefined, "vite");
}

async function inViteServer() {
  const options = { server: { host: "127.0.0.1", port: 0 }, optimizeDeps: { entries: "page.js" } };
  const server = await (await vite()).createServer({ ...viteOptions(), ...options });
  onTestFinished(() => server.close());
  return visit((await server.listen()).resolvedUrls.local[0]);
}

/** Copies the probe to `folder`, with URLs under `base` in place of the package's names. */
function unbundled(folder, base) {
  const files = { undefined: "index", parallel: "parallel-web" };
  const url = (_, name) => `"${base}dist/esm/${files[name] ?? name}.js"`;
  for (const name of "page hosts/probe support/frozen support/catalogue support/pooled".split(
    " ",
  )) {
    const code = readFileSync(join(cwd, `${name}.js`), "utf8");
    write(`${folder}/${name}.js`, code.replace(/"burst-rng(?:\/(\w+))?"/g, url));
  }
  cpSync(join(cwd, "node_modules/burst-rng/dist"), join(cwd, folder, "dist"), { recursive: true });
}

async function inPlainPage(base) {
  unbundled("plain", base);
  return open(MODULE("page.js"), "plain");
}

const secondOrigin = () => urlOf("node_modules/burst-rng", { "Access-Control-Allow-Origin": "*" });

async function inWorklet() {
  unbundled("audio", "/");
  const worklet = `import { Random } from "/dist/esm/index.js";
    import { outputs } from "./support/frozen.js";
    let unseeded;
    try { new Random().nextInt() } catch (error) { unseeded = error.message }
    const data = { all: [...outputs()], unseeded };
    registerProcessor("probe", class extends AudioWorkletProcessor {
      constructor() { super().port.postMessage(data) }
      process() {}
    });`;
  const page = `import { digests } from "./support/frozen.js";
    globalThis.result = (async () => {
      const context = new OfflineAudioContext(1, 128, 44100);
      await context.audioWorklet.addModule("worklet.js");
      const { port } = new AudioWorkletNode(context, "probe");
      const { data } = await new Promise((resolve) => (port.onmessage = resolve));
      return { digests: await digests(data.all), unseeded: data.unseeded };
    })();`;
  write("audio/worklet.js", worklet);
  return open(`<script type="module">${page}</script>`, "audio");
}

async function inJest() {
  await esbuild("hosts/probe.js", "jest/probe.cjs", { format: "cjs", packages: "external" });
  const spec = `test("probe", async () => {
    expect(typeof TextDecoder).toBe("undefined");
    const result = await require("./probe.cjs").probe(require("node:crypto").subtle);
    process.stdout.write(JSON.stringify(result));
  }, 100_000);`;
  write("jest/probe.test.cjs", spec);
  const config = { testEnvironment: tool.resolve("jest-environment-jsdom"), roots: ["jest"] };
  return printed("jest", "--config", JSON.stringify({ ...config, transform: {} }));
}

async function inWorkerd() {
  const worker = `${PROBE}
    import { init, Random } from "burst-rng";
    import { init as initNoise } from "burst-rng/noise";
    import core from "core.wasm";
    import noise from "noise.wasm";
    import { init as initPure } from "burst-rng/pure";
    import pure from "pure.wasm";
    const [seeded, unseeded] = [new Random(42), new Random()];
    export default { async test() {
      await Promise.all([init(core), initNoise(noise), initPure(pure)]);
      const early = [seeded.nextUInt(), unseeded.nextInt() === new Random(unseeded.seed).nextInt()];
      console.log(JSON.stringify({ ...(await probe()), early }));
    } };`;
  await esbuild(write("worker.js", worker), "workerd.js", { format: "esm", external: ["*.wasm"] });
  const wasm = (name) => `(name = "${name}", wasm = embed "node_modules/burst-rng/dist/${name}")`;
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "probe", worker = (
      compatibilityDate = "2025-01-01",
      modules = [(name = "main", esModule = embed "workerd.js"), ${["core.wasm", "noise.wasm", "pure.wasm"].map(wasm)}],
    ))]);`;
  const { stdout, stderr } = await command("workerd", "test", write("workerd.capnp", config));
  return JSON.parse(/\{"digests".*\}/.exec(stdout + stderr)[0]);
}

async function inWebKit(headers, settings) {
  unbundled("webkit", "/");
  write("webkit/index.html", "<!doctype html>");
  return visitInWebKit(await urlOf("webkit", headers), settings);
}

const printedBy = async (program, ...args) =>
  JSON.parse((await run(program, [...args, "print.js"], { cwd })).stdout);
const onArm = () =>
  printedBy(
    "qemu-aarch64-static",
    "-L",
    "/usr/aarch64-linux-gnu",
    join(TOOLS, "bun-arm64/bin/bun"),
  );

const POOL = { pool: [true, true, true, true] };
const WEB_POOL = { ...POOL, webWorkers: 2 };

test.each([
  ["Jest with jsdom", inJest, POOL],
  ["esbuild, ESM", () => inEsbuild("esm", MODULE), WEB_POOL],
  ["esbuild, IIFE", () => inEsbuild("iife", CLASSIC), WEB_POOL],
  ["Rollup", inRollup, WEB_POOL],
  ["webpack", inWebpack, WEB_POOL],
  ["Vite's build", inViteBuild, WEB_POOL],
  ["Vite's development server", inViteServer, WEB_POOL],
  ["a page with no bundler", () => inPlainPage("/"), WEB_POOL],
  ["a page that imports from a second origin", () => secondOrigin().then(inPlainPage), WEB_POOL],
  ["an AudioWorklet", inWorklet, { unseeded: expect.stringMatching(/seed must be given/) }],
  ["Bun", () => printed("bun", "print.js"), POOL],
  ["Deno", () => printed("deno", "run", "--allow-read", "print.js"), POOL],
  ["WebKitGTK", () => inWebKit(), { ...WEB_POOL, isolated: false }],
  ["WebKitGTK, on an isolated page", () => inWebKit(ISOLATION), { ...WEB_POOL, isolated: true }],
  [
    // WebKitGTK hides SharedArrayBuffer even from an isolated page, unless it is told otherwise.
    "WebKitGTK, with shared memory",
    () => inWebKit(ISOLATION, { JSC_useSharedArrayBuffer: "1" }),
    { ...WEB_POOL, isolated: true, shared: true },
  ],
  ["Bun on emulated ARM64", onArm, POOL],
  ...Array.from(findNodes(), ([major, path]) => [`Node ${major}`, () => printedBy(path), POOL]),
  ["workerd", inWorkerd, { ...POOL, early: [2674950018, true] }],
])("%s gives the frozen outputs", async (_, inHost, more) => {
  expect(await inHost()).toMatchObject({ digests: frozen.digests, ...more });
});

test("Babel's loose ES5 gives the same values", async () => {
  const program = `import { Pcg32, Random } from "burst-rng";
    import * as d from "burst-rng/distributions";
    import { curve, domain, mix, Noise, PoissonDisk } from "burst-rng/noise";
    import { planFill, runTask } from "burst-rng/parallel";
    import * as P from "burst-rng/pure";
    import { noiseSource } from "burst-rng/shader";
    const [rng, noise] = [new Random(1), new Noise({ seed: 1, period: 64 })];
    const floats = () => new Float32Array(6);
    const spark = d.record({ at: d.scaled(d.inDisc(), d.oneOf([1, 2])), life: d.gamma(2) });
    const field = mix(domain(new Noise({ seed: 2 }), { scale: 2 }), 3, curve(0.5, [[0, 0], [1, 1]]));
    console.log(JSON.stringify([
      rng.pick(new Set([1, 2, 3])), rng.pick("a😀c"), rng.sample(new Set("abc"), 2),
      rng.fill([floats(), floats()], d.onCircle()), rng.clone().split().getState(),
      rng.fill({ at: floats(), life: new Float32Array(3) }, spark, { indices: Int8Array.of(2, 0) }),
      new Pcg32("text").advance(1e15).nextInt3(9), d.fillEach(rng, floats(), d.poisson, 3),
      planFill(rng, floats(), 2, spark).map((task) => runTask(task)),
      noise.curl.at(1, 2, 3), field.gradient.at(1, 2), noiseSource(field, { language: "glsl" }),
      new PoissonDisk({ seed: 1, radius: 4, density: noise }).pointsIn({ width: 30, height: 30 }),
      P.uniformShuffleList("a😀cde", P.mkStdGen(1))[0],
    ]));`;
  await esbuild(write("modern.js", program), "modern.cjs", { format: "iife" });
  const presets = [[tool.resolve("@babel/preset-env"), { loose: true, targets: "ie 11" }]];
  const { code } = await tool("@babel/core").transformFileAsync(join(cwd, "modern.cjs"), {
    presets,
    compact: true,
  });
  expect(code).not.toMatch(/class\{|=>\{/);
  const [modern, loose] = await Promise.all(
    ["modern.js", write("loose.cjs", code)].map((file) => run(process.execPath, [file], { cwd })),
  );
  expect(JSON.parse(loose.stdout)).toEqual(JSON.parse(modern.stdout));
});

test.each([
  ["publint", "--strict"],
  // The binaries are for bundlers, and have no types.
  ["attw", "--exclude-entrypoints", "core.wasm", "noise.wasm", "pure.wasm"],
])("%s finds no fault in the tarball", async (name, ...flags) => {
  const tarball = readdirSync(cwd).find((file) => file.endsWith(".tgz"));
  const result = await command(name, tarball, ...flags).catch((failure) => failure);
  expect(result.code, result.stdout + result.stderr).toBeUndefined();
});

test.each(["es2022", "es2022,dom"])(
  "TypeScript 5.0 compiles the types with lib %s",
  async (lib) => {
    // Typed arrays took no type argument then.
    const program = readFileSync("test/fixtures/consumer/types.ts", "utf8");
    const file = write("types.mts", program.replaceAll("<ArrayBuffer>", ""));
    const flags = `--strict --noEmit --target es2022 --module nodenext --lib ${lib}`.split(" ");
    const result = await command("tsc", ...flags, file).catch((failure) => failure);
    expect([result.stdout, result.code]).toEqual(["", undefined]);
  },
);
