// Makes generators of a user's subclass, for `clone`, `split` and the factories.
//
// Only its own constructor can set up a subclass's fields, private ones above all. That constructor
// may take any arguments, and passes on a seed of its own choosing, so the stream that the new
// generator should have cannot go through it. It waits here instead, for the base constructor.

import type { Stream } from "../stream/stream.js";

/** A generator class, or a subclass of one with any constructor. */
export type Class<T> = new (...args: never[]) => T;

let pendingType: unknown;
let pendingStream: Stream | undefined;

/** For the base constructor: the stream that waits for this class, if one does. */
export function takePending(type: unknown): Stream | undefined {
  if (pendingType !== type) return undefined;
  pendingType = undefined;
  return pendingStream;
}

/** Runs the constructor with no arguments. If it throws for want of them, it is left out. */
export function construct<T>(type: Class<T>, stream: Stream): T {
  pendingType = type;
  pendingStream = stream;
  try {
    return new type();
  } catch {
    return Object.assign(Object.create(type.prototype), { stream });
  } finally {
    pendingType = undefined;
    pendingStream = undefined;
  }
}

/** A field's value for a clone, given the original's and what the clone's constructor made. */
function cloneField(value: unknown, made: unknown): unknown {
  if (Object(value) !== value || made === undefined) return value;
  if (Array.isArray(value)) return value.slice();
  const type = (value as object).constructor as new (from: unknown) => unknown;
  if (type === Object) return { ...(value as object) };
  if (type === Map || type === Set || (ArrayBuffer.isView(value) && "length" in value)) {
    return new type(value);
  }
  // A function or an instance may refer to the generator that made it.
  return made;
}

/**
 * Gives a clone its original's fields. Lists, maps, sets and plain objects are copied one level
 * deep.
 */
export function copyFields<T extends object>(from: T, to: T): void {
  for (const key in from) {
    if (key !== "stream" && Object.hasOwn(from, key))
      to[key] = cloneField(from[key], to[key]) as never;
  }
}

/** Gives a child of `split` those fields of its parent that its constructor could not set. */
export function inheritFields<T extends object>(from: T, to: T): void {
  for (const key of Object.keys(from) as (keyof T)[])
    if (to[key] === undefined) to[key] = from[key];
}
