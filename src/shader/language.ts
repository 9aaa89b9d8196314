// The shaders are written once, in a plain subset of WGSL, and this file spells them in GLSL.
//
// The subset gives every declaration its type, and has no `select`. In it, `$` stands for the
// prefix that keeps one source's names apart from another's.

import { badChoice, choice } from "../base/check.js";

/** WGSL, for WebGPU, or GLSL ES 3.0, for WebGL 2. */
export type Language = "wgsl" | "glsl";

const TO_GLSL: [RegExp, string][] = [
  [/(\w+): ptr<function, (\w+)>/g, "inout $2 $1"],
  [/\(\*(\w+)\)/g, "$1"],
  [/const (\S+) = array<(\w+), (\d+)>/g, "const $2 $1[$3] = $2[$3]"],
  [/\bfn (\S+\(.*\)) -> (\w+)/g, "$2 $1"],
  [/(?:\b(?:let|var) )?(\w+): (\w+)/g, "$2 $1"],
  [/bitcast<u32>/g, "floatBitsToUint"],
  [/bitcast<f32>/g, "uintBitsToFloat"],
  [/\bvec(\d)f\b/g, "vec$1"],
  [/\bvec(\d)u\b/g, "uvec$1"],
  [/\bf32\b/g, "float"],
  [/\bi32\b/g, "int"],
  [/\bu32\b/g, "uint"],
];

/** Returns the text in a language, with each `$` replaced by the prefix and an underscore. */
export function spell(text: string, language: Language, prefix: string): string {
  if (choice("language", language, ["wgsl", "glsl"]) === "glsl") {
    const respelt = TO_GLSL.reduce((rest, [from, to]) => rest.replace(from, to), text);
    text = `precision highp float;\nprecision highp int;\n${respelt}`;
  }
  return text.replaceAll("$self", prefix).replaceAll("$", `${prefix}_`);
}

/** The languages' common keywords and types, and the built-in functions that the sources call. */
const TAKEN = new RegExp(
  "^(alias|break|case|const|continue|default|discard|do|else|false|flat|fn|for|if|in|inout|let|loop" +
    "|main|out|override|return|sample|smooth|struct|switch|true|uniform|var|void|while" +
    "|array|bool|float|u?int|[fiu]32|[biu]?vec\\d[fiu]?|mat\\d.*|ptr|(web)?gl(_.*)?" +
    "|abs|bitcast|clamp|dot|floor|log|max|min|mix|sign|sqrt|step)$",
);

export function checkIdentifier(name: string, value: unknown): string {
  // GLSL reserves every name with two underscores in a row.
  const isPlain =
    typeof value === "string" && value.length <= 64 && /^[a-z](_?[a-z\d])*$/i.test(value);
  if (isPlain && !TAKEN.test(value)) return value;
  const expected =
    "an identifier of up to 64 letters, digits and single inner underscores, and no keyword";
  throw badChoice(name, expected, value);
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

/** A literal vector of uint32. */
export function words(list: ArrayLike<number>): string {
  return `vec${list.length}u(${Array.from(list, word).join(", ")})`;
}

/** A polynomial in the variable `x`, by Horner's rule. The coefficients go by rising power. */
export function polynomial(x: string, coefficients: number[]): string {
  return coefficients.map(float).reduceRight((rest, c) => `${c} + ${x} * (${rest})`);
}
