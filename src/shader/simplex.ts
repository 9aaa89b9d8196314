// One octave of simplex noise as shader source, after assembly/noise/simplex.ts. It has no branch
// and no table in memory, both of which software drivers run slowly.

import code from "part:noise/writeGradients";
import * as lattice from "../../assembly/abi/lattice.js";
import { WINDOW } from "../../assembly/abi/noise.js";
import { memory, part } from "../noise/kernel.js";
import { float, word, words } from "./language.js";

const load = part<{ writeGradients(dimensions: number, axis: number, at: number): void }>(code);

/** What an octave gives: a value, that and its slopes, or 0 and the components of a `fastCurl`. */
export type Yield = "value" | "slopes" | "flow";

/** Sixteen bytes for each axis. */
function gradientTables(n: number): Uint8Array[] {
  return Array.from({ length: n }, (_, axis) => {
    load().writeGradients(n, axis, WINDOW);
    return memory.u8.slice(WINDOW, WINDOW + 16);
  });
}

/**
 * The kernel's `component`, for every axis. Each byte of the shifted hash that is below 16 picks a
 * byte of a table. The third moves a gradient by up to 3e-5, so half of it is enough, and the fourth
 * by 1e-7, so it is left out.
 */
function gradientSource(n: number): string {
  const tables = gradientTables(n);
  const uints = `vec${n}u`;
  /** Word `i` of each table, when each entry is cut down to its top `bits`. */
  const packed = (bits: number, i: number): number[] =>
    tables.map((table) =>
      table
        .subarray((32 / bits) * i, (32 / bits) * (i + 1))
        .reduce((sum, x, j) => sum | ((x >> (8 - bits)) << (bits * j)), 0),
    );
  const xor = (bits: number, ...which: number[]): string =>
    words(tables.map((_, axis) => which.reduce((sum, i) => sum ^ packed(bits, i)[axis], 0)));
  return `
fn $noise_byte${n}(i: u32) -> ${uints} {
  let isOdd: ${uints} = ${uints}(0u - ((i >> 2u) & 1u));
  let isLate: ${uints} = ${uints}(0u - ((i >> 3u) & 1u));
  let four: ${uints} = ${xor(8, 0)} ^ (isOdd & ${xor(8, 0, 1)}) ^ (isLate & (${xor(8, 0, 2)} ^ (isOdd & ${xor(8, 0, 1, 2, 3)})));
  return (four >> ${uints}((i & 3u) << 3u)) & ${uints}(0xffu);
}

fn $noise_gradient${n}(hash: u32) -> vec${n}f {
  let second: u32 = (hash >> 20u) & 0xffu;
  let third: u32 = (hash >> 12u) & 0xffu;
  let eight: ${uints} = ${xor(4, 0)} ^ (${uints}(0u - ((third >> 3u) & 1u)) & ${xor(4, 0, 1)});
  let least: ${uints} = (((eight >> ${uints}((third & 7u) << 2u)) & ${uints}(15u)) << ${uints}(12u)) | ${uints}(0x800u);
  var picked: ${uints} = $noise_byte${n}(hash >> 28u) << ${uints}(24u);
  picked |= ($noise_byte${n}(second) << ${uints}(16u)) & ${uints}(u32((i32(second) - 16) >> 31u));
  picked |= least & ${uints}(u32((i32(third) - 16) >> 31u));
  return vec${n}f(vec${n}i(picked)) * f32(1 - i32((hash >> 26u) & 2u));
}
`;
}

/** What one corner adds, from `hash`, the offset `away` and the falloff `t`. */
function cornerBody(n: number, kind: Yield): string {
  const { PRIME_POINT, PRIME_X, PRIME_Y } = lattice;
  const gradient = (name: string, prime: number): string =>
    `let ${name}: vec${n}f = $noise_gradient${n}(hash * ${word(prime)});`;
  if (kind === "value")
    return `${gradient("a", PRIME_POINT)}\n  return t * t * (t * t) * dot(a, away);`;
  if (kind === "slopes") {
    const slopes = `t * a - 8.0 * dot(a, away) * away${n === 2 ? ", 0.0" : ""}`;
    return `${gradient("a", PRIME_POINT)}\n  return t * t * t * vec4f(t * dot(a, away), ${slopes});`;
  }
  return `${gradient("a", PRIME_POINT)}
  ${gradient("b", PRIME_X)}
  ${gradient("c", PRIME_Y)}
  let dots: vec3f = vec3f(dot(a, away), dot(b, away), dot(c, away));
  let swirl: vec3f = away.yzx * dots.zxy - away.zxy * dots.yzx;
  return t * t * t * vec4f(0.0, t * vec3f(c.y - b.z, a.z - c.x, b.x - a.y) - 8.0 * swirl);`;
}

/** The steps to the corners between the first and the last: along the greatest fractions first. */
const BETWEEN: Record<number, string> = {
  2: `let ahead: f32 = 1.0 - step(place.x, place.y);
  let first: vec2f = vec2f(ahead, 1.0 - ahead);`,
  3: `let beats: vec3f = vec3f(step(place.yz, place.xy), 1.0 - step(place.z, place.x));
  let first: vec3f = min(beats, 1.0 - beats.zxy);
  let second: vec3f = max(beats, 1.0 - beats.zxy);`,
};

/** Defines `$noise_simplex2(cell, place)`, or the same in 3D. Slopes are along the unskewed lattice. */
export function simplexSource(n: number, kind: Yield): string {
  const { PRIME_X, PRIME_Y, PRIME_Z, PRIME_W, REACH_SQUARED } = lattice;
  const [unskew, scale] =
    n === 2 ? [lattice.UNSKEW_2, lattice.SCALE_2] : [lattice.UNSKEW_3, lattice.SCALE_3];
  const [floats, uints, type] = [`vec${n}f`, `vec${n}u`, kind === "value" ? "f32" : "vec4f"];
  const primes = words([PRIME_X, PRIME_Y, PRIME_Z].slice(0, n));
  const steps = [`${floats}(0.0)`, "first", ...(n === 3 ? ["second"] : []), `${floats}(1.0)`];
  const corners = steps.map(
    (step, i) =>
      `$noise_corner${n}(near ^ (change & (${uints}(0u) - ${uints}(vec${n}i(${step})))), away - ${step} + ${float(i * unskew)})`,
  );
  return `${gradientSource(n)}
fn $noise_corner${n}(along: ${uints}, away: ${floats}) -> ${type} {
  let hash: u32 = along.x ^ along.y${n === 3 ? " ^ along.z" : ""};
  let t: f32 = max(${float(REACH_SQUARED)} - dot(away, away), 0.0);
  ${cornerBody(n, kind)}
}

fn $noise_simplex${n}(cell: ${uints}, place: ${floats}) -> ${type} {
  ${BETWEEN[n]}
  let away: ${floats} = place - dot(place, ${floats}(${float(unskew)}));
  let spread: ${uints} = cell * ${primes};
  let next: ${uints} = spread + ${primes};
  let near: ${uints} = (spread ^ (spread >> ${uints}(15u))) * ${word(PRIME_W)};
  let change: ${uints} = near ^ ((next ^ (next >> ${uints}(15u))) * ${word(PRIME_W)});
  return ${float(scale)} * (
    ${corners.join(" +\n    ")}
  );
}
`;
}
