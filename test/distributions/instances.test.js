// Matrices of instances, against three.js.

import { Random } from "burst-rng";
import * as d from "burst-rng/distributions";
import { Matrix4, Quaternion, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { cases } from "../support/cases.js";

const UP = new Vector3(0, 1, 0);
const spin = d.quaternion({ axis: UP });
/** A face whose normal is that of the plane y = slope * x, seen from below. */
const underside = (slope) => d.onMesh({ positions: [0, 0, 0, 1, slope, 0, 0, 0, 1], normal: true });

function byThree(values, { offsets, dimensions }) {
  const [position, scale] = [new Vector3().fromArray(values), new Vector3()];
  const rotation = new Quaternion().fromArray(values, offsets.rotation);
  if (dimensions - offsets.scale === 1) scale.setScalar(values[offsets.scale]);
  else scale.fromArray(values, offsets.scale);
  if (offsets.rotation === 6) {
    const normal = new Vector3().fromArray(values, 3).normalize();
    rotation.premultiply(new Quaternion().setFromUnitVectors(UP, normal));
  }
  return new Matrix4().compose(position, rotation, scale).elements;
}

describe.each([
  [Float32Array, 2e-5],
  [Float64Array, 1e-9],
])("in a %o", (Type, tolerance) => {
  test.each(
    Object.entries({
      "a tuft": { position: d.inDisc({ axis: UP }), rotation: spin, scale: d.uniform(0.5, 2) },
      "three scales": {
        rotation: d.quaternion(),
        scale: d.inBox({ min: [-1, 1, 2], max: [1, 2, 3] }),
      },
      constants: { position: d.inSphere(), rotation: [0.6, 0, 0, 0.8], scale: [1, 2, 3] },
      "a surface": {
        position: d.onSphere({ normal: true }),
        rotation: d.quaternion(),
        scale: [1, 2, 3],
      },
      "normals of other lengths": {
        position: d.scaled(d.onSphere({ normal: true }), d.uniform(2, 9)),
      },
      "the faces of a box": {
        position: d.onBox({ min: [0, 0, 0], max: [1, 2, 3], normal: true }),
        rotation: spin,
      },
      "straight down": { position: underside(0), rotation: spin },
      "nearly straight down": { position: underside(0.001), rotation: spin },
    }),
  )("%s is what Matrix4.compose makes of the record", (_, parts) => {
    const record = d.record({ position: [0, 0, 0], rotation: [0, 0, 0, 1], scale: 1, ...parts });
    const [ours, theirs, count, size] = [new Random(1), new Random(1), 1001, record.dimensions];
    const matrices = ours.fill(new Type(16 * count), d.transform(parts));
    const values = theirs.fill(new Type(size * count), record);
    const expected = Array.from({ length: count }, (_, i) =>
      byThree(values.subarray(size * i), record),
    ).flat();
    expect(Math.max(...expected.map((x, i) => Math.abs(x - matrices[i])))).toBeLessThan(tolerance);
    expect(ours.getState()).toEqual(theirs.getState());
  });

  test("a turn about an axis keeps the axis, and its angle is uniform", () => {
    const axis = new Vector3(1, -2, 2).normalize();
    const turns = new Random(2).fill(new Type(4 * 8000), d.quaternion({ axis: [1, -2, 2] }));
    const [across, counts] = [new Vector3(2, 1, 0).normalize(), new Array(8).fill(0)];
    for (let i = 0; i < 8000; i++) {
      const turn = new Quaternion().fromArray(turns, 4 * i);
      expect(axis.clone().applyQuaternion(turn).distanceTo(axis)).toBeLessThan(tolerance);
      const moved = across.clone().applyQuaternion(turn);
      const angle = Math.atan2(across.clone().cross(moved).dot(axis), across.dot(moved));
      counts[Math.floor(4 + (4 * angle) / Math.PI) % 8]++;
    }
    // Four standard deviations.
    for (const count of counts) expect(Math.abs(count - 1000)).toBeLessThan(120);
  });
});

test("a constant may be a vector or a quaternion of three.js", () => {
  const [position, rotation] = [new Vector3(1, 2, 3), new Quaternion(0, 0.6, 0, 0.8)];
  const made = d.transform({ position, rotation, scale: d.uniform(2, 2) });
  const { elements } = new Matrix4().compose(position, rotation, new Vector3(2, 2, 2));
  new Random(1).next(made).forEach((x, i) => expect(x).toBeCloseTo(elements[i], 12));
});

test("beside a colour in a record, an emitter gives what a fill does", () => {
  const tuft = d.record({
    matrix: d.transform({ rotation: spin }),
    color: d.colorRgb({ alpha: false }),
  });
  const arrays = () => ({ matrix: new Float32Array(16 * 9), color: new Uint8Array(3 * 9) });
  const emitted = arrays();
  const emitter = new d.Emitter(new Random(3), emitted, tuft);
  for (const count of [2, 7]) emitter.emit(count);
  expect(emitted).toEqual(new Random(3).split().fill(arrays(), tuft));
});

cases([
  [{ position: d.inDisc() }, "position must have 3 elements, or 6 with a normal, got 2"],
  [{ position: d.onCircle({ normal: true }) }, "position must have 3 elements"],
  [{ position: d.dirichlet([1, 1, 1, 1, 1, 1]) }, "position must have 3 elements"],
  [{ rotation: d.inSphere() }, "rotation must have the 4 elements of a quaternion, got 3"],
  [{ rotation: [0, 0, 0, 0], scale: d.uniform() }, "a quaternion of length 1"],
  [{ scale: d.inDisc() }, "scale must have 1 element or 3, got 2"],
  [{ scale: 2 }, "one part that draws"],
  [{ size: d.uniform() }, '"size"'],
])("bad parts are refused", (parts, message) => {
  expect(() => d.transform(parts)).toThrow(message);
});

test.each([Int32Array, Uint8Array])("a %o is refused, with nothing written", (Type) => {
  const [rng, array] = [new Random(1), new Type(32)];
  const made = d.transform({ scale: d.integers(1, 4) });
  expect(() => rng.fill(array, made)).toThrow("a Float32Array or Float64Array for transform()");
  expect([array, rng.getState()]).toEqual([new Type(32), new Random(1).getState()]);
});
