// Emitter shapes beyond those of vectors.ts. Each lane works on one point.

import { Body, SamplerId } from "../abi/core";
import { planeBytes } from "../math/planes";
import { cosTurns, cubeRoot, sinTurns } from "../math/series";
import { add, clamp, mul, mulAdd, splat, sub } from "../math/simd";
import { after, params, Range } from "./params";
import {
  directions,
  inset,
  lanes,
  prepareMap,
  put,
  putMapped,
  putTurned,
  uniform,
} from "./vectors";

/** A radius up to 1, uniform by area outside a hole that has this share of the area. */
@inline
function outsideHole<F>(u: v128, hole: f64): v128 {
  return inset<F>(v128.sqrt<F>(mulAdd<F>(u, splat<F>(1 - hole), splat<F>(hole))));
}

/** Part of a circle or of a ring. Angles are in turns. */
@unmanaged
class Arc {
  radius: f64;
  filled: f64;
  hole: f64;
  start: f64;
  sweep: f64;
  withNormal: f64;
  centerX: f64;
  centerY: f64;
}

/** With `isTurned`, an affine map follows the parameters, and takes the arc into 3D. */
function arc<F>(src: usize, dst: usize, count: i32, isTurned: bool): void {
  const plane = planeBytes<F>(count);
  const shape = params<Arc>();
  if (isTurned) prepareMap<F>(after<Arc>());
  for (; count > 0; count -= lanes<F>(), src += 16, dst += 16) {
    const turns = mulAdd<F>(
      uniform<F>(src, 0, plane),
      splat<F>(shape.sweep),
      splat<F>(shape.start),
    );
    let r = splat<F>(shape.radius);
    if (shape.filled) r = mul<F>(r, outsideHole<F>(uniform<F>(src, 1, plane), shape.hole));
    const x = cosTurns<F>(turns);
    const y = sinTurns<F>(turns);
    if (isTurned) {
      putMapped<F>(dst, plane, mul<F>(x, r), mul<F>(y, r), splat<F>(0));
      if (shape.withNormal) putTurned<F>(dst + 3 * plane, plane, x, y);
      continue;
    }
    put(dst, 0, plane, mulAdd<F>(x, r, splat<F>(shape.centerX)));
    put(dst, 1, plane, mulAdd<F>(y, r, splat<F>(shape.centerY)));
    if (!shape.withNormal) continue;
    put(dst, 2, plane, x);
    put(dst, 3, plane, y);
  }
}

/** A body of revolution about the z axis, of radius 1. An affine map follows. */
@unmanaged
class Revolved {
  body: f64;
  /** The hole's share of a shell's volume or of a cylinder's; a torus's tube over its radius. */
  ratio: f64;
}

function revolved<F>(src: usize, dst: usize, count: i32): void {
  const plane = planeBytes<F>(count);
  prepareMap<F>(after<Revolved>());
  const body = <Body>params<Revolved>().body;
  const ratio = params<Revolved>().ratio;
  const one = splat<F>(1);
  directions<F>(src, dst, dst + plane, count);
  for (; count > 0; count -= lanes<F>(), src += 16, dst += 16) {
    const u = uniform<F>(src, 1, plane);
    let ring: v128;
    let z: v128;
    if (body == Body.Cylinder) {
      ring = outsideHole<F>(u, ratio);
      z = sub<F>(uniform<F>(src, 2, plane), splat<F>(0.5));
    } else if (body == Body.Torus) {
      // A point of the tube's disc, mirrored so often that the outer side gets its larger share.
      const r = mul<F>(outsideHole<F>(u, 0), splat<F>(ratio));
      const around = uniform<F>(src, 2, plane);
      const across = mul<F>(cosTurns<F>(around), r);
      const kept = v128.lt<F>(mul<F>(uniform<F>(src, 3, plane), splat<F>(2)), add<F>(one, across));
      ring = add<F>(one, v128.bitselect(across, v128.neg<F>(across), kept));
      z = mul<F>(sinTurns<F>(around), r);
    } else {
      const depth = add<F>(u, u);
      ring = v128.sqrt<F>(mul<F>(depth, sub<F>(splat<F>(2), depth)));
      z = sub<F>(one, depth);
      if (body == Body.Shell) {
        const r = inset<F>(
          cubeRoot<F>(mulAdd<F>(uniform<F>(src, 2, plane), splat<F>(ratio - 1), one)),
        );
        ring = mul<F>(ring, r);
        z = mul<F>(z, r);
      }
    }
    const x = mul<F>(v128.load(dst), ring);
    const y = mul<F>(v128.load(dst + plane), ring);
    putMapped<F>(dst, plane, x, y, z);
    if (body != Body.Sphere) continue;
    put(dst, 3, plane, x);
    put(dst, 4, plane, y);
    put(dst, 5, plane, z);
  }
}

/** A `Range` or a `Sides` follows for each axis. */
@unmanaged
class Axes {
  axes: f64;
  withNormal: f64;
}

@unmanaged
class Sides extends Range {
  /** The share of the area on all faces up to this axis's first, and up to its second. */
  throughMin: f64;
  throughMax: f64;
}

/** The first uniform picks a face. Each axis has one more, which that face's own axis ignores. */
function boxSurface<F>(src: usize, dst: usize, count: i32): void {
  const plane = planeBytes<F>(count);
  const axes = <usize>params<Axes>().axes;
  for (; count > 0; count -= lanes<F>(), src += 16, dst += 16) {
    const pick = uniform<F>(src, 0, plane);
    let earlier = i32x4.splat(0);
    for (let i: usize = 0; i < axes; i++) {
      const sides = changetype<Sides>(after<Axes>() + i * offsetof<Sides>());
      const throughMin = v128.lt<F>(pick, splat<F>(sides.throughMin));
      const throughMax = v128.lt<F>(pick, splat<F>(sides.throughMax));
      const atMin = v128.andnot(throughMin, earlier);
      const atMax = v128.andnot(throughMax, throughMin);
      const x = v128.bitselect(
        splat<F>(sides.min),
        between<F>(sides, uniform<F>(src, i + 1, plane)),
        atMin,
      );
      put(dst, i, plane, v128.bitselect(splat<F>(sides.max), x, atMax));
      if (params<Axes>().withNormal)
        put(
          dst,
          axes + i,
          plane,
          v128.or(v128.and(atMin, splat<F>(-1)), v128.and(atMax, splat<F>(1))),
        );
      earlier = throughMax;
    }
  }
}

/** The ends may come in either order, and rounding never passes them. */
@inline
function between<F>(ends: Range, u: v128): v128 {
  const x = mulAdd<F>(u, splat<F>(ends.max - ends.min), splat<F>(ends.min));
  return clamp<F>(x, splat<F>(min(ends.min, ends.max)), splat<F>(max(ends.min, ends.max)));
}

function segment<F>(src: usize, dst: usize, count: i32): void {
  const plane = planeBytes<F>(count);
  const axes = <usize>params<Axes>().axes;
  for (; count > 0; count -= lanes<F>(), src += 16, dst += 16) {
    for (let i: usize = 0; i < axes; i++) {
      put(
        dst,
        i,
        plane,
        between<F>(
          changetype<Range>(after<Axes>() + i * offsetof<Range>()),
          uniform<F>(src, 0, plane),
        ),
      );
    }
  }
}

export function shapes(id: SamplerId, src: usize, dst: usize, count: i32): void {
  switch (id) {
    case SamplerId.ArcFloat:
    case SamplerId.TurnedArcFloat:
      return arc<f32>(src, dst, count, id == SamplerId.TurnedArcFloat);
    case SamplerId.Arc:
    case SamplerId.TurnedArc:
      return arc<f64>(src, dst, count, id == SamplerId.TurnedArc);
    case SamplerId.RevolvedFloat:
      return revolved<f32>(src, dst, count);
    case SamplerId.Revolved:
      return revolved<f64>(src, dst, count);
    case SamplerId.BoxSurfaceFloat:
      return boxSurface<f32>(src, dst, count);
    case SamplerId.BoxSurface:
      return boxSurface<f64>(src, dst, count);
    case SamplerId.SegmentFloat:
      return segment<f32>(src, dst, count);
    case SamplerId.Segment:
      return segment<f64>(src, dst, count);
  }
}

/**
 * For the points of a mesh, three planes of doubles: a place in [0, faces), and the shares of a
 * triangle's second and third corners. A pair beyond the diagonal is folded back (Turk, "Generating
 * random points in triangles", 1990). The mesh itself is too large for the kernel's memory.
 */
export function meshPlaces(src: usize, dst: usize, count: i32, faces: f64): void {
  const plane = planeBytes<f64>(count);
  const one = splat<f64>(1);
  for (; count > 0; count -= 2, src += 16, dst += 16) {
    const u = uniform<f64>(src, 1, plane);
    const v = uniform<f64>(src, 2, plane);
    const beyond = f64x2.gt(f64x2.add(u, v), one);
    put(dst, 0, plane, mul<f64>(uniform<f64>(src, 0, plane), splat<f64>(faces)));
    put(dst, 1, plane, v128.bitselect(sub<f64>(one, u), u, beyond));
    put(dst, 2, plane, v128.bitselect(sub<f64>(one, v), v, beyond));
  }
}
