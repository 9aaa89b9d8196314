// Writes the medians of the last three whole runs into docs/performance.md, its chart and the README.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { chart } from "./chart.js";
import { figure, footprintCells, type Results, RUNS, type Speed, times } from "./format.js";
import { median } from "./measure.js";

const MAIN_HOST = "Node 24";
const HEADLINES = [
  "10,000 particles",
  "Respawn of 400 slots",
  "Terrain, 5 octaves",
  "A world of six layers",
  "65,536 floats",
  "65,536 normals",
];
const LOSSES = [
  "nextFloat()",
  "5,000 generators in turn",
  "Float32 fills of 1",
  "Float32 fill",
  "Pure bounded draw",
  "noise.at(x, y)",
  "fillEach of poisson, 10",
  "fillEach of rayleigh, 4096",
  "defaultRng: random",
];

const files = existsSync(RUNS) ? readdirSync(RUNS).sort().slice(-3) : [];
if (files.length < 3) throw new Error("Run the whole benchmark three times first: npm run bench");
const runs = files.map((name): Results => JSON.parse(readFileSync(`${RUNS}/${name}`, "utf8")));

const keyOf = ({ host, group, work, rival }: Speed): string => [host, group, work, rival].join();
const speeds = runs[0].speeds.map((row): Speed => {
  const same = runs.flatMap((run) => run.speeds.filter((other) => keyOf(other) === keyOf(row)));
  return {
    ...row,
    ours: median(same.map(({ ours }) => ours)),
    ratio: row.ratio && median(same.map(({ ratio }) => ratio!)),
  };
});
const footprints = runs[0].footprints
  .map((row, i) => ({ ...row, value: median(runs.map((run) => run.footprints[i].value)) }))
  .filter(({ host }) => host === MAIN_HOST);
const hostsOf = (group: string): string[] => [
  ...new Set(speeds.filter((row) => row.group === group).map(({ host }) => host)),
];
const hosts = hostsOf("jobs");

const rowsOf = (groups: string[], host = MAIN_HOST): Speed[] =>
  speeds.filter((row) => row.host === host && groups.includes(row.group));
/** The jobs, without the rows that compare the package with itself. */
const jobsOn = (host?: string): Speed[] =>
  rowsOf(["jobs", "worlds"], host).filter(
    ({ group, rival }) => group === "jobs" || rival === "simplex-noise",
  );
const headlinesOn = (host?: string): Speed[] =>
  HEADLINES.map((work) => jobsOn(host).find((row) => row.work === work)!);

function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}

function span(rows: Speed[]): string {
  const ratios = rows.map(({ ratio }) => ratio!);
  return `${times(Math.min(...ratios))} to ${times(Math.max(...ratios))}`;
}

/** Each row's name and ratio, fastest first. */
function ranking(group: string): string {
  const rows = rowsOf([group]).sort((a, b) => b.ratio! - a.ratio!);
  const list = rows.map(({ work, ratio }) => `\`${work}\` ${figure(ratio)}`).join(", ");
  return `Beside ${rows[0].rival}, with a median of ${times(median(rows.map(({ ratio }) => ratio!)))}: ${list}.`;
}

const SECTIONS: Record<string, () => string> = {
  machine: () => `Measured on ${runs[0].cpu}.`,
  headlines: () =>
    table(
      ["Job", "Speed", "Beside"],
      headlinesOn().map(({ work, rival, ratio }) => [work, times(ratio), rival!]),
    ),
  elsewhere: () =>
    `The same jobs give ${hosts
      .slice(-2)
      .map((host) => `${span(headlinesOn(host))} on ${host}`)
      .join(", and ")}.`,
  jobs: () =>
    table(
      ["Job", "Beside", "Our ns", ...hosts],
      jobsOn().map(({ work, rival, ours }, i) => [
        work,
        rival!,
        figure(ours),
        ...hosts.map((host) => times(jobsOn(host)[i].ratio)),
      ]),
    ),
  options: () =>
    `On ${MAIN_HOST}, the options of noise and of targets run at ${span(rowsOf(["options"]))} the speed of their plain calls.`,
  samplers: () => ranking("samplers"),
  fillEach: () => ranking("fillEach"),
  engines: () => ranking("engines"),
  losses: () =>
    table(
      ["Work", "Beside", "Our ns", "Speed"],
      speeds
        .filter(
          ({ host, work, ratio }) => host === MAIN_HOST && LOSSES.includes(work) && ratio! < 1,
        )
        .map(({ work, rival, ours, ratio }) => [work, rival!, figure(ours), times(ratio)]),
    ),
  footprints() {
    const garbage = footprints.filter(({ what }) => what.startsWith("Garbage"));
    const worst = {
      ...garbage[0],
      what: `Garbage of a repeated fill, at most, of ${garbage.length} kinds`,
      value: Math.max(...garbage.map(({ value }) => value)),
    };
    return table(
      ["What", "Measured"],
      [worst, ...footprints.filter((row) => !garbage.includes(row))].map(footprintCells),
    );
  },
};

for (const page of ["docs/performance.md", "README.md"]) {
  const text = readFileSync(page, "utf8").replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n\n${SECTIONS[name]()}\n\n<!-- end -->`,
  );
  writeFileSync(page, await format(text, { parser: "markdown", printWidth: 100 }));
}

writeFileSync(
  "docs/images/speed.svg",
  chart(
    `Times as fast as each rival, in a well-used ${MAIN_HOST}`,
    jobsOn().sort((a, b) => b.ratio! - a.ratio!),
  ),
);
