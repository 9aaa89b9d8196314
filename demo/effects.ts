// The kinds of particle that the demo can emit.

import type { Distribution } from "burst-rng";
import * as d from "burst-rng/distributions";
import type { Effect } from "./effect.js";
import * as plain from "./plain.js";

const ring = (radius: number): Effect["shape"] => [
  d.onCircle({ radius, axis: [0, 1, 0] }),
  plain.ring(radius),
];
const ball = (radius: number): Effect["shape"] => [d.inSphere({ radius }), plain.ball(radius)];

export const EFFECTS: Record<string, Effect> = {
  Fountain: {
    count: 200_000,
    shape: ball(0.04),
    angle: 0.3,
    speed: [2.3, 3.3],
    lives: [1, 2.2],
    colors: [
      [1, 0.62, 0.18],
      [0.9, 0.14, 0.3],
    ],
    gravity: 2.6,
    altitude: 0,
  },
  Comet: {
    count: 200_000,
    shape: ball(0.06),
    angle: Math.PI,
    speed: [0, 0.3],
    lives: [1, 2.2],
    colors: [
      [0.3, 0.8, 1],
      [0.35, 0.2, 1],
    ],
    gravity: 0.15,
    altitude: 1.4,
  },
  "Ring of fire": {
    count: 200_000,
    shape: ring(0.6),
    angle: 0.12,
    speed: [0.1, 0.7],
    lives: [1, 2.2],
    colors: [
      [1, 0.6, 0.12],
      [1, 0.12, 0.04],
    ],
    gravity: -0.3,
    altitude: 0.2,
  },
  "Smoke in a curl": {
    count: 50_000,
    shape: ball(0.08),
    angle: 0.1,
    speed: [0.7, 0.9],
    lives: [1, 2.2],
    colors: [
      [0.3, 1, 0.7],
      [0.3, 0.45, 1],
    ],
    gravity: 0,
    wind: 0.25,
    altitude: 0.1,
  },
};

export function particleOf({ shape, angle, speed, lives, colors }: Effect): Distribution<unknown> {
  return d.record({
    position: shape[0],
    velocity: d.scaled(d.inCone({ angle }), d.uniform(...speed)),
    color: d.colorGradient([
      [0, colors[0]],
      [1, colors[1]],
    ]),
    life: d.uniform(...lives),
  });
}
