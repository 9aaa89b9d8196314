// Writes the medians of the last three saved runs into docs/performance.md, its chart and the README.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { chart } from "./chart.js";
import { figure, footprintCells, type Results, RUNS, type Speed, times } from "./format.js";
import { median } from "./measure.js";
import { isJob, isPublished, MAIN_HOST } from "./published.js";

const HEADLINES = [
  "200 trails of 2",
  "200 trails of 20",
  "10,000 particles",
  "A voxel chunk",
  "200 chunks of 32³ on a pool",
  "Terrain, 5 octaves",
  "20,000 matrices on a terrain",
  "65,536 floats",
];
/** The groups whose losses stand in a section of their own. */
const SHOWN_APART = ["options", "engines", "samplers", "fillEach"];

const files = existsSync(RUNS) ? readdirSync(RUNS).sort().slice(-3) : [];
if (files.length < 3)
  throw new Error("Run the benchmark three times first: npm run bench -- --published");
const runs = files.map((name): Results => JSON.parse(readFileSync(`${RUNS}/${name}`, "utf8")));

const keyOf = ({ host, group, work, rival }: Speed): string => [host, group, work, rival].join();
const speeds = runs[0].speeds
  .filter(({ host, group, work }) => isPublished(host, group, work))
  .map((row): Speed => {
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
const JOBS = speeds
  .filter(({ host, group, work }) => host === MAIN_HOST && isJob(group, work))
  .filter(({ rival }) => rival !== "its layers alone");
const headlines = HEADLINES.map((work) => JOBS.find((row) => row.work === work)!);

/** The same row on another host, if it ran there. */
const on = (host: string, row: Speed): Speed | undefined =>
  speeds.find((other) => keyOf(other) === keyOf({ ...row, host }));

function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}

function span(rows: Speed[]): string {
  const ratios = rows.map(({ ratio }) => ratio!);
  return `${times(Math.min(...ratios))} to ${times(Math.max(...ratios))}`;
}

/** Each row's name and ratio, fastest first, in two columns. */
function ranking(group: string): string {
  const rows = rowsOf([group]).sort((a, b) => b.ratio! - a.ratio!);
  const cells = (row?: Speed): string[] => (row ? [`\`${row.work}\``, times(row.ratio)] : ["", ""]);
  const half = Math.ceil(rows.length / 2);
  const lines = rows.slice(0, half).map((row, i) => [...cells(row), ...cells(rows[half + i])]);
  const middle = times(median(rows.map(({ ratio }) => ratio!)));
  return `Beside ${rows[0].rival}, the median is ${middle}.\n\n${table(["Case", "Speed", "Case", "Speed"], lines)}`;
}

function acrossHosts(rows: Speed[], names: string[]): string {
  const lines = rows.map((row) => [
    row.work,
    row.rival!,
    figure(row.ours),
    ...names.map((host) => times(on(host, row)?.ratio)),
  ]);
  return table(["Job", "Beside", "Our ns", ...names], lines);
}

const SECTIONS: Record<string, () => string> = {
  machine: () => `Measured on ${runs[0].cpu}.`,
  headlines: () =>
    table(
      ["Job", "Speed", "Beside"],
      headlines.map(({ work, rival, ratio }) => [work, times(ratio), rival!]),
    ),
  elsewhere: () =>
    `The same jobs give ${hosts
      .slice(-2)
      .map((host) => `${span(headlines.flatMap((row) => on(host, row) ?? []))} on ${host}`)
      .join(", and ")}.`,
  jobs: () => acrossHosts(JOBS, hosts),
  shaders: () => acrossHosts(rowsOf(["shaders"], hostsOf("shaders")[0]), hostsOf("shaders")),
  options: () =>
    `On ${MAIN_HOST}, the options of noise and of targets run at ${span(rowsOf(["options"]))} the speed of their plain calls.`,
  samplers: () => ranking("samplers"),
  fillEach: () => ranking("fillEach"),
  engines: () => ranking("engines"),
  losses: () =>
    table(
      ["Work", "Beside", "Our ns", "Speed"],
      speeds
        .filter((row) => row.host === MAIN_HOST && row.ratio! < 1)
        .filter((row) => !JOBS.includes(row) && !SHOWN_APART.includes(row.group))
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
    JOBS.filter(({ group, rival }) => group !== "gameplay" || rival === "pure-rand").sort(
      (a, b) => b.ratio! - a.ratio!,
    ),
  ),
);
