// A number, or a list of them, as a field of a record. It takes no words.

import { MAX_DIMENSIONS, SamplerId } from "../../assembly/abi/core.js";
import { FLOAT32, FLOAT64, INT32, type Kind } from "../base/arrays.js";
import { finite, integerIn } from "../base/check.js";
import type { Drawable } from "../sampling/distribution.js";
import { register } from "../sampling/stored.js";
import { greatestOf } from "../uniform/floats.js";
import { planeLength, type Run, sampler } from "../uniform/sampler.js";
import { memory, uniforms } from "../wasm/core.js";
import { define } from "./define.js";

function holds(kind: Kind, x: number): boolean {
  if (kind.holds === "float") return Math.abs(x) <= greatestOf(kind);
  return Number.isInteger(x) && x >= kind.lowest && x <= kind.highest;
}

function fillPlane(output: Kind, x: number, from: number, to: number): void {
  if (output === FLOAT32) memory.f32.fill(x, from, to);
  else if (output === FLOAT64) memory.f64.fill(x, from, to);
  else if (output.bytes === 4) memory.i32.fill(x, from, to);
  else memory.u64.fill(BigInt(x), from, to);
}

const CONSTANT = register([SamplerId.Constant], ({ table, dimensions }, kind) => {
  const values = Float64Array.from(table!);
  const misfit = values.find((x) => !holds(kind, x));
  if (misfit !== undefined)
    throw new RangeError(`array must hold the constant ${misfit}, got ${kind.name}`);
  // The memory exists only once a part has loaded.
  uniforms();
  const output = kind.bytes >= 4 ? kind : kind.holds === "float" ? FLOAT32 : INT32;
  const run: Run = (_src, _pitch, dst, count) => {
    const plane = planeLength(count);
    for (let i = 0, from = dst / output.bytes; i < dimensions; i++, from += plane) {
      fillPlane(output, values[i], from, from + plane);
    }
  };
  return sampler(0, output, run, dimensions);
});

export function isConstant(value: unknown): value is number | ArrayLike<number> {
  return typeof value === "number" || Array.isArray(value) || ArrayBuffer.isView(value);
}

export function constant(name: string, value: number | ArrayLike<number>): Drawable {
  const isScalar = typeof value === "number";
  const dimensions = isScalar ? 1 : integerIn(`${name}.length`, value.length, 1, MAX_DIMENSIONS);
  const table = isScalar
    ? [finite(name, value) + 0]
    : Array.from(value, (x, i) => finite(`${name}[${i}]`, x) + 0);
  const make = define({
    dimensions,
    part: CONSTANT,
    sampler: SamplerId.Constant,
    words: 0,
    scalar: isScalar || undefined,
    version: 3,
  });
  return make({
    name: "constant",
    params: [],
    support: undefined,
    reach: undefined,
    table,
  }) as Drawable;
}
