// A chunk's geometry: a square wherever a solid voxel meets an empty one.

import { BufferGeometry, Color, Float32BufferAttribute } from "three";
import { PADDED, SIDE } from "./density.js";

const STRIDES = [1, PADDED, PADDED * PADDED];
/** The corners of a square's two triangles, along the next two axes. */
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 0],
  [1, 1],
  [0, 1],
];
/** The light on faces that look along each axis. */
const LIGHT = [0.55, 1, 0.75];
const [LOW, HIGH, ROCK] = ["#3f8a3a", "#c9d67a", "#8a735c"].map((color) => new Color(color));

/** `bottom` is the height of the chunk's least corner. */
export function geometryOf(voxels: Float32Array, bottom: number): BufferGeometry {
  const [positions, colors, color]: [number[], number[], Color] = [[], [], new Color()];

  function addFace(voxel: number[], axis: number, side: number): void {
    if (axis === 1 && side > 0)
      color.lerpColors(LOW, HIGH, Math.min(Math.max((bottom + voxel[1]) / 30 + 0.4, 0), 1));
    else color.copy(ROCK).multiplyScalar(axis === 1 ? 0.3 : LIGHT[axis]);
    for (const [u, v] of CORNERS) {
      const corner = [...voxel];
      corner[axis] += side > 0 ? 1 : 0;
      // Swapping the two turns the face the other way.
      corner[(axis + 1) % 3] += side > 0 ? u : v;
      corner[(axis + 2) % 3] += side > 0 ? v : u;
      positions.push(...corner);
      colors.push(color.r, color.g, color.b);
    }
  }

  for (let i = 0; i < SIDE ** 3; i++) {
    const x = i % SIDE;
    const y = Math.floor(i / SIDE) % SIDE;
    const z = Math.floor(i / SIDE ** 2);
    const at = x + 1 + PADDED * (y + 1 + PADDED * (z + 1));
    for (let axis = 0; axis < 3 && voxels[at] > 0; axis++) {
      if (voxels[at + STRIDES[axis]] <= 0) addFace([x, y, z], axis, 1);
      if (voxels[at - STRIDES[axis]] <= 0) addFace([x, y, z], axis, -1);
    }
  }
  return new BufferGeometry()
    .setAttribute("position", new Float32BufferAttribute(positions, 3))
    .setAttribute("color", new Float32BufferAttribute(colors, 3));
}
