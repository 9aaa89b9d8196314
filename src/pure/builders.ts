// Types made of other types. Each has the abilities that all of its parts have.

import { describe, isRecord, mismatch, outOfRange } from "../base/check.js";
import { between, maskedRange } from "./scalars.js";
import { upTo, wordsOf } from "./source.js";
import {
  type Abilities,
  type Ability,
  type Base,
  checkType,
  type Type,
  type ValueOf,
} from "./type.js";

type Any = Type<unknown, Ability>;
type Finite<T> = Type<T, "uniform" | "random" | "finite">;
type Values<Parts> = { -readonly [Key in keyof Parts]: ValueOf<Parts[Key]> };

function checkPart(name: string, part: Base<unknown>): Any {
  if (typeof part?.check !== "function") throw mismatch(name, "a type of burst-rng/pure", part);
  return part as Any;
}

/** Fields are drawn from left to right, and the first is the most significant in `finite`. */
function product(
  name: string,
  fields: [key: string | number, type: Any][],
  fits: (value: unknown) => boolean,
  build: (values: unknown[]) => unknown,
): Any {
  type Fields = Record<string, unknown>;
  const each = (make: (type: Any, key: string | number) => unknown): unknown =>
    build(fields.map(([key, type]) => make(type, key)));
  const abilities: { [A in Ability]: () => Abilities<Fields>[A] } = {
    uniform: () => (source) => each((type) => type.uniform(source)) as Fields,
    random: () => (source) => each((type) => type.random(source)) as Fields,
    uniformR: () => (lo, hi, source) =>
      each((type, key) => type.uniformR(lo[key], hi[key], source)) as Fields,
    isInRange: () => (lo, hi, x) =>
      fields.every(([key, type]) => type.isInRange(lo[key], hi[key], x[key])),
    finite() {
      const cardinality = fields.reduce((size, [, type]) => size * type.finite.cardinality, 1n);
      const at = (index: bigint): Fields => {
        let weight = cardinality;
        return each(({ finite }) =>
          finite.at((index / (weight /= finite.cardinality)) % finite.cardinality),
        ) as Fields;
      };
      return { cardinality, at };
    },
  };
  const shared = Object.entries(abilities).filter(([ability]) =>
    fields.every(([, type]) => ability in type),
  );
  return Object.freeze({
    name,
    check(label: string, value: unknown) {
      if (!fits(value)) throw mismatch(label, `a value of ${name}`, value);
      return each((type, key) => type.check(`${label}[${describe(key)}]`, (value as Fields)[key]));
    },
    ...Object.fromEntries(shared.map(([ability, make]) => [ability, make()])),
  }) as Any;
}

/** A list of these types, drawn in order. Its range is a range for each. */
export function tuple<Parts extends Base<unknown>[]>(
  ...parts: Parts
): Type<Values<Parts>, keyof Parts[number] & Ability>;
export function tuple(...parts: Base<unknown>[]): unknown {
  const fields = parts.map((part, i): [number, Any] => [i, checkPart(`parts[${i}]`, part)]);
  const fits = (value: unknown): boolean => Array.isArray(value) && value.length === parts.length;
  return product(`[${parts.map(({ name }) => name).join(", ")}]`, fields, fits, (values) => values);
}

/** Fields are drawn in the order of the object's keys. */
export function record<Parts extends Record<string, Base<unknown>>>(
  parts: Parts,
): Type<Values<Parts>, keyof Parts[keyof Parts] & Ability>;
export function record(parts: Record<string, Base<unknown>>): unknown {
  if (!isRecord(parts)) throw mismatch("parts", "an object of types", parts);
  const fields = Object.entries(parts).map(([key, part]): [string, Any] => [
    key,
    checkPart(`parts.${key}`, part),
  ]);
  const name = `{ ${fields.map(([key, type]) => `${key}: ${type.name}`).join(", ")} }`;
  return product(name, fields, isRecord, (values) =>
    Object.fromEntries(fields.map(([key], i) => [key, values[i]])),
  );
}

function byIndex<T>(name: string, finite: Abilities<T>["finite"]): Finite<T> {
  const uniform: Abilities<T>["uniform"] = (source) =>
    finite.at(upTo(wordsOf(source), finite.cardinality - 1n));
  return Object.freeze({
    name,
    check: (_: string, value: unknown) => value as T,
    uniform,
    random: uniform,
    finite,
  });
}

/** The same values, drawn with one index in place of a draw for each field. */
export function viaFinite<T>(type: Type<T, "finite">): Finite<T> {
  return byIndex(checkType(type, "finite").name, type.finite);
}

/** Every value of every part is equally likely, so a larger part comes more often. */
export function union<Parts extends Type<unknown, "finite">[]>(
  ...parts: Parts
): Finite<ValueOf<Parts[number]>>;
export function union(...parts: Type<unknown, "finite">[]): unknown {
  if (parts.length === 0) throw outOfRange("parts", "at least one type", parts);
  const cases = parts.map((part) => checkType(part, "finite").finite);
  return byIndex(parts.map(({ name }) => name).join(" | "), {
    cardinality: cases.reduce((size, each) => size + each.cardinality, 0n),
    at(index) {
      let i = 0;
      while (index >= cases[i].cardinality) index -= cases[i++].cardinality;
      return cases[i].at(index);
    },
  });
}

/** One of the values. Ranges go by their order here. */
export function enumeration<const Cases extends readonly unknown[]>(
  ...values: Cases
): Type<Cases[number], Ability> {
  if (values.length === 0) throw outOfRange("values", "at least one value", values);
  const places = new Map(values.map((value, i) => [value, i]));
  if (places.size < values.length) {
    throw outOfRange(
      "values",
      "distinct, with no repeat",
      values.find((value, i) => places.get(value) !== i),
    );
  }
  const place = (value: unknown): number => places.get(value)!;
  const name = values.map(describe).join(" | ");
  return Object.freeze<Any>({
    ...byIndex(name, { cardinality: BigInt(values.length), at: (index) => values[Number(index)] }),
    check(label, value) {
      if (!places.has(value)) throw outOfRange(label, `one of ${name}`, value);
      return value;
    },
    uniformR: (lo, hi, source) => values[maskedRange(place(lo), place(hi), source)],
    isInRange: (lo, hi, x) => between(place(lo), place(hi), place(x)),
  });
}

/** Always this value, for no words: the tag of a union's case, for one. */
export function constant<const T>(value: T): Type<T, Ability> {
  return Object.freeze({ ...enumeration(value), uniform: () => value, random: () => value });
}
