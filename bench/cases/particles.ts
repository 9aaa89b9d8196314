import { Random } from "burst-rng";
import { inSphere, onMesh } from "burst-rng/distributions";
import * as maath from "maath/random/dist/maath-random.esm.js";
import { Mesh, TorusKnotGeometry, Vector3 } from "three";
import { MeshSurfaceSampler } from "three/addons/math/MeshSurfaceSampler.js";
import type { Contest, Group } from "../measure.js";
import { mathRandom } from "../rivals.js";

const COUNT = 2 ** 16;

function scatterOver(segments: number, around: number): Contest {
  const geometry = new TorusKnotGeometry(1, 0.4, segments, around);
  const surface = onMesh({
    positions: geometry.attributes.position.array,
    index: geometry.index!.array,
  });
  const sampler = new MeshSurfaceSampler(new Mesh(geometry)).build();
  const [rng, out, point] = [new Random(1), new Float32Array(3 * COUNT), new Vector3()];
  function run(): void {
    for (let i = 0; i < out.length; i += 3) {
      sampler.sample(point);
      point.toArray(out, i);
    }
  }
  return {
    count: COUNT,
    ours: () => rng.fill(out, surface),
    rivals: [{ name: "three.js MeshSurfaceSampler", run, floor: 5 }],
  };
}

export const particles: Group = {
  "fillFromIndex, 3 floats an index"(out = new Float32Array(3 * COUNT)) {
    const rivals = [{ name: "Math.random", run: () => mathRandom(out), floor: 1.2 }];
    return { count: COUNT, ours: () => Random.fillFromIndex(out, COUNT, 7), rivals };
  },
  "Points in a sphere"(rng = new Random(1), out = new Float32Array(3 * COUNT)) {
    const ball = inSphere({ radius: 2 });
    const rivals = [{ name: "maath", run: () => maath.inSphere(out, { radius: 2 }) }];
    return { count: COUNT, ours: () => rng.fill(out, ball), rivals };
  },
  "onMesh, 4,000 faces": () => scatterOver(125, 16),
  "onMesh, 200,000 faces": () => scatterOver(2000, 50),
};
