// The same respawn on Math.random, as a program without this package would write it.

import type { Effect, Particles, Shape } from "./effect.js";

const between = (min: number, max: number): number => min + Math.random() * (max - min);

export function ring(radius: number): Shape {
  return (point) => {
    const turn = between(0, 2 * Math.PI);
    point[0] = radius * Math.cos(turn);
    point[1] = 0;
    point[2] = radius * Math.sin(turn);
  };
}

export function ball(radius: number): Shape {
  return (point) => {
    do for (let i = 0; i < 3; i++) point[i] = between(-radius, radius);
    while (point[0] ** 2 + point[1] ** 2 + point[2] ** 2 > radius ** 2);
  };
}

const point = new Float64Array(3);

export function respawnByHand(
  { position, velocity, color, life }: Particles,
  { shape, angle, speed, colors, lives }: Effect,
  slots: Uint32Array,
  m: Float32Array,
  last: Float32Array,
): void {
  const depth = 1 - Math.cos(angle);
  for (let k = 0; k < slots.length; k++) {
    const at = 3 * slots[k];
    shape[1](point);
    const length = between(speed[0], speed[1]);
    const y = length * (1 - depth * Math.random());
    const across = Math.sqrt(length * length - y * y);
    const turn = between(0, 2 * Math.PI);
    const x = across * Math.cos(turn);
    const z = across * Math.sin(turn);
    const place = Math.random();
    for (let i = 0; i < 3; i++) {
      const now = m[i] * point[0] + m[4 + i] * point[1] + m[8 + i] * point[2] + m[12 + i];
      const then =
        last[i] * point[0] + last[4 + i] * point[1] + last[8 + i] * point[2] + last[12 + i];
      position[at + i] = then + ((now - then) * (k + 1)) / slots.length;
      velocity[at + i] = m[i] * x + m[4 + i] * y + m[8 + i] * z;
      color[at + i] = colors[0][i] + place * (colors[1][i] - colors[0][i]);
    }
    life[slots[k]] = between(lives[0], lives[1]);
  }
}
