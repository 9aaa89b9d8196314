// three.js: a vertex shader raises the terrain, and the processor stands markers on it with
// `height.at`. Serve it with: npx vite examples/shader

import { curve, mix, Noise, product, sum } from "burst-rng/noise";
import { noiseSource } from "burst-rng/shader";
import * as THREE from "three";

const mask = curve(
  new Noise({ seed: 3, frequency: 0.01 }),
  [
    [-0.4, 0],
    [0.5, 1],
  ],
  { smooth: true },
);
const plains = new Noise({ seed: 1, frequency: 0.03, octaves: 2 });
const peaks = new Noise({ seed: 2, frequency: 0.015, octaves: 3, fractal: "ridged" });
const height = mix(product(plains, 1.5), sum(product(peaks, 9), 9), mask);

const material = new THREE.MeshLambertMaterial({ color: 0x7fa05a, flatShading: true });
material.onBeforeCompile = (shader) => {
  shader.vertexShader =
    noiseSource(height, { language: "glsl", dimensions: 2, name: "height" }) +
    shader.vertexShader.replace(
      "#include <begin_vertex>",
      "vec3 transformed = vec3(position.x, height(position.xz), position.z);",
    );
};
export const ground = new THREE.Mesh(
  new THREE.PlaneGeometry(128, 128, 128, 128).rotateX(-Math.PI / 2),
  material,
);
// three.js knows only the flat plane's bounds.
ground.frustumCulled = false;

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

const sun = new THREE.DirectionalLight(0xffffff, 2.5);
sun.position.set(-2, 2, 1);
const scene = new THREE.Scene().add(ground, ...markers, sun, new THREE.AmbientLight(0xffffff, 0.6));
scene.background = new THREE.Color(0xbfd9f2);
export const camera = new THREE.PerspectiveCamera(40, innerWidth / innerHeight, 1, 500);
camera.position.set(0, 55, 115);
camera.lookAt(0, 0, 8);

export const renderer = new THREE.WebGLRenderer({ antialias: true, preserveDrawingBuffer: true });
renderer.setSize(innerWidth, innerHeight);
renderer.render(scene, camera);
document.body.append(renderer.domElement);
