// An emitter's saved state. docs/streams.md specifies it.

import { checkVersion, integerIn, isRecord, mismatch, outOfRange } from "../base/check.js";
import { checksum, fingerprint } from "../base/checksum.js";
import type { Plan } from "../fill/plan.js";
import type { Drawable } from "../sampling/distribution.js";
import type { State } from "../stream/state.js";

/** An emitter's whole state, as plain JSON-safe data. */
export interface EmitterState {
  version: number;
  /** Its generator, at the next particle that has not been emitted. */
  rng: State;
  head: number;
  /** A checksum of the distribution and the types of the arrays. */
  suits: string;
  /** A checksum of the other fields. */
  check: string;
}

const VERSION = 3;

/** A distribution's own checks leave out the table of a `weighted`. */
function tablesOf({ table = [], fields = [] }: Drawable, hash: number): number {
  return fields.reduce((sum, [, field]) => tablesOf(field, sum), fingerprint(table, hash));
}

/** It goes by each element's type, since how the elements are split into arrays changes no value. */
export function suitsOf({ request, columns }: Plan): string {
  const types = columns.map(({ kind, size }) => kind.name.repeat(size)).join("");
  return checksum(`${request.distribution!.check} ${tablesOf(request.distribution!, 0)} ${types}`);
}

export function saveState(rng: State, head: number, suits: string): EmitterState {
  return {
    version: VERSION,
    rng,
    head,
    suits,
    check: checksum(`${VERSION} ${rng.check} ${head} ${suits}`),
  };
}

/** Checks all but the generator's state, for an emitter of this many slots. */
export function checkState(state: EmitterState, suits: string, slots: number): void {
  if (!isRecord(state) || !isRecord(state.rng))
    throw mismatch("state", "what an Emitter's getState() gave", state);
  checkVersion("state.version", state.version, VERSION);
  if (state.check !== saveState(state.rng, state.head, state.suits).check) {
    throw outOfRange(
      "state.check",
      "the checksum of the other fields (the state is damaged)",
      state.check,
    );
  }
  if (state.suits !== suits) {
    throw new RangeError(
      "state must be of an emitter with the same distribution and types of array",
    );
  }
  integerIn("state.head", state.head, 0, Math.max(slots - 1, 0));
}
