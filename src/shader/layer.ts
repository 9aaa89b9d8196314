// A layer of octaves as shader source, and how each finds its cell.
//
// The kernel does that in doubles. In Float32 it would be 1/100 of a cell off at a coordinate of
// 10^6, and a compiler may reorder floats, which spoils compensated sums. So each coordinate is scaled
// by a power of two, and split into a whole and a fraction. The whole times a factor's first 24 bits,
// in integers, and the rest in floats, give the place in 8.24 fixed point, mod 256 cells. A plain
// float product is then near enough to say which 256.

import { UNSKEW_2, UNSKEW_3 } from "../../assembly/abi/lattice.js";
import type { Octave } from "../noise/layers.js";
import type { Settings } from "../noise/options.js";
import { float, floats, words } from "./language.js";
import type { Yield } from "./simplex.js";

/** One of a node's coordinates: that of the field's point along `axis`, times `scale`, plus `offset`. */
export interface Coordinate {
  axis: number;
  scale: number;
  offset: number;
}

const ONE = 0x1000000;
/** Values are promised out to this coordinate. */
const RANGE = 1e7;
/** Past this many cells a float product is too rough, so the whole is split in two at `SPLIT`. */
const MAX_NARROW = 0x8000000;
const SPLIT = 0x10000;

/** The least power of two that is not below any of the factors. */
function scaleFor(factors: number[]): number {
  let scale = 1 / 0x10000000000000;
  while (factors.some((factor) => Math.abs(factor) > scale)) scale *= 2;
  return scale;
}

/** An octave's constants, each as its type and its literal. */
type Constants = Record<string, [type: string, literal: string]>;

/** The factors as rounded integers, mod 2^32, and what that leaves over. */
function split(name: string, factors: number[]): Constants {
  const n = factors.length;
  return {
    [name]: [`vec${n}u`, words(factors.map(Math.round))],
    [`${name}Rest`]: [`vec${n}f`, floats(factors.map((x) => x - Math.round(x)))],
  };
}

/** Each coordinate's factors, with the maps above the layer folded in. */
function columnsOf({ axes }: Octave, coordinates: Coordinate[]): number[][] {
  return coordinates.map(({ scale }, j) => coordinates.map((_, i) => axes[i].factors[j] * scale));
}

function constantsOf(octave: Octave, coordinates: Coordinate[], isWide: boolean): Constants {
  const n = coordinates.length;
  const axes = octave.axes.slice(0, n);
  const offsets = axes.map(({ factors, offset }) =>
    coordinates.reduce((sum, each, j) => sum + factors[j] * each.offset, offset),
  );
  const cells = offsets.map((x, i) => (Math.floor(x) + axes[i].shift) >>> 0);
  const columns = columnsOf(octave, coordinates);
  const scales = columns.map(scaleFor);
  const constants: Constants = {
    amplitude: ["f32", float(octave.amplitude)],
    scale: [`vec${n}f`, floats(scales)],
    startCell: [`vec${n}u`, words(cells)],
    startPlace: [
      `vec${n}u`,
      words(offsets.map((x, i) => (cells[i] << 24) + Math.round((x - Math.floor(x)) * ONE))),
    ],
  };
  columns.forEach((column, j) => {
    const times = (unit: number): number[] => column.map((factor) => (factor / scales[j]) * unit);
    Object.assign(constants, split(`by${j}`, times(ONE)));
    if (isWide)
      Object.assign(
        constants,
        split(`farBy${j}`, times(ONE * SPLIT)),
        split(`cellsBy${j}`, times(SPLIT)),
      );
  });
  return constants;
}

/** The statements that define `cell` and `place`, and each coordinate's factors as floats. */
function locate(n: number, isWide: boolean): string {
  const [floats, ints, uints] = ["f", "i", "u"].map((type) => `vec${n}${type}`);
  const each = (text: (j: number) => string): string[] =>
    Array.from({ length: n }, (_, j) => text(j));
  const times = (factors: string, vector: string): string =>
    each((j) => `${factors.replace("#", `${j}`)} * ${vector}[${j}]`).join(" + ");
  const far = (text: string): string => (isWide ? ` + ${text}` : "");
  const start = isWide
    ? `let far: ${ints} = ${ints}(p * scale * ${float(1 / SPLIT)});
    let scaled: ${floats} = p * scale - ${floats}(far) * ${float(SPLIT)};`
    : `let scaled: ${floats} = p * scale;`;
  return `${start}
    let whole: ${ints} = ${ints}(scaled);
    let part: ${floats} = scaled - ${floats}(whole);
    ${each((j) => `let rough${j}: ${floats} = ${floats}(${ints}(by${j}));`).join("\n    ")}
    let rest: ${floats} = ${times("by#Rest", `${floats}(whole)`)} + ${times("rough#", "part")}${far(times("farBy#Rest", `${floats}(far)`))};
    let exact: ${uints} = startPlace + ${times("by#", `${uints}(whole)`)} + ${uints}(${ints}(rest))${far(times("farBy#", `${uints}(far)`))};
    let cells: ${floats} = (${times("rough#", "scaled")}) * ${float(1 / ONE)}${far(times("cellsBy#Rest", `${floats}(far)`))};
    let guess: ${uints} = startCell + ${uints}(${ints}(cells))${far(times("cellsBy#", `${uints}(far)`))};
    let cell: ${uints} = guess + ${uints}(${ints}(exact - (guess << ${uints}(24u))) >> ${uints}(24u));
    let place: ${floats} = ${floats}(${ints}(exact & ${uints}(0xffffffu))) * ${float(1 / ONE)};`;
}

/** The statements that add the octave `raw` to `total`. */
function accumulate(n: number, fractal: Settings["fractal"], kind: Yield): string {
  const value = kind === "value" ? "raw" : "raw.x";
  const held = `clamp(${value}, -1.0, 1.0)`;
  const folded = {
    fbm: held,
    ridged: `(1.0 - 2.0 * abs(${held}))`,
    billow: `(2.0 * abs(${held}) - 1.0)`,
  }[fractal];
  if (kind === "value") return `total = clamp(total + amplitude * ${folded}, -1.0, 1.0);`;
  const [floats, own] = [`vec${n}f`, `raw.${"yzw".slice(0, n)}`];
  // A fold turns the slope round where the noise is negative. Where it is clamped, it has none.
  const turn = { fbm: "1.0", ridged: "-2.0 * sign(raw.x)", billow: "2.0 * sign(raw.x)" }[fractal];
  const along = Array.from({ length: n }, (_, j) => `dot(rough${j}, skewed)`).join(", ");
  return `let skewed: ${floats} = ${own} - dot(${own}, ${floats}(${float(n === 2 ? UNSKEW_2 : UNSKEW_3)}));
    let slopes: ${floats} = ${floats}(${along}) * scale * (${turn} * step(abs(raw.x), 1.0) * ${float(1 / ONE)});
    total += amplitude * vec4f(${folded}, slopes${n === 2 ? ", 0.0" : ""});`;
}

/**
 * Defines `name(p)`, for the layer's own coordinates before their maps. Its octaves are a loop, which
 * compiles up to 20 times as fast as if they were written out, and a chain of `if` gives each its constants.
 */
export function layerSource(
  name: string,
  octaves: Octave[],
  fractal: Settings["fractal"],
  coordinates: Coordinate[],
  kind: Yield,
): string {
  const n = coordinates.length;
  const type = kind === "value" ? "f32" : "vec4f";
  const isWide = octaves.some(
    (octave) => RANGE * scaleFor(columnsOf(octave, coordinates).flat()) > MAX_NARROW,
  );
  const [first, ...rest] = octaves.map((octave) =>
    Object.entries(constantsOf(octave, coordinates, isWide)),
  );
  const declarations = first.map(([key, [type, literal]]) => `var ${key}: ${type} = ${literal};`);
  const choices = rest.map(
    (all, i) =>
      `if (octave == ${i + 1}) { ${all.map(([key, [, literal]]) => `${key} = ${literal};`).join(" ")} }`,
  );
  return `
fn ${name}(p: vec${n}f) -> ${type} {
  var total: ${type} = ${type}(0.0);
  for (var octave: i32 = 0; octave < ${octaves.length}; octave++) {
    ${declarations.concat(choices).join("\n    ")}
    ${locate(n, isWide)}
    let raw: ${type} = $noise_simplex${n}(cell, place);
    ${accumulate(n, fractal, kind)}
  }
  return total;
}
`;
}
