// A particle system: particles move, age and die, and the dead are born again at a moving emitter.

import type { Rng } from "burst-rng";
import { Emitter } from "burst-rng/distributions";
import { Noise, type VectorField } from "burst-rng/noise";
import type { Effect, Particles } from "./effect.js";
import { particleOf } from "./effects.js";
import { respawnByHand } from "./plain.js";

function particlesFor(count: number): Particles {
  const [position, velocity, color, life] = [3, 3, 3, 1].map(
    (size) => new Float32Array(size * count),
  );
  return { position, velocity, color, life };
}

export class ParticleSystem {
  readonly particles: Particles;
  /** How many died in the last step. */
  deaths = 0;
  seconds = 0;
  /** The emitter's place and tilt. */
  readonly matrix = new Float32Array(16);
  private readonly lastMatrix = new Float32Array(16);
  private readonly dead: Uint32Array;
  private readonly emitter: Emitter;
  private readonly wind: VectorField;
  /** What the loop on Math.random writes to. They are timed, and never drawn. */
  private readonly unseen: Particles;

  constructor(
    rng: Rng,
    private readonly effect: Effect,
  ) {
    this.particles = particlesFor(effect.count);
    this.unseen = particlesFor(effect.count);
    this.dead = new Uint32Array(effect.count);
    this.emitter = new Emitter(rng, this.particles, particleOf(effect), {
      points: ["position"],
      directions: ["velocity"],
    });
    this.wind = new Noise({ seed: rng.seed, frequency: 0.7 }).curl;
    // They start black, and die at different times, so the emitter's flow is steady.
    rng.fill(this.particles.life, effect.lives[1]);
    this.step(0);
  }

  /** Moves the emitter and the particles, and lists the dead. */
  step(elapsed: number): void {
    const { position, velocity, life } = this.particles;
    const { gravity, wind, altitude } = this.effect;
    const turn = 1.1 * (this.seconds += elapsed);
    const [sin, cos] = [Math.sin(0.3 * Math.cos(turn)), Math.cos(0.3 * Math.cos(turn))];
    const place = [
      0.9 * Math.sin(turn),
      altitude * (1 + 0.3 * Math.sin(2 * turn)),
      0.6 * Math.cos(turn),
    ];
    this.lastMatrix.set(this.matrix);
    this.matrix.set([cos, sin, 0, 0, -sin, cos, 0, 0, 0, 0, 1, 0, ...place, 1]);

    let deaths = 0;
    for (let i = 0; i < life.length; i++) {
      velocity[3 * i + 1] -= gravity * elapsed;
      for (let at = 3 * i; at < 3 * i + 3; at++) position[at] += velocity[at] * elapsed;
      if ((life[i] -= elapsed) <= 0) this.dead[deaths++] = i;
    }
    this.deaths = deaths;
    if (wind)
      this.wind.advect(position, 3, { step: wind * elapsed, offset: [0, -0.3 * this.seconds, 0] });
  }

  respawn(): void {
    this.emitter.emit(this.deaths, {
      indices: this.dead,
      matrix: this.matrix,
      previous: this.lastMatrix,
    });
  }

  respawnByHand(): void {
    respawnByHand(
      this.unseen,
      this.effect,
      this.dead.subarray(0, this.deaths),
      this.matrix,
      this.lastMatrix,
    );
  }
}
