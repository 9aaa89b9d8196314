// Brings a distribution back from its stored form, a copy, a proxy or another copy of the package.

import type { SamplerId } from "../../assembly/abi/core.js";
import { kindNamed } from "../base/arrays.js";
import { checkVersion, isRecord, mismatch } from "../base/check.js";
import { planeLength, type Run, sampler } from "../uniform/sampler.js";
import { memory, uniforms } from "../wasm/core.js";
import { isAliasTable } from "./alias.js";
import { basicSampler, isBasic } from "./basic.js";
import {
  checkOf,
  digestOf,
  type Distribution,
  Drawable,
  type Member,
  hasAliases,
  isRecordSpec,
  type SamplerFactory,
  sealOf,
  type Spec,
  SPEC_KEYS,
} from "./distribution.js";
import { recordSampler } from "./record.js";

/** The newest version of the stored form. */
export const STORED_VERSION = 3;

const registered = new Map<SamplerId, SamplerFactory>();

/**
 * Lets stored data that names these samplers find their factory, and returns it. A bundler keeps
 * this call only if the program uses its result, so a sampler ships only with its distributions.
 */
export function register(ids: SamplerId[], factory: SamplerFactory): SamplerFactory {
  for (const id of ids) registered.set(id, factory);
  return factory;
}

/** Runs the sampler of another copy of the package, in that copy's memory. */
function borrowFrom(lender: Drawable): SamplerFactory {
  return (_, kind) => {
    // A fill needs this part, and loading it midway would overwrite the words.
    uniforms();
    const [theirs, theirMemory, wordsAt, valuesAt] = lender.lendSampler(kind.name);
    const { words, dimensions, output, bytes } = theirs;
    const run: Run = (src, pitch, dst, count) => {
      theirMemory.set(memory.u8.subarray(src, src + pitch * count), wordsAt);
      theirs.run(wordsAt, pitch, valuesAt, count);
      const length = planeLength(count) * dimensions * output.bytes;
      memory.u8.set(theirMemory.subarray(valuesAt, valuesAt + length), dst);
    };
    return sampler(words, kindNamed("type", output.name), run, dimensions, bytes);
  };
}

function factoryFor(spec: Spec, data: Drawable): SamplerFactory {
  const factory = registered.get(spec.method[0]);
  if (factory) return factory;
  if (isBasic(spec)) return basicSampler;
  if (isRecordSpec(spec)) return recordSampler;
  if (typeof data.lendSampler === "function") return borrowFrom(data);
  throw new TypeError(
    "Pass this stored distribution through restoreDistribution() of burst-rng/distributions first",
  );
}

function hasSoundSpec(data: Drawable): boolean {
  const { spec } = data;
  if (!isRecord(spec) || !Array.isArray(spec.params) || !Array.isArray(spec.method)) return false;
  checkVersion("distribution.spec.version", spec.version ?? 1, STORED_VERSION);
  return data.seal === sealOf(spec) || data.check === checkOf(spec);
}

/** Gives nothing if the data is damaged. */
function open(data: Drawable): Drawable | undefined {
  if (!isRecord(data) || !hasSoundSpec(data)) return undefined;
  // A copy with every key, so that all opened specs have one shape.
  const plain = JSON.parse(JSON.stringify(data.spec));
  const spec = Object.fromEntries(SPEC_KEYS.map((key) => [key, plain[key]])) as unknown as Spec;
  const factory = factoryFor(spec, data);
  const { table, fields } = data;
  if (hasAliases(spec)) {
    // No hash covers this table, so it is read where it is, and can never be out of date.
    return isAliasTable(table, spec.params[1]) ? new Drawable(factory, spec, table) : undefined;
  }
  if (spec.digest === undefined) return new Drawable(factory, spec);
  if (Array.isArray(fields) && fields.every((entry) => typeof entry?.[0] === "string")) {
    const members = fields.map(([name, field]): Member => [name, revive(field)]);
    if (digestOf(table, members) === spec.digest)
      return new Drawable(factory, spec, undefined, members);
  }
  if (!Array.isArray(table) && !ArrayBuffer.isView(table)) return undefined;
  const copy = Float64Array.from(table);
  return digestOf(copy) === spec.digest ? new Drawable(factory, spec, copy) : undefined;
}

/** Whether the data still describes what was opened from it. A store may have rewritten it. */
function isCurrent(data: Drawable, { spec, table, fields }: Drawable): boolean {
  const now = data.spec;
  if (now?.name !== spec.name || now.digest !== spec.digest) return false;
  if (now.method?.[0] !== spec.method[0] || now.params?.length !== spec.params.length) return false;
  for (let i = 0; i < spec.params.length; i++) if (now.params[i] !== spec.params[i]) return false;
  for (let i = 0; fields && i < fields.length; i++) {
    const field = data.fields?.[i]?.[1];
    if (!field || revive(field) !== fields[i][1]) return false;
  }
  return !hasAliases(spec) || data.table === table;
}

const opened = new WeakMap<object, Drawable>();

function reviveCopy(data: Drawable): Drawable {
  const known = opened.get(data);
  if (known && isCurrent(data, known)) return known;
  const drawable = open(data);
  if (drawable) {
    opened.set(data, drawable);
    return drawable;
  }
  let expected = "one made by burst-rng/distributions";
  if (typeof data === "function") expected += ": call it, as in inSphere()";
  else if (isRecord(data) && "spec" in data) expected += ", and undamaged";
  throw mismatch("distribution", expected, data);
}

export function revive(distribution: Distribution<unknown>): Drawable {
  return Drawable.isOriginal(distribution) ? distribution : reviveCopy(distribution as Drawable);
}
