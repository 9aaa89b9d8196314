// What needs no GPU. browser/shaders.test.js runs the shaders.

import { Random } from "burst-rng";
import { coarse, Noise, planar, sum } from "burst-rng/noise";
import { noiseSource, randomSource, seedWords } from "burst-rng/shader";
import { expect, test } from "vitest";
import { cases } from "../support/cases.js";

const noise = new Noise({ seed: 1 });
const language = "wgsl";

cases([
  [new Noise({ type: "perlin" }), 'type: "perlin"'],
  [sum(noise, new Noise({ period: 64 })), "with period"],
  [new Noise({ warp: { amplitude: 1 } }), "with warp"],
  [coarse(noise, 4), "cannot take coarse()"],
  [planar(noise), "planar() needs 3D points"],
  [{}, "field must be"],
  [undefined, "field must be"],
])("a field that a shader lacks is refused by name", (field, message) => {
  expect(() => noiseSource(field, { language })).toThrow(message);
});

test.each([
  "",
  "a b",
  "1a",
  "a__b",
  "a_",
  "x(){}",
  "é",
  "a\n",
  "float",
  "gl_a",
  "min",
  7,
  "a".repeat(65),
])("%j is no identifier", (name) => {
  expect(() => noiseSource(noise, { language, name })).toThrow("name must be an identifier");
  expect(() => randomSource({ language, prefix: name })).toThrow("prefix must be an identifier");
});

test("the language and the dimensions are checked", () => {
  expect(() => randomSource({})).toThrow("language must be one of wgsl, glsl");
  expect(() => noiseSource(noise, { language, dimensions: 4 })).toThrow("dimensions must be");
});

test("every name starts with the caller's, and no other text of the caller's appears", () => {
  const source =
    noiseSource(new Noise({ seed: "secret" }), { language, name: "hills" }) +
    randomSource({ language, prefix: "hills" });
  const names = [...source.matchAll(/^(?:fn|const) (\w+)/gm)].map(([, name]) => name);
  expect(names.filter((name) => !name.startsWith("hills_"))).toEqual(["hills"]);
  expect(new Set(names).size).toBe(names.length);
  expect(source).not.toMatch(/secret|\$/);
});

test.each([7, -1, 0.5, 2n ** 70n, "level 3"])("seedWords(%s) holds the seed's 64 bits", (seed) => {
  expect(new BigUint64Array(seedWords(seed).buffer)[0]).toBe(new Random(seed).seed);
});

test("a name is refused by its own language's list, and a prefix by neither", () => {
  const accepts = (language) => (name) => {
    try {
      return noiseSource(noise, { language, name }).includes(name);
    } catch {
      return false;
    }
  };
  const names = ["filter", "target", "type", "input", "distance", "sampler2D"];
  expect(names.filter(accepts("wgsl"))).toEqual(["input", "distance", "sampler2D"]);
  expect(names.filter(accepts("glsl"))).toEqual(["target", "type"]);
  expect(randomSource({ language, prefix: "filter" })).toContain("filter_nextUInt");
});

test("every GLSL declaration has highp, and setPrecision: false leaves out only the defaults", () => {
  for (const make of [randomSource, (options) => noiseSource(sum(noise, 1).curl, options)]) {
    const [whole, bare] = [undefined, false].map((setPrecision) =>
      make({ language: "glsl", setPrecision }),
    );
    expect(whole).toBe(`precision highp float;\nprecision highp int;\n${bare}`);
    expect(
      bare.replace(/\/\/.*/g, "").match(/(?<!highp )\b(float|u?int|[iu]?vec\d) [a-z].*/gi),
    ).toBeNull();
  }
});
