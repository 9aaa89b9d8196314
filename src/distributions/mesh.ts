// Points on a triangle mesh.
//
// Its table holds the faces' aliases, then a row for each face, then a row for each vertex. A
// face's row has the places of its corners' rows, and its normal if one is wanted.

import { SamplerId } from "../../assembly/abi/core.js";
import { lengthOf } from "../base/arrays.js";
import {
  checkOptions,
  finite,
  flag,
  integerIn,
  mismatch,
  nonNegative,
  outOfRange,
} from "../base/check.js";
import { MAX_FACES, MAX_TABLE } from "../base/limits.js";
import { buildAliases, createTable, type Table } from "../sampling/alias.js";
import type { Distribution } from "../sampling/distribution.js";
import {
  type Attribute,
  type MeshAttribute,
  readAttribute,
  type ThreeAttribute,
} from "../base/attributes.js";
import { readTriples, type Triples } from "./triples.js";
import { define } from "./define.js";
import { type NormalOption } from "./geometry.js";
import { MESH } from "./mesh-sampler.js";
import { checkReach, REAL } from "./reach.js";

export type { MeshAttribute };

/** The options of `onMesh`. The mesh is copied, so it ignores later changes to these arrays. */
export interface MeshOptions extends NormalOption {
  /** x, y and z for each vertex, a list of points, or an attribute. */
  positions: Triples;
  /** Three vertices a face, anticlockwise seen from outside. Without it, they are in order. */
  index?: Triples | null;
  /** One for each face, which multiplies its area. */
  weights?: ArrayLike<number>;
  /** Interpolated, and appended after the position and the normal. */
  attributes?: readonly (MeshAttribute | ThreeAttribute)[];
}

/** The positions, and then the other attributes. */
function readVertices({ positions, attributes = [] }: MeshOptions): Attribute[] {
  const places = readTriples("positions", positions);
  if (places.size !== 3) throw outOfRange("positions.size", "3", places.size);
  if (!Array.isArray(attributes)) throw mismatch("attributes", "a list of attributes", attributes);
  integerIn("attributes.length", attributes.length, 0, 64);
  const others = attributes.map((given, i) => {
    const attribute = readAttribute(`attributes[${i}]`, given);
    const { name, size, count } = attribute;
    if (count === places.count) return attribute;
    throw outOfRange(
      `${name}.length`,
      `${size * places.count}, ${size} for each vertex`,
      size * count,
    );
  });
  return [places].concat(others);
}

/** Returns the number of faces, and a function that gives the vertex at each of their corners. */
function readFaces(
  index: MeshOptions["index"],
  vertices: number,
): [number, (corner: number) => number] {
  if (!index) {
    if (vertices % 3 === 0) return [vertices / 3, (corner) => corner];
    throw outOfRange("positions.length", "a multiple of 9 without an index", 3 * vertices);
  }
  const { name, size, count, read, indexOf } = readTriples("index", index);
  if (size !== 1 && size !== 3) throw outOfRange("index.size", "1 or 3", size);
  if ((size * count) % 3 !== 0) throw outOfRange("index.count", "a multiple of 3", count);
  function vertexAt(corner: number): number {
    const item = Math.floor(corner / size);
    const vertex = read(item, corner % size);
    if (typeof vertex === "number" && vertex >>> 0 === vertex && vertex < vertices) return vertex;
    return integerIn(`${name}[${indexOf(item, corner % size)}]`, vertex, 0, vertices - 1);
  }
  return [(size * count) / 3, vertexAt];
}

/** Returns the greatest magnitude. */
function writeVertices(
  table: Table,
  start: number,
  pitch: number,
  attributes: Attribute[],
): number {
  let greatest = 0;
  for (const { name, size, count, read, indexOf } of attributes) {
    for (let vertex = 0; vertex < count; vertex++) {
      for (let i = 0; i < size; i++) {
        const x = read(vertex, i);
        if (!Number.isFinite(x)) finite(`${name}[${indexOf(vertex, i)}]`, x);
        table[start + vertex * pitch + i] = x + 0;
        greatest = Math.max(greatest, Math.abs(x));
      }
    }
    start += size;
  }
  return greatest;
}

/** Returns twice the area of the face whose row is at `row`, and writes its normal if wanted. */
function measureFace(table: Table, row: number, normal: boolean): number {
  const edge = (corner: number, axis: number): number =>
    table[table[row + corner] + axis] - table[table[row] + axis];
  const x = edge(1, 1) * edge(2, 2) - edge(1, 2) * edge(2, 1);
  const y = edge(1, 2) * edge(2, 0) - edge(1, 0) * edge(2, 2);
  const z = edge(1, 0) * edge(2, 1) - edge(1, 1) * edge(2, 0);
  const area = Math.sqrt(x * x + y * y + z * z);
  if (normal) [x, y, z].forEach((each, axis) => (table[row + 3 + axis] = area && each / area + 0));
  return area;
}

/**
 * Points on a mesh of up to 2^24 triangles, uniform by area times each face's weight. A value is
 * the position, then with `normal` the face's unit normal, then the attributes.
 * @example
 * const { index, attributes } = geometry; // from three.js
 * const surface = onMesh({ positions: attributes.position, index, attributes: [attributes.uv] });
 */
export function onMesh(options: MeshOptions): Distribution<number[]> {
  const { index, weights } = checkOptions("options", options, [
    "positions",
    "index",
    "weights",
    "attributes",
    "normal",
  ]);
  const normal = flag("normal", options.normal, false);
  const attributes = readVertices(options);
  const vertices = attributes[0].count;
  const [faces, vertexAt] = readFaces(index, vertices);
  integerIn("the number of faces", faces, 1, MAX_FACES);
  if (weights !== undefined && lengthOf("weights", weights) !== faces) {
    throw outOfRange("weights.length", `${faces}, one for each face`, weights.length);
  }
  const faceSize = normal ? 6 : 3;
  const vertexSize = attributes.reduce((sum, { size }) => sum + size, 0);
  const start = (2 + faceSize) * faces;
  const table = createTable(
    integerIn("the size of the mesh", start + vertices * vertexSize, 0, MAX_TABLE),
  );
  const reach = writeVertices(table, start, vertexSize, attributes);
  let any = false;
  for (let face = 0; face < faces; face++) {
    const row = 2 * faces + faceSize * face;
    for (let i = 0; i < 3; i++) table[row + i] = start + vertexSize * vertexAt(3 * face + i);
    const weight = weights ? weights[face] : 1;
    if (!Number.isFinite(weight) || weight < 0) nonNegative(`weights[${face}]`, weight);
    table[2 * face] = checkReach(
      "onMesh",
      weight * measureFace(table, row, normal),
      "a face too large",
    );
    any ||= table[2 * face] > 0;
  }
  if (!any)
    throw new RangeError(
      `the mesh must have a face with area${weights ? " and weight" : ""}, got none`,
    );
  buildAliases(table, faces);
  const make = define({
    dimensions: vertexSize + faceSize - 3,
    part: MESH,
    sampler: SamplerId.Mesh,
    words: 6,
  });
  return make({
    name: "onMesh",
    params: [faces, faceSize, vertexSize],
    support: REAL,
    reach,
    table,
  });
}
