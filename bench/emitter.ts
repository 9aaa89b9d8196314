// Two kinds of particle, each as a distribution and as the loop that a game would write instead.

import * as d from "burst-rng/distributions";

export const SPARK = d.record({
  position: d.inSphere(),
  color: d.colorHsv({ h: [0, 0.1] }),
  life: d.uniform(1, 3),
});

/** A point in a ball by rejection, a reddish colour and a lifetime. */
export function sparksByHand(
  position: Float32Array,
  color: Float32Array,
  life: Float32Array,
): void {
  for (let i = 0; i < life.length; i++) {
    let x, y, z;
    do {
      x = 2 * Math.random() - 1;
      y = 2 * Math.random() - 1;
      z = 2 * Math.random() - 1;
    } while (x * x + y * y + z * z > 1);
    position[3 * i] = x;
    position[3 * i + 1] = y;
    position[3 * i + 2] = z;
    const hue = 0.6 * Math.random();
    const saturation = Math.random();
    const value = Math.random();
    color[4 * i] = value;
    color[4 * i + 1] = value * (1 - saturation * (1 - hue));
    color[4 * i + 2] = value * (1 - saturation);
    color[4 * i + 3] = 1;
    life[i] = 1 + 2 * Math.random();
  }
}

export const FIRE = d.record({
  position: d.inDisc({ radius: 1.5, axis: [0, 1, 0] }),
  velocity: d.scaled(d.inCone({ angle: 0.35 }), d.uniform(14, 30)),
  color: d.colorGradient([
    [0, [1, 0.9, 0.4]],
    [1, [0.8, 0, 0.2]],
  ]),
  size: d.oneOf([1, 2, 8], [70, 25, 5]),
});

export const MATRIX = [0.8, 0.6, 0, 0, -0.6, 0.8, 0, 0, 0, 0, 1, 0, 5.5, 1, -2, 1];

type Arrays = Record<"position" | "velocity" | "color" | "size", Float32Array>;

export function arraysOf(slots: number): Arrays {
  const [position, velocity, color, size] = [3, 3, 3, 1].map(
    (each) => new Float32Array(each * slots),
  );
  return { position, velocity, color, size };
}

const CONE_DEPTH = 1 - Math.cos(0.35);

/** `FIRE` into these slots, through a matrix. */
export function respawnByHand(
  { position, velocity, color, size }: Arrays,
  slots: Uint32Array,
  m: number[],
): void {
  for (let k = 0; k < slots.length; k++) {
    const at = 3 * slots[k];
    let x, z;
    do {
      x = 3 * Math.random() - 1.5;
      z = 3 * Math.random() - 1.5;
    } while (x * x + z * z > 2.25);
    const up = 1 - CONE_DEPTH * Math.random();
    const speed = 14 + 16 * Math.random();
    const ring = speed * Math.sqrt(1 - up * up);
    const turn = 2 * Math.PI * Math.random();
    const vx = ring * Math.cos(turn);
    const vy = speed * up;
    const vz = ring * Math.sin(turn);
    for (let i = 0; i < 3; i++) {
      position[at + i] = m[i] * x + m[8 + i] * z + m[12 + i];
      velocity[at + i] = m[i] * vx + m[4 + i] * vy + m[8 + i] * vz;
    }
    const place = Math.random();
    color[at] = 1 - 0.2 * place;
    color[at + 1] = 0.9 - 0.9 * place;
    color[at + 2] = 0.4 - 0.2 * place;
    const roll = Math.random();
    size[slots[k]] = roll < 0.7 ? 1 : roll < 0.95 ? 2 : 8;
  }
}
