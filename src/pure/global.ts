// One generator for the whole thread. It starts from entropy when first used.

import { callable } from "../base/check.js";
import { sharedByCopies } from "../base/realm.js";
import { random, uniformR } from "./draws.js";
import { checkStep, initStdGen, splitGen, type StdGen, thawGen } from "./stdgen.js";
import type { NoInfer, Range, Type } from "./type.js";

const shared = sharedByCopies<{ gen?: StdGen }>("global StdGen", () => ({}));

/** This thread's global generator. It starts from entropy. */
export function getStdGen(): StdGen {
  return (shared().gen ??= initStdGen());
}

/** Replaces this thread's global generator. */
export function setStdGen(gen: StdGen): void {
  shared().gen = thawGen(gen).freeze();
}

/** Runs a pure draw on the global generator, and keeps the generator that it returns. */
export function getStdRandom<T>(draw: (gen: StdGen) => readonly [T, StdGen]): T {
  callable("draw", draw);
  const [value, next] = checkStep(draw(getStdGen()));
  shared().gen = next;
  return value;
}

/** Splits the global generator: it keeps the first half, and returns the second. */
export function newStdGen(): StdGen {
  const [first, second] = splitGen(getStdGen());
  shared().gen = first;
  return second;
}

/** `random`, from the global generator. */
export function randomIO<T>(type: Type<T, "random">): T {
  return getStdRandom((gen) => random(type, gen));
}

/** `uniformR`, from the global generator. */
export function randomRIO<T>(type: Type<T, "uniformR">, range: Range<NoInfer<T>>): T {
  return getStdRandom((gen) => uniformR(type, range, gen));
}
