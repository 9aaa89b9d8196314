import type { Rng } from "./rng.js";
import { construct } from "./subclass.js";
import { fromState, type State } from "../stream/state.js";
import { CONGRUENTIAL_CLASSES } from "./congruential.js";
import { COUNTER_CLASSES } from "./counters.js";
import { Random } from "./random.js";
import { XOROSHIRO_CLASSES } from "./xoroshiro.js";
import { XORSHIFT_CLASSES } from "./xorshift.js";
import { XOSHIRO_CLASSES } from "./xoshiro.js";

const CLASSES = [
  Random,
  ...CONGRUENTIAL_CLASSES,
  ...COUNTER_CLASSES,
  ...XOROSHIRO_CLASSES,
  ...XORSHIFT_CLASSES,
  ...XOSHIRO_CLASSES,
];

/**
 * Makes a generator of the class that saved the state. Importing it ships every engine.
 * @example
 * const rng = restore(JSON.parse(saved));
 */
export function restore(state: State): Rng {
  const type = CLASSES.find(({ engine }) => engine.algorithm === state?.algorithm);
  return construct<Rng>(type!, fromState(state, type?.engine));
}
