// What the facade knows about each type of typed array, from whichever realm it comes.

import { MAX_SAFE, mismatch } from "./check.js";

export type FloatArray = Float32Array | Float64Array;
export type IntegerArray =
  Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array;
export type BigIntArray = BigInt64Array | BigUint64Array;
export type NumberArray = FloatArray | IntegerArray;
export type TypedArray = NumberArray | BigIntArray;

interface ArrayType {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray;
  new (length: number): TypedArray;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

export interface Kind {
  readonly Type: ArrayType;
  readonly bytes: number;
  readonly holds: "integer" | "float" | "bigint";
  /** The run of safe integers that it holds exactly, both ends included. */
  readonly lowest: number;
  readonly highest: number;
}

const KINDS = new Map<string | undefined, Kind>();

function kind(Type: ArrayType, holds: Kind["holds"], lowest: number, highest: number): Kind {
  const made = { Type, bytes: Type.BYTES_PER_ELEMENT, holds, lowest, highest };
  KINDS.set(Type.name, made);
  return made;
}

export const FLOAT32 = kind(Float32Array, "float", -0x1000000, 0x1000000);
export const FLOAT64 = kind(Float64Array, "float", -MAX_SAFE, MAX_SAFE);
export const INT32 = kind(Int32Array, "integer", -0x80000000, 0x7fffffff);
export const INT64 = kind(BigInt64Array, "bigint", -MAX_SAFE, MAX_SAFE);
export const UINT64 = kind(BigUint64Array, "bigint", 0, MAX_SAFE);
kind(Uint32Array, "integer", 0, 0xffffffff);
kind(Int16Array, "integer", -0x8000, 0x7fff);
kind(Uint16Array, "integer", 0, 0xffff);
kind(Int8Array, "integer", -0x80, 0x7f);
kind(Uint8Array, "integer", 0, 0xff);
kind(Uint8ClampedArray, "integer", 0, 0xff);

/** Gives a typed array's built-in type name, and undefined for anything else. */
const typeName: (this: unknown) => string | undefined = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
)!.get!;

export function kindNamed(name: string, type: unknown): Kind {
  const found = KINDS.get(type as string);
  if (!found) throw mismatch(name, `one of ${[...KINDS.keys()].join(", ")}`, type);
  return found;
}

function checkAttached(name: string, array: TypedArray): void {
  try {
    array.at(0);
  } catch (cause) {
    throw new TypeError(`${name} must be usable, got a detached or out-of-bounds view`, { cause });
  }
}

export function kindOf(name: string, array: TypedArray): Kind {
  const type = typeName.call(array);
  // The commonest type skips the lookup, which shows in a short fill.
  const found = type === "Float32Array" ? FLOAT32 : KINDS.get(type);
  if (!found)
    throw mismatch(name, "a typed array of 8 to 64-bit integers, Float32 or Float64", array);
  if (array.length === 0) checkAttached(name, array);
  return found;
}

/** Returns the length of an Array, a typed array, a string or another array-like. */
export function lengthOf(name: string, items: ArrayLike<unknown>): number {
  const length = items?.length;
  if (!Number.isSafeInteger(length) || length < 0 || typeof items === "function") {
    throw mismatch(name, "an array", items);
  }
  if (length === 0 && typeName.call(items)) checkAttached(name, items as TypedArray);
  return length;
}

export function checkFloats(name: string, array: FloatArray): void {
  if (KINDS.get(typeName.call(array))?.holds !== "float") {
    throw mismatch(name, "a Float32Array or Float64Array", array);
  }
  kindOf(name, array);
}
