import { PNG } from "pngjs";
import { expect, onTestFinished, test } from "vitest";
import { openDemo } from "../../scripts/demo.js";

test("a flight leaves chunks behind, and where it stops the ground has no gaps", async () => {
  const { page, figures, errors, close } = await openDemo(
    { width: 640, height: 360 },
    "voxels.html?speed=0",
  );
  onTestFinished(close);
  const waitFor = (census) =>
    page.waitForFunction(`${census}.test(document.forms[0].census.value)`, { timeout: 200_000 });
  const set = (name, value) => page.evaluate(`document.forms[0].${name}.value = ${value}`);
  const time = expect.stringMatching(/^\d+\.\d\d ms$/);
  expect(await figures()).toMatchObject({ ours: time, theirs: time, problem: "" });

  // With its answers held back, the pool cannot keep up, however fast the machine is.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...args) {
      held.push(() => postMessage.apply(this, args));
    };
    globalThis.release = () => (
      (Worker.prototype.postMessage = postMessage),
      held.forEach((send) => send())
    );
  });
  await set("heading", 135);
  await set("speed", 2000);
  await waitFor(/ \d\d+ aborted/);
  await set("speed", 0);
  await page.evaluate("release()");
  await waitFor(/\d\d\d chunks shown, 0 waiting/);

  await page.addStyleTag({ content: "form { display: none }" });
  const { data, width } = PNG.sync.read(Buffer.from(await page.screenshot()));
  const ground = data.subarray(4 * width * 260);
  const count = (is) =>
    ground.filter((r, i) => i % 4 === 0 && is(r, ground[i + 1], ground[i + 2])).length;
  expect(count((r, g, b) => b > 220)).toBeLessThan(20);
  expect(count((r, g, b) => g > r && g > b + 20)).toBeGreaterThan(5000);
  expect(errors).toEqual([]);
}, 400_000);
