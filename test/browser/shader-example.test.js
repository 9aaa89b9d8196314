import { afterAll, beforeAll, expect, test } from "vitest";
import { openDemo } from "../../scripts/demo.js";

let demo;
beforeAll(
  async () => void (demo = await openDemo({ width: 800, height: 400 }, "", "examples/shader")),
);
afterAll(() => demo?.close());

/** Runs in the page, with the example's exports and `see`, which draws an object into one pixel. */
function inPage(run) {
  return demo.page.evaluate(`import("/main.js").then((example) => {
    const { camera, renderer } = example;
    const [gl, pixel] = [renderer.getContext(), new Uint8Array(4)];
    renderer.setAnimationLoop(null);
    renderer.setSize(1, 1);
    renderer.setClearColor(0, 0);
    // Looks straight down at a thin slice around a place.
    function see(object, x, y, z, half = 0.002, depth = 0.004) {
      camera.position.set(x, y + 1, z);
      camera.rotation.set(-Math.PI / 2, 0, 0);
      camera.projectionMatrix.makeOrthographic(-half, half, half, -half, 1 - depth, 1 + depth);
      renderer.render(object, camera);
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return pixel[0] > 0;
    }
    return (${run})(example, see);
  })`);
}

test("each marker stands on the ground that the vertex shader made", async () => {
  const seen = await inPage(({ ground, markers }, see) => {
    ground.material.emissive.set(0xffffff);
    return markers.map(({ position: { x, y, z } }) =>
      [0.01, 0, -0.01].map((up) => see(ground, x, y + up, z)),
    );
  });
  expect(seen).toEqual(new Array(5).fill([false, true, false]));
  expect(demo.errors).toEqual([]);
});

test("a second seed gets a terrain of its own", async () => {
  const seen = await inPage((first, see) => {
    const { ground, height } = first.terrain(20);
    ground.material.emissive.set(0xffffff);
    return [height, first.height].map((each) => see(ground, 5, each.at(5, 36), 36));
  });
  expect(seen).toEqual([true, false]);
});

test("a speck is where the processor's curl takes it", async () => {
  const seen = await inPage(({ dust, height, time, wind }, see) => {
    dust.geometry.attributes.position.setXYZ(0, 10, 0, 20).needsUpdate = true;
    dust.geometry.setDrawRange(0, 1);
    dust.frustumCulled = false;
    time.value = 0.5;
    const place = wind.advect(Float64Array.of(10, 20), 2, { step: 12.5 });
    for (let i = 1; i < 8; i++) wind.advect(place, 2, { step: 12.5 });
    return [place, [10, 20]].map(([x, z]) => see(dust, x, height.at(x, z) + 2, z, 0.02, 0.02));
  });
  expect(seen).toEqual([true, false]);
});

test("the terrain links at medium precision, with a shadow", async () => {
  const linked = await inPage(({ THREE, camera, terrain }) => {
    const renderer = new THREE.WebGLRenderer({ precision: "mediump" });
    const [{ ground }, sun] = [terrain(1), new THREE.DirectionalLight()];
    renderer.shadowMap.enabled = sun.castShadow = ground.receiveShadow = true;
    renderer.render(new THREE.Scene().add(ground, sun), camera);
    const gl = renderer.getContext();
    return renderer.info.programs.map(({ program }) =>
      gl.getProgramParameter(program, gl.LINK_STATUS),
    );
  });
  expect(linked).toEqual([true]);
  expect(demo.errors).toEqual([]);
});
