import { Random } from "burst-rng";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { runScript, scratchDirectory } from "./support/process.js";

const scratch = scratchDirectory();

test("particles", async () => {
  const output = await runScript("examples/particles.js");
  const first = new Random(42).advance(8 * 7e6).nextFloat3(-50, 50);
  expect(output).toContain(`(${first.join(", ")})`);
  expect(output).toMatch(/burst-rng +\d+ million.*\nMath\.random +\d+ million/);
});

test("the gallery in the docs is what its script draws", async () => {
  const path = join(scratch, "noise.png");
  await runScript("examples/gallery.js", path);
  const pixels = (file) => PNG.sync.read(readFileSync(file)).data;
  expect(pixels(path).equals(pixels("docs/images/noise.png"))).toBe(true);
});

test("Piscina", async () => {
  expect(await runScript("examples/piscina/main.js")).toBe("8 tasks, same as one thread: true");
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
