import * as classes from "./classes.js";
import { engineOf, type Rng, wrap } from "./rng.js";
import { fromState, type State } from "./state.js";

/** Makes a generator of the class that saved the state. */
export function restore(state: State): Rng {
  const stream = fromState(state);
  const type = Object.values(classes).find((each) => engineOf(each) === stream.engine);
  return wrap(type, stream);
}
