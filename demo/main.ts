// Runs the particle system over a terrain, and shows what each frame's work takes.

import * as api from "burst-rng";
import { Noise } from "burst-rng/noise";
import { EFFECTS } from "./effects.js";
import { form, guarded, keepInUrl, showProblem, Timings } from "./page.js";
import { createScene, type Draw } from "./scene.js";
import { ParticleSystem } from "./system.js";

const GRID = { width: 448, height: 256 };
/** On a slow device the particles slow down, and take no longer step than this, in seconds. */
const LONGEST_STEP = 1 / 50;

const heights = new Float32Array(GRID.width * GRID.height);
const timings = new Timings(["ours", "theirs", "moving", "terrain"]);
const canvas = document.querySelector("canvas")!;
const { seed, algorithm, emitter } = form;
const classes = api as unknown as Record<string, typeof api.Random>;
const names = Object.keys(classes).filter((name) => "createFromIndex" in classes[name]);
algorithm.append(...names.map((name) => new Option(name, name, false, name === "Random")));
emitter.append(...Object.keys(EFFECTS).map((name) => new Option(name)));

let system: ParticleSystem | undefined, noise: Noise;
/** Unset while there is no WebGL context. */
let draw: Draw | undefined;

const inWords = (n: number): string => n.toLocaleString("en");

function restart(): void {
  system = new ParticleSystem(new classes[algorithm.value](seed.value), EFFECTS[emitter.value]);
  noise = new Noise({ seed: seed.value, frequency: 0.009, octaves: 4, fractal: "ridged" });
  timings.restart();
  form.census.value = `${inWords(system.particles.life.length)} particles`;
}

function frame(system: ParticleSystem, draw: Draw, seconds: number): void {
  timings.time("moving", () => system.step(Math.min(Math.max(seconds, 0), LONGEST_STEP)));
  timings.time("ours", () => system.respawn());
  timings.time("theirs", () => system.respawnByHand());
  timings.time("terrain", () => noise.fillGrid(heights, { ...GRID, y: 12 * system.seconds }));
  draw(heights, system.particles, system.matrix.subarray(12, 15));
  if (!timings.endFrame()) return;
  form.census.value = `${inWords(system.deaths)} of ${inWords(system.particles.life.length)} particles reborn a frame`;
}

function loop(now: number, before: number): void {
  if (system && draw) guarded(() => frame(system!, draw!, (now - before) / 1000));
  requestAnimationFrame((next) => loop(next, now));
}

const openScene = (): void => guarded(() => (draw = createScene(canvas, GRID)));

canvas.addEventListener("webglcontextlost", (event) => {
  // Without this the browser never restores it.
  event.preventDefault();
  draw = undefined;
  showProblem("The WebGL context was lost. The picture comes back when it does.");
});
canvas.addEventListener("webglcontextrestored", () => (showProblem(""), openScene()));
keepInUrl(restart);
openScene();
loop(0, 0);
