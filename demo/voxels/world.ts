// The chunks round a point. Each is asked of a pool as it comes near, and aborted if it is left behind.

import type { ComposedField } from "burst-rng/noise";
import { createPool } from "burst-rng/parallel";
import { Group, Mesh, MeshBasicMaterial, type Vector3 } from "three";
import { showProblem } from "../page.js";
import { gridAt, PADDED, SIDE } from "./density.js";
import { geometryOf } from "./faces.js";

export const RADIUS = 5 * SIDE;
/** The heights of the layers of chunks. */
const BOTTOMS = [-SIDE, 0];
/** Making geometry is the slow part, so a frame spends no more milliseconds than this on it. */
const BUDGET = 8;

const pool = createPool();
const material = new MeshBasicMaterial({ vertexColors: true });

class Chunk extends Mesh {
  readonly leaving = new AbortController();
  /** Set from when the pool has filled them until they are turned into geometry. */
  voxels: Float32Array | undefined;
}

export class World extends Group {
  aborted = 0;
  private readonly chunks = new Map<string, Chunk>();

  constructor(readonly density: ComposedField) {
    super();
  }

  /** How many chunks are not yet shown. */
  get waiting(): number {
    return this.chunks.size - this.children.length;
  }

  follow(center: Vector3): void {
    const distanceTo = (x: number, z: number): number =>
      Math.hypot(x + SIDE / 2 - center.x, z + SIDE / 2 - center.z);
    const distanceOf = ({ position }: Chunk): number => distanceTo(position.x, position.z);
    for (const [key, chunk] of this.chunks) if (distanceOf(chunk) > RADIUS) this.drop(key);
    const [left, back] = [center.x, center.z].map((at) => SIDE * Math.floor((at - RADIUS) / SIDE));
    for (let x = left; x < center.x + RADIUS; x += SIDE) {
      for (let z = back; z < center.z + RADIUS; z += SIDE) {
        if (distanceTo(x, z) <= RADIUS)
          for (const y of BOTTOMS) this.request(x, y, z, -distanceTo(x, z));
      }
    }
    const ready = [...this.chunks.values()].filter(({ voxels }) => voxels);
    const end = performance.now() + BUDGET;
    for (const chunk of ready.sort((a, b) => distanceOf(a) - distanceOf(b))) {
      chunk.geometry = geometryOf(chunk.voxels!, chunk.position.y);
      chunk.voxels = undefined;
      this.add(chunk);
      if (performance.now() > end) break;
    }
  }

  dropAll(): void {
    for (const key of this.chunks.keys()) this.drop(key);
  }

  private request(x: number, y: number, z: number, priority: number): void {
    const key = `${x} ${y} ${z}`;
    if (this.chunks.has(key)) return;
    const chunk = new Chunk(undefined, material);
    const { signal } = chunk.leaving;
    chunk.position.set(x, y, z);
    this.chunks.set(key, chunk);
    pool
      .fillGrid(this.density, new Float32Array(PADDED ** 3), gridAt(x, y, z), { priority, signal })
      .then(
        (voxels) => (chunk.voxels = voxels),
        (error: Error) => (signal.aborted ? this.aborted++ : showProblem(error.message)),
      );
  }

  private drop(key: string): void {
    const chunk = this.chunks.get(key)!;
    chunk.leaving.abort();
    chunk.removeFromParent().geometry.dispose();
    this.chunks.delete(key);
  }
}
