// The exports of noise.wasm. src/noise/kernel.ts has the matching types.

import { Fractal, NoiseId, RAW } from "./abi/noise";
import { cellular } from "./noise/cellular";
import { accumulate, Layer, locate } from "./noise/layer";
import { perlin } from "./noise/perlin";
import { simplex2, simplex3 } from "./noise/simplex";
import { value } from "./noise/value";

export { boxPoints, interpolate, spread } from "./noise/boxes";
export { disk } from "./noise/disk";
export { fastCurl } from "./noise/fast-curl";
export { writeGradients } from "./noise/lattice";
export { general } from "./noise/general";
export * from "./noise/compose";
export {
  addProduct,
  advance,
  convert,
  displace,
  emit,
  gridPoints,
  readAxis,
  readHalfway,
  within,
  wrap,
} from "./noise/passes";
export { simplexAt2, simplexAt3 } from "./noise/simplex-point";
export { narrow } from "./math/confine";

/** Writes a 2D or 3D layer's values for the first `count` of `POINTS`, with no tiling or slopes. */
export function plain(layer: Layer, out: usize, count: i32): void {
  const end: usize = 4 * count;
  const id = <NoiseId>layer.type;
  for (let i = 0; i < layer.octaves; i++) {
    const octave = layer.octave(i);
    if (layer.dimensions == 2) {
      locate(octave, 2, true, end);
      if (id == NoiseId.Simplex) simplex2(end);
      else if (id == NoiseId.Perlin) perlin(false, end);
      else if (id == NoiseId.Value) value(false, end);
      else cellular(false, end);
    } else {
      locate(octave, 3, true, end);
      if (id == NoiseId.Simplex) simplex3(end);
      else if (id == NoiseId.Perlin) perlin(true, end);
      else if (id == NoiseId.Value) value(true, end);
      else cellular(true, end);
    }
    accumulate(RAW, out, octave.amplitude, <Fractal>layer.fractal, i == 0, end);
  }
}
