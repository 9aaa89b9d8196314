// Draws each kind of noise, and writes the picture to the path given.

import { Noise, PoissonDisk } from "burst-rng/noise";
import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";

const [path = "noise.png"] = process.argv.slice(2);
const SIZE = 128;
const GAP = 6;
const SQUARE = { width: SIZE, height: SIZE };
const TYPES = ["simplex", "perlin", "value", "cellular"];

const noise = (options) => new Noise({ seed: 7, frequency: 0.05, ...options });
const blank = () => new Uint8Array(SIZE * SIZE);
const grey = (options, place) => noise(options).fillGrid(blank(), { ...SQUARE, ...place });
const rough = { frequency: 0.02, octaves: 4 };

function streamlines() {
  const [tile, { curl }] = [blank(), noise({ frequency: 0.012 })];
  const points = new PoissonDisk({ seed: 7, radius: 9 }).pointsIn(SQUARE);
  const flow = new Float32Array(points.length);
  for (let step = 0; step < 250; step++) {
    curl.fillPoints(flow, points, 2).forEach((speed, i) => (points[i] += 4 * speed));
    plot(tile, points);
  }
  return tile;
}

function plot(tile, points) {
  for (let i = 0; i < points.length; i += 2) {
    const [x, y] = [Math.floor(points[i]), Math.floor(points[i + 1])];
    if (x >= 0 && x < SIZE) tile[y * SIZE + x] = 255;
  }
  return tile;
}

function slopes() {
  const both = noise(rough).gradient.fillGrid(new Float32Array(2 * SIZE * SIZE), SQUARE);
  return Uint8ClampedArray.from(blank(), (_, i) => 128 + 600 * (both[2 * i] + both[2 * i + 1]));
}

const cells = (options) => grey({ type: "cellular", ...options });
const ROWS = [
  ...TYPES.map((type) => [
    grey({ type }),
    grey({ type }, { z: 5 }),
    grey({ type }, { z: 5, w: 9 }),
    grey({ type, ...rough, fractal: "ridged" }),
    grey({ type, octaves: 2, fractal: "billow", period: SIZE / 2 }),
    grey({ type, warp: { amplitude: 14, frequency: 0.015 } }),
  ]),
  [
    cells({ cell: "f2-f1" }),
    cells({ cell: "value", metric: "manhattan" }),
    cells({ cell: "f2", metric: "chebyshev", jitter: 0.7 }),
    slopes(),
    streamlines(),
    plot(blank(), new PoissonDisk({ seed: 7, radius: 4 }).pointsIn(SQUARE)),
  ],
];

const width = ROWS[0].length * (SIZE + GAP) - GAP;
const height = ROWS.length * (SIZE + GAP) - GAP;
const pixels = Buffer.alloc(width * height, 255);
ROWS.forEach((tiles, row) => {
  tiles.forEach((tile, column) => {
    const corner = (row * width + column) * (SIZE + GAP);
    for (let y = 0; y < SIZE; y++) {
      pixels.set(tile.subarray(y * SIZE, (y + 1) * SIZE), corner + y * width);
    }
  });
});

const format = { colorType: 0, inputColorType: 0, inputHasAlpha: false, deflateStrategy: 0 };
writeFileSync(path, PNG.sync.write({ width, height, data: pixels }, format));
console.log(`Wrote ${path}, ${width} by ${height}`);
