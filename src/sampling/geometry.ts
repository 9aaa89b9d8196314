// What a distribution's elements mean in space. A spec has no key for this, since checksums freeze
// its keys, so it is read from those that it has.

import { type Drawable, isColor, isRecordSpec, type Spec } from "./distribution.js";

/** The numbers that a mesh's table has for each face, if a normal is among them. */
const FACE_WITH_NORMAL = 6;

/** The spec that says what the elements are. A `scaled` has those of its shape, its first field. */
export function shapeOf(distribution: Drawable): Spec {
  const { spec, fields } = distribution;
  const isOwn = !fields || isRecordSpec(spec) || spec.name === "transform";
  return isOwn ? spec : shapeOf(fields[0][1]);
}

function isMesh({ name }: Spec): boolean {
  return name === "onMesh";
}

/** Whether a normal follows the position. */
export function hasNormal(spec: Spec): boolean {
  const { name, dimensions, params } = spec;
  const [, faceSize] = params;
  if (isMesh(spec)) return faceSize === FACE_WITH_NORMAL;
  // With a normal these have 4 or 6 elements, and else 2 or 3.
  return (name === "onCircle" || name === "onSphere" || name === "onBox") && dimensions > 3;
}

/** The coordinates of its position, or 0 if it is no vector. A mesh may add attributes after it. */
export function axesOf(spec: Spec): number {
  if (isColor(spec) || isRecordSpec(spec)) return 0;
  return isMesh(spec) ? 3 : spec.dimensions / (hasNormal(spec) ? 2 : 1);
}
