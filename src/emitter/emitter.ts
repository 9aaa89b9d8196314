// Many small bursts of one kind of particle. A fill costs a microsecond before its first value, so
// an emitter draws hundreds ahead in one, and a burst only moves and copies them.

import { lengthOf } from "../base/arrays.js";
import { checkOptions, integerIn, mismatch, readOptions } from "../base/check.js";
import type { Layout as Strides } from "../base/copy.js";
import { MAX_LIST } from "../base/limits.js";
import type { Point } from "../base/points.js";
import type { MatrixLike } from "../fill/affine.js";
import { writeNormalRows } from "../fill/matrix.js";
import type { DrawOptions } from "../fill/options.js";
import { copyIndices, releaseIndices } from "../fill/slots.js";
import { nameOf, type Target, type TargetFor } from "../fill/targets.js";
import type { Distribution, Drawable } from "../sampling/distribution.js";
import { revive } from "../sampling/stored.js";
import type { State } from "../stream/state.js";
import { copy, Run, shift, sweep, transform, turn } from "./lanes.js";
import { type Layout, layOut, readShape, type Shape } from "./layout.js";
import { Place } from "./place.js";
import { checkState, type EmitterState, saveState, suitsOf } from "./state.js";

/** What an emitter needs of a generator. Every class of `burst-rng` has it, and `SharedRandom` not. */
export interface Splittable {
  split(): this;
  clone(): this;
  advance(words: bigint): this;
  fill(array: Float32Array, distribution: Distribution<unknown>): unknown;
  getState(): State;
  setState(state: State): this;
}

/** What `new Emitter` takes last. Each means what it does for `fill`. */
export type EmitterOptions<Value = unknown> = Strides &
  Pick<DrawOptions<Value>, "points" | "directions">;

/** Where a burst is, and which slots it takes. */
export interface EmitOptions {
  /** Particle k goes to slot `indices[k]`, and `head` stays. By default they go round the ring. */
  indices?: ArrayLike<number>;
  /** Added to the points, in place of a matrix. */
  at?: Point;
  /** Moves the points, and turns the directions. */
  matrix?: MatrixLike;
  /** The last frame's `at` or `matrix`. The points are then spread along the way from there. */
  previous?: Point | MatrixLike;
}

const KEYS = ["at", "previous", "matrix", "indices"];
const NO_OPTIONS: EmitOptions = {};

/** Scratch that no burst is using. A user's getter may start a burst inside another. */
let sparePlace: Place | undefined;
const run = new Run();

/**
 * Spawns particles of one distribution into one target, from any number of sources. They are what
 * consecutive fills from `rng.split()` would write.
 * @example
 * const sparks = new Emitter(rng, { position, life }, spark, { points: ["position"] });
 * sparks.emit(2, { at: ship, previous: ship.lastPlace });
 */
export class Emitter<Value = unknown> {
  readonly #distribution: Drawable;
  readonly #shape: Shape;
  #layout: Layout | undefined;
  /** The generator where it started or was last set, and how many particles it has emitted since. */
  #origin: Splittable;
  #emitted = 0;
  /** The same after those that are drawn ahead, of which `#unused` are left. */
  #rng: Splittable;
  #unused = 0;
  #head = 0;

  /** It takes every target and distribution that `fill` does. */
  constructor(
    rng: Splittable,
    target: TargetFor<Value>,
    distribution: Distribution<Value>,
    options: EmitterOptions<Value> = {},
  ) {
    if (typeof rng?.split !== "function") {
      throw mismatch("rng", "a generator with split(), which a SharedRandom lacks", rng);
    }
    const given = readOptions("options", options, ["points", "directions", "stride", "offset"]);
    this.#distribution = revive(distribution);
    this.#shape = readShape(this.#distribution, target as Target, given as DrawOptions);
    this.#rng = rng.split();
    this.#origin = this.#rng.clone();
  }

  /** The slot of the ring's next particle. */
  get head(): number {
    return this.#head;
  }

  /** Writes `count` particles. More than there are slots overwrite the oldest. */
  emit(count: number, options: EmitOptions = NO_OPTIONS): void {
    const { at, matrix, previous, indices } = checkOptions("options", options, KEYS);
    const { slots } = this.#shape;
    const place = sparePlace ?? new Place();
    sparePlace = undefined;
    if (at !== undefined && matrix === undefined) place.readAt(at, previous, this.#axes());
    else if (matrix !== undefined && at === undefined)
      place.readMatrices(matrix, previous, this.#axes());
    else if (at !== undefined) throw mismatch("at", "left out with a matrix", at);
    else if (previous !== undefined)
      throw mismatch("previous", "left out with no at or matrix", previous);
    const most =
      indices === undefined ? slots && Math.max(slots, MAX_LIST) : lengthOf("indices", indices);
    const total = integerIn("count", count, 0, most);
    const checked = indices === undefined ? undefined : copyIndices(indices, total, slots);
    const layout = this.#usableLayout();
    if (matrix !== undefined && layout.normals.length > 0) writeNormalRows(place.now);
    for (let done = 0; done < total; done += run.count) {
      if (this.#unused === 0) this.#drawAhead(layout);
      this.#startRun(layout, done, total, checked);
      if (at !== undefined) writeAt(layout, place);
      else if (matrix !== undefined) writeMoved(layout, place);
      else copy(layout.all, run);
    }
    if (checked) releaseIndices(checked);
    run.indices = undefined;
    sparePlace = place;
  }

  /** The place of the next particle, and `head`. It holds none of those that are drawn ahead. */
  getState(): EmitterState {
    const { plan } = this.#shape;
    const rng = this.#origin.clone().advance(BigInt(this.#emitted) * BigInt(plan.words));
    return saveState(rng.getState(), this.#head, suitsOf(plan));
  }

  /** Takes the state of an emitter with the same algorithm, distribution and types of array. */
  setState(state: EmitterState): this {
    checkState(state, suitsOf(this.#shape.plan), this.#shape.slots);
    this.#origin = this.#rng.setState(state.rng).clone();
    this.#emitted = 0;
    this.#unused = 0;
    this.#head = integerIn("head", state.head);
    return this;
  }

  /** The same as `getState`. */
  toJSON(): EmitterState {
    return this.getState();
  }

  /** Reactive stores leave an object with a tag of its own as it is. */
  get [Symbol.toStringTag](): string {
    return "Emitter";
  }

  #axes(): number {
    const { axes } = this.#shape;
    if (axes > 0) return axes;
    throw new TypeError(
      "The emitter has nothing to move: name a record's points or directions as you make it",
    );
  }

  /** Checks that each array is still whole, and lays the emitter out at its first use. */
  #usableLayout(): Layout {
    const layout = this.#layout;
    let isSound = layout !== undefined;
    for (let i = 0; isSound && i < layout!.views.length; i++) isSound = layout!.views[i].length > 0;
    if (isSound) return layout!;
    for (const { array, length, keys } of this.#shape.plan.columns) {
      if (array.length >= length) continue;
      throw new TypeError(`${nameOf(keys)} must stay usable, got a detached or shrunken view`);
    }
    return (this.#layout ??= layOut(this.#shape));
  }

  #drawAhead({ ahead, room }: Layout): void {
    this.#rng.fill(ahead as Float32Array, this.#distribution);
    this.#unused = room;
  }

  /** Takes as many of the burst's particles as lie side by side, both ahead and in the ring. */
  #startRun({ room }: Layout, done: number, total: number, indices: Uint32Array | undefined): void {
    const { slots } = this.#shape;
    const count = Math.min(total - done, this.#unused, indices ? total : slots - this.#head);
    run.count = count;
    run.ahead = room - this.#unused;
    run.slot = indices ? done : this.#head;
    run.indices = indices;
    run.left = total - done - 1;
    run.total = total;
    this.#unused -= count;
    this.#emitted += count;
    if (!indices) this.#head = this.#head + count === slots ? 0 : this.#head + count;
  }
}

function writeAt({ besidesPoints, points }: Layout, place: Place): void {
  copy(besidesPoints, run);
  for (let i = 0; i < points.length; i++) shift(points[i], place, run);
}

function writeMoved({ besidesVectors, points, directions, normals }: Layout, place: Place): void {
  copy(besidesVectors, run);
  for (let i = 0; i < points.length; i++) {
    if (place.hasPrevious) sweep(points[i], place, run);
    else transform(points[i], place.now, 1, run);
  }
  for (let i = 0; i < directions.length; i++) transform(directions[i], place.now, 0, run);
  for (let i = 0; i < normals.length; i++) turn(normals[i], place.now, run);
}
