// A bar chart of ratios, as SVG. The scale is logarithmic, so a loss points left of the 1× line.

import { figure } from "./format.js";

const [WIDTH, ROW, TOP, ONE, PER_DOUBLING] = [860, 24, 56, 520, 54];

const place = (ratio) => Math.round(ONE + PER_DOUBLING * Math.log2(ratio));
const text = (x, y, anchor, words) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;

function bar({ work, rival, ratio }, i) {
  const [x, y, wins] = [place(ratio), TOP + ROW * i, ratio >= 1];
  const box = `x="${Math.min(x, ONE)}" y="${y + 4}" width="${Math.abs(x - ONE)}" height="16"`;
  return [
    text(16, y + 17, "start", `${work} <tspan fill="#667">beside ${rival}</tspan>`),
    `<rect ${box} fill="${wins ? "#e8871e" : "#7d88ad"}"/>`,
    text(Math.max(x, ONE) + 6, y + 17, "start", `${figure(ratio)}×`),
  ];
}

export function chart(title, rows) {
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
