// Draws some chunks of world.js from above: node examples/world-map.js [world.png]

import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { CHUNK, loadChunk } from "./world.js";

const png = new PNG({ width: 12 * CHUNK, height: 5 * CHUNK });
/** The colour of the ground below each height. */
const BANDS = [
  [-8, [30, 70, 125]],
  [0, [50, 110, 160]],
  [1.5, [215, 200, 150]],
  [24, [125, 165, 85]],
  [50, [145, 130, 115]],
  [Infinity, [250, 250, 255]],
];

function paint(x, y, color) {
  if (x >= 0 && x < png.width && y >= 0 && y < png.height)
    png.data.set([...color, 255], 4 * (y * png.width + x));
}

const trees = [];
for (let top = 0; top < png.height; top += CHUNK) {
  for (let left = 0; left < png.width; left += CHUNK) {
    const chunk = loadChunk(left, top);
    trees.push(...chunk.trees);
    chunk.heights.forEach((height, i) => {
      const [x, y, z] = chunk.normals.subarray(3 * i);
      const light =
        height < 0 ? 1 : Math.min(0.45 + 0.6 * Math.max(0.75 * z - 0.47 * (x + y), 0), 1);
      const [, color] = BANDS.find(([limit]) => height < limit);
      paint(
        left + (i % CHUNK),
        top + Math.floor(i / CHUNK),
        color.map((level) => level * light),
      );
    });
  }
}

for (const { x, y, size, isAutumn } of trees) {
  for (let row = Math.ceil(y - size); row <= y + size; row++) {
    for (let column = Math.ceil(x - size); column <= x + size; column++) {
      if (Math.hypot(column - x, row - y) < size)
        paint(column, row, isAutumn ? [190, 110, 35] : [30, 85, 45]);
    }
  }
}
writeFileSync(
  process.argv[2] ?? "world.png",
  PNG.sync.write(png, { colorType: 2, deflateStrategy: 0, filterType: 0 }),
);
