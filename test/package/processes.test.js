// What only other threads and processes can show.

import { Random } from "burst-rng";
import { SharedRandom } from "burst-rng/parallel";
import { genWord32, mkStdGen, toSeed } from "burst-rng/pure";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { expectSameBits, shared, times, words } from "../support/helpers.js";
import { runModule, scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();
/** For a case that needs POSIX signals. */
const posix = test.skipIf(process.platform === "win32");

test("createFromTime without a time differs on every call and thread", async () => {
  const code = `const { Random } = require("burst-rng");
    require("node:worker_threads").parentPort.postMessage(
      Array.from({ length: 1000 }, () => Random.createFromTime().seed));`;
  const fromWorkers = await Promise.all(
    times(2, () => once(new Worker(code, { eval: true }), "message")),
  );
  const seeds = [...fromWorkers.flat(2), ...times(1000, () => Random.createFromTime().seed)];
  expect(new Set(seeds).size).toBe(3000);
});

test("threads that draw at once get every word exactly once", async () => {
  const [threads, each] = [4, 200_000];
  const rng = new SharedRandom(5);
  const [drawn, ready] = [shared(Uint32Array, threads * each), shared(Int32Array, 1)];
  const code = `
    const { buffer, out, ready } = require("node:worker_threads").workerData;
    const rng = new (require("burst-rng/parallel").SharedRandom)(buffer);
    Atomics.add(ready, 0, 1);
    while (Atomics.load(ready, 0) < ${threads});
    for (let i = 0; i < out.length; i += 10) {
      for (let j = 0; j < 3; j++) out[i + j] = rng.nextUInt();
      rng.fill(out.subarray(i + 3, i + 10));
    }`;
  await Promise.all(
    times(threads, (i) => {
      const workerData = {
        buffer: rng.buffer,
        out: drawn.subarray(i * each, (i + 1) * each),
        ready,
      };
      return once(new Worker(code, { eval: true, workerData }), "exit");
    }),
  );
  expect(rng.position).toBe(BigInt(drawn.length));
  expectSameBits(drawn.sort(), words(new Random(5), drawn.length).sort());
});

test("a busy pool keeps Node alive, and an idle one does not", async () => {
  const output = await runModule(`
    import { Random } from "burst-rng";
    import { createPool } from "burst-rng/parallel";
    const pool = createPool({ workers: 2 }), array = new Int32Array(new SharedArrayBuffer(4e6));
    await pool.fill(new Random(1), array);
    console.log((await pool.fill(new Random(2), array))[0]);`);
  expect(output).toBe(String(new Random(2).nextInt()));
});

posix("a crash halfway through saving a seed leaves the old file", async () => {
  const [path, seed] = [join(scratch, "seed"), Buffer.from(toSeed(mkStdGen(2025)))];
  writeFileSync(path, seed);
  const crash = runModule(`
      import { open } from "node:fs/promises";
      import { withSeedFile } from "burst-rng/node";
      import { genWord8 } from "burst-rng/pure";
      const path = ${JSON.stringify(path)};
      Object.getPrototypeOf(await open(path)).writeFile = async function (data) {
        await this.write(data.subarray(0, 5));
        process.kill(process.pid, "SIGKILL");
      };
      await withSeedFile(path, genWord8);`);
  await expect(crash).rejects.toMatchObject({ signal: "SIGKILL" });
  expect(readFileSync(path)).toEqual(seed);
});

test("the copies from import and require share the global generator, and turns on a file", async () => {
  const output = await runModule(`
    import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    const [pure, node] = await Promise.all([import("burst-rng/pure"), import("burst-rng/node")]);
    const [otherPure, otherNode] = [require("burst-rng/pure"), require("burst-rng/node")];
    pure.setStdGen(pure.mkStdGen(1));
    console.log(otherPure.getStdRandom(otherPure.genWord32), pure.getStdRandom(pure.genWord32));
    const path = ${JSON.stringify(join(scratch, "turns"))};
    await node.writeSeedFile(path, pure.mkStdGen(1));
    console.log(...(await Promise.all([node, otherNode].map((each) => each.withSeedFile(path, pure.genWord32)))));`);
  const [first, gen] = genWord32(mkStdGen(1));
  expect(output.split("\n")).toEqual(times(2, () => `${first} ${genWord32(gen)[0]}`));
});

posix("a state is saved to an absolute path after the working folder is deleted", async () => {
  const [folder, path] = ["gone", "state.json"].map((name) => JSON.stringify(join(scratch, name)));
  await runModule(`
    import { Random } from "burst-rng";
    import { saveStateFile } from "burst-rng/node";
    import { mkdirSync, rmdirSync } from "node:fs";
    mkdirSync(${folder}), process.chdir(${folder}), rmdirSync(${folder});
    await saveStateFile(${path}, new Random(1));`);
  expect(JSON.parse(readFileSync(JSON.parse(path)))).toEqual(new Random(1).getState());
});
