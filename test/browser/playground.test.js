import { afterAll, beforeAll, expect, test } from "vitest";
import { openDemo } from "../../scripts/demo.js";
import { runModule } from "../support/process.js";

let demo;
beforeAll(async () => void (demo = await openDemo({ width: 1300, height: 800 }, "noise.html")));
afterAll(() => demo?.close());

/** Sets the controls, and returns the code and the pixels of each of the four tiles. */
const choose = (settings) =>
  demo.page.evaluate((settings) => {
    const form = document.forms[0];
    for (const name in settings) form[name].value = settings[name];
    form.dispatchEvent(new Event("input"));
    const context = document.querySelector("canvas").getContext("2d");
    const tiles = [0, 1, 2, 3].map((i) => {
      const { data } = context.getImageData(256 * (i & 1), 256 * (i >> 1), 256, 256);
      return data.join();
    });
    return { tiles, code: document.querySelector("pre").textContent, problem: form.problem.value };
  }, settings);

test.each([
  [{ seed: 'a "quoted" seed', warp: 20, fractal: "billow" }, "amplitude: 20"],
  [{ type: "cellular", cell: "f2-f1", metric: "manhattan", octaves: 1 }, 'cell: "f2-f1"'],
  [{ type: "perlin", dimensions: 4, z: 9, w: 31 }, "w: 31"],
  [{ view: "Gradient", dimensions: 3 }, "noise.gradient"],
  [{ view: "Curl", type: "cellular" }, "noise.curl"],
  [{ view: "Blue noise" }, "PoissonDisk"],
  [{ view: "Composed terrain", type: "cellular" }, "mix("],
])(
  "with %j, the code that is shown runs, and only what tiles is drawn four times",
  async (settings, excerpt) => {
    const { tiles, code, problem } = await choose(settings);
    expect(code).toContain(excerpt);
    expect(Number(await runModule(`${code} console.log(new Set(result).size)`))).toBeGreaterThan(
      500,
    );
    expect(new Set(tiles).size).toBe(code.includes("period") ? 1 : 4);
    expect(new Set(tiles[0].split(",")).size).toBeGreaterThan(50);
    expect([problem, demo.errors]).toEqual(["", []]);
  },
);

test("the button copies the code", async () => {
  const { page } = demo;
  const rights = ["clipboard-read", "clipboard-sanitized-write"];
  await page.browserContext().overridePermissions(new URL(page.url()).origin, rights);
  await page.click("button");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    await page.$eval("pre", (pre) => pre.textContent),
  );
  expect(await page.$eval("[name=copied]", ({ value }) => value)).toBe("Copied.");
});

test("the picture is brighter where the code's values are greater", async () => {
  const { tiles, code } = await choose({ view: "Values", type: "simplex", dimensions: 2 });
  const values = JSON.parse(
    await runModule(`${code} console.log(JSON.stringify([...result].slice(0, 9999)))`),
  );
  const pixels = tiles[0].split(",").map(Number);
  const reds = values
    .map((value, i) => [value, pixels[4 * i]])
    .sort(([a], [b]) => a - b)
    .map(([, red]) => red);
  expect(reds).toEqual(reds.toSorted((a, b) => a - b));
  expect(reds.at(-1) - reds[0]).toBeGreaterThan(100);
});

test.each([
  [1280, 680],
  [360, 640],
])(
  "at %d by %d, the picture and the code stay in view, and sliders show their values",
  async (width, height) => {
    const { page } = demo;
    await page.setViewport({ width, height });
    await choose({ gain: 0.35 });
    await page.$eval("[name=w]", (last) => last.scrollIntoView());
    for (const selector of ["canvas", "pre", "button"]) {
      const box = await (await page.$(selector)).boundingBox();
      expect(
        [box.x >= 0, box.y >= 0, box.x + box.width <= width, box.y + box.height <= height],
        selector,
      ).not.toContain(false);
    }
    expect(await page.$eval("[name=gain]", (slider) => slider.parentElement.innerText)).toContain(
      "0.35",
    );
  },
);
