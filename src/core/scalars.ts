// One number in a range. A call into the kernel costs more than the arithmetic, so ordinary bounds
// are worked here, to the same bits as assembly/samplers/. All others go to the kernel.

import { WINDOW } from "../../assembly/abi.js";
import { FLOAT32 } from "../arrays.js";
import { unitDouble, unitFloat } from "../conversion.js";
import { cook } from "./cook.js";
import { kernel } from "./kernel.js";
import { ceilFloat, doubleRange, floatRange, safeIntegerRange } from "./ranges.js";
import type { Recipe } from "./recipe.js";
import type { Source } from "./stream.js";

const TWO_32 = 0x100000000;
/** Up to this span, its product with a word is exact in a double. */
const EXACT_SPAN = 0x200000;
/** Within this, neither a bound nor a span overflows a Float32. */
const ORDINARY = 1e38;

function cookOne(recipe: Recipe, from: number): number {
  cook(recipe, from, WINDOW, 1);
  return recipe.output === FLOAT32 ? kernel.f32[WINDOW / 4] : kernel.f64[WINDOW / 8];
}

export function drawNumber(source: Source, recipe: Recipe): number {
  return cookOne(recipe, source.take(recipe.words));
}

function ordinary(min: number, max: number): boolean {
  const numbers = typeof min === "number" && typeof max === "number";
  return numbers && min > -ORDINARY && min < max && max < ORDINARY;
}

/** `lowest` is the least `min` allowed. */
export function drawInteger(source: Source, min: number, max: number, lowest: number): number {
  const small = ordinary(min, max) && min >= lowest && (min | 0) === min && (max | 0) === max;
  if (!small || max - min > EXACT_SPAN)
    return drawNumber(source, safeIntegerRange(min, max, lowest));
  const at = source.take(2);
  const carry = (((kernel.i32[at] >>> 0) * (max - min)) / TWO_32) | 0;
  return (min + ((((kernel.i32[at + 1] >>> 0) * (max - min) + carry) / TWO_32) | 0)) | 0;
}

export function drawFloat(source: Source, min: number, max: number): number {
  const start = ordinary(min, max) ? ceilFloat(min) : NaN;
  if (Number.isNaN(start) || start >= max) return drawNumber(source, floatRange(min, max));
  const at = source.take(1);
  const x = Math.fround(Math.fround(unitFloat(kernel.i32[at]) * Math.fround(max - start)) + start);
  return x < max ? x : cookOne(floatRange(min, max), at);
}

export function drawDouble(source: Source, min: number, max: number): number {
  if (!ordinary(min, max)) return drawNumber(source, doubleRange(min, max));
  const at = source.take(2);
  const x = unitDouble(kernel.i32[at], kernel.i32[at + 1]) * (max - min) + min;
  return x < max ? x : cookOne(doubleRange(min, max), at);
}
