// One sample of plain simplex noise, to the bits of simplex.ts, with a corner in each lane.

import { SCALE_2, SCALE_3, UNSKEW_2, UNSKEW_3 } from "../abi/lattice";
import { add, mul, splat } from "../math/simd";
import { Fractal, LAYERS } from "../abi/noise";
import { axisPrime, component, gradients, hashAlong, pointHash, signOf } from "./lattice";
import { Axis, inUnit, Layer, Octave, TO_INTEGER, weighed } from "./layer";
import { weightAt } from "./simplex";

@inline
function along(axis: Axis, is3d: bool, x: f64, y: f64, z: f64): f64 {
  const flat = x * axis.byX + (y * axis.byY + axis.offset);
  return is3d ? z * axis.byZ + flat : flat;
}

/** The corners' hashes on one axis. `stepped` is all ones for a corner that is a cell along. */
@inline
function hashes(octave: Octave, axis: i32, cell: f64, stepped: v128): v128 {
  const whole = <i32>reinterpret<i64>(cell + (TO_INTEGER + octave.axis(axis).shift));
  return hashAlong(i32x4.sub(i32x4.splat(whole), stepped), axisPrime(axis));
}

/** The lanes are the near corner, the far one, and those between, as simplex.ts rounds them. */
@inline
function offsets(is3d: bool, x: f32, stepped: v128): v128 {
  const unstepped = is3d
    ? f32x4(0, 0, <f32>UNSKEW_3, <f32>(2 * UNSKEW_3))
    : f32x4(0, 0, <f32>UNSKEW_2, 0);
  const ifStepped = is3d
    ? f32x4(0, <f32>(3 * UNSKEW_3 - 1), <f32>UNSKEW_3 - 1, <f32>(2 * UNSKEW_3) - 1)
    : f32x4(0, <f32>(2 * UNSKEW_2 - 1), <f32>UNSKEW_2 - 1, 0);
  return add<f32>(f32x4.splat(x), v128.bitselect(ifStepped, unstepped, stepped));
}

/** Corners step along an axis once its fraction has beaten enough of the others. */
@inline
function steps(wins: i32, is3d: bool): v128 {
  return i32x4.gt_s(i32x4.splat(wins), is3d ? i32x4(3, -1, 1, 0) : i32x4(3, -1, 0, 3));
}

@inline
function sample(is3d: bool, x: f64, y: f64, z: f64): f32 {
  const layer = changetype<Layer>(LAYERS);
  let total = i32x4.splat(0);
  let i = 0;
  do {
    const octave = layer.octave(i);
    const a = along(octave.axis(0), is3d, x, y, z);
    const b = along(octave.axis(1), is3d, x, y, z);
    const c = is3d ? along(octave.axis(2), true, x, y, z) : 0;
    const u = <f32>(a - floor(a));
    const v = <f32>(b - floor(b));
    const w = <f32>(c - floor(c));
    const uv = <i32>(is3d ? u >= v : u > v);
    const xs = steps(is3d ? uv + <i32>(u >= w) : uv, is3d);
    const ys = steps(is3d ? 1 - uv + <i32>(v >= w) : 1 - uv, is3d);
    const zs = steps(2 - <i32>(u >= w) - <i32>(v >= w), true);
    let axes = v128.xor(hashes(octave, 0, floor(a), xs), hashes(octave, 1, floor(b), ys));
    if (is3d) axes = v128.xor(axes, hashes(octave, 2, floor(c), zs));
    const hash = pointHash(axes);
    const unskewed = is3d ? (u + v + w) * <f32>UNSKEW_3 : (u + v) * <f32>UNSKEW_2;
    const dx = offsets(is3d, u - unskewed, xs);
    const dy = offsets(is3d, v - unskewed, ys);
    const dz = offsets(true, w - unskewed, zs);
    const n = is3d ? 3 : 2;
    let dot = add<f32>(
      mul<f32>(component(gradients(n, 0), hash), dx),
      mul<f32>(component(gradients(n, 1), hash), dy),
    );
    if (is3d) dot = add<f32>(dot, mul<f32>(component(gradients(3, 2), hash), dz));
    const corners = mul<f32>(weightAt(is3d, dx, dy, dz), v128.xor(dot, signOf(hash)));
    let sum = add<f32>(corners, v128.shuffle<f32>(corners, corners, 1, 1, 1, 1));
    sum = add<f32>(sum, v128.shuffle<f32>(corners, corners, 2, 2, 2, 2));
    if (is3d) sum = add<f32>(sum, v128.shuffle<f32>(corners, corners, 3, 3, 3, 3));
    const share = weighed(
      mul<f32>(sum, splat<f32>(is3d ? SCALE_3 : SCALE_2)),
      <Fractal>layer.fractal,
      splat<f32>(octave.amplitude),
    );
    total = i == 0 ? share : inUnit(add<f32>(share, total));
  } while (++i < layer.octaves);
  return f32x4.extract_lane(total, 0);
}

export function simplexAt2(x: f64, y: f64): f32 {
  return sample(false, x, y, 0);
}

export function simplexAt3(x: f64, y: f64, z: f64): f32 {
  return sample(true, x, y, z);
}
