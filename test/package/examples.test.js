import { query } from "bitecs";
import { Random } from "burst-rng";
import { inDisc, inSphere, weighted } from "burst-rng/distributions";
import jStat from "jstat";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { Matrix4, Mesh, Raycaster, Vector3 } from "three";
import { expect, test } from "vitest";
import { runScript, scratchDirectory } from "../support/process.js";

const scratch = scratchDirectory();

test("particles", async () => {
  const output = await runScript("examples/particles.js");
  const first = new Random(42).fill(new Float32Array(3), inSphere());
  expect(output).toContain(`(${first.join(", ")})`);
  expect(output).toMatch(/burst-rng +\d+ million.*\nMath\.random +\d+ million/);
});

test("three.js: tufts stand upright on the ground, and specks lie in the ring", async () => {
  const { tufts, ring } = await import("../../examples/three.js");
  const [matrix, place, up] = [new Matrix4(), new Vector3(), new Vector3()];
  const { position, color } = ring.geometry.attributes;
  expect([tufts.count, position.count]).toEqual([2000, 2000]);
  for (let i = 0; i < 2000; i++) {
    tufts.getMatrixAt(i, matrix);
    expect(place.setFromMatrixPosition(matrix).length()).toBeCloseTo(5, 1);
    expect(up.setFromMatrixColumn(matrix, 1).angleTo(place)).toBeLessThan(0.1);
    expect(tufts.instanceColor.getY(i)).toBeGreaterThan(tufts.instanceColor.getX(i));
    const { x, y, z } = place.fromBufferAttribute(position, i);
    expect(Math.hypot(Math.hypot(x, z) - 9, y)).toBeLessThan(0.50001);
    expect(color.getW(i)).toBe(1);
  }
});

test("three.js: a ray from above meets the terrain at each blade's foot", async () => {
  const { grass, terrain } = await import("../../examples/three.js");
  const [matrix, ground] = [new Matrix4(), new Mesh(terrain)];
  const feet = Array.from({ length: 20 }, (_, i) => {
    grass.getMatrixAt(100 * i, matrix);
    const foot = new Vector3().setFromMatrixPosition(matrix);
    const [hit] = new Raycaster(foot.clone().setY(9), new Vector3(0, -1, 0)).intersectObject(
      ground,
    );
    expect(hit.point.y).toBeCloseTo(foot.y, 1);
    return foot.y;
  });
  expect(Math.max(...feet) - Math.min(...feet)).toBeGreaterThan(1);
});

test("rollback: both peers end as a world that knew every input in time", async () => {
  const { match } = await import("../../examples/rollback.js");
  const peers = match(7);
  const truth = new peers[0].world.constructor();
  for (const attacks of peers[0].inputs) truth.step(attacks);
  expect(Math.max(...truth.health)).toBeLessThan(800);
  for (const { world, rollbacks } of peers) {
    expect(rollbacks).toBeGreaterThan(100);
    expect([world.health, world.rng.getState()]).toEqual([truth.health, truth.rng.getState()]);
  }
});

test("bitECS: each entity holds the values of its own stream", async () => {
  const { Kind, Position, SEED, world } = await import("../../examples/bitecs.js");
  const ids = query(world, [Position, Kind]);
  expect(ids).toHaveLength(500);
  for (const id of ids) {
    const rng = Random.createFromIndex(id, SEED);
    const place = rng.fill(new Float32Array(2), inDisc({ innerRadius: 10, radius: 40 }));
    const expected = [...place, rng.next(weighted([80, 15, 5]))];
    expect([Position.x[id], Position.y[id], Kind.value[id]]).toEqual(expected);
  }
});

test("the Monte Carlo price agrees with Margrabe's formula, on any number of workers", async () => {
  const output = await runScript("examples/monte-carlo.js", "1");
  expect(await runScript("examples/monte-carlo.js", "3")).toBe(output);
  const [price, error] = output.match(/\d+\.\d+/g).map(Number);
  const sigma = Math.sqrt(0.3 ** 2 + 0.2 ** 2 - 2 * 0.6 * 0.3 * 0.2);
  const exact = 100 * (2 * jStat.normal.cdf(sigma / 2, 0, 1) - 1);
  expect(error).toBeLessThan(0.02);
  expect(Math.abs(price - exact)).toBeLessThan(4 * error);
});

test.each([
  ["gallery", "noise.png"],
  ["world-map", "world.png"],
])("%s.js draws the %s of the docs", async (script, name) => {
  const path = join(scratch, name);
  await runScript(`examples/${script}.js`, path);
  const pixels = (file) => PNG.sync.read(readFileSync(file)).data;
  expect(pixels(path).equals(pixels(`docs/images/${name}`))).toBe(true);
});

test("the Asian option's price agrees with Kemna and Vorst's formula, on any number of workers", async () => {
  // Enough draws for a second round of tasks.
  const output = await runScript("examples/piscina/main.js", "7e7", "1");
  expect(await runScript("examples/piscina/main.js", "7e7", "3")).toBe(output);
  const [price, error] = output.match(/\d+\.\d+/g).map(Number);
  // The logarithm of the mean over the strike is normal.
  const [n, rate, variance] = [252, 0.05, 0.04];
  const mean = ((rate - variance / 2) * (n + 1)) / (2 * n);
  const sd = Math.sqrt((variance * (n + 1) * (2 * n + 1)) / (6 * n * n));
  const below = (z) => jStat.normal.cdf(z, 0, 1);
  const exact =
    100 *
    Math.exp(-rate) *
    (Math.exp(mean + (sd * sd) / 2) * below(mean / sd + sd) - below(mean / sd));
  expect(error).toBeLessThan(0.02);
  expect(Math.abs(price - exact)).toBeLessThan(4 * error);
});

test("the world's chunks, loaded in any order, make up one large chunk", async () => {
  const { height, loadChunk } = await import("../../examples/world.js");
  const chunks = [3, 0, 15, 9, 1, 2, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14].map((i) =>
    loadChunk(512 + 64 * (i & 3), 64 * (i >> 2)),
  );
  const whole = loadChunk(512, 0, 256);
  const byId = (trees) => new Map(trees.map((tree) => [tree.id, tree]));
  expect(byId(chunks.flatMap(({ trees }) => trees))).toEqual(byId(whole.trees));
  expect(whole.trees.length).toBeGreaterThan(50);
  expect(whole.trees.filter(({ z }) => z <= 1.5 || z >= 32)).toEqual([]);
  expect(chunks[0].heights.subarray(0, 64)).toEqual(whole.heights.subarray(192, 256));
  const along = new Vector3(0.02, 0, height.at(521.01, 0) - height.at(520.99, 0)).normalize();
  expect(along.dot(new Vector3().fromArray(whole.normals, 27))).toBeCloseTo(0, 2);
});

test("the word search hides every word, and follows its seed", async () => {
  const outputs = await Promise.all(
    ["7", "7", "8"].map((seed) => runScript("examples/word-search.js", seed)),
  );
  expect(outputs[1]).toBe(outputs[0]);
  expect(outputs[2]).not.toBe(outputs[0]);
  for (const output of outputs) {
    const [grid, words] = output.split("\n\nFind: ");
    expect(grid).toMatch(/^(([A-Z] ){11}[A-Z]\n?){12}$/);
    // In the text of the grid, each direction is a fixed gap between letters.
    const hidden = (word, gap) => new RegExp([...word].join(`.{${gap}}`), "s").test(grid);
    for (const word of words.split(" ")) {
      const found = [1, 23, 25].some((gap) => hidden(word, gap)) || hidden([...word].reverse(), 21);
      expect(found, word).toBe(true);
    }
  }
});
