import { MAX_OCTAVES } from "../../assembly/abi/noise.js";
import { checkOptions, integerIn, mismatch, numberIn, choice, positive } from "../base/check.js";
import { coordinates, type Point } from "../base/points.js";
import { fromSeed, type Seed, type SeedLike, type Seeded, toBigint } from "../base/seed.js";

// In the order of the enums of assembly/abi/noise.ts.
export const TYPES = ["simplex", "perlin", "value", "cellular"] as const;
export const FRACTALS = ["fbm", "ridged", "billow"] as const;
export const CELLS = ["f1", "f2", "f2-f1", "value"] as const;
export const METRICS = ["euclidean", "manhattan", "chebyshev"] as const;

/** Each coordinate is moved by a simplex noise of its own before the noise is read. */
export interface Warp {
  /** The greatest move along each axis, in world units. */
  amplitude: number;
  /** That of the noise by default. */
  frequency?: number;
  /** From 1, the default, to 16. */
  octaves?: number;
}

/** What `new Noise` takes. */
export interface NoiseOptions {
  /** From `crypto.getRandomValues` by default. */
  seed?: Seed;
  /** "simplex" by default. */
  type?: (typeof TYPES)[number];
  /** Lattice cells in one unit, for the first octave. 0.01 by default. */
  frequency?: number;
  /** From 1, the default, to 16. */
  octaves?: number;
  /**
   * "fbm", the default, sums the octaves. "ridged" folds each into crests, and "billow" into
   * creases.
   */
  fractal?: (typeof FRACTALS)[number];
  /** Each octave's frequency over that of the one before. 2 by default. */
  lacunarity?: number;
  /** Each octave's amplitude over that of the one before. 0.5 by default. */
  gain?: number;
  /**
   * Tiles exactly, in world units: one for all axes, or one for each. 0 or none leaves an axis
   * endless.
   */
  period?: number | Point;
  /** Domain warp. */
  warp?: Warp;
  /**
   * Cellular only: the distance to the nearest point (the default), the second, their gap, or a
   * level.
   */
  cell?: (typeof CELLS)[number];
  /** Cellular only. "euclidean" by default. */
  metric?: (typeof METRICS)[number];
  /** Cellular only: from 0, for points in the middles of their cells, to 1, the default. */
  jitter?: number;
}

type Always = "type" | "frequency" | "octaves" | "fractal" | "lacunarity" | "gain";

/** The options as JSON-safe data, with defaults filled in. The seed is its 64 bits in decimal. */
export type Settings = Readonly<
  Required<Pick<NoiseOptions, Always>> &
    Pick<NoiseOptions, "cell" | "metric" | "jitter"> & {
      seed: string;
      period?: readonly number[];
      warp?: Readonly<Required<Warp>>;
    }
>;

function frequencyOf(name: string, value: unknown): number {
  return numberIn(name, positive(name, value), 0, 1e9);
}

function periodOf(period: number | Point): readonly number[] {
  const list = typeof period === "number" ? [period, period, period, period] : coordinates(period);
  if (typeof list !== "object" || !(list?.length >= 1 && list.length <= 4)) {
    throw mismatch("period", "a number, or a list of up to 4", period);
  }
  return Object.freeze(
    Array.from(list, (x, i) => (x === 0 ? 0 : numberIn(`period[${i}]`, x, 1e-9, 1e15))),
  );
}

function warpOf(warp: Warp, ownFrequency: number): Settings["warp"] {
  checkOptions("warp", warp, ["amplitude", "frequency", "octaves"]);
  const { amplitude, frequency = ownFrequency, octaves = 1 } = warp;
  return Object.freeze({
    amplitude: numberIn("warp.amplitude", amplitude, 0, 1e15) + 0,
    frequency: frequencyOf("warp.frequency", frequency),
    octaves: integerIn("warp.octaves", octaves, 1, MAX_OCTAVES),
  });
}

/** Every option but the seed. */
export function settle(options: Seeded<NoiseOptions>): Omit<Settings, "seed"> {
  const keys = "seed type frequency octaves fractal lacunarity gain period warp cell metric jitter";
  checkOptions("options", options, keys.split(" "));
  const { type = "simplex", frequency = 0.01, octaves = 1, fractal = "fbm" } = options;
  const { lacunarity = 2, gain = 0.5, period, warp, cell, metric, jitter } = options;
  const settings = {
    type: choice("type", type, TYPES),
    frequency: frequencyOf("frequency", frequency),
    octaves: integerIn("octaves", octaves, 1, MAX_OCTAVES),
    fractal: choice("fractal", fractal, FRACTALS),
    lacunarity: numberIn("lacunarity", positive("lacunarity", lacunarity), 0, 1000),
    gain: numberIn("gain", gain, 0, 1000) + 0,
    ...(period !== undefined && { period: periodOf(period) }),
    ...(warp !== undefined && { warp: warpOf(warp, frequency) }),
    ...(cell !== undefined && { cell: choice("cell", cell, CELLS) }),
    ...(metric !== undefined && { metric: choice("metric", metric, METRICS) }),
    ...(jitter !== undefined && { jitter: numberIn("jitter", jitter, 0, 1) + 0 }),
  };
  const cellular = ["cell", "metric", "jitter"].find((key) => key in settings);
  if (cellular && type !== "cellular") throw mismatch("type", `"cellular" for ${cellular}`, type);
  return settings;
}

/** Gives an object its frozen `options`. With no seed, one is drawn when they are first read. */
export function setOptions(owner: object, seed: SeedLike | undefined, rest: object): void {
  const bits = fromSeed(seed);
  let options: object | undefined;
  const get = (): object => (options ??= Object.freeze({ seed: `${toBigint(bits)}`, ...rest }));
  const property = seed === undefined ? { get } : { value: get() };
  Object.defineProperty(owner, "options", { ...property, enumerable: true });
}
