// A recipe says how the kernel turns words into one type of value.

import type { SamplerId } from "../../assembly/abi.js";
import type { Kind } from "../arrays.js";

export interface Recipe {
  readonly sampler: SamplerId;
  /** Words that one value takes: a quarter or a half for packed 8 and 16-bit values. */
  readonly words: number;
  /** The type of the elements that it leaves in the window. */
  readonly output: Kind;
  /** The sampler's first two parameters. */
  readonly a: number;
  readonly b: number;
  readonly extra: Extra | undefined;
}

/** What a plain range does not need. */
export interface Extra {
  /** Elements in one value. */
  readonly dimensions: number;
  /** Bytes of the window that one value takes before `finish`. */
  readonly bytes: number;
  readonly params: readonly number[];
  /** Reworks the sampler's values in place. */
  readonly finish: ((at: number, count: number) => void) | undefined;
}

export function recipe(
  sampler: SamplerId,
  words: number,
  output: Kind,
  a = 0,
  b = 0,
  extra?: Extra,
): Recipe {
  return { sampler, words, output, a, b, extra };
}
