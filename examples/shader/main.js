// three.js: a vertex shader raises the terrain and lights it by its gradient, dust rides a curl on
// the GPU, and the processor stands markers on the ground with `height.at`.
// Serve it with: npx vite examples/shader

import { Random } from "burst-rng";
import { curve, mix, Noise, product, sum } from "burst-rng/noise";
import { noiseSource } from "burst-rng/shader";
import * as THREE from "three";

/** three.js sets the default precision itself, and its two shaders must agree on it. */
const glsl = (field, name) =>
  noiseSource(field, { language: "glsl", dimensions: 2, name, setPrecision: false });

/** Puts `code` in place of the line that starts a vertex, after `functions`. */
function extend(material, functions, code, uniforms = {}) {
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, uniforms);
    let main = shader.vertexShader;
    for (const [chunk, text] of Object.entries(code))
      main = main.replace(`#include <${chunk}>`, text);
    shader.vertexShader = functions + main;
  };
  // Without this, three.js would reuse one seed's program for every other seed.
  material.customProgramCacheKey = () => functions;
  return material;
}

export function terrain(seed) {
  const steps = [
    [-0.4, 0],
    [0.5, 1],
  ];
  const mask = curve(new Noise({ seed: seed + 2, frequency: 0.01 }), steps, { smooth: true });
  const plains = new Noise({ seed, frequency: 0.03, octaves: 2 });
  const peaks = new Noise({ seed: seed + 1, frequency: 0.015, octaves: 3, fractal: "ridged" });
  const height = mix(product(plains, 1.5), sum(product(peaks, 9), 9), mask);
  const material = extend(
    new THREE.MeshLambertMaterial({ color: 0x7fa05a }),
    glsl(height, "height") + glsl(height.gradient, "slope"),
    {
      beginnormal_vertex: `vec2 rise = slope(position.xz);
        vec3 objectNormal = normalize(vec3(-rise.x, 1, -rise.y));`,
      begin_vertex: "vec3 transformed = vec3(position.x, height(position.xz), position.z);",
    },
  );
  const plane = new THREE.PlaneGeometry(128, 128, 128, 128).rotateX(-Math.PI / 2);
  // three.js knows only the flat plane's bounds.
  const ground = Object.assign(new THREE.Mesh(plane, material), { frustumCulled: false });
  return { height, ground };
}

export const { height, ground } = terrain(1);

// Each marker is a cone that stands on its tip.
const cone = new THREE.ConeGeometry(1.5, 7).rotateX(Math.PI).translate(0, 3.5, 0);
export const markers = [
  [-40, 30],
  [-12, -8],
  [5, 36],
  [24, 10],
  [41, -30],
].map(([x, z]) => {
  const marker = new THREE.Mesh(cone, new THREE.MeshLambertMaterial({ color: 0xff5522 }));
  marker.position.set(x, height.at(x, z), z);
  return marker;
});

// A speck keeps no state. It follows the wind from its home for its age, which starts again at 1.
// Its y is when it does so.
export const wind = new Noise({ seed: 9, frequency: 0.02 }).curl;
export const time = { value: 0 };
const homes = new THREE.BufferAttribute(new Random(1).fill(new Float32Array(3 * 1500), -55, 55), 3);
export const dust = new THREE.Points(
  new THREE.BufferGeometry().setAttribute("position", homes),
  extend(
    new THREE.PointsMaterial({ size: 1.2 }),
    `uniform float time;\n${glsl(height, "height")}${glsl(wind, "wind")}`,
    {
      begin_vertex: `vec2 place = position.xz;
        float stride = 25.0 * fract(time + position.y);
        for (int i = 0; i < 8; i++) place += stride * wind(place);
        vec3 transformed = vec3(place.x, height(place) + 2.0, place.y);`,
    },
    { time },
  ),
);

const sun = new THREE.DirectionalLight(0xffffff, 2.5);
sun.position.set(-2, 2, 1);
const scene = new THREE.Scene().add(ground, dust, ...markers);
scene.add(sun, new THREE.AmbientLight(0xffffff, 0.6));
scene.background = new THREE.Color(0xbfd9f2);
export const camera = new THREE.PerspectiveCamera(40, innerWidth / innerHeight, 1, 500);
camera.position.set(0, 55, 115);
camera.lookAt(0, 0, 8);

export const renderer = new THREE.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true });
renderer.setSize(innerWidth, innerHeight);
renderer.setAnimationLoop((milliseconds) => {
  time.value = milliseconds / 5000;
  renderer.render(scene, camera);
});
document.body.append(renderer.domElement);

export { THREE };
