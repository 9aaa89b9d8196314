// The positions or normals of a mesh, in any of their forms.

import {
  type Attribute,
  fromFields,
  type MeshAttribute,
  readAttribute,
  type ThreeAttribute,
} from "../base/attributes.js";
import { isRecord } from "../base/check.js";
import type { Point } from "../base/points.js";
import { point } from "./geometry.js";

/** Triples of numbers: side by side in one list, as a list of points, or as an attribute. */
export type Triples = ArrayLike<number> | readonly Point[] | MeshAttribute | ThreeAttribute;

export function readTriples(name: string, given: Triples): Attribute {
  if (isRecord(given) && "array" in given) return readAttribute(name, given);
  const isNested = Array.isArray(given) && typeof given[0] === "object";
  const array = isNested ? given.flatMap((each, i) => point(`${name}[${i}]`, each, 3)) : given;
  return fromFields(name, { array: array as ArrayLike<number>, size: 3 }, name);
}
