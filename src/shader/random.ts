// `Xoshiro128PlusPlus.createFromIndex`, and its draws, as shader source. docs/streams.md has the
// formulas.

import * as fit from "../../assembly/abi/normal.js";
import { checkOptions } from "../base/check.js";
import { type SeedLike, seedBits } from "../base/seed.js";
import { float, type SourceOptions, polynomial, spell, words } from "./language.js";
import { checkIdentifier } from "./names.js";
import { halvesOf, wideIntegers } from "./wide.js";

/** What `randomSource` takes. */
export interface RandomSourceOptions extends SourceOptions {
  /** Every name that the source defines starts with this and an underscore. "rng" by default. */
  prefix?: string;
}

/** SplitMix64's increment and its two multipliers. */
const [GAMMA, FIRST_FACTOR, SECOND_FACTOR] = [
  0x9e3779b97f4a7c15n,
  0xbf58476d1ce4e5b9n,
  0x94d049bb133111ebn,
].map((x) => words(halvesOf(x)));

const SEEDING = `
fn $mul64(a: vec2u, b: vec2u) -> vec2u {
  return $mulWide(a.x, b.x) + vec2u(0u, a.x * b.y + a.y * b.x);
}

fn $xorShift(z: vec2u, by: u32) -> vec2u {
  return z ^ vec2u((z.x >> by) | (z.y << (32u - by)), z.y >> by);
}

fn $mix(z: vec2u) -> vec2u {
  let first: vec2u = $mul64($xorShift(z, 30u), ${FIRST_FACTOR});
  return $xorShift($mul64($xorShift(first, 27u), ${SECOND_FACTOR}), 31u);
}

fn $fromId(id: vec2u, family: vec2u) -> vec4u {
  let gamma: vec2u = ${GAMMA};
  let first: vec2u = $add64($mix($mix($add64(family, gamma)) ^ id), gamma);
  return vec4u($mix(first), $mix($add64(first, gamma)));
}

fn $fromIndex(index: u32, family: vec2u) -> vec4u {
  return $fromId(vec2u(index, 0u), family);
}
`;

const STATE = "state: ptr<function, vec4u>";

/** Blackman and Vigna's xoshiro128++, and the uniform draws. */
const UNIFORMS = `
fn $rotate(x: u32, by: u32) -> u32 {
  return (x << by) | (x >> (32u - by));
}

fn $nextUInt(${STATE}) -> u32 {
  let s: vec4u = (*state);
  (*state) = vec4u(s.x ^ s.w ^ s.y, s.y ^ s.z ^ s.x, s.z ^ s.x ^ (s.y << 9u), $rotate(s.w ^ s.y, 11u));
  return $rotate(s.x + s.w, 7u) + s.x;
}

fn $nextFloat(${STATE}) -> f32 {
  return f32($nextUInt(state) >> 9u) * ${float(2 ** -23)};
}

fn $nextInt(${STATE}, low: i32, high: i32) -> i32 {
  let span: u32 = u32(high) - u32(low);
  let carried: u32 = $mulWide($nextUInt(state), span).y;
  return i32(u32(low) + $add64($mulWide($nextUInt(state), span), vec2u(carried, 0u)).y);
}

fn $nextFloatIn(${STATE}, low: f32, high: f32) -> f32 {
  let x: f32 = $nextFloat(state) * (high - low) + low;
  if (x < high || low >= high) { return x; }
  // Rounding reached the end, so step back to the float before it.
  if (high > 0.0) { return bitcast<f32>(bitcast<u32>(high) - 1u); }
  return bitcast<f32>(bitcast<u32>(max(-high, ${float(2 ** -126)})) + 0x80000001u);
}
`;

const { BODY_0, BODY_1, BODY_2, BODY_3, BODY_4, BODY_5, BODY_6, BODY_7 } = fit;
const { TAIL_0, TAIL_1, TAIL_2, TAIL_3, TAIL_4, TAIL_5, TAIL_6, TAIL_7 } = fit;
/** The Taylor series of sin(x) / x in x squared. A shader's own `sin` may be off by 2^-11. */
const SINE = [1, -6, 120, -5040, 362880, -39916800, 6227020800].map((factorial) => 1 / factorial);

/** The methods of assembly/samplers/normal-float.ts and vectors.ts. */
const SHAPES = `
fn $normal(${STATE}) -> f32 {
  let bits: u32 = $nextUInt(state);
  let p: f32 = (f32(bits & 0x7fffffffu) + 0.5) * ${float(2 ** -31)};
  let w: f32 = -log(p * (2.0 - p));
  var t: f32 = w - 2.5;
  var ratio: f32 = ${polynomial("t", [BODY_0, BODY_1, BODY_2, BODY_3, BODY_4, BODY_5, BODY_6, BODY_7])};
  if (w > 5.0) {
    t = sqrt(w) - 3.5;
    ratio = ${polynomial("t", [TAIL_0, TAIL_1, TAIL_2, TAIL_3, TAIL_4, TAIL_5, TAIL_6, TAIL_7])};
  }
  return (1.0 - p) * ratio * (1.0 - 2.0 * f32(bits >> 31u));
}

fn $sinTurns(turns: f32) -> f32 {
  let near: f32 = turns - floor(turns + 0.5);
  let x: f32 = sign(near) * min(abs(near), 0.5 - abs(near)) * ${float(2 * Math.PI)};
  let z: f32 = x * x;
  return x * (${polynomial("z", SINE)});
}

fn $inSphere(${STATE}) -> vec3f {
  let turns: f32 = $nextFloat(state);
  let depth: f32 = 2.0 * $nextFloat(state);
  var radius: f32 = 0.0;
  for (var i: i32 = 0; i < 3; i++) { radius = max(radius, $nextFloat(state)); }
  let ring: f32 = sqrt(depth * (2.0 - depth));
  let direction: vec3f = vec3f($sinTurns(turns + 0.25) * ring, $sinTurns(turns) * ring, 1.0 - depth);
  return direction * (radius * ${float(1 - 2 ** -21)});
}
`;

/**
 * Shader source for the streams of `Xoshiro128PlusPlus.createFromIndex`. docs/shaders.md lists what
 * it defines.
 * @example
 * const code = `${randomSource({ language: "wgsl" })}
 *   fn roll(i: u32, family: vec2u) -> i32 {
 *     var state = rng_fromIndex(i, family);
 *     return rng_nextInt(&state, 1, 7);
 *   }`;
 */
export function randomSource(options: RandomSourceOptions): string {
  const { prefix = "rng" } = checkOptions("options", options, [
    "language",
    "prefix",
    "setPrecision",
  ]);
  const text = wideIntegers("$") + SEEDING + UNIFORMS + SHAPES;
  return spell(text, options, checkIdentifier("prefix", prefix));
}

/** The two words, for a uniform, that stand in a shader for the `family` of `createFromIndex`. */
export function seedWords(seed: SeedLike): Uint32Array {
  const { low, high } = seedBits("seed", seed);
  return Uint32Array.of(low, high);
}
