// Flies over an endless voxel world, and times a chunk beside simplex-noise.

import { Color, Fog, PerspectiveCamera, Scene, WebGLRenderer } from "three";
import { form, guarded, keepInUrl, Timings } from "../page.js";
import { densityOf, fillByHand, gridAt, PADDED, SIDE } from "./density.js";
import { RADIUS, World } from "./world.js";

const SKY = new Color("#a9cdf0");
const scene = Object.assign(new Scene(), {
  background: SKY,
  fog: new Fog(SKY, RADIUS / 2, RADIUS - SIDE),
});
const camera = new PerspectiveCamera(60, 1, 1, RADIUS);
const timings = new Timings(["ours", "theirs"]);
const unseen = new Float32Array(PADDED ** 3);
let world: World | undefined, seed: string;
let isTimed = false;

function restart(): void {
  if (form.seed.value === seed) return;
  seed = form.seed.value;
  world?.removeFromParent().dropAll();
  scene.add((world = new World(densityOf(seed))));
  timings.restart();
  isTimed = false;
}

function frame(renderer: WebGLRenderer, world: World, seconds: number): void {
  const heading = (-form.heading.value * Math.PI) / 180;
  camera.position.x -= form.speed.value * seconds * Math.sin(heading);
  camera.position.z -= form.speed.value * seconds * Math.cos(heading);
  camera.position.y = 36;
  camera.rotation.set(-0.5, heading, 0, "YXZ");
  world.follow(camera.position);
  form.census.value = `${world.children.length} chunks shown, ${world.waiting} waiting, ${world.aborted} aborted`;
  // The rival takes a third of a frame, so the timing stops after one round.
  if (!isTimed) {
    timings.time("ours", () => world.density.fillGrid(unseen, gridAt(0, 0, 0)));
    timings.time("theirs", () => fillByHand(unseen));
    isTimed = timings.endFrame();
  }
  renderer.render(scene, camera);
}

keepInUrl(restart);
guarded(() => {
  const renderer = new WebGLRenderer({ canvas: document.querySelector("canvas")! });
  function resize(): void {
    renderer.setSize(innerWidth, innerHeight, false);
    camera.aspect = innerWidth / innerHeight;
    camera.updateProjectionMatrix();
  }
  addEventListener("resize", resize);
  resize();
  let before = 0;
  renderer.setAnimationLoop((now) => {
    if (world) guarded(() => frame(renderer, world!, Math.min((now - before) / 1000, 0.1)));
    before = now;
  });
});
