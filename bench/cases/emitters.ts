// A frame's many small bursts.

import { type DrawOptions, Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { arraysOf, FIRE, MATRIX, respawnByHand } from "../emitter.js";
import type { Contest, Group } from "../measure.js";
import { repeat } from "../rivals.js";

const SLOTS = 8192;
const rng = new Random(7);
const MOVED = { points: ["position"], directions: ["velocity"] } as const;

const TRAIL = d.record({
  position: d.inDisc({ radius: 4 }),
  velocity: d.scaled(d.onCircle(), d.uniform(40, 90)),
  tint: d.colorHex(
    d.colorGradient([
      [0, 0xffcc00],
      [1, 0xcc0033],
    ]),
  ),
  life: d.uniform(1, 3),
  age: 0,
});

function trails(count: number, floor: number, elsewhere: number): Contest {
  const [x, y, vx, vy, life, age] = Array.from({ length: 6 }, () => new Float32Array(SLOTS));
  const tint = new Uint32Array(SLOTS);
  const target = { position: [x, y], velocity: [vx, vy], tint, life, age };
  const sparks = new d.Emitter(rng, target, TRAIL, { points: ["position"] });
  const ships = Array.from({ length: 200 }, (_, i) => ({
    x: 3.5 * i,
    y: 99.5 - i,
    last: { x: 3.5 * i - 2, y: 98.5 - i },
  }));
  let head = 0;
  function byHand(ship: (typeof ships)[number]): void {
    for (let k = 1; k <= count; k++, head = (head + 1) % SLOTS) {
      let dx, dy;
      do {
        dx = 8 * Math.random() - 4;
        dy = 8 * Math.random() - 4;
      } while (dx * dx + dy * dy > 16);
      x[head] = dx + ship.last.x + ((ship.x - ship.last.x) * k) / count;
      y[head] = dy + ship.last.y + ((ship.y - ship.last.y) * k) / count;
      const turn = 2 * Math.PI * Math.random();
      const speed = 40 + 50 * Math.random();
      vx[head] = speed * Math.cos(turn);
      vy[head] = speed * Math.sin(turn);
      const place = Math.random();
      tint[head] = ((255 - 51 * place) << 16) | ((204 - 204 * place) << 8) | (51 * place);
      life[head] = 1 + 2 * Math.random();
      age[head] = 0;
    }
  }
  return {
    count: 200 * count,
    ours() {
      for (const ship of ships) sparks.emit(count, { at: ship, previous: ship.last });
    },
    rivals: [
      { name: "Math.random", run: () => ships.forEach(byHand), floor, elsewhere, aim: 2 * floor },
    ],
  };
}

function respawn(count: number, floor?: number, elsewhere?: number, previous?: number[]): Contest {
  const [arrays, indices] = [arraysOf(SLOTS), Uint32Array.from(rng.sample(SLOTS, count)).sort()];
  const [flames, turns] = [new d.Emitter(rng, arrays, FIRE, MOVED), 4000 / count];
  const run = repeat(turns, () => respawnByHand(arrays, indices, MATRIX));
  return {
    count: 4000,
    ours: repeat(turns, () => flames.emit(count, { indices, matrix: MATRIX, previous })),
    rivals: [{ name: "Math.random", run, floor, elsewhere }],
  };
}

export const emitters: Group = {
  "200 trails of 2": () => trails(2, 1, 0.6),
  "200 trails of 20": () => trails(20, 1.8, 1),
  "Emitter, respawn of 10": () => respawn(10, 1.4, 0.8),
  "Emitter, respawn of 400": () => respawn(400, 2, 1.1),
  "Emitter, respawn of 400 along a path": () => respawn(400, undefined, undefined, MATRIX),
};

type Fill = (array: Float32Array) => unknown;

/** A newer piece beside its plain sibling, for `count` values of `size` and `plainSize` elements. */
function beside(
  count: number,
  [ours, size]: [Fill, number],
  name: string,
  [plain, plainSize]: [Fill, number],
): Contest {
  const [array, other, turns] = [
    new Float32Array(count * size),
    new Float32Array(count * plainSize),
    Math.ceil(4096 / count),
  ];
  return {
    count: count * turns,
    ours: repeat(turns, () => ours(array)),
    rivals: [{ name, run: repeat(turns, () => plain(other)) }],
  };
}

function filling(made: d.Distribution<unknown>, options?: DrawOptions): [Fill, number] {
  return [(array) => rng.fill(array, made, options), made.dimensions];
}

const [disc, life, hsv] = [d.inDisc(), d.uniform(), d.colorHsv()];
const glow = (top: number): d.Distribution<unknown> =>
  d.colorGradient(
    [
      [0, 0],
      [1, [top, 1, 0]],
    ],
    { hdr: true },
  );

const PIECES: Record<string, [[Fill, number], string, [Fill, number]]> = {
  "A constant": [
    filling(d.record({ disc, age: 0 })),
    "a uniform",
    filling(d.record({ disc, life })),
  ],
  colorHex: [filling(d.colorHex(hsv)), "its colour", filling(hsv)],
  hdr: [filling(glow(4)), "without", filling(glow(1))],
  "{ a, b, c, d, tx, ty }": [
    filling(disc, { matrix: { a: 0, b: 1, c: -1, d: 0, tx: 5, ty: 6 } }),
    "nine numbers",
    filling(disc, { matrix: [0, 1, 0, -1, 0, 0, 5, 6, 1] }),
  ],
};

export const pieces: Group = Object.fromEntries(
  Object.entries(PIECES).flatMap(([name, sides]) =>
    [10, 4096].map((count) => [`${name}, ${count}`, () => beside(count, ...sides)]),
  ),
);
