// One kind of spark: a ring of slots in typed arrays, and the PixiJS particles that show them.

import type { Rng } from "burst-rng";
import { type Distribution, Emitter, record } from "burst-rng/distributions";
import { Particle, ParticleContainer, type Texture } from "pixi.js";

export type Kind = Record<"position" | "velocity" | "color" | "life", Distribution<unknown>>;

export function arraysFor(
  slots: number,
): Record<"position" | "velocity" | "life", Float32Array> & { color: Uint8Array } {
  const [position, velocity, life] = [2, 2, 1].map((size) => new Float32Array(size * slots));
  return { position, velocity, color: new Uint8Array(4 * slots), life };
}

export class Sparks {
  readonly emitter: Emitter;
  readonly container: ParticleContainer;
  private readonly arrays: ReturnType<typeof arraysFor>;
  /** Each spark's RGBA bytes as one word, which is PixiJS's 0xAABBGGRR. */
  private readonly colors: Uint32Array;

  constructor(rng: Rng, kind: Kind, slots: number, texture: Texture) {
    this.arrays = arraysFor(slots);
    this.colors = new Uint32Array(this.arrays.color.buffer);
    this.emitter = new Emitter<unknown>(rng, this.arrays, record(kind), {
      points: ["position"],
      directions: ["velocity"],
    });
    const particles = Array.from(
      { length: slots },
      () => new Particle({ texture, anchorX: 0.5, anchorY: 0.5 }),
    );
    this.container = new ParticleContainer({
      particles,
      texture,
      dynamicProperties: { color: true },
      blendMode: "add",
    });
    this.container.update();
  }

  step(seconds: number): void {
    const { position, velocity, life } = this.arrays;
    this.container.particleChildren.forEach((particle, i) => {
      life[i] -= seconds;
      particle.x = position[2 * i] += velocity[2 * i] * seconds;
      particle.y = position[2 * i + 1] += velocity[2 * i + 1] * seconds;
      // It fades in its last quarter of a second.
      const alpha = Math.min(Math.max(1024 * life[i], 0), 255);
      particle.color = (this.colors[i] & 0xffffff) | (alpha << 24);
    });
  }
}
