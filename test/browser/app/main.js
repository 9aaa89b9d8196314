// What the browser tests call. Loading it uses no generator.

import { init, Random } from "burst-rng";
import coreUrl from "burst-rng/core.wasm?url";
import { Emitter, fillEach, inDisc, inSphere, normal, uniform } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { SharedRandom } from "burst-rng/parallel";
import { mkStdGen, uniformShuffleList } from "burst-rng/pure";
import { digests } from "../../support/frozen.js";
import { pooled } from "../../support/pooled.js";

function attempt(act) {
  try {
    return act();
  } catch (error) {
    return error.message;
  }
}

const warnings = [];
console.warn = (text) => warnings.push(text);

globalThis.app = {
  warnings: () => warnings,
  digests: () => digests(),
  firstUse: () => [
    attempt(() => new Random(42).nextFloat()),
    attempt(() => new Noise({ seed: 42 }).at(1, 2)),
    attempt(() => uniformShuffleList("ELVIS", mkStdGen(252))[0]),
  ],
  sharedRandom: () => attempt(() => new SharedRandom(42).nextFloat()),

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

  pool: (workers) => pooled(workers, globalThis.SharedArrayBuffer),

  poolInWasmMemory: () =>
    pooled(2, function (bytes) {
      return new WebAssembly.Memory({ initial: 1 + (bytes >> 16), maximum: 99, shared: true })
        .buffer;
    }),
  /** The greatest gap from the DOM's own arithmetic, for points in 2D and in 3D. */
  domMatrix() {
    const [flat, turned] = [
      new DOMMatrix([1, 2, 3, 4, 5, 6]),
      new DOMMatrix().rotate(10, 20, 30).translate(1, 2, 3),
    ];
    return [flat, turned].flatMap((matrix) =>
      [inDisc({ center: new DOMPoint(1, 2) }), inSphere()].map((shape) => {
        const fill = (options) =>
          new Random(1).fill(new Float64Array(shape.dimensions), shape, options);
        const { x, y, z } = matrix.transformPoint(new DOMPoint(...fill()));
        return Math.max(...fill({ matrix }).map((ours, i) => Math.abs(ours - [x, y, z][i])));
      }),
    );
  },
  float16() {
    const [rng, { Float16Array }] = [new Random(1), globalThis];
    const values = [[], [1, 1 + 2 ** -9], [normal()]].map((args) =>
      rng.fill(new Float16Array(1e5), ...args),
    );
    const order = (Type) => [...new Random(1).shuffle(Type.of(1, 2, 3, 4, 5, 6))];
    const [emitted, untouched, matrix] = [
      new Float16Array(60),
      new Float16Array(3),
      [9, 2, 3, 1e5, 5, 6],
    ];
    new Emitter(new Random(1), emitted, inDisc()).emit(30, { matrix });
    return {
      emitted: [[...emitted], [...new Random(1).split().fill(emitted, inDisc(), { matrix })]],
      refused: [attempt(() => fillEach(rng, untouched, uniform, 0, [1, 1, 70_000])), ...untouched],
      ranges: values.slice(0, 2).map((array) => [array.sort()[0], array.at(-1)]),
      variance: values[2].reduce((sum, x) => sum + x * x, 0) / 1e5,
      orders: [order(Float16Array), order(Array)],
    };
  },
};
