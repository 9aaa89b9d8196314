// What a type of random value is. Each ability stands for one of Haskell's classes.

import { callable, checkOptions, mismatch } from "../base/check.js";
import type { Source } from "./source.js";

/** Both ends are included, and they may come in either order. */
export type Range<T> = readonly [lo: T, hi: T];

/** Keeps an argument from deciding `T`. TypeScript has its own only from 5.4. */
export type NoInfer<T> = [T][T extends unknown ? 0 : never];

export interface Abilities<T> {
  /** Any value of the type, all equally likely. */
  uniform(source: Source): T;
  /** The same as `uniform` where there is one. Floats give [0, 1]. */
  random(source: Source): T;
  /** A value from `lo` to `hi`, which have been through `check`. */
  uniformR(lo: T, hi: T, source: Source): T;
  isInRange(lo: T, hi: T, value: T): boolean;
  /** Numbers the type's values from 0. */
  finite: { readonly cardinality: bigint; at(index: bigint): T };
}

/** The name of something that a type can do. */
export type Ability = keyof Abilities<unknown>;
/** The abilities that ranges need. */
export type Ranged = "uniformR" | "isInRange";

export interface Base<T> {
  readonly name: string;
  /** Throws unless the value is one of the type, and returns it in its normal form. */
  check(name: string, value: unknown): T;
}

/** A type of value `T`, with some of the abilities. */
export type Type<T, A extends Ability = never> = Base<T> & Pick<Abilities<T>, A>;

/** The values of a type. */
export type ValueOf<X> = X extends Base<infer T> ? T : never;

const ABILITIES = ["uniform", "random", "uniformR", "isInRange", "finite"] as const;

export function checkType<X>(type: X, ability: Ability): X {
  if ((type as Abilities<unknown>)?.[ability] !== undefined) return type;
  if (typeof (type as Base<unknown>)?.check !== "function") {
    throw mismatch("type", "a type of burst-rng/pure, such as Int32", type);
  }
  const { name } = type as Base<unknown>;
  const has = ABILITIES.filter((each) => each in (type as object));
  throw new TypeError(`type must have ${ability}, got ${name}, which has ${has.join(", ")}`);
}

/** Makes a type of your own from the abilities that it has. `random` defaults to `uniform`. */
export function defineType<T, Key extends keyof Type<T, Ability>>(
  definition: { name: string } & Partial<Type<T, Ability>> & Record<Key, unknown>,
): Type<T, (Key & Ability) | ("uniform" extends Key ? "random" : never)>;
export function defineType<T>(definition: Partial<Type<T, Ability>>): Base<T> {
  const { name, finite, ...methods } = checkOptions("definition", definition, [
    "name",
    "check",
    ...ABILITIES,
  ]);
  if (typeof name !== "string") throw mismatch("name", "a string", name);
  for (const [key, method] of Object.entries(methods)) callable(key, method);
  if (
    finite !== undefined &&
    !(typeof finite?.cardinality === "bigint" && finite.cardinality > 0n)
  ) {
    throw mismatch("finite.cardinality", "a bigint above 0", finite?.cardinality);
  }
  const random = definition.uniform && { random: definition.uniform };
  return Object.freeze({
    check: (_: string, value: unknown) => value as T,
    ...random,
    ...definition,
    name,
  });
}
