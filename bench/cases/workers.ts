import { type Distribution, Random } from "burst-rng";
import { gamma, normal } from "burst-rng/distributions";
import { createPool } from "burst-rng/parallel";
import type { Contest, Group, Targets } from "../measure.js";
import { COUNT } from "../rivals.js";

const shared = (length: number, offset = 0): Float32Array =>
  new Float32Array(new SharedArrayBuffer(4 * (length + offset)), 4 * offset);

function onTwo(array: Float32Array, distribution: Distribution, targets: Targets): Contest {
  const [rng, pool] = [new Random(1), createPool({ workers: 2 })];
  return {
    count: array.length,
    method: "pool",
    ours: async () => pool.fill(rng, array, distribution),
    rivals: [{ name: "one thread", run: () => rng.fill(array, distribution), ...targets }],
    close: () => pool.close(),
  };
}

function withProgress(array: Float32Array): Contest {
  const [rng, pool] = [new Random(1), createPool({ workers: 2 })];
  return {
    count: array.length,
    ours: () => pool.fill(rng, array, gamma(2), { onProgress() {} }),
    rivals: [{ name: "without", run: () => pool.fill(rng, array, gamma(2)) }],
    close: () => pool.close(),
  };
}

export const workers: Group = {
  "2^24 shared normals, 2 workers": () =>
    onTwo(shared(2 ** 24), normal(), { floor: 1.7, aim: 1.9 }),
  "2^23 ordinary gammas, 2 workers": () =>
    onTwo(new Float32Array(2 ** 23), gamma(2), { floor: 1.4 }),
  "2^23 gammas with onProgress": () => withProgress(shared(2 ** 23)),
  "1,000 gammas with onProgress": () => withProgress(shared(1000)),
  "Pool fills of 1,000"(
    rng = new Random(1),
    pool = createPool({ workers: 2 }),
    array = shared(1000),
  ) {
    async function ours(): Promise<void> {
      for (let i = 0; i < 100; i++) await pool.fill(rng, array);
    }
    async function run(): Promise<void> {
      for (let i = 0; i < 100; i++) await rng.fill(array);
    }
    return {
      count: 100 * array.length,
      ours,
      rivals: [{ name: "rng.fill, awaited", run }],
      close: () => pool.close(),
    };
  },
  "Shared view at an odd offset"(
    rng = new Random(1),
    view = shared(COUNT, 1),
    plain = new Float32Array(COUNT),
  ) {
    const rivals = [{ name: "a plain array", run: () => rng.fill(plain), floor: 0.67 }];
    return { count: COUNT, ours: () => rng.fill(view), rivals };
  },
};
