// The game's three kinds of spark, and the trail again as a loop on Math.random.

import {
  type Color,
  colorGradient,
  type Distribution,
  inDisc,
  onCircle,
  scaled,
  uniform,
} from "burst-rng/distributions";
import type { PointData } from "pixi.js";
import { arraysFor, type Kind } from "./sparks.js";

const between = (from: Color, to: Color): Distribution<unknown> =>
  colorGradient([
    [0, from],
    [1, to],
  ]);

export const TRAIL: Kind = {
  position: inDisc({ radius: 1.5 }),
  velocity: scaled(onCircle(), uniform(0, 12)),
  color: between("#1040ffff", "#20c0ff"),
  life: uniform(0.2, 0.4),
};

/** In the gun's own space, where x runs along the barrel. */
export const FLASH: Kind = {
  position: inDisc({ radius: 2, center: [30, 0] }),
  velocity: scaled(onCircle({ arc: [-0.3, 0.3] }), uniform(80, 320)),
  color: between("#20ff30ff", "#60ff40"),
  life: uniform(0.1, 0.3),
};

export const BLAST: Kind = {
  position: inDisc({ radius: 5 }),
  velocity: inDisc({ radius: 110 }),
  color: between("#ffaa00ff", "#ff1000"),
  life: uniform(0.3, 0.9),
};

export const TRAIL_SLOTS = 10_000;

/** These are timed, and never drawn. */
const { position, velocity, color, life } = arraysFor(TRAIL_SLOTS);
let head = 0;

export function trailByHand(count: number, at: PointData, previous: PointData): void {
  for (let k = 1; k <= count; k++, head = (head + 1) % TRAIL_SLOTS) {
    let x, y;
    do {
      x = 3 * Math.random() - 1.5;
      y = 3 * Math.random() - 1.5;
    } while (x * x + y * y > 2.25);
    position[2 * head] = x + previous.x + ((at.x - previous.x) * k) / count;
    position[2 * head + 1] = y + previous.y + ((at.y - previous.y) * k) / count;
    const turn = 2 * Math.PI * Math.random();
    const speed = 12 * Math.random();
    velocity[2 * head] = speed * Math.cos(turn);
    velocity[2 * head + 1] = speed * Math.sin(turn);
    const place = Math.random();
    color[4 * head] = 16 + 16 * place;
    color[4 * head + 1] = 64 + 128 * place;
    color[4 * head + 2] = color[4 * head + 3] = 255;
    life[head] = 0.2 + 0.2 * Math.random();
  }
}
