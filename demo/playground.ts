// Draws the noise that the controls describe, and shows the code that makes it.

import * as api from "burst-rng/noise";
import type { Grid, NoiseOptions } from "burst-rng/noise";
import { SIZE, type View, VIEWS } from "./views.js";

const form = document.forms[0];
const context = document.querySelector("canvas")!.getContext("2d")!;
const code = document.querySelector("pre")!;
const tile = new OffscreenCanvas(SIZE, SIZE);

form.view.append(...Object.keys(VIEWS).map((name) => new Option(name)));
const sliders = [...form.querySelectorAll<HTMLInputElement>("[type=range]")];
for (const slider of sliders) slider.before(document.createElement("small"));

const text = <T extends string>(name: string): T => form[name].value;
const number = (name: string): number => Number(text(name));

function readOptions(): NoiseOptions {
  const [type, octaves] = [text<"simplex" | "cellular">("type"), number("octaves")];
  return {
    seed: text("seed"),
    type,
    frequency: number("frequency"),
    fractal: text<"fbm">("fractal"),
    ...(octaves > 1 && { octaves, lacunarity: number("lacunarity"), gain: number("gain") }),
    ...(form.tiles.checked && { period: SIZE }),
    ...(number("warp") > 0 && { warp: { amplitude: number("warp") } }),
    ...(type === "cellular" && {
      cell: text<"f1">("cell"),
      metric: text<"euclidean">("metric"),
      jitter: number("jitter"),
    }),
  };
}

function readGrid(): Grid {
  return {
    width: SIZE,
    height: SIZE,
    ...(number("dimensions") > 2 && { z: number("z") }),
    ...(number("dimensions") > 3 && { w: number("w") }),
  };
}

/** Keeps a line or two, so that the whole code stays in view. */
function literal(value: object): string {
  const pairs = Object.entries(value).map(
    ([key, x]) => `${key}: ${typeof x === "object" ? literal(x) : JSON.stringify(x)}`,
  );
  const lines = pairs.flatMap((_, i) => (i % 3 ? [] : [pairs.slice(i, i + 3).join(", ")]));
  return lines.length > 1 ? `{\n  ${lines.join(",\n  ")},\n}` : `{ ${lines[0]} }`;
}

/** Turns off the choices that a view cannot show, and moves away from any that was chosen. */
function restrict({ needsSlopes = false, isFlat = false }: View): void {
  const limits: [HTMLSelectElement, (value: string) => boolean][] = [
    [form.type, (type) => needsSlopes && type === "cellular"],
    [form.dimensions, (n) => Number(n) > (isFlat ? 2 : needsSlopes ? 3 : 4)],
  ];
  for (const [select, isOff] of limits) {
    for (const option of select.options) option.disabled = isOff(option.value);
    if (isOff(select.value)) select.selectedIndex = 0;
  }
}

function update(): void {
  const view = VIEWS[text("view")];
  restrict(view);
  const [options, grid] = [readOptions(), readGrid()];
  form.cells.disabled = options.type !== "cellular";
  for (const axis of ["z", "w"]) form[axis].disabled = !(axis in grid);
  for (const slider of sliders) slider.previousElementSibling!.textContent = slider.value;
  form.caption.value = `${view.caption} One tile, four times.`;
  const body = `const noise = new Noise(${literal(options)});
const grid = ${literal(grid)};
${view.code(number("dimensions"))}`;
  code.textContent = `import { ${view.imports} }\n  from "burst-rng/noise";\n\n${body}`;
  try {
    view.paint(
      new Function(`{ ${view.imports} }`, `${body} return result;`)(api),
      tile.getContext("2d")!,
    );
    for (const x of [0, SIZE]) for (const y of [0, SIZE]) context.drawImage(tile, x, y);
    form.problem.value = "";
  } catch (error) {
    form.problem.value = (error as Error).message;
  }
}

form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
document.querySelector("button")!.onclick = () =>
  navigator.clipboard?.writeText(code.textContent!) ?? getSelection()!.selectAllChildren(code);
update();
