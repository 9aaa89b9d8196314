// Random computations as values, and the interpreter that runs them on a stack of its own.

import { callable, mismatch } from "../base/check.js";
import type { Step } from "./draws.js";
import { newStdGen } from "./global.js";
import { type MutableGen, type StdGen, thawGen } from "./stdgen.js";

type AnyRand<T> = Rand<T> | RandAsync<T>;
type Frame = Generator<unknown, unknown, unknown> | AsyncGenerator<unknown, unknown, unknown>;

/** @internal A computation is one draw, or a generator function that yields other computations. */
export type Recipe = { draw(source: MutableGen): unknown } | { start(): Frame };

/** @internal */
export function checkRand<R extends AnyRand<unknown>>(
  name: string,
  computation: R,
  allowAsync = false,
): R {
  if (!computation?.node)
    throw mismatch(name, "a Rand (inside rand(), use yield* on one)", computation);
  if (!allowAsync && Symbol.asyncIterator in computation) {
    throw new TypeError(
      `${name} must be a Rand, got a RandAsync: use randAsync() and runRandAsync()`,
    );
  }
  return computation;
}

function mapped<T>(computation: AnyRand<T>, change: (value: T) => unknown, flat: boolean): Recipe {
  callable("change", change);
  return {
    *start() {
      const changed = change((yield computation) as T);
      return flat ? yield changed : changed;
    },
  };
}

/** A recipe for a random `T`. It draws nothing until it is run, and may be run many times. */
export class Rand<T> {
  /** @internal */
  constructor(/** @internal */ readonly node: Recipe) {}

  /** A program that draws nothing, and gives this value. */
  static of<T>(value: T): Rand<T> {
    return new Rand({ draw: () => value });
  }

  /** Changes the value, and draws nothing more. */
  map<U>(change: (value: T) => U): Rand<U> {
    return new Rand(mapped(this, change, false));
  }

  /** Goes on with a computation that depends on the value. */
  flatMap<U>(change: (value: T) => Rand<U>): Rand<U> {
    return new Rand(mapped(this, change, true));
  }

  /** Lets `yield*` run it. */
  *[Symbol.iterator](): Generator<Rand<unknown>, T, unknown> {
    return (yield this) as T;
  }
}

/** A random computation that may also await. */
export class RandAsync<T> {
  /** @internal */
  constructor(/** @internal */ readonly node: Recipe) {}

  /** Changes the value, and draws nothing more. */
  map<U>(change: (value: T) => U): RandAsync<U> {
    return new RandAsync(mapped(this, change, false));
  }

  /** Goes on with a computation that depends on the value. */
  flatMap<U>(change: (value: T) => AnyRand<U>): RandAsync<U> {
    return new RandAsync(mapped(this, change, true));
  }

  /** Lets `yield*` run it. */
  async *[Symbol.asyncIterator](): AsyncGenerator<RandAsync<unknown>, T, unknown> {
    return (yield this) as T;
  }
}

function started(body: () => Frame, protocol: symbol, expected: string): Recipe {
  callable("body", body);
  return {
    start() {
      const frame = body();
      if (typeof frame?.throw === "function" && protocol in frame) return frame;
      throw mismatch("body", expected, body);
    },
  };
}

/** Makes a computation from a generator function, in which `yield*` runs another. */
export function rand<T>(body: () => Generator<Rand<unknown>, T, unknown>): Rand<T> {
  return new Rand(started(body, Symbol.iterator, "a generator function (function*)"));
}

/** The same from an async generator function. */
export function randAsync<T>(
  body: () => AsyncGenerator<AnyRand<unknown>, T, unknown>,
): RandAsync<T> {
  return new RandAsync(started(body, Symbol.asyncIterator, "an async generator function"));
}

/** Yields each promise that it has to wait for. An error goes to the computation that asked. */
function* interpret<T>(
  root: AnyRand<T>,
  gen: StdGen,
  allowAsync: boolean,
): Generator<unknown, Step<T>, unknown> {
  const source = thawGen(gen);
  const frames: Frame[] = [];
  let result: IteratorResult<unknown> = { value: root };
  for (;;) {
    let value = result.value;
    let failed = false;
    if (!result.done) {
      try {
        const { node } = checkRand("computation", value as AnyRand<T>, allowAsync);
        value = "draw" in node ? node.draw(source) : void frames.push(node.start());
      } catch (error) {
        [value, failed] = [error, true];
      }
    }
    for (;;) {
      const frame = frames.at(-1);
      if (!frame && failed) throw value;
      if (!frame) return [value as T, source.freeze()];
      try {
        const next = failed ? frame.throw(value) : frame.next(value);
        result = ("then" in next ? yield next : next) as IteratorResult<unknown>;
        if (result.done) frames.pop();
        break;
      } catch (error) {
        frames.pop();
        [value, failed] = [error, true];
      }
    }
  }
}

/** Runs a computation, and returns its value and the next generator. */
export function runRand<T>(computation: Rand<T>, gen: StdGen): Step<T> {
  return interpret(computation, gen, false).next().value as Step<T>;
}

/** Runs a computation, and returns its value alone. */
export function evalRand<T>(computation: Rand<T>, gen: StdGen): T {
  return runRand(computation, gen)[0];
}

/** Runs on a generator split from the global one. */
export function evalRandIO<T>(computation: Rand<T>): T {
  return evalRand(checkRand("computation", computation), newStdGen());
}

/** `runRand` for a computation that may wait. */
export async function runRandAsync<T>(computation: AnyRand<T>, gen: StdGen): Promise<Step<T>> {
  const steps = interpret(computation, gen, true);
  let step = steps.next();
  while (!step.done) {
    step = await (step.value as Promise<unknown>).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

/** `evalRand` for a computation that may wait. */
export async function evalRandAsync<T>(computation: AnyRand<T>, gen: StdGen): Promise<T> {
  return (await runRandAsync(computation, gen))[0];
}
