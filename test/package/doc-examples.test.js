// Runs the `@example` of each doc comment, on the built package.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BoxGeometry } from "three";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";

const ENTRIES = ["", "/distributions", "/noise", "/parallel", "/shader", "/compat"];
const [pure, ...others] = await Promise.all(
  ["/pure", ...ENTRIES].map((path) => import(`burst-rng${path}`)),
);
const api = Object.assign({}, ...others);
const pool = api.createPool({ workers: 1 });
afterAll(() => pool.close());

/** The names that an example may use without making them. */
function surroundings() {
  const { Noise, Random } = api;
  const [rng, noise] = [new Random(1), new Noise({ seed: 1 })];
  const floats = (length) => new Float32Array(length);
  const fields = "bumps caves continents forest height hills wind".split(" ");
  return {
    ...Object.fromEntries(fields.map((name) => [name, noise])),
    ...{ rng, pool, chestId: 7, dt: 1 / 60, time: 2, saved: JSON.stringify(rng) },
    ...{ position: floats(30), life: floats(10), dead: [3, 4], positions: floats(30) },
    ...{ infections: new Int32Array(2), rates: [1, 2], heights: floats(2), means: [1, 2] },
    ...{ voxels: floats(32 ** 3), scratch: floats(8), task: api.planFill(rng, floats(8), 1)[0] },
    ...{ array: floats(30), geometry: new BoxGeometry() },
    spark: api.record({ position: api.inSphere(), life: api.uniform() }),
    ship: { x: 1, y: 2, z: 3, lastPlace: [0, 0, 0] },
    matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 4, 5, 6, 1],
  };
}

const EXAMPLES = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    Array.from(
      readFileSync(join("src", file), "utf8").matchAll(/@example\s([^]*?)\*\//g),
      ([, text]) => ({
        file,
        code: text.replace(/^\s*\*/gm, ""),
      }),
    ),
  );

const AsyncFunction = (async () => {}).constructor;

test("the main exports have examples", () => expect(EXAMPLES.length).toBeGreaterThan(25));

test.each(EXAMPLES)("an example in $file runs", async ({ file, code }) => {
  const names = { ...api, ...(file.startsWith("pure") && pure), ...surroundings() };
  const run = new AsyncFunction(
    ...Object.keys(names),
    `{ ${ts.transpile(code, { target: ts.ScriptTarget.ES2022 })} }`,
  );
  await expect(run(...Object.values(names))).resolves.toBeUndefined();
});
