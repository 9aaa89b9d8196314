// Writes the last whole run of the benchmark into docs/performance.md and its chart.

import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { chart } from "./chart.js";
import { figure, footprintCells, SPEED_HEADINGS, speedCells } from "./format.js";

const PAGE = "docs/performance.md";
const { cpu, speeds, footprints } = JSON.parse(readFileSync("build/bench.json", "utf8"));
const [node, ...browsers] = new Set(speeds.map(({ host }) => host));

function table(headings, rows) {
  if (rows.length === 0) throw new Error("Run the whole benchmark first: npm run bench");
  return [headings, headings.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}

const onNode = (...groups) =>
  groups.flatMap((group) => speeds.filter((row) => row.host === node && row.group === group));
const speedTable = (...groups) => table(SPEED_HEADINGS, onNode(...groups).map(speedCells));

function inBrowsers({ work, rival }) {
  const rows = speeds.filter(
    (row) => row.host !== node && row.work === work && row.rival === rival,
  );
  return [work, rival, ...rows.map((row) => `${figure(row.ratio)}× (${figure(row.ours)} ns)`)];
}

const sections = {
  machine: `Measured on ${cpu}, with ${[node, ...browsers].join(", ")}.`,
  fills: speedTable("fills", "native"),
  sizes: speedTable("sizes"),
  calls: speedTable("calls", "pure"),
  shapes: speedTable("shapes"),
  workers: speedTable("workers"),
  engines: speedTable("engines"),
  browsers: table(
    ["Work", "Beside", ...browsers],
    speeds.filter((row) => row.host === browsers[0]).map(inBrowsers),
  ),
  footprints: table(["What", "Measured", "Targets"], footprints.map(footprintCells)),
};

const page = readFileSync(PAGE, "utf8").replace(
  /<!-- (\w+) -->[^]*?<!-- end -->/g,
  (_, name) => `<!-- ${name} -->\n\n${sections[name]}\n\n<!-- end -->`,
);
writeFileSync(PAGE, await format(page, { parser: "markdown" }));

const firsts = onNode("fills", "shapes", "calls", "pure").filter(
  (row, i, rows) => row.work !== rows[i - 1]?.work || row.rival.startsWith("sfc32"),
);
writeFileSync("docs/images/speed.svg", chart(`Times as fast as each rival, on ${node}`, firsts));
