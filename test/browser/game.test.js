import { PNG } from "pngjs";
import { expect, onTestFinished, test } from "vitest";
import { openDemo } from "../../scripts/demo.js";

/** Where the pixels of a colour are, right of the form. */
async function placesOf(page, isColor) {
  const { data, width } = PNG.sync.read(Buffer.from(await page.screenshot()));
  const places = [];
  for (let i = 0; i < data.length; i += 4) {
    const [x, y] = [(i / 4) % width, Math.floor(i / 4 / width)];
    if (x > 340 && isColor(...data.subarray(i, i + 3))) places.push({ x, y });
  }
  return places;
}

const isBlue = (r, g, b) => b > 200 && r < 70;
const isGreen = (r, g, b) => g > 180 && r < 130 && b < 110;
const isOrange = (r, g, b) => r > 180 && b < 60;

test("ships leave blue trails, the gun flashes green where it aims, and a hit bursts orange", async () => {
  const { page, figures, errors, close } = await openDemo({ width: 900, height: 500 }, "game.html");
  onTestFinished(close);
  const time = expect.stringMatching(/^\d+\.\d\d ms$/);
  expect(await figures()).toMatchObject({ ours: time, theirs: time, score: "0", problem: "" });
  expect((await placesOf(page, isBlue)).length).toBeGreaterThan(3000);
  expect([await placesOf(page, isGreen), await placesOf(page, isOrange)]).toEqual([[], []]);

  await page.mouse.move(450, 490);
  await page.mouse.down();
  // The game stops at a hit, so that the picture does not depend on how long a screenshot takes.
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const request = requestAnimationFrame;
        globalThis.requestAnimationFrame = (frame) =>
          document.forms[0].score.value < 3 ? request(frame) : resolve();
      }),
  );
  const flash = await placesOf(page, isGreen);
  expect(flash.length).toBeGreaterThan(20);
  expect(flash.filter(({ x, y }) => y < 270 || Math.abs(x - 450) > 40)).toEqual([]);
  expect((await placesOf(page, isOrange)).length).toBeGreaterThan(20);
  expect(errors).toEqual([]);
}, 300_000);
