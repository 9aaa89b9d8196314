// Fractal simplex noise as shader source, after assembly/noise/simplex.ts, and the table that it
// reads.
//
// The kernel finds a sample's cell in doubles. In Float32 that would be 1/100 of a cell off at a
// coordinate of 10^6, and a compiler may reorder floats, which spoils compensated sums. So the
// shader finds it in integers, as 32.32 fixed point, from the coordinate's mantissa and exponent.

import code from "part:noise/writeGradients";
import * as lattice from "../../assembly/abi/lattice.js";
import { Fractal, WINDOW } from "../../assembly/abi/noise.js";
import { memory, part } from "../noise/kernel.js";
import type { Octave } from "../noise/layers.js";
import type { Domain } from "../noise/node-checks.js";
import { float, word, words } from "./language.js";
import { halvesOf, wideIntegers } from "./wide.js";

const load = part<{ writeGradients(dimensions: number, axis: number, at: number): void }>(code);

function gradientTable(dimensions: number, axis: number): string {
  load().writeGradients(dimensions, axis, WINDOW);
  return words(memory.u32.subarray(WINDOW / 4, WINDOW / 4 + 4));
}

/** A double as `times` takes it: two words of mantissa, the place of the point, and the sign. */
function factorRow(factor: number): number[] {
  const [low, high] = new Uint32Array(Float64Array.of(factor).buffer);
  const exponent = (high >>> 20) & 0x7ff;
  // A double is its mantissa times 2^(exponent - 1075), and a Float32 likewise with 150.
  return [low, (high & 0xfffff) | 0x100000, 1075 + 150 - 32 - exponent, high >>> 31];
}

/**
 * An octave's rows of the table. Each lattice axis has a row for each coordinate's factor, and then
 * one with its offset and the octave's amplitude. The `domains` above the layer are folded in.
 */
export function rowsOf(
  { amplitude, axes }: Octave,
  domains: readonly Domain[],
  n: number,
): number[][] {
  const [amplitudeBits] = new Uint32Array(Float32Array.of(amplitude).buffer);
  return axes.slice(0, n).flatMap((axis) => {
    let { offset } = axis;
    let factors = axis.factors.slice(0, n);
    for (const domain of Array.from(domains).reverse()) {
      offset = factors.reduce((sum, factor, i) => sum + factor * domain.offset[i], offset);
      factors = factors.map((factor, i) => factor * domain.scale[i]);
    }
    const fixed = BigInt(Math.round(offset * 0x100000000)) + (BigInt(axis.shift) << 32n);
    return factors.map(factorRow).concat([halvesOf(fixed).concat(amplitudeBits, 0)]);
  });
}

const FIXED_POINT = `
fn $noise_shiftRight(x: u32, by: i32) -> u32 {
  if (by >= 32 || by <= -32) { return 0u; }
  if (by >= 0) { return x >> u32(by); }
  return x << u32(-by);
}

fn $noise_wordAt(x: vec3u, bit: i32) -> u32 {
  return $noise_shiftRight(x.x, bit) | $noise_shiftRight(x.y, bit - 32) | $noise_shiftRight(x.z, bit - 64);
}

// A coordinate times a double, as 32.32 fixed point.
fn $noise_times(x: f32, factor: vec4u) -> vec2u {
  let bits: u32 = bitcast<u32>(x);
  let exponent: i32 = i32((bits >> 23u) & 0xffu);
  let mantissa: u32 = (bits & 0x7fffffu) | (u32(exponent > 0) << 23u);
  let low: vec2u = $noise_mulWide(mantissa, factor.x);
  let product: vec3u = vec3u(low.x, $noise_add64($noise_mulWide(mantissa, factor.y), vec2u(low.y, 0u)));
  let point: i32 = i32(factor.z) - exponent;
  let size: vec2u = vec2u($noise_wordAt(product, point), $noise_wordAt(product, point + 32));
  if ((bits >> 31u) == factor.w) { return size; }
  return $noise_add64(~size, vec2u(1u, 0u));
}
`;

/** The kernel's `component`: each byte below 16 of the shifted hash picks a byte of a table. */
const COMPONENT = `
fn $noise_component(table: vec4u, hash: u32) -> f32 {
  var picked: u32 = 0u;
  for (var bit: u32 = 0u; bit < 32u; bit += 8u) {
    let i: u32 = ((hash >> 4u) >> bit) & 0xffu;
    if (i < 16u) { picked |= ((table[i >> 2u] >> (8u * (i & 3u))) & 0xffu) << bit; }
  }
  return f32(i32(picked));
}
`;

/** Defines `$noise_layer(p, firstRow, octaves, fractal)`, over a table of what `rowsOf` gives. */
export function simplexSource(n: number, rows: number[][]): string {
  const { PRIME_X, PRIME_Y, PRIME_Z, PRIME_W, PRIME_POINT, REACH_SQUARED } = lattice;
  const [unskew, scale] =
    n === 2 ? [lattice.UNSKEW_2, lattice.SCALE_2] : [lattice.UNSKEW_3, lattice.SCALE_3];
  const [floats, uints] = [`vec${n}f`, `vec${n}u`];
  const primes = [PRIME_X, PRIME_Y, PRIME_Z].slice(0, n);
  const gradient = primes.map((_, axis) => `$noise_component(${gradientTable(n, axis)}, hash)`);
  return `
const $noise_rows = array<vec4u, ${rows.length}>(
  ${rows.map(words).join(",\n  ")}
);
${wideIntegers("$noise_")}${FIXED_POINT}${COMPONENT}
fn $noise_simplex(cell: ${uints}, place: ${floats}) -> f32 {
  // A corner steps along an axis once that axis has beaten enough of the others.
  var wins: ${floats} = ${floats}(0.0);
  for (var i: i32 = 0; i < ${n}; i++) {
    for (var j: i32 = 0; j < i; j++) {
      let hasWon: f32 = f32(place[i] > place[j]);
      wins[i] += hasWon;
      wins[j] += 1.0 - hasWon;
    }
  }
  var total: f32 = 0.0;
  for (var corner: i32 = 0; corner <= ${n}; corner++) {
    let steps: ${floats} = step(${floats}(f32(${n} - corner)), wins);
    let away: ${floats} = place - steps - dot(place - steps, ${floats}(${float(unskew)}));
    let spread: ${uints} = (cell + ${uints}(steps)) * ${words(primes)};
    let along: ${uints} = (spread ^ (spread >> ${uints}(15u))) * ${word(PRIME_W)};
    let hash: u32 = (${primes.map((_, axis) => `along[${axis}]`).join(" ^ ")}) * ${word(PRIME_POINT)};
    let gradient: ${floats} = ${floats}(
      ${gradient.join(",\n      ")}
    );
    let fade: f32 = max(${float(REACH_SQUARED)} - dot(away, away), 0.0);
    total += fade * fade * fade * fade * dot(gradient, away) * (1.0 - 2.0 * f32((hash >> 27u) & 1u));
  }
  return clamp(total * ${float(scale)}, -1.0, 1.0);
}

fn $noise_layer(p: ${floats}, firstRow: i32, octaves: i32, fractal: i32) -> f32 {
  var row: i32 = firstRow;
  var total: f32 = 0.0;
  for (var octave: i32 = 0; octave < octaves; octave++) {
    var cell: ${uints} = ${uints}(0u);
    var place: ${floats} = ${floats}(0.0);
    for (var axis: i32 = 0; axis < ${n}; axis++) {
      var along: vec2u = $noise_rows[row + ${n}].xy;
      for (var i: i32 = 0; i < ${n}; i++) {
        along = $noise_add64(along, $noise_times(p[i], $noise_rows[row + i]));
      }
      cell[axis] = along.y;
      place[axis] = f32(along.x) * ${float(2 ** -32)};
      row += ${n + 1};
    }
    var x: f32 = $noise_simplex(cell, place);
    if (fractal == ${Fractal.Ridged}) { x = 1.0 - 2.0 * abs(x); }
    if (fractal == ${Fractal.Billow}) { x = 2.0 * abs(x) - 1.0; }
    total = clamp(total + x * bitcast<f32>($noise_rows[row - 1].z), -1.0, 1.0);
  }
  return total;
}
`;
}
