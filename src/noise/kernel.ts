import plainCode from "part:noise/plain,gridPoints,readAxis,readHalfway,advance,within,emit,convert,narrow";
import pointCode from "part:noise/simplexAt2,simplexAt3";
import generalCode from "part:noise/general,wrap,displace,addProduct";
import stamp from "stamp:noise";
import type { NumberType } from "../../assembly/abi/core.js";
import {
  type Arg,
  ARGS,
  Fractal,
  MEMORY_BYTES,
  NoiseId,
  PLANE,
  POINTS,
  WINDOW,
} from "../../assembly/abi/noise.js";
import { createKernel } from "../wasm/loader.js";

// What assembly/noise.ts exports. Addresses are in bytes.

interface Plain {
  plain(layer: number, out: number, count: number): void;
  gridPoints(count: number, dimensions: number): void;
  readAxis(axis: number, from: number, pitch: number, bytes: number, count: number): void;
  readHalfway(
    axis: number,
    plane: number,
    from: number,
    pitch: number,
    bytes: number,
    count: number,
  ): void;
  advance(plane: number, at: number, pitch: number, bytes: number, count: number): void;
  within(length: number, bytes: number): number;
  emit(plane: number, element: number, size: number, count: number): void;
  convert(type: NumberType, length: number): void;
  narrow(at: number, length: number, bytes: number): void;
}

interface Points {
  simplexAt2(x: number, y: number): number;
  simplexAt3(x: number, y: number, z: number): number;
}

interface General {
  general(layer: number, out: number, count: number, hasSlopes: number): void;
  wrap(axis: number, period: number, count: number): void;
  displace(axis: number, plane: number, amplitude: number, count: number): void;
  addProduct(out: number, base: number, factor: number, a: number, b: number, count: number): void;
}

const kernel = createKernel("noise", stamp, MEMORY_BYTES);

export const memory = kernel.memory;
export const part = kernel.part;
export const loadPlain = part<Plain>(plainCode, ({ plain }) => {
  // The check of itself: four samples of a made-up layer, of which only the first fields must be
  // valid.
  const layer = PLANE + WINDOW;
  for (let i = 0; i < 64; i++) memory.f64[layer / 8 + i] = (((i + 16) * 7) % 11) / 11;
  memory.f64.set([NoiseId.Simplex, 3, 1, Fractal.Fbm], layer / 8);
  memory.f64.set([0.5, 1.5, 2.5, 3.5], POINTS / 8);
  memory.f64.set([2, 2, 2, 2], (POINTS + 2 * PLANE) / 8);
  memory.f64.set([3, 3, 3, 3], (POINTS + 4 * PLANE) / 8);
  plain(layer, WINDOW, 4);
  return memory.i32.subarray(WINDOW / 4, WINDOW / 4 + 4).reduce((a, b) => a ^ b) === -2085306213;
});
export const loadPoints = part<Points>(pointCode);
export const loadGeneral = part<General>(generalCode);

export function setArg(name: Arg, x: number): void {
  memory.f64[ARGS / 8 + name] = x;
}

/**
 * Optional. Compiles the noise kernel asynchronously, or takes a `WebAssembly.Module` made from
 * `burst-rng/noise.wasm` on hosts that forbid compiling bytes. Call it before the first sample.
 */
export const init: (module?: object) => Promise<void> = kernel.init;
