// Spawns particles, each with a position, a colour and a lifetime, beside the same loop by hand.

import { Random } from "burst-rng";
import { colorHsv, inSphere, record, uniform } from "burst-rng/distributions";

const COUNT = 10_000;
const spark = record({
  position: inSphere(),
  color: colorHsv({ h: [0, 0.1] }),
  life: uniform(1, 3),
});
const [position, color, life] = [3, 4, 1].map((size) => new Float32Array(size * COUNT));
const rng = new Random(42);

const spawn = () => rng.fill({ position, color, life }, spark);

function spawnByHand() {
  for (let i = 0; i < COUNT; i++) {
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

/** Millions of particles a second, over 20 ms. */
function rate(work) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < 20; calls++) work();
  return (calls * COUNT) / 1000 / (performance.now() - start);
}

spawn();
console.log(`Spawning ${COUNT.toLocaleString("en")} particles of ${spark.dimensions} values each.`);
console.log(`The first is at (${position.subarray(0, 3).join(", ")}) on every machine.`);

// The two take turns, so that a slow spell falls on both. The first rounds only warm them up.
const rounds = Array.from({ length: 40 }, () => [rate(spawn), rate(spawnByHand)]).slice(15);
const [ours, theirs] = rounds.sort(([a, b], [c, d]) => a / b - c / d)[rounds.length >> 1];
console.log(`burst-rng    ${ours.toFixed(0).padStart(4)} million particles a second`);
console.log(`Math.random  ${theirs.toFixed(0).padStart(4)} million particles a second`);
console.log(`${(ours / theirs).toFixed(1)} times as fast`);
