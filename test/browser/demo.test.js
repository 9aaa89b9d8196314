import { PNG } from "pngjs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openDemo } from "../../scripts/demo.js";

let demo;
beforeAll(async () => void (demo = await openDemo({ width: 360, height: 640 })));
afterAll(() => demo?.close());

const TIME = expect.stringMatching(/^\d+\.\d\d ms$/);

test.each(["Ring of fire", "Smoke in a curl"])(
  "on a phone, %s is measured, drawn, and respawns only its dead",
  async (emitter) => {
    const { page } = demo;
    await page.select("[name=algorithm]", "Pcg32");
    await page.select("[name=emitter]", emitter);
    expect(await page.$eval("[name=ours]", (output) => output.value)).toBe("measuring…");
    const figures = await demo.figures();
    expect(figures).toMatchObject({
      ours: TIME,
      theirs: TIME,
      ratio: expect.stringMatching(/^\d+\.\d×$/),
      moving: TIME,
      terrain: TIME,
      problem: "",
    });
    // A life is 1 to 2.2 seconds, and a step at most a fiftieth of one.
    const [born, all] = figures.census.replaceAll(",", "").match(/\d+/g).map(Number);
    expect(born / all).toBeGreaterThan(0.002);
    expect(born / all).toBeLessThan(0.02);

    // Particles glow above the horizon, where the sky is dark.
    const { data, width } = PNG.sync.read(Buffer.from(await page.screenshot()));
    const sky = data.subarray(0, 4 * width * 220);
    expect(sky.filter((level, i) => i % 4 < 2 && level > 110).length).toBeGreaterThan(20);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(demo.errors).toEqual([]);
  },
  500_000,
);
