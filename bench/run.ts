// npm run bench -- [PATTERN] [--host "Node 24"]... [--fresh] [--published]
// PATTERN picks cases by "group: name". --fresh times each in a new process too. --published times
// only the rows of the manual. A run on every host with no pattern is saved, for publish.ts.

import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { bundle } from "../scripts/bundle.js";
import { FOOTPRINTS } from "./footprint.js";
import {
  footprintCells,
  type Results,
  RUNS,
  type Speed,
  SPEED_HEADINGS,
  speedCells,
  verdict,
} from "./format.js";
import { DRIVERS, type Host, HOSTS, openHost } from "./hosts.js";
import type { Group } from "./measure.js";
import { isPublished, MAIN_HOST } from "./published.js";

const FILES =
  "jobs emitters voxels instances gameplay worlds options variants sweep fills native calls pure particles noise simulation workers chunks".split(
    " ",
  );
/** The other groups need Node, or say little about a JS engine. */
const ON_EVERY_HOST = [
  "jobs",
  "emitters",
  "voxels",
  "instances",
  "gameplay",
  "pieces",
  "worlds",
  "options",
  "variants",
  "calls",
  "siblings",
];
/** Of a sweep, only this many of the slowest rows are shown. */
const SLOWEST = 10;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    host: { type: "string", multiple: true, default: [...HOSTS] },
    fresh: { type: "boolean", default: false },
    published: { type: "boolean", default: false },
  },
});
const pattern = new RegExp(positionals[0] ?? "", "i");
const unknown = values.host.find((name) => !HOSTS.some((host) => host === name));
if (unknown) throw new Error(`--host must be one of ${HOSTS.join(", ")}, got "${unknown}"`);

function print(cells: string[], widths = [44, 24, 7, 7, 9, 6]): void {
  console.log(
    cells
      .map((cell, i) => cell.padEnd(widths[i] ?? 0))
      .join(" ")
      .trimEnd(),
  );
}

const results: Results = {
  cpu: `${cpus()[0].model}, ${cpus().length} cores`,
  speeds: [],
  footprints: [],
};

/** Only a bundler can import the shaders' rivals, which are files of GLSL. */
async function groupsIn(file: string): Promise<Record<string, Group>> {
  if (file !== "shaders") return import(`./cases/${file}.js`);
  const code = await bundle('export * from "./bench/cases/shaders.ts";');
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

/** A group shares one well-used process. */
async function runGroup(host: Host, file: string, group: string, works: string[]): Promise<void> {
  let timings = await host.measure(file, group, works, true);
  if (file === "sweep") timings = timings.toSorted((a, b) => a.ratio! - b.ratio!).slice(0, SLOWEST);
  console.log(`  ${group}${file === "sweep" ? `: the slowest of ${works.length}` : ""}`);
  const isV8 = /Node|Chromium|llvmpipe/.test(host.name);
  for (const timing of timings) {
    const fresh = values.fresh ? await host.measure(file, group, [timing.work], false) : [];
    const row: Speed = {
      host: host.name,
      group,
      ...timing,
      ...(!isV8 && { floor: timing.elsewhere, aim: undefined }),
      fresh: fresh.find(({ rival }) => rival === timing.rival)?.ratio,
    };
    results.speeds.push(row);
    print([...speedCells(row), verdict(row, (target) => row.ratio! >= target)]);
  }
}

async function runFootprints(host: string, node: string): Promise<void> {
  for (const { measure, ...about } of FOOTPRINTS) {
    if (!pattern.test(`footprint: ${about.what}`)) continue;
    const row = { host, ...about, value: await measure(node) };
    results.footprints.push(row);
    print([...footprintCells(row), verdict(row, (target) => row.value <= target)], [70, 11]);
  }
}

console.log(`${results.cpu}. Nanoseconds a value; a ratio above 1 means burst-rng is faster.`);
for (const name of HOSTS.filter((each) => values.host.includes(each))) {
  const host = await openHost(name);
  console.log(`\n${host?.name ?? `${name} is not installed: skipped`}`);
  if (!host) continue;
  print(SPEED_HEADINGS);
  try {
    const isDriver = DRIVERS.some((driver) => driver === name);
    for (const file of isDriver ? ["shaders"] : FILES) {
      const groups = await groupsIn(file);
      for (const [group, cases] of Object.entries(groups)) {
        const works = Object.keys(cases).filter(
          (work) =>
            pattern.test(`${group}: ${work}`) &&
            (!values.published || isPublished(name, group, work)),
        );
        const hasPools = file === "chunks" && name !== "JavaScriptCore";
        const isWanted = host.node || isDriver || hasPools || ON_EVERY_HOST.includes(group);
        if (isWanted && works.length > 0) await runGroup(host, file, group, works);
      }
    }
    if (host.node && (!values.published || name === MAIN_HOST))
      await runFootprints(host.name, host.node);
  } finally {
    await host.close();
  }
}

if (positionals.length === 0 && values.host.length === HOSTS.length) {
  mkdirSync(RUNS, { recursive: true });
  writeFileSync(`${RUNS}/${Date.now()}.json`, JSON.stringify(results));
}
