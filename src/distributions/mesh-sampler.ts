// Draws points from the table that mesh.ts builds. The table is too large for the kernel's memory,
// so the kernel only turns words into places, and the look-ups are here.

import code from "part:core/meshPlaces";
import { SamplerId, SCRATCH } from "../../assembly/abi/core.js";
import { asTyped, lookUp } from "../sampling/alias.js";
import { fitted } from "../sampling/fit.js";
import { register } from "../sampling/stored.js";
import { arrangeWords, planeLength } from "../uniform/sampler.js";
import { memory, part } from "../wasm/core.js";

const load = part<{ meshPlaces(src: number, dst: number, count: number, faces: number): void }>(
  code,
);

/**
 * The scratch space, as an index of doubles. It holds six planes: each point's face, the shares of
 * that face's second and third corners, and the places of its three corners' rows.
 */
const PLACES = SCRATCH >> 3;

export const MESH = register(
  [SamplerId.Mesh],
  fitted(({ spec, table: given }) => {
    const { meshPlaces } = load();
    const table = asTyped(given!);
    const [faces, faceSize, vertexSize] = spec.params;
    return (src, pitch, dst, count) => {
      meshPlaces(arrangeWords(src, pitch, count, 24, 8), SCRATCH, count, faces);
      // A large mesh misses the cache at every step. Each step is therefore a short loop of its own
      // over all the points, whose misses overlap.
      lookUp(table, SCRATCH, count);
      findCorners(table, faces | 0, faceSize | 0, count);
      blend(table, faceSize | 0, vertexSize | 0, dst >> 3, count);
    };
  }),
);

/** Replaces each point's face with the place of that face's row, and reads its corners there. */
function findCorners(table: Float64Array, faces: number, faceSize: number, count: number): void {
  const { f64 } = memory;
  const plane = planeLength(count);
  for (let at = PLACES; at < PLACES + count; at++) {
    const row = 2 * faces + faceSize * (f64[at] | 0);
    f64[at] = row;
    f64[at + 3 * plane] = table[row];
    f64[at + 4 * plane] = table[row + 1];
    f64[at + 5 * plane] = table[row + 2];
  }
}

/** Writes the planes of the position, the face's normal if it has one, and the attributes. */
function blend(
  table: Float64Array,
  faceSize: number,
  vertexSize: number,
  start: number,
  count: number,
): void {
  const { f64 } = memory;
  const plane = planeLength(count);
  const end = PLACES + count;
  for (let i = 0; i < vertexSize; i++) {
    for (
      let at = PLACES, to = start + plane * (i < 3 ? i : i + faceSize - 3);
      at < end;
      at++, to++
    ) {
      const first = table[(f64[at + 3 * plane] | 0) + i];
      const second = table[(f64[at + 4 * plane] | 0) + i];
      const third = table[(f64[at + 5 * plane] | 0) + i];
      f64[to] = first + f64[at + plane] * (second - first) + f64[at + 2 * plane] * (third - first);
    }
  }
  for (let i = 3; i < faceSize; i++) {
    for (let at = PLACES, to = start + plane * i; at < end; at++, to++)
      f64[to] = table[(f64[at] | 0) + i];
  }
}
