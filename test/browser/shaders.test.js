// The real shaders, under WebGPU and WebGL 2, beside the package's own values.

import { Random, Xoshiro128PlusPlus } from "burst-rng";
import { inSphere, normal } from "burst-rng/distributions";
import { coordinate, curve, domain, fastCurl, Noise, planar, product, sum } from "burst-rng/noise";
import { noiseSource, randomSource, seedWords } from "burst-rng/shader";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launch } from "../../scripts/browsers.js";
import { serve } from "../../scripts/serve.js";
import { reservedIn } from "../../src/shader/names.ts";
import { chooser } from "../support/calls.js";
import { expression } from "../support/expressions.js";
import { runShader } from "../support/gpu.js";
import { expectSameBits, extremes, times } from "../support/helpers.js";

let browser, server, page;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch("Chromium"), serve("test/browser")]);
  page = await browser.newPage();
  // WebGPU needs a secure context, and any page from the loopback interface is one.
  await page.goto(`${server.url}shaders.test.js`);
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

const SPELLINGS = {
  wgsl: {
    run: (body) => `fn run(x: vec4u) -> vec4u { ${body} }`,
    start: (call) => `var s = ${call};`,
    state: "&s",
    words: "vec4u",
    uint: "u32",
    bits: "bitcast<u32>",
    bits3: "bitcast<vec3u>",
    floats: "bitcast<vec4f>",
  },
  glsl: {
    run: (body) => `uvec4 run(uvec4 x) { ${body} }`,
    start: (call) => `uvec4 s = ${call};`,
    state: "s",
    words: "uvec4",
    uint: "uint",
    bits: "floatBitsToUint",
    bits3: "floatBitsToUint",
    floats: "uintBitsToFloat",
  },
};
const COUNT = 65_536;
const worstGap = (a, b) => extremes(a.map((x, i) => Math.abs(x - b[i]))).max;

describe.each(Object.entries(SPELLINGS))(
  "%s",
  (language, { run, start, state, words, uint, bits, bits3, floats }) => {
    /** Runs four draws for each index, in the shader and here. */
    async function both(
      Type,
      draws,
      drawHere,
      { indexOf = (i) => BigInt(i), from = "rng_fromIndex(x.x, x.zw)" } = {},
    ) {
      const indices = times(COUNT, indexOf);
      const family = seedWords("level 3");
      const input = Uint32Array.from(
        indices.flatMap((id) => [Number(id & 0xffffffffn), Number(id >> 32n), ...family]),
      );
      const source =
        randomSource({ language }) + run(`${start(from)} return ${words}(${draws.join()});`);
      const expected = indices.flatMap((id) =>
        drawHere(Xoshiro128PlusPlus.createFromIndex(id, "level 3")),
      );
      return [new Type(await runShader(page, language, source, input)), Type.from(expected)];
    }
    const word = `rng_nextUInt(${state})`;
    const int = ([low, high]) => `${uint}(rng_nextInt(${state}, ${low}, ${high}))`;

    test("words and unit floats have the same bits", async () => {
      expectSameBits(
        ...(await both(
          Uint32Array,
          times(4, () => word),
          (rng) => rng.nextUInt4(),
        )),
      );
      expectSameBits(
        ...(await both(
          Float32Array,
          times(4, () => `${bits}(rng_nextFloat(${state}))`),
          (rng) => rng.nextFloat4(),
        )),
      );
    });

    test("so have bounded integers, and the streams of 64-bit ids", async () => {
      const ranges = [
        [1, 7],
        [-5, 1e9],
        [1 - 2 ** 31, 2 ** 31 - 1],
        [-9, -8],
      ];
      const ids = {
        indexOf: (i) => BigInt.asUintN(64, BigInt(-i) * 0x12345678912345n),
        from: "rng_fromId(x.xy, x.zw)",
      };
      expectSameBits(
        ...(await both(
          Int32Array,
          ranges.map(int),
          (rng) => ranges.map((range) => rng.nextInt(...range)),
          ids,
        )),
      );
    });

    test("float ranges are near, and stay below their end", async () => {
      const ranges = [
        [-1, 2.5],
        [0.25, 0.5],
        [1, 1 + 2 ** -22],
        [-1 - 2 ** -22, -1],
      ];
      const draws = ranges.map(
        (range) => `${bits}(rng_nextFloatIn(${state}, ${range.map((x) => x.toFixed(9))}))`,
      );
      const [actual, expected] = await both(Float32Array, draws, (rng) =>
        ranges.map((range) => rng.nextFloat(...range)),
      );
      expect(worstGap(actual, expected)).toBeLessThan(1e-5);
      expect(actual.every((x, i) => x >= ranges[i % 4][0] && x < ranges[i % 4][1])).toBe(true);
    });

    test("a normal and a point in a sphere are near", async () => {
      const [bell, ball] = [normal(), inSphere()];
      const here = (rng) => [
        ...rng.fill(new Float32Array(1), bell),
        ...rng.fill(new Float32Array(3), ball),
      ];
      const draws = [`${bits}(rng_normal(${state}))`, `${bits3}(rng_inSphere(${state}))`];
      expect(worstGap(...(await both(Float32Array, draws, here)))).toBeLessThan(1e-5);
    });

    /**
     * Puts up to four fields in one shader, with a random source, and compares each with
     * `fillPoints`.
     */
    async function expectNear(fields, dimensions, seed) {
      const points = new Random(seed)
        .fill(new Float32Array(4 * 1024), -1, 1)
        .map((x, i) => x * 10 ** (((i >> 2) % 10) - 2));
      points.fill(0, 0, 4);
      const sources = fields.map((field, i) =>
        noiseSource(field, { language, dimensions, name: i ? `field${i}` : "rng" }),
      );
      const calls = times(
        4,
        (i) =>
          `${bits}(${i % fields.length ? `field${i % fields.length}` : "rng"}(${floats}(x).${"xyz".slice(0, dimensions)}))`,
      );
      const source =
        randomSource({ language }) + sources.join("") + run(`return ${words}(${calls});`);
      const actual = new Float32Array(await runShader(page, language, source, points));
      fields.forEach((field, i) => {
        const expected = field.fillPoints(
          new Float32Array(1024),
          points.filter((_, at) => at % 4 < dimensions),
          dimensions,
        );
        const scale = Math.max(1, ...expected.map(Math.abs));
        expect(
          worstGap(
            actual.filter((_, at) => at % 4 === i),
            expected,
          ) / scale,
          JSON.stringify(field),
        ).toBeLessThan(1e-5);
      });
    }
    const layer = ({ int, any }) => ({
      frequency: any(0.001, 0.01, 0.3, 1) * (1 + int(99) / 99),
      octaves: 1 + int(6),
      fractal: any("fbm", "ridged", "billow"),
      lacunarity: 1.5 + int(99) / 99,
      gain: 0.2 + int(99) / 140,
    });

    test.each(times(6, (i) => [2 + (i % 2), i + 1]))(
      "%dD noise is near out to 10^7, seed %d",
      async (dimensions, seed) => {
        const c = chooser(seed);
        const plain = [
          layer(c),
          { ...layer(c), octaves: 16, frequency: 0.001, lacunarity: 1.9 },
        ].map((options) => new Noise({ seed, ...options }));
        await expectNear(
          [...plain, expression(c, layer).field, expression(c, layer).field],
          dimensions,
          seed,
        );
      },
    );

    test("octaves past 2^31 cells, planar and coordinate are near too", async () => {
      const [fine, hills] = [
        new Noise({ seed: 1, frequency: 900, octaves: 3 }),
        new Noise({ seed: 2, octaves: 2 }),
      ];
      const map = { scale: [0.5, -2, 1], offset: [9, 0, -70] };
      const ground = domain(
        sum(planar(domain(hills, map), "zx"), product(coordinate("y"), 1e-7), hills),
        map,
      );
      await expectNear([fine, planar(fine), ground, coordinate("z")], 3, 1);
    });

    test("22 layers of 16 octaves need no array", async () => {
      const field = sum(...times(22, (seed) => new Noise({ seed, frequency: 1e-4, octaves: 16 })));
      expect(noiseSource(field, { language, dimensions: 3 })).not.toMatch(/array<|\w\[\d+\] =/);
    });

    /** A crease, where a fold or a minimum changes sides, may catch a few of the 1,024 points. */
    async function expectVectorsNear(field, n) {
      const points = new Random(n)
        .fill(new Float32Array(4 * 1024), -1, 1)
        .map((x, i) => x * 10 ** (((i >> 2) % 10) - 2));
      const call = `${bits3}(flow(${floats}(x).${"xyz".slice(0, n)}).xy${n === 3 ? "z" : "y"})`;
      const source =
        noiseSource(field, { language, dimensions: n, name: "flow" }) +
        run(`return ${words}(${call}, 0u);`);
      const own = (all) => all.filter((_, at) => at % 4 < n);
      const actual = own(new Float32Array(await runShader(page, language, source, points)));
      const expected = field.fillPoints(new Float32Array(1024 * n), own(points), n);
      const greatest = Math.max(...expected.map(Math.abs));
      expect(
        actual.filter((x, i) => !(Math.abs(x - expected[i]) <= 1e-4 * greatest)).length,
      ).toBeLessThanOrEqual(n);
    }

    test.each([2, 3, 2, 3].map((n, i) => [n, i + 1]))(
      "%dD gradients and curls are near, seed %d",
      async (n, seed) => {
        const c = chooser(seed);
        const { field } = expression(c, (c) => ({ ...layer(c), octaves: 1 + c.int(3) }));
        const wind = new Noise({
          seed,
          ...layer(c),
          fractal: "fbm",
          frequency: seed > 2 ? 40 : 0.05,
        });
        const ground = n === 3 ? sum(planar(field, "zy"), coordinate("x")) : wind;
        for (const each of [field.gradient, field.curl, fastCurl(wind), ground.gradient])
          await expectVectorsNear(each, n);
      },
    );

    test("no name that is refused would have compiled", async () => {
      const compiles = (name) =>
        runShader(
          page,
          language,
          run("return x;").replace("run", name) + run("return x;"),
          new Uint32Array(256),
        ).then(
          () => name,
          () => [],
        );
      const accepted = [];
      for (const name of ["harmless", ...reservedIn(language)]) accepted.push(await compiles(name));
      expect(accepted.flat(), accepted.flat().join()).toEqual(["harmless"]);
    });

    test("a curve may have a step or one point, and a field need have no layer", async () => {
      const noise = new Noise({ seed: 1 });
      await expectNear(
        [
          curve(noise, [
            [0, -1],
            [0, 1],
            [0.5, 2],
          ]),
          curve(noise, [[0, 3]]),
          sum(1, 2),
        ],
        2,
        1,
      );
    });
  },
);
