// Draws the noise that the controls describe, and shows the code that makes it.

import * as api from "burst-rng/noise";
import type { Grid, NoiseOptions } from "burst-rng/noise";
import { form, keepInUrl, showProblem } from "./page.js";
import { SIZE, type View, VIEWS } from "./views.js";

const context = document.querySelector("canvas")!.getContext("2d")!;
const code = document.querySelector("pre")!;
const tile = new OffscreenCanvas(SIZE, SIZE);

form.view.append(...Object.keys(VIEWS).map((name) => new Option(name)));
const sliders = [...form.querySelectorAll<HTMLInputElement>("[type=range]")];
for (const slider of sliders) slider.before(document.createElement("small"));

/** A choice that the view cannot show stays chosen, and its list's first stands in for it. */
function text<T extends string>(name: string): T {
  const control = form[name];
  return (control.selectedOptions?.[0].disabled ? control.options[0] : control).value;
}

const number = (name: string): number => Number(text(name));

function readOptions(): NoiseOptions {
  const [type, octaves] = [text<"simplex" | "cellular">("type"), number("octaves")];
  return {
    seed: text("seed"),
    type,
    frequency: number("frequency"),
    fractal: text<"fbm">("fractal"),
    ...(octaves > 1 && { octaves, lacunarity: number("lacunarity"), gain: number("gain") }),
    ...(form.tiles.checked && !form.tiles.disabled && { period: SIZE }),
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

/** Turns off the choices that a view cannot show, and labels each with the reason. */
function restrict({ needsSlopes = false, isPoints = false }: View): void {
  const reasons: [HTMLSelectElement, (value: string) => string | false][] = [
    [form.type, (type) => needsSlopes && type === "cellular" && "no slopes"],
    [
      form.dimensions,
      (n) => (isPoints ? n > "2" && "points are 2D" : needsSlopes && n > "3" && "no slopes"),
    ],
  ];
  for (const [select, reasonFor] of reasons) {
    for (const option of select.options) {
      const reason = reasonFor(option.value);
      option.disabled = Boolean(reason);
      option.label = reason
        ? `${option.value}: ${reason}, so ${select.options[0].value}`
        : option.value;
    }
  }
  form.tiles.disabled = isPoints;
  form.lacunarity.disabled = form.gain.disabled = number("octaves") === 1;
}

function update(): void {
  const view = VIEWS[text("view")];
  restrict(view);
  const [options, grid] = [readOptions(), readGrid()];
  form.cells.disabled = options.type !== "cellular";
  for (const axis of ["z", "w"]) form[axis].disabled = !(axis in grid);
  for (const slider of sliders) slider.previousElementSibling!.textContent = slider.value;
  const body = `const noise = new Noise(${literal(options)});
const grid = ${literal(grid)};
${view.code(number("dimensions"))}`;
  code.textContent = `import { ${view.imports} }\n  from "burst-rng/noise";\n\n${body}`;
  const result = new Function(`{ ${view.imports} }`, `${body} return result;`)(api);
  view.paint(result, tile.getContext("2d")!);
  // Only what tiles is repeated. Anything else would show a seam.
  const side = options.period ? SIZE : 2 * SIZE;
  for (let x = 0; x < 2 * SIZE; x += side) {
    for (let y = 0; y < 2 * SIZE; y += side) context.drawImage(tile, x, y, side, side);
  }
  const count = view.isPoints ? ` ${result.length / 2} points.` : "";
  form.caption.value = `${view.caption}${count}${options.period ? " One tile, four times." : ""}`;
  form.copied.value = "";
  showProblem("");
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(code.textContent!);
    form.copied.value = "Copied.";
  } catch {
    getSelection()!.selectAllChildren(code);
    form.copied.value = "Selected: now copy it.";
  }
}

document.querySelector("button")!.onclick = copy;
keepInUrl(update);
