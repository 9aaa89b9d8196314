// three.js: tufts over a geometry, grass on a terrain, and points in one interleaved buffer.

import { Random } from "burst-rng";
import {
  colorHsv,
  inDisc,
  inTorus,
  onMesh,
  quaternion,
  record,
  transform,
  uniform,
} from "burst-rng/distributions";
import { Noise, planar, product } from "burst-rng/noise";
import * as THREE from "three";

const COUNT = 2000;
const rng = new Random(42);

const up = [0, 1, 0];
const blade = new THREE.ConeGeometry(0.05, 0.4, 3).translate(0, 0.2, 0);

/** An instanced mesh of blades, with every matrix and colour from one fill. */
function scatter(position) {
  const tuft = record({
    matrix: transform({ position, rotation: quaternion({ axis: up }), scale: uniform(0.5, 1.5) }),
    color: colorHsv({ h: [0.2, 0.35], s: 0.8, v: [0.4, 0.9], alpha: false }),
  });
  const mesh = new THREE.InstancedMesh(blade, undefined, COUNT);
  mesh.instanceColor = new THREE.InstancedBufferAttribute(new Float32Array(3 * COUNT), 3);
  rng.fill({ matrix: mesh.instanceMatrix.array, color: mesh.instanceColor.array }, tuft);
  return mesh;
}

// Pass the attributes, and not their arrays: a loaded mesh's may be interleaved or quantised.
const { attributes, index } = new THREE.IcosahedronGeometry(5, 8);
export const tufts = scatter(onMesh({ positions: attributes.position, index, normal: true }));

// One field raises both the terrain's vertices and the translations of the matrices.
const height = planar(product(new Noise({ seed: 7, frequency: 0.12, octaves: 2 }), 1.5));
export const terrain = new THREE.PlaneGeometry(12, 12, 96, 96).rotateX(-Math.PI / 2);
const vertices = terrain.attributes.position;
height.fillPoints(vertices.array, vertices, 3, { stride: 3, offset: 1 });
terrain.computeVertexNormals();

export const grass = scatter(inDisc({ radius: 5.5, axis: up }));
const { array } = grass.instanceMatrix;
height.fillPoints(array, { array, size: 3, stride: 16, offset: 12 }, 3, { stride: 16, offset: 13 });

const speck = record({ position: inTorus({ radius: 9, tube: 0.5 }), color: colorHsv({ v: 1 }) });
const specks = rng.fill(new Float32Array(COUNT * speck.dimensions), speck);
const buffer = new THREE.InterleavedBuffer(specks, speck.dimensions);
const { position, color } = speck.offsets;

export const ring = new THREE.Points(undefined, new THREE.PointsMaterial({ vertexColors: true }));
ring.geometry.setAttribute("position", new THREE.InterleavedBufferAttribute(buffer, 3, position));
ring.geometry.setAttribute("color", new THREE.InterleavedBufferAttribute(buffer, 4, color));
