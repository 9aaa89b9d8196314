// Memory, download size and start-up time. Each is measured in a fresh process or bundle.

import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { bundle } from "../scripts/bundle.js";
import { median } from "./measure.js";

const EMPTY = "Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)";

function fresh(program) {
  const args = ["--expose-gc", "--input-type=module", "--eval", program];
  return Number(execFileSync(process.execPath, args));
}

const fillKilobytes = () =>
  fresh(`import { Random } from "burst-rng";
    const array = new Float32Array(1e8).fill(1);
    const rng = new Random(1);
    // Compiling takes memory too, once.
    for (let i = 0; i < 20; i++) rng.fill(array.subarray(0, 1e7));
    gc();
    const before = process.resourceUsage().maxRSS;
    rng.fill(array);
    console.log(process.resourceUsage().maxRSS - before);`);

const generatorBytes = () =>
  fresh(`import { Random } from "burst-rng";
    const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
    new Random(1).nextFloat();
    const before = used();
    const all = Array.from({ length: 1e5 }, (_, index) => Random.createFromIndex(index));
    for (const rng of all) rng.nextFloat3();
    console.log((used() - before) / all.length);`);

/** Another module loads first, so that the start of Node's own module loader is left out. */
function startMilliseconds(code) {
  const program = `await import("./bench/rivals.js");
    const start = performance.now();
    ${code};
    console.log(performance.now() - start);`;
  return median(Array.from({ length: 21 }, () => fresh(program)));
}

async function gzippedKilobytes(program) {
  return gzipSync(await bundle(program, { minify: true }), { level: 9 }).length / 1000;
}

const download = (names, subpath, targets) => ({
  what: `\`import { ${names} }\`, minified and gzipped`,
  unit: "kB",
  measure: () => gzippedKilobytes(`export { ${names} } from "burst-rng${subpath}";`),
  ...targets,
});

/** `reach` and `aim` are upper limits here. */
export const FOOTPRINTS = [
  { what: "Peak memory that a fill of 10^8 adds", unit: "kB", measure: fillKilobytes, reach: 1000 },
  { what: "A generator after three draws", unit: "bytes", measure: generatorBytes, reach: 1000 },
  {
    what: "Import and first draw",
    unit: "ms",
    measure: () => startMilliseconds(`new (await import("burst-rng")).Random(1).nextFloat()`),
    reach: 10,
  },
  {
    what: "The same for the loader alone, with an empty module",
    unit: "ms",
    measure: () =>
      startMilliseconds(`(await import("@assemblyscript/loader")).instantiateSync(${EMPTY})`),
  },
  download("Random", "", { reach: 25, aim: 12 }),
  download("normal, inSphere", "/distributions"),
  download("Noise", "/noise"),
  download("mkStdGen, uniformR, Int32", "/pure"),
];
