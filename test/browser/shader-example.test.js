import { afterAll, beforeAll, expect, test } from "vitest";
import { openDemo } from "../../scripts/demo.js";

let demo;
beforeAll(
  async () => void (demo = await openDemo({ width: 800, height: 400 }, "", "examples/shader")),
);
afterAll(() => demo?.close());

// Looks straight down at each marker's tip, through three thin slices: above it, at it and below
// it.
const LOOK = `import("/main.js").then(({ camera, ground, markers, renderer }) => {
  const [gl, pixel] = [renderer.getContext(), new Uint8Array(4)];
  renderer.setSize(1, 1);
  renderer.setClearColor(0, 0);
  ground.material.emissive.set(0xffffff);
  return markers.map(({ position }) => [-0.01, 0, 0.01].map((depth) => {
    camera.position.copy(position).y += 1;
    camera.rotation.set(-Math.PI / 2, 0, 0);
    camera.projectionMatrix.makeOrthographic(-0.002, 0.002, 0.002, -0.002, 0.996 + depth, 1.004 + depth);
    renderer.render(ground, camera);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return pixel[0] > 0;
  }));
})`;

test("each marker stands on the ground that the vertex shader made", async () => {
  const seen = await demo.page.evaluate(LOOK);
  expect(seen).toEqual(new Array(5).fill([false, true, false]));
  expect(demo.errors).toEqual([]);
});
