// The kernel calls that turn a batch of points into a noise's values, its gradient or its curl.

import { FIELD, FIELDS, LAYERS, PLANE, RAW } from "../../assembly/abi/noise.js";
import { type Bits, combine, seedBits } from "../base/seed.js";
import type { Grid } from "./grid.js";
import type { Output } from "./output.js";
import { loadGeneral, loadPlain, memory } from "./kernel.js";
import { finestOf, layerOf, type Pattern, tiles, warpPattern } from "./layers.js";
import type { Settings } from "./options.js";

/** What turns a field of numbers into one of vectors. Stored data has it under the key `field`. */
export type Derivative = "gradient" | "curl" | "fastCurl";
export const DERIVATIVES: readonly Derivative[] = ["gradient", "curl", "fastCurl"];

/** How a scalar field is worked out for a batch of points. */
export interface Evaluation {
  /** Where `run` leaves the field of each potential: three for a 3D curl, and else one. */
  readonly fields: readonly number[];
  /** Its layer, if `simplexAt2` or `simplexAt3` gives the same values from that. */
  readonly plainSimplex?: Float64Array;
  /** Works on the first `count` of `POINTS`, and may change them. */
  run(count: number): void;
  /** A faster way to fill an output with a grid's samples, from number `first` on. */
  runGrid?(grid: Grid, first: number, out: Output): void;
}

/** The same for the components that a user asked for. */
export interface Program extends Omit<Evaluation, "fields"> {
  /** Where `run` leaves each component. */
  readonly planes: readonly number[];
}

// Domain tags: the ASCII of "warp" and "curl", little-endian.
const WARP = 0x70726177;
const CURL = 0x6c727563;

/** Above this, a slope could overflow a Float32. */
const MAX_SLOPED_FREQUENCY = 1e9;

/** The layers that the kernel's memory holds now. Copying them for each sample would show. */
let current: Float64Array | undefined;

export function loadLayers(layers: Float64Array): void {
  if (layers === current) return;
  memory.f64.set(layers, LAYERS / 8);
  current = layers;
}

export function checkSloped(settings: Settings, n: number, derivative: Derivative): void {
  let reason: string | undefined;
  if (settings.type === "cellular") reason = "cellular noise: use simplex, perlin or value";
  else if (n === 4) reason = "4D noise: use 2 or 3 coordinates";
  else if (finestOf(settings) > MAX_SLOPED_FREQUENCY) reason = "an octave of a frequency above 1e9";
  if (reason) throw new TypeError(`There is no ${derivative} for ${reason}`);
}

function isPlain(pattern: Pattern, n: number): boolean {
  const { cell = "f1", metric = "euclidean", jitter = 1 } = pattern;
  return n < 4 && !tiles(pattern, n) && cell === "f1" && metric === "euclidean" && jitter === 1;
}

const slopeOf = (layer: number, axis: number): number =>
  FIELDS + FIELD * layer + PLANE * (axis + 1);

/** The chain rule. The warp's layers start at `first`. */
function throughWarp(
  layer: number,
  first: number,
  n: number,
  amplitude: number,
  count: number,
): void {
  const { addProduct } = loadGeneral();
  for (let i = 0; i < n; i++)
    addProduct(RAW + PLANE * i, 0, amplitude, slopeOf(layer, i), 0, count);
  for (let j = 0; j < n; j++) {
    const slope = slopeOf(layer, j);
    for (let i = 0; i < n; i++)
      addProduct(slope, slope, 1, RAW + PLANE * i, slopeOf(first + i, j), count);
  }
}

/** A 3D curl is made from three unrelated copies of the field. */
export function potentialsOf(n: number, derivative: Derivative | undefined): number {
  return derivative === "curl" && n === 3 ? 3 : 1;
}

export function seedOfPotential(seed: Bits, potential: number): Bits {
  return potential === 0 ? seed : combine(seed, { low: CURL, high: potential });
}

export function evaluationOf(settings: Settings, n: number, derivative?: Derivative): Evaluation {
  if (derivative) checkSloped(settings, n, derivative);
  const { period, warp } = settings;
  const amplitude = warp?.amplitude ?? 0;
  const seed = seedBits("seed", settings.seed);
  const potentials = potentialsOf(n, derivative);
  // The layers are the potentials, and then a warp for each axis.
  const arePlain: boolean[] = [];
  const starts: number[] = [];
  let numbers: number[] = [];
  for (let i = 0; i < potentials + (warp ? n : 0); i++) {
    const bits =
      i < potentials
        ? seedOfPotential(seed, i)
        : combine(seed, { low: WARP, high: i - potentials });
    const pattern = i < potentials ? settings : warpPattern(settings);
    arePlain.push(!derivative && isPlain(pattern, n));
    starts.push(LAYERS + 8 * numbers.length);
    numbers = numbers.concat(layerOf(pattern, bits, n));
  }
  const layers = Float64Array.from(numbers);
  const { plain } = loadPlain();
  if (!arePlain[0] || warp) loadGeneral();

  function evaluate(layer: number, count: number): void {
    const out = FIELDS + FIELD * layer;
    if (arePlain[layer]) plain(starts[layer], out, count);
    else loadGeneral().general(starts[layer], out, count, derivative ? 1 : 0);
  }

  return {
    fields: Array.from({ length: potentials }, (_, i) => FIELDS + FIELD * i),
    plainSimplex: arePlain[0] && !warp && settings.type === "simplex" ? layers : undefined,
    run(count) {
      loadLayers(layers);
      for (let i = 0; period && i < n; i++) if (period[i]) loadGeneral().wrap(i, period[i], count);
      for (let i = 0; warp && i < n; i++) evaluate(potentials + i, count);
      for (let i = 0; warp && i < n; i++) {
        loadGeneral().displace(i, FIELDS + FIELD * (potentials + i), amplitude, count);
      }
      for (let layer = 0; layer < potentials; layer++) {
        evaluate(layer, count);
        if (derivative && warp) throughWarp(layer, potentials, n, amplitude, count);
      }
    },
  };
}

export function programOf(evaluation: Evaluation, n: number, derivative?: Derivative): Program {
  const { fields, plainSimplex, run, runGrid } = evaluation;
  const slope = (potential: number, axis: number): number => fields[potential] + PLANE * (axis + 1);
  if (derivative !== "curl") {
    const planes = derivative ? [slope(0, 0), slope(0, 1), slope(0, 2)].slice(0, n) : [fields[0]];
    return { planes, plainSimplex, run, runGrid };
  }
  // Each component of a curl is one slope less another, and takes the place of the second. In 2D it
  // is (d/dy, 0 - d/dx), where an address of 0 stands for a plane of zeros.
  const plus = n === 2 ? [0] : [slope(2, 1), slope(0, 2), slope(1, 0)];
  const minus = n === 2 ? [slope(0, 0)] : [slope(1, 2), slope(2, 0), slope(0, 1)];
  const { addProduct } = loadGeneral();
  return {
    planes: n === 2 ? [slope(0, 1), slope(0, 0)] : minus,
    plainSimplex,
    runGrid,
    run(count) {
      run(count);
      for (let i = 0; i < minus.length; i++) addProduct(minus[i], plus[i], -1, minus[i], 0, count);
    },
  };
}
