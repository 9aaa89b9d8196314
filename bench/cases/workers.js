import { Random } from "burst-rng";
import { normal } from "burst-rng/distributions";
import { createPool } from "burst-rng/parallel";
import { COUNT } from "../rivals.js";

const rng = new Random(1);
const bell = normal(0, 1);

const shared = (length, offset = 0) =>
  new Float32Array(new SharedArrayBuffer(4 * (length + offset)), 4 * offset);

export const workers = {
  "2^24 normals on 2 workers"(pool = createPool({ workers: 2 })) {
    const array = shared(2 ** 24);
    return {
      count: array.length,
      ours: async () => pool.fill(rng, array, bell),
      rivals: [{ name: "one thread", run: () => rng.fill(array, bell), reach: 1.7, aim: 1.9 }],
      close: () => pool.close(),
    };
  },
  "Pool fills of 1,000"(pool = createPool({ workers: 2 })) {
    const array = shared(1000);
    return {
      count: 100 * array.length,
      async ours() {
        for (let i = 0; i < 100; i++) await pool.fill(rng, array);
      },
      rivals: [
        {
          name: "rng.fill",
          run() {
            for (let i = 0; i < 100; i++) rng.fill(array);
          },
          reach: 0.8,
        },
        {
          name: "rng.fill, awaited",
          async run() {
            for (let i = 0; i < 100; i++) await rng.fill(array);
          },
        },
      ],
      close: () => pool.close(),
    };
  },
  "Shared view at an odd offset"(view = shared(COUNT, 1), plain = new Float32Array(COUNT)) {
    const rivals = [{ name: "a plain array", run: () => rng.fill(plain), reach: 0.67 }];
    return { count: COUNT, ours: () => rng.fill(view), rivals };
  },
};
