// Spawns a million particles, each with a position, a velocity and a lifetime.

import { Random } from "burst-rng";

const COUNT = 1_000_000;
const positions = new Float32Array(3 * COUNT);
const velocities = new Float32Array(3 * COUNT);
const lifetimes = new Float32Array(COUNT);

function spawn(fill) {
  fill(positions, -50, 50);
  fill(velocities, -1, 1);
  fill(lifetimes, 2, 5);
}

/** Millions of particles a second, in the median of nine spawns. */
function rate(fill) {
  const times = Array.from({ length: 9 }, () => {
    const start = performance.now();
    spawn(fill);
    return performance.now() - start;
  });
  return COUNT / 1000 / times.sort((a, b) => a - b)[4];
}

const theirs = rate((array, min, max) => {
  for (let i = 0; i < array.length; i++) array[i] = min + Math.random() * (max - min);
});
const rng = new Random(42);
const ours = rate((array, min, max) => rng.fill(array, min, max));

console.log(`Spawned ${COUNT.toLocaleString("en")} particles of 7 values each.`);
console.log(`The first is at (${positions.subarray(0, 3).join(", ")}) on every machine.`);
console.log(`burst-rng    ${ours.toFixed(0).padStart(4)} million particles a second`);
console.log(`Math.random  ${theirs.toFixed(0).padStart(4)} million particles a second`);
console.log(`${(ours / theirs).toFixed(1)} times as fast`);
