// A bar chart of ratios, as SVG. The scale is logarithmic, so a loss points left of the 1× line.

import { times } from "./format.js";
import type { Timing } from "./measure.js";

const [WIDTH, ROW, TOP, ONE, PER_DOUBLING] = [860, 24, 56, 520, 54];

const place = (ratio: number): number => Math.round(ONE + PER_DOUBLING * Math.log2(ratio));
const text = (x: number, y: number, anchor: string, words: string): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;

function bar({ work, rival, ratio = 1 }: Timing, i: number): string[] {
  const [x, y] = [place(ratio), TOP + ROW * i];
  const box = `x="${Math.min(x, ONE)}" y="${y + 4}" width="${Math.abs(x - ONE)}" height="16"`;
  return [
    text(16, y + 17, "start", `${work} <tspan fill="#667">beside ${rival}</tspan>`),
    `<rect ${box} fill="${ratio >= 1 ? "#e8871e" : "#7d88ad"}"/>`,
    text(Math.max(x, ONE) + 6, y + 17, "start", times(ratio)),
  ];
}

export function chart(title: string, rows: Timing[]): string {
  const bottom = TOP + ROW * rows.length;
  const grid = [0.25, 1, 4, 16].flatMap((ratio) => [
    `<path d="M${place(ratio)} ${TOP}V${bottom}" stroke="${ratio === 1 ? "#223" : "#dde"}"/>`,
    text(place(ratio), TOP - 8, "middle", `${ratio}×`),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 16}" font-family="sans-serif" font-size="13" fill="#223">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    text(16, 26, "start", `<tspan font-weight="bold">${title}</tspan>`),
    ...grid,
    ...rows.flatMap(bar),
    "</svg>\n",
  ].join("\n");
}
