// Argument checks. Every message names the argument, what was expected and what came.

export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  }
  if (typeof value === "bigint") {
    if (BigInt.asIntN(256, value) === value) return `${value}n`;
    return `a huge ${value < 0n ? "negative " : ""}bigint`;
  }
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return tag === "Object" ? "an object" : `${/^[AEIO]/.test(tag) ? "an" : "a"} ${tag.slice(0, 40)}`;
}

/** For a value of the wrong type. */
export function mismatch(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${describe(value)}`);
}

/** For a value of the right type. */
export function outOfRange(name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, got ${describe(value)}`);
}

/** A RangeError for a number, a TypeError for anything else. */
export function badNumber(name: string, expected: string, value: unknown): Error {
  return (typeof value === "number" ? outOfRange : mismatch)(name, expected, value);
}

/** A RangeError for a string, a TypeError for anything else. */
export function badChoice(name: string, expected: string, value: unknown): Error {
  return (typeof value === "string" ? outOfRange : mismatch)(name, expected, value);
}

export function choice<T>(name: string, value: T, allowed: readonly T[]): T {
  if (allowed.includes(value)) return value;
  throw badChoice(name, `one of ${allowed.join(", ")}`, value);
}

export const MAX_SAFE = Number.MAX_SAFE_INTEGER;

export function finite(name: string, value: unknown): number {
  if (!Number.isFinite(value)) throw badNumber(name, "a finite number", value);
  return value as number;
}

/** Both ends are included. */
export function numberIn(name: string, value: unknown, lowest: number, highest: number): number {
  if (typeof value === "number" && value >= lowest && value <= highest) return value;
  throw badNumber(name, `a number from ${lowest} to ${highest}`, value);
}

export function positive(name: string, value: unknown): number {
  if (finite(name, value) > 0) return value as number;
  throw outOfRange(name, "greater than 0", value);
}

export function nonNegative(name: string, value: unknown): number {
  if (finite(name, value) >= 0) return value as number;
  throw outOfRange(name, "at least 0", value);
}

/**
 * Both ends are included. A small result comes from `| 0`: V8 may hold an integer as a double, and
 * a loop that once gets such a stride computes every index in doubles, at half the speed.
 */
export function integerIn(name: string, value: unknown, lowest = 0, highest = MAX_SAFE): number {
  const number = value as number;
  if (Number.isInteger(number) && number >= lowest && number <= highest) {
    return number > 0 && number < 0x40000000 ? number | 0 : number;
  }
  throw badNumber(name, `an integer from ${lowest} to ${highest}`, value);
}

/** Takes a bigint, or a number that is an integer. Both ends are included. */
export function bigintIn(name: string, value: unknown, lowest?: bigint, highest?: bigint): bigint {
  if (typeof value !== "bigint" && !Number.isInteger(value)) {
    throw badNumber(name, "an integer", value);
  }
  const integer = BigInt(value as bigint);
  if (integer < (lowest ?? integer) || integer > (highest ?? integer)) {
    const expected = highest === undefined ? `at least ${lowest}` : `from ${lowest} to ${highest}`;
    throw outOfRange(name, expected, value);
  }
  return integer;
}

/** Without a `fallback`, the value must be given. */
export function flag(name: string, value: unknown, fallback?: boolean): boolean {
  const given = value === undefined ? fallback : value;
  if (typeof given === "boolean") return given;
  throw mismatch(name, "true or false", value);
}

export function callable(name: string, value: unknown): void {
  if (typeof value !== "function") throw mismatch(name, "a function", value);
}

/** Whether it is an ordinary object, and no array, date or the like. */
export function isRecord(value: unknown): boolean {
  if (typeof value !== "object") return false;
  // The first test is only the fast path, for an object literal.
  return (
    value?.constructor === Object || Object.prototype.toString.call(value) === "[object Object]"
  );
}

/** Refuses stored data of a version after `newest`. */
export function checkVersion(name: string, version: unknown, newest: number): void {
  if (integerIn(name, version, 1) <= newest) return;
  throw outOfRange(name, `at most ${newest} (a newer burst-rng saved it)`, version);
}

/** Refuses an argument that the call would otherwise ignore. */
export function noArgument(call: string, value: unknown, remedy: string): void {
  if (value === undefined) return;
  throw new TypeError(`${call} takes no argument, got ${describe(value)}: ${remedy}`);
}

/** The usual remedy for `noExtra`. */
export const ONE_OBJECT = "put all of its options in the argument before";

/** Refuses an object after a call's last argument. `map` passes a number there. */
export function noExtra(call: string, value: unknown, remedy: string): void {
  if (typeof value !== "object" || value === null) return;
  throw new TypeError(`${call} would ignore its last argument, ${describe(value)}: ${remedy}`);
}

export function readOnly(cause?: unknown): TypeError {
  const message = "A frozen or read-only generator cannot move: draw from its clone()";
  return new TypeError(message, { cause });
}

/** Rejects anything but an object with only the given keys, so that a misspelt option shows. */
export function checkOptions<T>(name: string, value: T, keys: readonly string[]): T {
  if (!isRecord(value)) throw mismatch(name, "an object", value);
  for (const key in value as object) {
    if (keys.includes(key)) continue;
    if (keys.length === 0)
      throw new TypeError(`This function takes no options, got ${describe(key)}`);
    throw mismatch(`a key of ${name}`, `one of [${keys.join(", ")}]`, key);
  }
  return value;
}

/** Checks options, and returns a plain copy of those that are given. It calls each getter once. */
export function readOptions<T extends object>(name: string, value: T, keys: readonly string[]): T {
  checkOptions(name, value, keys);
  const copy = {} as T;
  for (const key of keys as (keyof T)[]) {
    const option = value[key];
    if (option !== undefined) copy[key] = option;
  }
  return copy;
}

/**
 * Checks that a place in a list is not before the last one, as Float32 values, and returns it. One
 * that is behind only by rounding, as 0.3 is behind 0.1 + 0.2, is moved up to make a step.
 */
export function inOrder(name: string, place: number, last: number, items: string): number {
  if (Math.fround(place) >= Math.fround(last)) return Math.max(place, last);
  throw outOfRange(name, `at least ${last}, as ${items} go in order`, place);
}
