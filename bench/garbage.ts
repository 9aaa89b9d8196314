// Calls that a game repeats every frame, and the garbage that each leaves once it is warm.

import { Random } from "burst-rng";
import { Emitter, inSphere } from "burst-rng/distributions";
import { Noise } from "burst-rng/noise";
import { age } from "./age.js";
import { arraysOf, FIRE, MATRIX } from "./emitter.js";
import { median } from "./measure.js";
import { world } from "./terrain.js";

const floats = (length: number): Float32Array => new Float32Array(length);
const rng = new Random(1);
const noise = new Noise({ seed: 1, octaves: 2 });
const GRID = { width: 48, height: 48 };

/** Each makes its arrays, and returns the frame. */
export const FRAMES: Record<string, () => () => unknown> = {
  "a fill of floats":
    (array = floats(5000)) =>
    () =>
      rng.fill(array, -1, 1),
  "a fill of a byte channel":
    (pixels = new Uint8Array(20_000)) =>
    () =>
      rng.fill(pixels, { stride: 4, offset: 3 }),
  "a fill of an array for each axis":
    (axes = [floats(900), floats(900), floats(900)], ball = inSphere()) =>
    () =>
      rng.fill(axes, ball),
  "a fill of interleaved particles":
    (array = floats(9000)) =>
    () =>
      rng.fill(array, FIRE),
  "a respawn, with slots and a matrix"(arrays = arraysOf(50_000), frame = 0) {
    const indices = rng.fill(new Uint32Array(400), 50_000);
    const options = {
      indices,
      count: 0,
      matrix: MATRIX,
      points: ["position"],
      directions: ["velocity"],
    } as const;
    // The number of dead particles differs from frame to frame.
    return () => rng.fill(arrays, FIRE, Object.assign(options, { count: 300 + (frame++ % 100) }));
  },
  "an Emitter's 200 bursts"(
    sparks = new Emitter(rng, arraysOf(8192), FIRE, { points: ["position"] }),
  ) {
    const options = { at: { x: 1.5, y: 2.5, z: 3.5 }, previous: { x: 0.5, y: 1.5, z: 2.5 } };
    return () => {
      for (let i = 0; i < 200; i++) sparks.emit(2, options);
    };
  },
  fillGrid:
    (array = floats(48 * 48)) =>
    () =>
      noise.fillGrid(array, GRID),
  "fillGrid of a composed field, into bytes":
    (array = new Uint8Array(48 * 48), { height } = world()) =>
    () =>
      height.fillGrid(array, GRID),
  "fillPoints of a curl":
    (array = floats(6000), points = rng.fill(floats(6000)), { curl } = noise) =>
    () =>
      curl.fillPoints(array, points, 3),
  advect:
    (points = rng.fill(floats(6000)), { curl } = noise) =>
    () =>
      curl.advect(points, 3, { step: 0.01 }),
};

/** In Node, with a young heap that 200 frames cannot fill. */
export function garbageOf(name: string): number {
  age();
  const frame = FRAMES[name]();
  function bytesOver(frames: number): number {
    const before = process.memoryUsage().heapUsed;
    for (let i = 0; i < frames; i++) frame();
    return process.memoryUsage().heapUsed - before;
  }
  bytesOver(3000);
  return Math.max(
    0,
    Math.round(median(Array.from({ length: 9 }, () => (bytesOver(200) - bytesOver(0)) / 200))),
  );
}
