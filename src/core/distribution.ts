// What a distribution is. The distributions themselves are in src/distributions/.

import type { SamplerId } from "../../assembly/abi.js";
import { checksum } from "../checksum.js";

/** A sampler, and the words that it takes for one value. */
export type Method = readonly [sampler: SamplerId, words: number];

/** @internal */
export interface Spec {
  readonly name: string;
  readonly dimensions: number;
  /** Writes doubles. */
  readonly method: Method;
  /** Writes Float32 values directly. Without it, the doubles are rounded. */
  readonly single?: Method;
  readonly params: readonly number[];
  readonly discrete?: boolean;
  /** Values are held inside it, both ends included. Without it they need no such pass. */
  readonly support?: readonly [lowest: number, highest: number];
  /** The greatest magnitude that an array of floats must hold. */
  readonly reach?: number;
  /** Whether `params` after the first are pairs of bounds, each needing a Float32 between them. */
  readonly box?: boolean;
}

/** Plain data from `burst-rng/distributions`. It survives JSON and `postMessage`. */
export interface Distribution<Value = number> {
  readonly name: string;
  /** Elements in one value. */
  readonly dimensions: number;
  readonly check: string;
  /** Only a type: what `rng.next` returns. */
  readonly value?: Value;
  /** @internal */
  readonly spec: Spec;
  /** @internal An alias table: the share of each index that stays, and where the rest goes. */
  readonly table?: readonly number[];
}

/** @internal */
export function checkOf(spec: Spec): string {
  return checksum(String(JSON.stringify(spec)));
}
