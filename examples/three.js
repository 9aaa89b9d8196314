// three.js: tufts scattered over a geometry, and points in one interleaved buffer.

import { Random } from "burst-rng";
import { colorHsv, inTorus, onMesh, record, uniform } from "burst-rng/distributions";
import * as THREE from "three";

const COUNT = 2000;
const rng = new Random(42);

const ground = new THREE.IcosahedronGeometry(5, 8);
const tuft = record({
  // Pass the attributes, and not their arrays: a loaded mesh's may be interleaved or quantised.
  place: onMesh({ positions: ground.attributes.position, index: ground.index, normal: true }),
  size: uniform(0.5, 1.5),
  color: colorHsv({ h: [0.2, 0.35], s: 0.8, v: [0.4, 0.9], alpha: false }),
});

export const tufts = new THREE.InstancedMesh(new THREE.ConeGeometry(0.05, 0.4), undefined, COUNT);
tufts.instanceColor = new THREE.InstancedBufferAttribute(new Float32Array(3 * COUNT), 3);
const [place, size] = [new Float32Array(6 * COUNT), new Float32Array(COUNT)];
rng.fill({ place, size, color: tufts.instanceColor.array }, tuft);

const [pose, normal] = [new THREE.Object3D(), new THREE.Vector3()];
for (let i = 0; i < COUNT; i++) {
  pose.position.fromArray(place, 6 * i);
  pose.quaternion.setFromUnitVectors(pose.up, normal.fromArray(place, 6 * i + 3));
  pose.scale.setScalar(size[i]);
  pose.updateMatrix();
  tufts.setMatrixAt(i, pose.matrix);
}

const speck = record({ position: inTorus({ radius: 9, tube: 0.5 }), color: colorHsv({ v: 1 }) });
const specks = rng.fill(new Float32Array(COUNT * speck.dimensions), speck);
const buffer = new THREE.InterleavedBuffer(specks, speck.dimensions);
const { position, color } = speck.offsets;

export const ring = new THREE.Points(undefined, new THREE.PointsMaterial({ vertexColors: true }));
ring.geometry.setAttribute("position", new THREE.InterleavedBufferAttribute(buffer, 3, position));
ring.geometry.setAttribute("color", new THREE.InterleavedBufferAttribute(buffer, 4, color));
