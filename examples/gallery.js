// Draws each type of noise, and writes the picture to the path given.

import { Noise } from "burst-rng/noise";
import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";

const [path = "noise.png"] = process.argv.slice(2);
const SIZE = 220;
const GAP = 6;
const TYPES = ["simplex", "perlin", "value", "cellular"];
const ROWS = [
  [{ frequency: 0.04 }, {}],
  [{ frequency: 0.04 }, { z: 5 }],
  [{ frequency: 0.015, octaves: 5 }, {}],
  [{ frequency: 0.015, octaves: 5, fractal: "ridged" }, {}],
];

const width = TYPES.length * (SIZE + GAP) - GAP;
const height = ROWS.length * (SIZE + GAP) - GAP;
const pixels = Buffer.alloc(width * height, 255);
const tile = new Float32Array(SIZE * SIZE);

ROWS.forEach(([options, place], row) => {
  TYPES.forEach((type, column) => {
    new Noise({ seed: 7, type, ...options }).fillGrid(tile, {
      width: SIZE,
      height: SIZE,
      ...place,
    });
    const corner = (row * width + column) * (SIZE + GAP);
    tile.forEach((value, i) => {
      pixels[corner + Math.floor(i / SIZE) * width + (i % SIZE)] = Math.round(127.5 * (value + 1));
    });
  });
});

const grey = { colorType: 0, inputColorType: 0, inputHasAlpha: false };
writeFileSync(path, PNG.sync.write({ width, height, data: pixels }, grey));
console.log(`Wrote ${path}, ${width} by ${height}`);
