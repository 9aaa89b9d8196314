// Checks a form of matrix against the arithmetic of the engine that it comes from.

import { Random } from "burst-rng";
import { Emitter, inDisc, inSphere } from "burst-rng/distributions";
import { planFill, runTask } from "burst-rng/parallel";
import { expect } from "vitest";
import { expectSameBits, json, times } from "./helpers.js";

/** `apply(point)` is the engine's own product. Both are lists. */
export function expectMovesAs(matrix, axes, apply) {
  const shape = axes === 2 ? inDisc() : inSphere();
  const fill = (options) => new Random(1).split().fill(new Float64Array(9 * axes), shape, options);
  const [plain, moved] = [fill(), fill({ matrix })];
  const expected = times(9, (i) => apply([...plain.subarray(i * axes, (i + 1) * axes)])).flat();
  moved.forEach((x, i) => expect(x).toBeCloseTo(expected[i], 5));

  const emitted = new Float64Array(9 * axes);
  new Emitter(new Random(1), emitted, shape).emit(9, { matrix, previous: matrix });
  expectSameBits(emitted, moved);
  const [task] = json(planFill(new Random(1).split(), plain, 1, shape, { matrix }));
  expect([task.version, task.args.at(-1).matrix.length]).toEqual([2, (axes + 1) ** 2]);
  expectSameBits(runTask(task), moved);
}
