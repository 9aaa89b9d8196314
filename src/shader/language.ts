// The shaders are written once, in a plain subset of WGSL, and this file spells them in GLSL.
//
// The subset gives every declaration its type, and has no `select`. In it, `$` stands for the
// prefix that keeps one source's names apart from another's.

import { choice, flag } from "../base/check.js";

/** WGSL, for WebGPU, or GLSL ES 3.0, for WebGL 2. */
export type Language = "wgsl" | "glsl";

/** Every declaration has a precision of its own, so that it holds whatever the shader's default is. */
const declare = (type: string, name: string): string =>
  `${type === "bool" ? "" : "highp "}${type} ${name}`;

const TO_GLSL: [RegExp, string | ((...groups: string[]) => string)][] = [
  [/(\w+): ptr<function, (\w+)>/g, (_, name, type) => `inout ${declare(type, name)}`],
  [/\(\*(\w+)\)/g, "$1"],
  [/const (\S+) = array<(\w+), (\d+)>/g, "const highp $2 $1[$3] = $2[$3]"],
  [/\bfn (\S+\(.*\)) -> (\w+)/g, (_, name, type) => declare(type, name)],
  [/(?:\b(?:let|var) )?(\w+): (\w+)/g, (_, name, type) => declare(type, name)],
  [/bitcast<u32>/g, "floatBitsToUint"],
  [/bitcast<f32>/g, "uintBitsToFloat"],
  [/\bvec(\d)f\b/g, "vec$1"],
  [/\bvec(\d)u\b/g, "uvec$1"],
  [/\bvec(\d)i\b/g, "ivec$1"],
  [/\bf32\b/g, "float"],
  [/\bi32\b/g, "int"],
  [/\bu32\b/g, "uint"],
];

/** What both kinds of source take. */
export interface SourceOptions {
  language: Language;
  /**
   * `false` leaves out GLSL's two default precision statements, for a shader that has its own, as
   * those of three.js do.
   */
  setPrecision?: boolean;
}

/** Returns the text in a language, with each `$` replaced by the prefix and an underscore. */
export function spell(
  text: string,
  { language, setPrecision }: SourceOptions,
  prefix: string,
): string {
  const defaults = flag("setPrecision", setPrecision, true)
    ? "precision highp float;\nprecision highp int;\n"
    : "";
  if (choice("language", language, ["wgsl", "glsl"]) === "glsl") {
    text = defaults + TO_GLSL.reduce((rest, [from, to]) => rest.replace(from, to as string), text);
  }
  return text.replaceAll("$self", prefix).replaceAll("$", `${prefix}_`);
}

/** A Float32 literal. Nine digits name any Float32. */
export function float(x: number): string {
  return Math.fround(x)
    .toExponential(8)
    .replace(/\.?0+e/, "e");
}

/** A uint32 literal. */
export function word(x: number): string {
  return `0x${(x >>> 0).toString(16)}u`;
}

/** A literal vector of Float32. */
export function floats(list: number[]): string {
  return `vec${list.length}f(${list.map(float).join(", ")})`;
}

/** A literal vector of uint32. */
export function words(list: ArrayLike<number>): string {
  return `vec${list.length}u(${Array.from(list, word).join(", ")})`;
}

/** A polynomial in the variable `x`, by Horner's rule. The coefficients go by rising power. */
export function polynomial(x: string, coefficients: number[]): string {
  return coefficients.map(float).reduceRight((rest, c) => `${c} + ${x} * (${rest})`);
}
