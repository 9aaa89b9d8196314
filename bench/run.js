// npm run bench -- [PATTERN] [--host Node|Chromium|Firefox]...
// PATTERN picks cases by "group: name". The results also go to build/bench.json.

import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { BROWSER_NAMES } from "../scripts/browsers.js";
import { FOOTPRINTS } from "./footprint.js";
import { footprintCells, SPEED_HEADINGS, speedCells } from "./format.js";
import { openHost } from "./hosts.js";

const FILES = ["fills", "native", "calls", "shapes", "pure", "workers"];
const BROWSER_GROUPS = ["fills", "calls", "shapes", "pure"];
const HOSTS = ["Node", ...BROWSER_NAMES];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { host: { type: "string", multiple: true, default: HOSTS } },
});
const pattern = new RegExp(positionals[0] ?? "", "i");
const unknown = values.host.find((name) => !HOSTS.includes(name));
if (unknown) throw new Error(`--host must be one of ${HOSTS.join(", ")}, got "${unknown}"`);

async function* cases(hostName) {
  for (const file of FILES.map((name) => `./cases/${name}.js`)) {
    for (const [group, works] of Object.entries(await import(file))) {
      if (hostName !== "Node" && !BROWSER_GROUPS.includes(group)) continue;
      for (const work in works) if (pattern.test(`${group}: ${work}`)) yield [file, group, work];
    }
  }
}

function print(cells, widths) {
  console.log(cells.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join(" "));
}

const SPEED_WIDTHS = [34, 27, 7, 7, 7];
const results = { cpu: `${cpus()[0].model}, ${cpus().length} cores`, speeds: [], footprints: [] };
console.log(`${results.cpu}. Nanoseconds a value; a ratio above 1 means burst-rng is faster.`);

for (const hostName of values.host) {
  const host = await openHost(hostName);
  console.log(`\n${host?.name ?? `${hostName} is not on PATH: skipped`}`);
  if (!host) continue;
  print(SPEED_HEADINGS, SPEED_WIDTHS);
  try {
    for await (const [file, group, work] of cases(hostName)) {
      for (const row of await host.measure(file, group, work)) {
        results.speeds.push({ host: host.name, group, ...row });
        print(speedCells(row), SPEED_WIDTHS);
      }
    }
  } finally {
    await host.close();
  }
}

console.log();
for (const { measure, ...row } of FOOTPRINTS) {
  if (!pattern.test(`footprint: ${row.what}`)) continue;
  results.footprints.push({ ...row, value: await measure() });
  print(footprintCells(results.footprints.at(-1)), [62, 10]);
}
writeFileSync("build/bench.json", JSON.stringify(results));
