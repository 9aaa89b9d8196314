// Runs the particle system over a terrain, and shows what each frame's work takes.

import * as api from "burst-rng";
import { Noise } from "burst-rng/noise";
import { EMITTERS } from "./emitters.js";
import { createScene, type Draw } from "./scene.js";
import { ParticleSystem } from "./system.js";

const GRID = { width: 448, height: 256 };
/** A figure is a mean over this many frames, since a page's clock is coarse. */
const ROUND = 40;
/** On a slow device the particles slow down, and take no longer step than this, in seconds. */
const LONGEST_STEP = 1 / 50;
const TIMES = ["ours", "theirs", "moving", "terrain"] as const;

const heights = new Float32Array(GRID.width * GRID.height);
const form = document.forms[0];
const { seed, algorithm, emitter, problem } = form;
const classes = api as unknown as Record<string, typeof api.Random>;
const names = Object.keys(classes).filter((name) => "createFromIndex" in classes[name]);
algorithm.append(...names.map((name) => new Option(name, name, false, name === "Random")));
emitter.append(...Object.keys(EMITTERS).map((name) => new Option(name)));

let system: ParticleSystem, noise: Noise;
let spent: number[], frames: number, deaths: number;

function startRound(): void {
  [spent, frames, deaths] = [TIMES.map(() => 0), 0, 0];
}

function show(name: string, text: string, share: number): void {
  form[name].value = text;
  form[name].nextElementSibling.style.setProperty("--share", `${100 * share}%`);
}

function restart(): void {
  system = new ParticleSystem(new classes[algorithm.value](seed.value), EMITTERS[emitter.value]);
  noise = new Noise({ seed: seed.value, frequency: 0.009, octaves: 4, fractal: "ridged" });
  for (const name of TIMES) show(name, "measuring…", 0);
  form.census.value = `${system.particles.life.length.toLocaleString("en")} particles`;
  startRound();
  // The first round includes compiling, so it is not shown.
  frames = -ROUND;
}

function report(): void {
  TIMES.forEach((name, i) =>
    show(name, `${(spent[i] / ROUND).toFixed(2)} ms`, spent[i] / Math.max(...spent)),
  );
  const [born, all] = [Math.round(deaths / ROUND), system.particles.life.length].map((n) =>
    n.toLocaleString("en"),
  );
  form.census.value = `${born} of ${all} particles reborn a frame`;
}

function timed(name: (typeof TIMES)[number], work: () => unknown): void {
  const start = performance.now();
  work();
  spent[TIMES.indexOf(name)] += performance.now() - start;
}

function frame(draw: Draw, now: number, before: number): void {
  timed("moving", () => system.step(Math.min(Math.max(now - before, 0) / 1000, LONGEST_STEP)));
  timed("ours", () => system.respawn());
  timed("theirs", () => system.respawnByHand());
  timed("terrain", () => noise.fillGrid(heights, { ...GRID, y: 12 * system.seconds }));
  draw(heights, system.particles, system.matrix.subarray(12, 15));
  deaths += system.deaths;
  if (++frames === ROUND) report();
  if (frames % ROUND === 0) startRound();
  requestAnimationFrame((next) => guarded(() => frame(draw, next, now)));
}

function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    problem.value = (error as Error).message;
  }
}

form.addEventListener("input", () => guarded(restart));
form.addEventListener("submit", (event) => event.preventDefault());
guarded(() => {
  restart();
  frame(createScene(document.querySelector("canvas")!, GRID), 0, 0);
});
