// What the playground can show. Each view is the code to copy, which the page itself runs, and a
// way to colour its result.

export const SIZE = 256;

type Color = number[];

export interface View {
  caption: string;
  imports: string;
  /** Whether it needs a noise with slopes: one that is not cellular, in 2D or 3D. */
  needsSlopes?: boolean;
  /** Whether it gives points, which are 2D and do not tile. */
  isPoints?: boolean;
  /** It goes on from `noise` and `grid`, and defines `result`. */
  code(dimensions: number): string;
  paint(result: Float32Array, context: OffscreenCanvasRenderingContext2D): void;
}

/** The colour at `x`, between stops that are each a place and then a colour. */
function ramp(stops: number[][], x: number): Color {
  const i = Math.max(
    stops.findLastIndex(([place], j) => place <= x && j < stops.length - 1),
    0,
  );
  const [from, to] = [stops[i], stops[i + 1]];
  const t = Math.min(Math.max((x - from[0]) / (to[0] - from[0]), 0), 1);
  return [1, 2, 3].map((j) => from[j] + t * (to[j] - from[j]));
}

const EMBERS = [
  [-1, 10, 14, 50],
  [-0.3, 40, 80, 150],
  [0.1, 190, 90, 130],
  [0.5, 255, 175, 80],
  [1, 255, 250, 220],
];
const LAND = [
  [-12, 20, 55, 110],
  [0, 70, 140, 180],
  [0.01, 215, 200, 150],
  [3, 110, 160, 80],
  [14, 60, 110, 60],
  [24, 135, 115, 100],
  [38, 255, 255, 255],
];

function paintPixels(
  context: OffscreenCanvasRenderingContext2D,
  colorAt: (pixel: number) => Color,
): void {
  const image = new ImageData(SIZE, SIZE);
  for (let i = 0; i < SIZE * SIZE; i++) image.data.set([...colorAt(i), 255], 4 * i);
  context.putImageData(image, 0, 0);
}

function vectors(field: string, caption: string, paint: View["paint"]): View {
  const code = (n: number): string =>
    `const result = new Float32Array(${n} * ${SIZE} * ${SIZE});\nnoise.${field}.fillGrid(result, grid);`;
  return { caption, imports: "Noise", needsSlopes: true, code, paint };
}

/** The x and y of a pixel's vector, scaled so that a typical one has a length of 1. */
function readerOf(result: Float32Array): (pixel: number) => number[] {
  const size = result.length / SIZE ** 2;
  const typical = Math.sqrt(result.reduce((sum, x) => sum + x * x, 0) / SIZE ** 2) || 1;
  return (pixel) => [result[size * pixel] / typical, result[size * pixel + 1] / typical];
}

const paintSlopes: View["paint"] = (result, context) => {
  const read = readerOf(result);
  paintPixels(context, (pixel) => [...read(pixel).map((slope) => 128 - 60 * slope), 230]);
};

const paintFlow: View["paint"] = (result, context) => {
  const read = readerOf(result);
  paintPixels(context, (pixel) => ramp(EMBERS, 0.4 * Math.hypot(...read(pixel)) - 1));
  context.strokeStyle = "#ffe2b0a0";
  context.beginPath();
  for (let start = 0; start < SIZE * SIZE; start += 107) {
    let [x, y] = [start % SIZE, start / SIZE];
    context.moveTo(x, y);
    for (let left = 24; left > 0 && Math.min(x, y) >= 0 && Math.max(x, y) < SIZE; left--) {
      const [dx, dy] = read(SIZE * Math.floor(y) + Math.floor(x));
      context.lineTo((x += 0.6 * dx), (y += 0.6 * dy));
    }
  }
  context.stroke();
};

export const VIEWS: Record<string, View> = {
  Values: {
    caption: "From -1 in blue to 1 in white.",
    imports: "Noise",
    code: () =>
      `const result = new Float32Array(${SIZE} * ${SIZE});\nnoise.fillGrid(result, grid);`,
    paint: (result, context) => paintPixels(context, (pixel) => ramp(EMBERS, result[pixel])),
  },
  Gradient: vectors("gradient", "The slopes along x and y, as a normal map.", paintSlopes),
  Curl: vectors("curl", "Paths along the flow, over its speed.", paintFlow),
  "Blue noise": {
    caption: "Points 3 apart, thinned by the noise.",
    imports: "curve, Noise, PoissonDisk",
    isPoints: true,
    code: () => `const density = curve(noise, [[-0.3, 0], [0.3, 1]]);
const result = new PoissonDisk({
  seed: noise.options.seed, radius: 3, density,
}).pointsIn(grid);`,
    paint(result, context) {
      paintPixels(context, () => [14, 22, 48]);
      context.fillStyle = "#8fe3a8";
      for (let i = 0; i < result.length; i += 2)
        context.fillRect(result[i] - 0.8, result[i + 1] - 0.8, 1.6, 1.6);
    },
  },
  "Composed terrain": {
    caption: "The noise as continents, with masked mountains.",
    imports: "curve, mix, Noise, product, sum",
    code: () => `const peaks = new Noise({
  ...noise.options, seed: "peaks", fractal: "ridged",
});
const mask = curve(noise, [[0.1, 0], [0.6, 1]]);
const mountains = sum(product(peaks, 20), 26);
const height = mix(product(noise, 16), mountains, mask);
const result = new Float32Array(${SIZE} * ${SIZE});
height.fillGrid(result, grid);`,
    paint: (result, context) => paintPixels(context, (pixel) => ramp(LAND, result[pixel])),
  },
};
