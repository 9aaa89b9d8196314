// The packed tarball, used from a project outside the checkout.

import { Random } from "burst-rng";
import * as made from "burst-rng/distributions";
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { bundle } from "../../scripts/bundle.js";
import { filesIn } from "../../scripts/cache.js";
import stored from "../fixtures/stored-v1.json";
import { installTarball } from "../support/install.js";
import { run, runModule, runScript, scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();
let cwd;
beforeAll(async () => void (cwd = await installTarball(scratch)));

const FIRST = new Random(42).nextFloat();

const program = (load) => `(async () => {
  const { Random } = ${load}("burst-rng");
  const { defaultRng } = ${load}("burst-rng/compat");
  const { normal } = ${load}("burst-rng/distributions");
  const { Noise } = ${load}("burst-rng/noise");
  const { createPool } = ${load}("burst-rng/parallel");
  const { mkStdGen, uniformShuffleList } = ${load}("burst-rng/pure");
  const { seedWords } = ${load}("burst-rng/shader");
  const { saveStateFile, loadStateFile } = ${load}("burst-rng/node");
  const shared = new Float32Array(new SharedArrayBuffer(4e6));
  await createPool({ workers: 2 }).fill(new Random(1), shared, normal());
  await saveStateFile("state.json", new Random(42));
  console.log(JSON.stringify([
    (await loadStateFile("state.json")).nextFloat(),
    new Random(1).fill(new Float32Array(1e6), normal()).every((x, i) => x === shared[i]),
    Math.abs(new Noise().at(1, 2)) <= 1,
    uniformShuffleList("ELVIS", mkStdGen(252))[0],
    defaultRng(42).random(),
    seedWords(7)[0],
  ]));
})()`;

test.each([
  ["module", "await import"],
  ["commonjs", "require"],
])("every subpath works as %s", async (type, load) => {
  const args = [`--input-type=${type}`, "--eval", program(load)];
  const { stdout, stderr } = await run(process.execPath, args, { cwd });
  expect([JSON.parse(stdout), stderr]).toEqual([
    [FIRST, true, true, "LIVES", 0.7739560485559633, 7],
    "",
  ]);
});

test.each([
  ["types.mts", "nodenext", "nodenext"],
  ["types.cts", "node16", "node16"],
  ["bundled.ts", "esnext", "bundler"],
  ["old.ts", "commonjs", "node10"],
])("the types compile in %s", async (file, module, resolution) => {
  cpSync("test/fixtures/consumer/types.ts", join(cwd, file));
  const flags = `--strict --noEmit --target es2022 --module ${module} --moduleResolution ${resolution}`;
  const args = [resolve("node_modules/typescript/bin/tsc"), ...flags.split(" "), file];
  const result = await run(process.execPath, args, { cwd }).catch((failure) => failure);
  expect([result.stdout, result.code]).toEqual(["", undefined]);
});

test("the compiler names the field that a target lacks", async () => {
  writeFileSync(
    join(cwd, "lacking.mts"),
    `import { Random } from "burst-rng";
    import { record, uniform } from "burst-rng/distributions";
    new Random().fill({ size: new Float32Array(1) }, record({ size: uniform(), life: uniform() }));`,
  );
  const flags = "--strict --noEmit --skipLibCheck --lib es2022 --module nodenext lacking.mts";
  const args = [resolve("node_modules/typescript/bin/tsc"), ...flags.split(" ")];
  const { stdout } = await run(process.execPath, args, { cwd }).catch((failure) => failure);
  expect(stdout).toContain("Property 'life' is missing");
});

/** Runs a bundle of the program, and returns what it printed. */
async function runBundled(source) {
  const file = join(scratch, "bundle.mjs");
  writeFileSync(file, await bundle(source, { cwd, minify: true }));
  return runScript(file);
}

test("a minified bundle gives the same values", async () => {
  const source = `import { Random } from "burst-rng"; console.log(new Random(42).nextFloat());`;
  expect(await runBundled(source)).toBe(String(FIRST));
});

test("a bundle of Random alone draws every distribution that version 1 stored", async () => {
  const source = `import { Random } from "burst-rng";
    const all = ${JSON.stringify(stored.cases.map(({ json }) => json))};
    console.log(JSON.stringify(all.map((json) => new Random(1).next(JSON.parse(json)))));`;
  const values = stored.cases.map(({ name, args }) => new Random(1).next(made[name](...args)));
  expect(JSON.parse(await runBundled(source))).toEqual(values);
});

test("a bundle of Random alone has every kind of target, weighted samples and byte colours", async () => {
  const stored = JSON.stringify([
    made.onCircle(),
    made.weighted([1, 2, 3]),
    made.colorRgb(),
    made.record({ a: made.normal() }),
  ]);
  const work = (rng, [circle, odds, color, record]) =>
    JSON.stringify([
      rng.fill([new Float32Array(2), new Float32Array(2)], circle),
      rng.sample(3, 2, odds),
      rng.fill(new Uint8Array(8), color),
      rng.next(record),
    ]);
  const source = `import { Random } from "burst-rng"; console.log((${work})(new Random(1), ${stored}));`;
  expect(await runBundled(source)).toBe(work(new Random(1), JSON.parse(stored)));
});

test("a generator from require draws the distributions of import", async () => {
  const code = `import * as d from "burst-rng/distributions";
    import { Random } from "burst-rng";
    import { createRequire } from "node:module";
    const Other = createRequire(process.cwd() + "/")("burst-rng").Random;
    const all = [d.wald(1, 2), d.record({ a: d.inTorus({ radius: 2, tube: 1 }), b: d.scaled(d.onSphere(), d.oneOf([1, 2])) })];
    const work = (rng) => JSON.stringify([
      all.map((each) => [rng.next(each), rng.fill(new Float32Array(6000), each)]),
      d.fillEach(rng, new Int32Array(2), d.poisson, [1, 99]),
    ]);
    console.log(Other !== Random, work(new Other(1)) === work(new Random(1)));`;
  expect(await runModule(code, [], { cwd })).toBe("true true");
});

test("a bundle of Noise has no composed fields or blue noise", async () => {
  const source = (names) => bundle(`export { ${names} } from "burst-rng/noise";`, { cwd });
  expect(await source("Noise, sum")).toContain("copyField");
  expect(await source("Noise")).not.toMatch(/copyField|ComposedField|idsOf/);
});

test("a stored distribution that a bundle does not import names restoreDistribution", async () => {
  const source = (wrap) => `import { Random } from "burst-rng";
    import { restoreDistribution } from "burst-rng/distributions";
    try { console.log(new Random(1).next(${wrap}(${JSON.stringify(made.wald(1, 2))}))) }
    catch (error) { console.log(error.message) }`;
  expect(await runBundled(source(""))).toContain("restoreDistribution");
  const value = new Random(1).next(made.wald(1, 2));
  expect(await runBundled(source("restoreDistribution"))).toBe(String(value));
});

test.each([
  ["conversion", "", []],
  ["Random", "", ["core"]],
  ["Random, Pcg64", "", ["core"]],
  ["Noise", "/noise", ["noise"]],
  ["mkStdGen, genWord32", "/pure", ["pure"]],
])("a bundle of %s holds only its own kernel", async (names, subpath, expected) => {
  const code = await bundle(`export { ${names} } from "burst-rng${subpath}";`, { cwd });
  const stamp = (name) => readFileSync(`dist/${name}.wasm`, "latin1").slice(-12);
  expect(["core", "noise", "pure"].filter((name) => code.includes(stamp(name)))).toEqual(expected);
  expect(code).not.toMatch(/Emitter|inCone|vonMises|xoroshiro1024|[^\0-\x7f]/);
});

test("an uncaught error is short enough to read", async () => {
  const code = `import { Random } from "burst-rng"; new Random(1).nextInt(5, 2);`;
  const { stderr } = await runModule(code, [], { cwd }).catch((failure) => failure);
  expect(stderr).toContain("max must be greater than min");
  expect(stderr.length).toBeLessThan(4000);
});

test.each([
  ["module", "await import"],
  ["commonjs", "require"],
])("as %s, a stack leads to the source's own line", async (type, load) => {
  const code = `(async () => new (${load}("burst-rng")).Random(1).nextBool(2))()`;
  const args = [`--input-type=${type}`, "--eval", code];
  const { stderr } = await run(process.execPath, args, { cwd }).catch((failure) => failure);
  const [, place, line] = /at drawBool \((.*\.js):(\d+)/.exec(stderr);
  const text = readFileSync(type === "module" ? new URL(place) : place, "utf8");
  expect(text.split("\n")[line - 1]).toMatch(/^\s+.*numberIn\("chance", chance, 0, 1\)/);
});

test("it is at most 350 files and 3.6 MB, with no maps or second copy of the source", () => {
  const files = filesIn(join(cwd, "node_modules/burst-rng"));
  expect(files.filter((file) => /\.map$|(?<!\.d)\.ts$/.test(file))).toEqual([]);
  expect(files.length).toBeLessThanOrEqual(350);
  expect(files.reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThanOrEqual(3.6e6);
});

test("it has no dependency", () => {
  const installed = readdirSync(join(cwd, "node_modules")).filter((name) => name[0] !== ".");
  expect(installed).toEqual(["burst-rng"]);
});
