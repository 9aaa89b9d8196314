// What a distribution is, and the hashes that guard its stored form. docs/streams.md specifies it.

import { MAX_WORDS, SamplerId, WINDOW, WORDS } from "../../assembly/abi/core.js";
import { type Kind, kindNamed } from "../base/arrays.js";
import { integerIn } from "../base/check.js";
import { checksum, fingerprint, stir } from "../base/checksum.js";
import { MAX_STORED_TABLE } from "../base/limits.js";
import { paramAt, type Sampler } from "../uniform/sampler.js";
import { memory } from "../wasm/core.js";
import type { Table } from "./alias.js";

/** What to draw, from `burst-rng/distributions`. It survives JSON and `postMessage`. */
export interface Distribution<Value = number> {
  /** The name of the function that made it. */
  readonly name: string;
  /** Elements in one value. */
  readonly dimensions: number;
  /** A checksum, which the stored form carries. */
  readonly check: string;
  /** Only a type: what `rng.next` returns. */
  readonly value?: Value;
}

/** A sampler's number, and the words that it takes for one value. */
export type SamplerRef = readonly [id: SamplerId, words: number];

/** The stored description of a distribution. */
export interface Spec {
  readonly dimensions: number;
  readonly name: string;
  /** The sampler that writes doubles. */
  readonly method: SamplerRef;
  /** One that writes Float32 values directly. Without it, the doubles are rounded. */
  readonly single?: SamplerRef;
  readonly params: readonly number[];
  /** Values are held inside it, both ends included. Without it they need no such pass. */
  readonly support?: readonly [lowest: number, highest: number];
  /** The greatest magnitude that an array of floats must hold. */
  readonly reach?: number;
  /** Whether its values are integers, and so may go to an array of integers. */
  readonly discrete?: boolean;
  /** Whether `params` after the first are pairs of bounds, each needing a Float32 between them. */
  readonly box?: boolean;
  /** What `digestOf` gives. */
  readonly digest?: number;
  /** Whether `next` gives a number although there is a digest, which otherwise means a list. */
  readonly scalar?: boolean;
  /** The version of the stored form that a reader needs, if that is above 1. */
  readonly version?: number;
}

/** The keys of a spec, in the order that its checksum covers them. */
export const SPEC_KEYS =
  "dimensions name method single params support reach discrete box digest scalar version".split(
    " ",
  );

/** A distribution inside another, with its name. */
export type Member = readonly [name: string, field: Drawable];

/** Makes a distribution's sampler for one type of array. It throws if that type cannot hold it. */
export type SamplerFactory = (distribution: Drawable, kind: Kind) => Sampler;

/** Whether it is a `weighted`, whose table holds aliases. That table has no digest. */
export function hasAliases({ method }: Spec): boolean {
  return method[0] === SamplerId.DoubleRange;
}

export function isRecordSpec({ method }: Spec): boolean {
  return method[0] === SamplerId.Record;
}

/** Whether its elements are channels from 0 to 1, which an array of bytes gets as 0 to 255. */
export function isColor({ name }: Spec): boolean {
  return name === "colorRgb" || name === "colorHsv" || name === "colorGradient";
}

/** Whether a colour has channels above 1, which only floats hold. */
export function isBright({ reach = 1 }: Spec): boolean {
  return reach > 1;
}

/**
 * The `check` of the JSON form, which covers the whole spec. The version is hashed in front.
 * Releases before 1.2 hash without it, so they refuse newer data as damaged.
 */
export function checkOf(spec: Spec): string {
  return checksum(`${spec.version ?? ""}${JSON.stringify(spec, SPEC_KEYS)}`);
}

/**
 * The `seal` that a structured clone carries in place of `check`, which costs too much to work out
 * for every distribution. It covers the numbers that decide the values. It is frozen, because a
 * record's stored digest is made from the seals of its fields.
 */
export function sealOf({ dimensions, method, params, digest = 0, version = 0 }: Spec): number {
  let seal = digest ^ dimensions ^ (method[0] << 16) ^ (method[1] << 24) ^ (version << 15);
  seal &= 0x3fffffff;
  for (let i = 0; i < params.length; i++) seal = stir(seal, paramAt(params, i));
  return seal;
}

/** The spec's `digest`. It covers what lies outside the spec: the fields, or else the table. */
export function digestOf(table?: Table, fields?: readonly Member[]): number | undefined {
  if (!fields) return table && fingerprint(table, table.length);
  const parts = fields.flatMap(([name, { seal }]) => [parseInt(checksum(name), 16), seal]);
  return fingerprint(parts, 0);
}

export function checkWords(words: number): void {
  if (words > MAX_WORDS) integerIn("the random words that one value takes", words, 0, MAX_WORDS);
}

/** A sampler, with the memory that it works in and the addresses there of its words and values. */
export type Loan = [sampler: Sampler, memory: Uint8Array, words: number, values: number];

/**
 * A distribution that this copy of the package can draw from. Its public fields are plain data, so
 * that `structuredClone` carries it.
 */
export class Drawable implements Distribution<never> {
  declare readonly name: string;
  declare readonly dimensions: number;
  declare readonly spec: Spec;
  declare readonly table: Table | undefined;
  declare readonly seal: number;
  /** A list, since a store may sort the keys of an object. */
  declare readonly fields?: readonly Member[];
  /** For a record: the element at which each field starts. */
  declare readonly offsets?: Record<string, number>;
  /** The spec that it was made with. */
  readonly #spec: Spec;
  readonly #factory: SamplerFactory;
  // Being private, these can change in a frozen distribution.
  #doubles: Sampler | undefined;
  #cache: unknown[] | undefined;

  constructor(factory: SamplerFactory, spec: Spec, table?: Table, fields?: readonly Member[]) {
    this.name = spec.name;
    this.dimensions = spec.dimensions;
    this.spec = spec;
    this.table = table;
    this.seal = sealOf(spec);
    this.#spec = spec;
    this.#factory = factory;
    if (fields) this.fields = fields;
    if (fields && isRecordSpec(spec)) this.offsets = offsetsOf(fields);
  }

  /** False for a copy, for a proxy, and for one whose data a store has replaced. */
  static isOriginal(value: unknown): value is Drawable {
    if (typeof value !== "object" || value === null || !(#spec in value)) return false;
    return value.#spec === (value as Drawable).spec;
  }

  get check(): string {
    return checkOf(this.spec);
  }

  /** Whether `next` gives a number. */
  get isScalar(): boolean {
    const { spec } = this;
    return spec.digest === undefined ? this.dimensions === 1 : spec.scalar === true;
  }

  /** Where fills keep what they have worked out for it, for as long as it lives. */
  get cache(): unknown[] {
    return (this.#cache ??= []);
  }

  samplerFor(kind: Kind): Sampler {
    // `next` asks for doubles at every call.
    if (kind.name === "Float64Array") return (this.#doubles ??= this.#makeSampler(kind));
    return this.#makeSampler(kind);
  }

  #makeSampler(kind: Kind): Sampler {
    // A Float32 value takes at least half the words of a double. Asking first spares a sampler that
    // could have 2^depth parts.
    const words = this.spec.method[1];
    if (words > 2 * MAX_WORDS) checkWords(words);
    const sampler = this.#factory(this, kind);
    checkWords(sampler.words);
    return sampler;
  }

  /** For another copy of this package, which lacks the sampler. Its form must never change. */
  lendSampler(type: string): Loan {
    return [this.samplerFor(kindNamed("type", type)), memory.u8, WORDS, WINDOW];
  }

  /** The value that `drawDoubles` left in the planes from number `plane` on. */
  valueAt(plane: number): unknown {
    const { f64 } = memory;
    const { dimensions } = this;
    // A plane of one value has room for four.
    const at = WINDOW / 8 + 4 * plane;
    if (this.isScalar) return f64[at];
    if (this.offsets) return fieldValues(this, plane);
    if (dimensions === 3) return [f64[at], f64[at + 4], f64[at + 8]];
    const values = [f64[at]];
    for (let i = 1; i < dimensions; i++) values.push(f64[at + 4 * i]);
    return values;
  }

  toJSON(): object {
    const { name, dimensions, check, table, fields, offsets } = this;
    integerIn(
      "the numbers in a stored table, two for each weight,",
      table?.length ?? 0,
      0,
      MAX_STORED_TABLE,
    );
    return {
      name,
      dimensions,
      check,
      spec: JSON.parse(JSON.stringify(this.spec)),
      ...(table && { table: Array.from(table) }),
      ...(fields && { fields: fields.map(([key, field]) => [key, field.toJSON()]) }),
      ...(offsets && { offsets: { ...offsets } }),
    };
  }
}

function offsetsOf(fields: readonly Member[]): Record<string, number> {
  const entries = [];
  for (let i = 0, offset = 0; i < fields.length; i++) {
    entries.push([fields[i][0], offset]);
    offset += fields[i][1].dimensions;
  }
  return Object.fromEntries(entries);
}

function fieldValues({ fields, offsets }: Drawable, plane: number): object {
  return Object.fromEntries(
    fields!.map(([name, field]) => [name, field.valueAt(plane + offsets![name])]),
  );
}
