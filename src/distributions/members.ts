// The distributions inside another.

import { isRecord, mismatch } from "../base/check.js";
import type { Distribution, Drawable, Member } from "../sampling/distribution.js";
import { revive } from "../sampling/stored.js";
import { constant, isConstant } from "./constant.js";

export function checkField(name: string, field: Distribution<unknown>): Drawable {
  if (typeof field === "function") throw mismatch(name, "a distribution: call it", field);
  if (!isRecord(field)) throw mismatch(name, "a distribution", field);
  return revive(field);
}

export function wordsOf(fields: Member[]): number {
  return fields.reduce((sum, [, { spec }]) => sum + spec.method[1], 0);
}

/** The same for one that may be a constant. */
export function checkMember(
  name: string,
  given: Distribution<unknown> | number | ArrayLike<number>,
): Drawable {
  return isConstant(given) ? constant(name, given) : checkField(name, given);
}

/** The version of the stored form that a reader of them all needs, if that is above 1. */
export function versionOf(members: Member[]): number | undefined {
  const greatest = members.reduce((most, [, { spec }]) => Math.max(most, spec.version ?? 1), 1);
  return greatest > 1 ? greatest : undefined;
}

/** The greatest magnitude of a distribution's ordinary values. */
export function reachOf({ spec: { reach, box, params, discrete, support } }: Drawable): number {
  const bounds = box ? params.slice(1) : discrete ? support! : [reach ?? 1];
  return Math.max(...bounds.map(Math.abs));
}
