// An emitter's target, worked out once: the arrays that particles are drawn ahead into, and the
// lanes from those to the target's.

import { VectorRole } from "../../assembly/abi/core.js";
import { FLOAT16, type FloatArray, kindOf, type TypedArray } from "../base/arrays.js";
import { type Integers, integersOf } from "../base/views.js";
import { prepare } from "../fill/fill.js";
import { assignRoles, axesWanted } from "../fill/matrix.js";
import type { DrawOptions } from "../fill/options.js";
import { Plan, type Stage } from "../fill/plan.js";
import { assemble, type Column, type Target } from "../fill/targets.js";
import type { Drawable } from "../sampling/distribution.js";
import { greatestOf } from "../uniform/floats.js";
import { Lane, type Vector } from "./lanes.js";

/** More would gain nothing, and would take more of the cache. */
const MAX_AHEAD = 512;

/** A checked target. It takes next to no memory. */
export interface Shape {
  readonly plan: Plan;
  readonly slots: number;
  /** Of its points and directions, or 0 if it has none that could be moved. */
  readonly axes: number;
}

export function readShape(distribution: Drawable, target: unknown, options: DrawOptions): Shape {
  const { stride, offset, points, directions } = options;
  const plan = new Plan({ distribution }, target, kindOf);
  const slots = prepare(plan, { stride, offset }).slots.total;
  const wanted = axesWanted(plan.movables, { points, directions });
  const isVector = wanted === 2 || wanted === 3;
  if (!isVector && (points ?? directions) === undefined) return { plan, slots, axes: 0 };
  assignRoles(plan.movables, { points, directions }, isVector ? wanted : 3);
  return { plan, slots, axes: isVector ? wanted : 0 };
}

export interface Layout {
  /** A packed target of the same form, which holds `room` particles. */
  readonly ahead: Target;
  readonly room: number;
  /** What is only copied: with no place, with `at`, and with a matrix. */
  readonly all: Lane<Integers>[];
  readonly besidesPoints: Lane<Integers>[];
  readonly besidesVectors: Lane<Integers>[];
  readonly points: Vector[];
  readonly directions: Vector[];
  readonly normals: Vector[];
  /** A view of each of the target's arrays. One is empty if its array is detached or has shrunk. */
  readonly views: Integers[];
}

/** The role of each element of a stage's values. */
function rolesOf({ sampler, movables }: Stage): VectorRole[] {
  const roles = new Array<VectorRole>(sampler.dimensions).fill(VectorRole.None);
  for (const { first, axes, role, hasNormal } of movables) {
    if (!role) continue;
    roles.fill(role, first, first + axes);
    if (hasNormal) roles.fill(VectorRole.Normal, first + axes, first + 2 * axes);
  }
  return roles;
}

/** The lanes of one element's bits: two for 64, and else one. */
function bitLanes(
  { array, kind, size, stride, offset }: Column,
  from: TypedArray,
  element: number,
): Lane<Integers>[] {
  const parts = kind.bytes === 8 ? 2 : 1;
  const [source, to] = [from, array].map((each) => integersOf(each, kind.bytes));
  return Array.from(
    { length: parts },
    (_, i) =>
      new Lane(
        source,
        parts * element + i,
        parts * size,
        to,
        parts * (offset + element) + i,
        parts * stride,
      ),
  );
}

export function layOut({ plan, slots, axes }: Shape): Layout {
  const room = Math.min(slots, MAX_AHEAD);
  const drawn = new Map(plan.columns.map((each) => [each, new each.kind.Type(room * each.size)]));
  const layout: Layout = {
    ahead: assemble(Array.from(drawn, ([{ keys }, array]) => ({ keys, array }))),
    room,
    all: [],
    besidesPoints: [],
    besidesVectors: [],
    points: [],
    directions: [],
    normals: [],
    views: plan.columns.map(({ array, kind }) => integersOf(array, kind.bytes)),
  };
  const vectors = {
    [VectorRole.Point]: layout.points,
    [VectorRole.Direction]: layout.directions,
    [VectorRole.Normal]: layout.normals,
  };
  for (const stage of plan.stages) {
    const roles = rolesOf(stage);
    const lanes: Lane<FloatArray>[] = [];
    for (const column of stage.columns) {
      const { array, kind, size, stride, offset, first } = column;
      const from = drawn.get(column)!;
      for (let i = 0; i < size; i++) {
        const [role, bits] = [roles[first + i], bitLanes(column, from, i)];
        layout.all.push(...bits);
        if (role !== VectorRole.Point) layout.besidesPoints.push(...bits);
        if (!role) layout.besidesVectors.push(...bits);
        else if (
          lanes.push(
            new Lane(from as FloatArray, i, size, array as FloatArray, offset + i, stride),
          ) === axes
        ) {
          const [x, y, z] = lanes.splice(0);
          vectors[role].push({ x, y, z, greatest: greatestOf(kind), isHalf: kind === FLOAT16 });
        }
      }
    }
  }
  return layout;
}
