// Passes over whole planes: samples in, warps, and values out.

import { NumberType } from "../abi/core";
import { Arg, ARGS, PLANE, POINTS, WINDOW } from "../abi/noise";
import { confine } from "../math/confine";
import { clamp, mul, mulAdd, splat } from "../math/simd";

@inline
function arg(name: Arg): f64 {
  return load<f64>(ARGS + 8 * name);
}

@inline
function setArg(name: Arg, x: f64): void {
  store<f64>(ARGS + 8 * name, x);
}

@inline
export function pointsAlong(axis: i32): usize {
  return POINTS + 2 * PLANE * axis;
}

/** Writes the next `count` points of the grid, and moves its column, row and sheet past them. */
export function gridPoints(count: i32, dimensions: i32): void {
  const step = arg(Arg.Spacing);
  const steps = f64x2.splat(step);
  const x = f64x2.splat(arg(Arg.X));
  const w = f64x2.splat(arg(Arg.W));
  for (let done = 0; done < count;) {
    const column = arg(Arg.Column);
    const run = <i32>min<f64>(arg(Arg.Width) - column, count - done);
    const y = f64x2.splat(arg(Arg.Y) + arg(Arg.Row) * step);
    const z = f64x2.splat(arg(Arg.Z) + arg(Arg.Sheet) * step);
    let columns = f64x2(column, column + 1);
    for (let at: usize = 8 * done, end = at + 8 * run; at < end; at += 16) {
      v128.store(at, mulAdd<f64>(columns, steps, x), POINTS);
      v128.store(at, y, POINTS + 2 * PLANE);
      if (dimensions > 2) v128.store(at, z, POINTS + 4 * PLANE);
      if (dimensions > 3) v128.store(at, w, POINTS + 6 * PLANE);
      columns = f64x2.add(columns, f64x2.splat(2));
    }
    done += run;
    setArg(Arg.Column, column + run);
    if (arg(Arg.Column) < arg(Arg.Width)) break;
    setArg(Arg.Column, 0);
    setArg(Arg.Row, arg(Arg.Row) + 1);
    if (arg(Arg.Row) < arg(Arg.Height)) continue;
    setArg(Arg.Row, 0);
    setArg(Arg.Sheet, arg(Arg.Sheet) + 1);
  }
}

/** Two floats or doubles, `pitch` bytes apart, as doubles. */
@inline
function loadPair(from: usize, pitch: usize, bytes: usize): v128 {
  if (bytes == 8) return v128.load64_lane(from + pitch, v128.load64_zero(from), 1);
  return f64x2.promote_low_f32x4(v128.load32_lane(from + pitch, v128.load32_zero(from), 1));
}

/** Reads one coordinate of each point, `pitch` bytes apart, and adds the offset along that axis. */
export function readAxis(axis: i32, from: usize, pitch: usize, bytes: usize, count: i32): void {
  const offset = f64x2.splat(arg(Arg.OffsetX + axis));
  let to = pointsAlong(axis);
  const end = to + 8 * count;
  do {
    v128.store(to, f64x2.add(loadPair(from, pitch, bytes), offset));
    from += 2 * pitch;
  } while ((to += 16) < end);
}

/** The same, half a step further along a plane's speeds. It stays within the limit. */
export function readHalfway(
  axis: i32,
  plane: usize,
  from: usize,
  pitch: usize,
  bytes: usize,
  count: i32,
): void {
  const offset = f64x2.splat(arg(Arg.OffsetX + axis));
  const half = f64x2.splat(arg(Arg.TimeStep) / 2);
  const limit = f64x2.splat(arg(Arg.Limit));
  for (let to = pointsAlong(axis); count > 0; count -= 2, to += 16, plane += 8, from += 2 * pitch) {
    const speed = f64x2.promote_low_f32x4(v128.load64_zero(plane));
    const x = f64x2.add(mulAdd<f64>(half, speed, loadPair(from, pitch, bytes)), offset);
    v128.store(to, clamp<f64>(x, f64x2.neg(limit), limit));
  }
}

/** Adds the step times a plane to the coordinates that `readAxis` read. */
export function advance(plane: usize, at: usize, pitch: usize, bytes: usize, count: i32): void {
  const step = f64x2.splat(arg(Arg.TimeStep));
  for (; count > 0; count -= 2, plane += 8, at += 2 * pitch) {
    const speed = f64x2.promote_low_f32x4(v128.load64_zero(plane));
    const x = mulAdd<f64>(step, speed, loadPair(at, pitch, bytes));
    if (bytes == 8) {
      v128.store64_lane(at, x, 0);
      v128.store64_lane(at + pitch, x, 1);
    } else {
      const floats = f32x4.demote_f64x2_zero(x);
      v128.store32_lane(at, floats, 0);
      v128.store32_lane(at + pitch, floats, 1);
    }
  }
}

/** Whether the `length` floats or doubles at `WINDOW` are all surely within the limit of 0. */
export function within(length: usize, bytes: usize): bool {
  const limit = arg(Arg.Limit);
  const bound =
    bytes == 4 ? splat<f32>(min(limit * (1 - f32.EPSILON), f32.MAX_VALUE)) : splat<f64>(limit);
  let all = i32x4.splat(-1);
  v128.store(length * bytes, i32x4.splat(0), WINDOW);
  for (let at: usize = 0; at < length * bytes; at += 16) {
    const x = v128.load(at, WINDOW);
    all = v128.and(all, bytes == 4 ? f32x4.le(f32x4.abs(x), bound) : f64x2.le(f64x2.abs(x), bound));
  }
  return i32x4.all_true(all);
}

/** Brings one coordinate of each point into its first period. */
export function wrap(axis: i32, period: f64, count: i32): void {
  const size = f64x2.splat(period);
  for (let at = pointsAlong(axis), end = at + 8 * count; at < end; at += 16) {
    const x = v128.load(at);
    v128.store(at, f64x2.sub(x, f64x2.mul(f64x2.floor(f64x2.div(x, size)), size)));
  }
}

/** Moves one coordinate of each point by `amplitude` times a plane. */
export function displace(axis: i32, plane: usize, amplitude: f64, count: i32): void {
  for (let at = pointsAlong(axis), end = at + 8 * count; at < end; at += 16, plane += 8) {
    const shift = f64x2.promote_low_f32x4(v128.load64_zero(plane));
    v128.store(at, mulAdd<f64>(shift, f64x2.splat(amplitude), v128.load(at)));
  }
}

/** `out = base + factor * a * b`, for planes. Without `b` it is 1, and without `base` 0. */
export function addProduct(
  out: usize,
  base: usize,
  factor: f64,
  a: usize,
  b: usize,
  count: i32,
): void {
  const greatest = splat<f32>(f32.MAX_VALUE);
  for (let at: usize = 0; at < <usize>(4 * count); at += 16) {
    const product = b ? mul<f32>(v128.load(a + at), v128.load(b + at)) : v128.load(a + at);
    const sum = mulAdd<f32>(
      product,
      splat<f32>(factor),
      base ? v128.load(base + at) : i32x4.splat(0),
    );
    v128.store(out + at, clamp<f32>(sum, f32x4.neg(greatest), greatest));
  }
}

/**
 * Writes a plane, mapped onto the output's range, as element `element` of each `size` doubles at
 * `WINDOW`.
 */
export function emit(plane: usize, element: i32, size: i32, count: i32): void {
  const scale = f64x2.splat(arg(Arg.Scale));
  const middle = f64x2.splat(arg(Arg.Middle));
  const pitch: usize = 8 * size;
  for (let to: usize = WINDOW + 8 * element; count > 0; count -= 2, plane += 8, to += 2 * pitch) {
    const x = mulAdd<f64>(f64x2.promote_low_f32x4(v128.load64_zero(plane)), scale, middle);
    v128.store64_lane(to, x, 0);
    v128.store64_lane(to + pitch, x, 1);
  }
}

/** Holds the `length` doubles that `emit` wrote inside the output's range, as the array's type. */
export function convert(type: NumberType, length: i32): void {
  confine(type, WINDOW, length, arg(Arg.Lowest), arg(Arg.Highest));
}
