// Which names a source may be given.

import { badChoice, outOfRange } from "../base/check.js";
import type { Language } from "./language.js";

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

/**
 * The rest of what each language keeps for itself, from the WGSL and GLSL ES 3.00 specifications.
 * GLSL does not let a built-in function be defined again, and WGSL does. Chromium does allow five,
 * such as `texture`, so those are left out.
 */
const RESERVED: Record<Language, string> = {
  wgsl: `
  NULL Self abstract active alignas alignof as asm asm_fragment async attribute auto await become
  cast catch class co_await co_return co_yield coherent column_major common compile
  compile_fragment concept const_assert const_cast consteval constexpr constinit continuing crate
  debugger decltype delete demote demote_to_helper diagnostic dynamic_cast enable enum explicit
  export extends extern external fallthrough filter final finally friend from fxgroup get goto
  groupshared highp impl implements import inline instanceof interface layout lowp macro
  macro_rules match mediump meta mod module move mut mutable namespace new nil noexcept noinline
  nointerpolation non_coherent noncoherent noperspective null nullptr of operator package
  packoffset partition pass patch pixelfragment precise precision premerge priv protected pub
  public readonly ref regardless register reinterpret_cast require requires resource restrict self
  set shared sizeof snorm static static_assert static_cast std subroutine super target template
  this thread_local throw trait try type typedef typeid typename typeof union unless unorm unsafe
  unsized use using varying virtual volatile wgsl where with writeonly yield`,
  glsl: `
  active asm atomic_uint attribute cast centroid class coherent common double enum extern external
  filter fixed goto half highp inline input interface invariant layout long lowp mediump namespace
  noinline noperspective output partition patch precision public readonly resource restrict short
  sizeof static subroutine superp template this typedef union unsigned using varying volatile
  writeonly radians degrees sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh pow exp
  exp2 log2 inversesqrt trunc round roundEven ceil fract mod modf smoothstep isnan isinf
  floatBitsToInt floatBitsToUint intBitsToFloat uintBitsToFloat packSnorm2x16 unpackSnorm2x16
  packUnorm2x16 unpackUnorm2x16 packHalf2x16 unpackHalf2x16 length distance cross normalize
  faceforward reflect refract matrixCompMult outerProduct transpose determinant inverse lessThan
  lessThanEqual greaterThan greaterThanEqual equal notEqual any all not
  textureProj textureOffset texelFetchOffset textureProjOffset
  textureLodOffset textureProjLod textureProjLodOffset textureGradOffset
  textureProjGrad textureProjGradOffset`,
};

/** GLSL's types of texture and image, and its reserved vectors. */
const GLSL_TYPES =
  /^([dfh]vec[234]|[iu]?(sampler|image)([123]D|Cube|Buffer)(MS|Rect)?(Array)?(Shadow)?)$/;

export function reservedIn(language: Language): string[] {
  return RESERVED[language].trim().split(/\s+/);
}

/** A prefix is never a name by itself, so only a function's name needs this. */
export function checkFunctionName(name: string, language: Language): string {
  checkIdentifier("name", name);
  if (!reservedIn(language).includes(name) && !(language === "glsl" && GLSL_TYPES.test(name)))
    return name;
  throw outOfRange("name", `an identifier that ${language.toUpperCase()} does not reserve`, name);
}
