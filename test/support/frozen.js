// Digests of the package's outputs, for comparison with fixtures/frozen.json. Browsers run this
// too.

import * as api from "burst-rng";
import { defaultRng, UnityRandom } from "burst-rng/compat";
import * as distributions from "burst-rng/distributions";
import * as fields from "burst-rng/noise";
import * as P from "burst-rng/pure";
import {
  CELLULAR_OPTIONS,
  DISTRIBUTIONS,
  labelOf,
  NOISE_OPTIONS,
  NOISE_TYPES,
} from "./catalogue.js";

const { Noise, PoissonDisk } = fields;
/** The numbers in 300 results of a function. A bigint counts as its two halves. */
const collect = (draw) =>
  Float64Array.from(
    Array.from({ length: 300 }, (_, i) => draw(i))
      .flat()
      .flatMap((x) => (typeof x === "bigint" ? [Number(x >> 32n), Number(x & 0xffffffffn)] : +x)),
  );

export function* outputs() {
  const rng = () => new api.Random(2026);
  for (const [name, Class] of Object.entries(api)) {
    if (!Class.createFromIndex) continue;
    yield [name, new Class(2026).fill(new Uint32Array(20_000))];
    yield [
      `${name} far on`,
      new Class("far")
        .split()
        .advance(2n ** 70n)
        .fill(new Uint32Array(9)),
    ];
  }
  const lists = [[7], [2026, "loot", -3, 4], [0.5, 2n ** 70n]];
  yield ["lists as seeds", BigUint64Array.from(lists, (list) => new api.Random(list).seed)];
  yield ["shuffle", rng().shuffle(Int32Array.from({ length: 9000 }, (_, i) => i))];
  yield ["sample", Float64Array.from([...rng().sample(1000, 99), ...rng().sample(2 ** 50, 99)])];
  yield ["pick", Int32Array.from({ length: 99 }, (_, i) => rng().advance(i).pick([1, 2, 3, 4, 5]))];
  for (const Type of [Float32Array, Float64Array]) {
    yield [`range ${Type.name}`, rng().fill(new Type(9000), -0.1, 7.3)];
    for (const [name, args] of DISTRIBUTIONS) {
      const made = distributions[name](...args);
      const values = rng().fill(new Type(60_000 - (60_000 % made.dimensions)), made);
      yield [`${labelOf(name, args)} ${Type.name}`, values];
    }
  }
  for (const type of NOISE_TYPES) {
    for (const more of [
      {},
      { octaves: 4 },
      { octaves: 3, fractal: "ridged", lacunarity: 2.3, gain: 0.6 },
    ]) {
      const noise = new Noise({ seed: 2026, type, frequency: 0.13, ...more });
      for (const depth of [undefined, 3]) {
        const grid = { width: 50, height: 40, depth, x: -20.5, y: 1e6 };
        const values = noise.fillGrid(new Float32Array(2000 * (depth ?? 1)), grid);
        yield [`${type} ${depth ? 3 : 2}D ${JSON.stringify(more)}`, values];
      }
    }
  }
  yield* recordsAndCompat(rng);
  yield* noiseOptions();
  yield* scalars(rng);
  yield* noiseSamples();
  yield* pureLayer();
  yield* emitters(rng);
  yield* worlds();
  yield* eachElement(rng);
}

function* recordsAndCompat(rng) {
  const { colorHsv, inSphere, poisson, record, uniform, weighted } = distributions;
  const spark = record({
    position: inSphere(),
    color: colorHsv(),
    life: uniform(1, 3),
    kind: poisson(2),
  });
  yield ["record", rng().fill(new Float32Array(9000), spark)];
  yield ["byte colours", rng().fill(new Uint8Array(9000), colorHsv())];
  yield ["fillFromIndex", api.Random.fillFromIndex(new Float32Array(9000), 3000, 2026)];
  const odds = weighted(Array.from({ length: 500 }, (_, i) => i % 7));
  yield ["weighted sample", Int32Array.from(rng().sample(500, 300, odds))];
  yield ["defaultRng normals", defaultRng(2026).standardNormal(60_000)];
  const unity = new UnityRandom(2026);
  yield [
    "Unity directions",
    Float64Array.from({ length: 999 }, () => unity.nextDouble3Direction()[0]),
  ];
}

function* noiseOptions() {
  const flat = { width: 30, height: 20, x: -20.5, y: 1e5 };
  for (const type of NOISE_TYPES) {
    for (const more of [{}, ...NOISE_OPTIONS, ...(type === "cellular" ? CELLULAR_OPTIONS : [])]) {
      const noise = new Noise({ seed: 2026, type, frequency: 0.13, ...more });
      const name = `${type} ${JSON.stringify(more)}`;
      for (const [i, grid] of [flat, { ...flat, z: 3 }, { ...flat, z: 3, w: -7 }].entries()) {
        yield [`${name} in ${i + 2}D`, noise.fillGrid(new Float32Array(600), grid)];
        if (type === "cellular" || i === 2) continue;
        yield [
          `${name} curl in ${i + 2}D`,
          noise.curl.fillGrid(new Float32Array(600 * (i + 2)), grid),
        ];
      }
    }
  }
  yield [
    "PoissonDisk",
    new PoissonDisk({ seed: 2026, radius: 2 }).pointsIn({ x: -50, width: 300, height: 90 }),
  ];
}

function* scalars(rng) {
  const ranges = {
    Bool: [[], [0.05]],
    Int: [[], [6], [-5, 1e9], [2 ** 45]],
    UInt: [[], [7, 4e9]],
    Float: [[], [-0.1, 7.3], [0, 1e-42], [-3e38, 3e38]],
    Double: [[], [-0.1, 7.3], [0, 1e-320], [-1e308, 1e308]],
    Long: [[], [-5, 1e15]],
    ULong: [[], [1e19]],
  };
  for (const [type, all] of Object.entries(ranges)) {
    for (const size of type.endsWith("Long") ? [""] : ["", 2, 3, 4]) {
      const own = rng();
      const draw = () => all.flatMap((args) => own[`next${type}${size}`](...args));
      yield [`next${type}${size}`, collect(draw)];
    }
  }
  yield ["subnormal Float32 range", rng().fill(new Float32Array(999), -1e-43, 1e-42)];
  yield ["subnormal Float64 range", rng().fill(new Float64Array(999), -1e-321, 1e-320)];
  const { gamma, inSphere, normal, poisson } = distributions;
  const [own, all] = [rng(), [normal(), gamma(0.3), poisson(1000), inSphere()]];
  yield ["next", collect((i) => own.next(all[i % 4]))];
}

function* noiseSamples() {
  for (const type of NOISE_TYPES) {
    const noise = new Noise({ seed: 2026, type, frequency: 0.13, octaves: 3 });
    const at = (i) => [noise.at(i, -i / 7), noise.at(i, 1e6, i / 3), noise.at(1, 2, i, -i)];
    yield [`${type} at`, collect(at)];
    if (type === "cellular") continue;
    const { gradient } = noise;
    yield [`${type} gradient`, collect((i) => gradient.at(i, i / 7).concat(gradient.at(1, i, 2)))];
  }
  const short = new Noise({ seed: 2026, type: "value", period: 128 });
  yield ["value noise with a short period", collect((i) => short.at(i, i / 3))];
}

function* pureLayer() {
  let gen = P.mkStdGen(2026);
  const step = (draw) => () => {
    const [value, next] = draw(gen);
    gen = next;
    return value;
  };
  for (const name of ["Bool", "Int8", "Word32", "Int", "Word64"]) {
    yield [`pure ${name}`, collect(step((g) => P.uniform(P[name], g)))];
  }
  for (const [name, range] of [
    ["Int32", [-9, 1e9]],
    ["Float", [-1, 7]],
    ["Double", [0, 1e-320]],
  ]) {
    yield [`pure ${name} range`, collect(step((g) => P.uniformR(P[name], range, g)))];
  }
  yield ["pure shuffle", collect(step((g) => P.uniformShuffleList([1, 2, 3, 4, 5], g)))];
}

function* emitters(rng) {
  const { inCone, onSphere, record, uniform } = distributions;
  const spark = record({
    place: onSphere({ normal: true }),
    heading: inCone({ angle: 1 }),
    life: uniform(),
  });
  const matrix = [0.3, 2, -1, 0, 1.1, 0.2, 0.7, 0, -0.4, 0.9, 3, 0, 5, -6, 0.1, 1];
  const indices = Array.from({ length: 700 }, (_, i) => (i * i) % 500);
  for (const Type of [Float32Array, Float64Array]) {
    const options = { indices, matrix, points: ["place"], directions: ["heading"] };
    yield [`emitter ${Type.name}`, rng().fill(new Type(5000), spark, options)];
  }
  yield ["ring", rng().fill(new Int16Array(999), -9, 9, { start: 900, count: 500 })];
}

function* worlds() {
  const { curve, domain, maximum, minimum, mix, product, sum } = fields;
  const [a, b] = [1, 2].map((seed) => new Noise({ seed, frequency: 0.13, octaves: 2 }));
  const mask = curve(
    a,
    [
      [-0.2, 0],
      [0.3, 1],
    ],
    { smooth: true },
  );
  const moved = domain(b, { scale: [1, 2, 0.3], offset: [0, 40, 1] });
  const terraces = curve(b, [
    [-1, 0],
    [0, 0.1],
    [0, 3],
    [0.7, 4],
  ]);
  const height = mix(minimum(product(b, 6), terraces), maximum(sum(moved, a, 0.1), -0.3), mask);
  const grid = { width: 30, height: 20, x: -20.5, y: 1e5 };
  yield ["composed", height.fillGrid(new Float32Array(600), grid)];
  yield ["composed gradient", height.gradient.fillGrid(new Float32Array(1200), grid)];
  yield ["composed curl", height.curl.fillGrid(new Float32Array(1800), { ...grid, z: 3 })];
  for (const Type of [Float32Array, Float64Array]) {
    const positions = Type.from({ length: 900 }, (_, i) => i / 7);
    yield [`advect ${Type.name}`, a.curl.advect(positions, 3, { step: 0.3, offset: [0, 0.1, 0] })];
  }
  const trees = new PoissonDisk({ seed: 2026, radius: 2, density: mask });
  const points = trees.pointsIn({ x: -50, width: 100, height: 90 });
  yield ["PoissonDisk with a density", points];
  yield ["PoissonDisk ids", trees.idsOf(points)];
}

function* eachElement(rng) {
  const { beta, binomial, fillEach, gamma, normal, poisson } = distributions;
  const rising = Float64Array.from({ length: 2000 }, (_, i) => 0.05 + i / 40);
  const all = {
    poisson: [poisson, rising],
    gamma: [gamma, rising, 2],
    normal: [normal, 1, rising],
    beta: [beta, rising, 0.5],
    binomial: [binomial, rising.map(Math.ceil), 0.4],
  };
  for (const [name, args] of Object.entries(all)) {
    yield [`fillEach ${name}`, fillEach(rng(), new Float64Array(2000), ...args)];
  }
}

export async function digests(named = outputs(), subtle = crypto.subtle) {
  const all = {};
  for (const [name, values] of named) {
    const hash = new DataView(await subtle.digest("SHA-256", values));
    all[name] = `${values[0]} ${hash.getBigUint64(0).toString(16)}`;
  }
  return all;
}
