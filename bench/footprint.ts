// Memory, download size and start-up time. Each is measured in a fresh process or bundle.

import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { bundle } from "../scripts/bundle.js";
import type { Footprint } from "./format.js";
import { FRAMES } from "./garbage.js";
import { median, type Targets } from "./measure.js";

/** `node` is the program to measure in. */
type Gauge = Omit<Footprint, "value" | "host"> & {
  measure(node: string): number | Promise<number>;
};

function fresh(node: string, program: string, ...flags: string[]): number {
  return Number(
    execFileSync(node, ["--expose-gc", ...flags, "--input-type=module", "--eval", program]),
  );
}

const fillKilobytes = (node: string): number =>
  fresh(
    node,
    `import { Random } from "burst-rng";
    const array = new Float32Array(1e8).fill(1);
    const rng = new Random(1);
    // Compiling takes memory too, once.
    for (let i = 0; i < 20; i++) rng.fill(array.subarray(0, 1e7));
    gc();
    const before = process.resourceUsage().maxRSS;
    rng.fill(array);
    console.log(process.resourceUsage().maxRSS - before);`,
  );

/** Defines a function that gives the bytes in use. */
const USED = `const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);`;

const generatorBytes =
  (draws: number) =>
  (node: string): number =>
    fresh(
      node,
      `import { Random } from "burst-rng";
    ${USED}
    new Random(1).nextFloat();
    const before = used();
    const all = Array.from({ length: 1e4 }, (_, index) => Random.createFromIndex(index));
    for (const rng of all) for (let i = 0; i < ${draws}; i++) rng.nextFloat();
    console.log((used() - before) / all.length);`,
    );

/** Another module loads first, so that the start of Node's own module loader is left out. */
const startMilliseconds = (node: string): number =>
  fresh(
    node,
    `await import("simplex-noise");
    const start = performance.now();
    new (await import("burst-rng")).Random(1).nextFloat();
    console.log(performance.now() - start);`,
  );

/**
 * The bytes that a steady frame of garbage.ts leaves. The young heap is large enough to keep them
 * all.
 */
const garbage = (frame: string): Gauge => ({
  what: `Garbage of ${frame}`,
  unit: "bytes",
  async measure(node) {
    const program = `import { garbageOf } from "./bench/garbage.ts"; console.log(garbageOf(${JSON.stringify(frame)}));`;
    return fresh(node, await bundle(program, { forNode: true }), "--min-semi-space-size=64");
  },
  floor: 200,
});

const download = (names: string, subpath: string, targets: Targets = {}): Gauge => ({
  what: `\`import { ${names} }\`, minified and gzipped`,
  unit: "kB",
  async measure() {
    const code = await bundle(`export { ${names} } from "burst-rng${subpath}";`, { minify: true });
    return gzipSync(code, { level: 9 }).length / 1000;
  },
  ...targets,
});

export const FOOTPRINTS: Gauge[] = [
  { what: "Peak memory that a fill of 10^8 adds", unit: "kB", measure: fillKilobytes, floor: 1000 },
  {
    what: "A generator after three draws",
    unit: "bytes",
    measure: generatorBytes(3),
    floor: 1000,
  },
  {
    what: "A generator after thousands",
    unit: "bytes",
    measure: generatorBytes(4000),
    floor: 8000,
  },
  {
    what: "An Emitter on 16 slots of 3 floats, after a burst",
    unit: "bytes",
    measure: (node) =>
      fresh(
        node,
        `import { Random } from "burst-rng";
        import { Emitter, inSphere } from "burst-rng/distributions";
        ${USED}
        const [rng, ball] = [new Random(1), inSphere()];
        const make = (emitter = new Emitter(rng, new Float32Array(48), ball)) => (emitter.emit(2), emitter);
        make();
        const before = used();
        const all = Array.from({ length: 1000 }, () => make());
        console.log((used() - before) / all.length);`,
      ),
  },
  {
    what: "Import and first draw",
    unit: "ms",
    measure: (node) => median(Array.from({ length: 21 }, () => startMilliseconds(node))),
  },
  ...Object.keys(FRAMES).map(garbage),
  download("Random", "", { floor: 28.5 }),
  download("conversion", "", { floor: 1.5 }),
  download("Noise", "/noise"),
  download("Noise, mix", "/noise"),
  download("mkStdGen, uniformR, Int32", "/pure"),
  download("defaultRng", "/compat"),
];
