// What the browser tests call. Loading it uses no generator.

import { init, Pcg32, Random } from "burst-rng";
import coreUrl from "burst-rng/core.wasm?url";
import { normal } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { createPool, SharedRandom } from "burst-rng/parallel";
import { mkStdGen, uniformShuffleList } from "burst-rng/pure";
import { digests } from "../../support/frozen.js";

const shared = (length) => new Float32Array(new SharedArrayBuffer(4 * length));
const same = (a, b) => a.every((x, i) => x === b[i]);

function attempt(act) {
  try {
    return act();
  } catch (error) {
    return error.message;
  }
}

globalThis.app = {
  digests,
  firstUse: () => [
    attempt(() => new Random(42).nextFloat()),
    attempt(() => new Noise({ seed: 42 }).at(1, 2)),
    attempt(() => uniformShuffleList("ELVIS", mkStdGen(252))[0]),
  ],
  sharedWork: () => [attempt(createPool), attempt(() => new SharedRandom(42).nextFloat())],

  async precompiled() {
    const module = await WebAssembly.compileStreaming(fetch(coreUrl));
    const construct = () => {
      throw new Error("compiled again");
    };
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct });
    WebAssembly.compile = construct;
    await init(module);
    return new Random(42).nextFloat();
  },

  /** Whether each of three overlapping jobs, and each end state, equals the serial one. */
  async pool(workers) {
    const pool = createPool({ workers });
    const [length, grid] = [1_000_003, { width: 700, height: 500 }];
    const [a, b, noise] = [new Random(1), new Pcg32(1), new Noise({ seed: 1, octaves: 2 })];
    const [serialA, serialB] = [a.clone(), b.clone()];
    const [normals, floats, heights] = await Promise.all([
      pool.fill(a, shared(length), normal()),
      pool.fill(b, shared(length), -1, 1),
      pool.fillGrid(noise, shared(350_000), grid),
    ]);
    await pool.close();
    return [
      same(normals, serialA.fill(new Float32Array(length), normal())),
      same(floats, serialB.fill(new Float32Array(length), -1, 1)),
      same(heights, noise.fillGrid(new Float32Array(350_000), grid)),
      JSON.stringify([a, b]) === JSON.stringify([serialA, serialB]),
    ];
  },
};
