// A composed field as data: a list of nodes, each of which names its operands by their places
// earlier in the list. Equal nodes are stored once, so sharing never makes the list longer.

import { MAX_CURVE_POINTS, MAX_NODES } from "../../assembly/abi/noise.js";
import { lengthOf } from "../base/arrays.js";
import {
  checkOptions,
  checkVersion,
  choice,
  flag,
  integerIn,
  isRecord,
  mismatch,
  numberIn,
  outOfRange,
} from "../base/check.js";
import { checksum } from "../base/checksum.js";
import { coordinates, type Point } from "../base/points.js";
import { Noise } from "./noise.js";
import type { Settings } from "./options.js";

export type CurvePoint = readonly [x: number, y: number];

export type Node =
  | { op: "noise"; of: number[]; options: Settings }
  | { op: "constant"; of: number[]; value: number }
  | { op: "sum" | "product" | "minimum" | "maximum"; of: number[] }
  | { op: "mix"; of: number[] }
  | { op: "curve"; of: number[]; points: readonly CurvePoint[]; smooth: boolean }
  | { op: "domain"; of: number[]; scale: readonly number[]; offset: readonly number[] };

/** The JSON of a composed field. The last node is the field. docs/streams.md specifies it. */
export interface Composition {
  readonly version: number;
  readonly nodes: readonly Readonly<Node>[];
  /** A checksum of the nodes. */
  readonly check: string;
}

const VERSION = 2;
const MAX_DEPTH = 64;
/** Numbers stay far enough inside the range of a Float32 for their differences to be finite. */
const MAX_NUMBER = 1e37;

/** The fewest and the most operands of each operation, and its other keys. */
const FORMS: Record<Node["op"], [least: number, most: number, ...keys: string[]]> = {
  noise: [0, 0, "options"],
  constant: [0, 0, "value"],
  sum: [2, MAX_NODES],
  product: [2, MAX_NODES],
  minimum: [2, MAX_NODES],
  maximum: [2, MAX_NODES],
  mix: [3, 3],
  curve: [1, 1, "points", "smooth"],
  domain: [1, 1, "scale", "offset"],
};

/** Adding 0 turns -0, which JSON cannot carry, into 0. */
export function checkNumber(name: string, x: unknown): number {
  return numberIn(name, x, -MAX_NUMBER, MAX_NUMBER) + 0;
}

function checkCurve(points: readonly CurvePoint[]): CurvePoint[] {
  const length = integerIn("points.length", lengthOf("points", points), 1, MAX_CURVE_POINTS);
  return Array.from({ length }, (_, i) => {
    if (points[i]?.length !== 2) throw mismatch(`points[${i}]`, "a pair [x, y]", points[i]);
    const x = checkNumber(`points[${i}][0]`, points[i][0]);
    if (i > 0 && x < points[i - 1][0]) {
      throw outOfRange(`points[${i}][0]`, `at least ${points[i - 1][0]}, as points go in order`, x);
    }
    return Object.freeze([x, checkNumber(`points[${i}][1]`, points[i][1])] as const);
  });
}

/** A number for each of the four axes. Those that a list leaves out get the `fallback`. */
function checkAxes(name: string, given: number | Point, fallback: number): number[] {
  const list = typeof given === "number" ? [given, given, given, given] : coordinates(given);
  if (typeof list !== "object" || !(list?.length >= 2 && list.length <= 4)) {
    throw mismatch(name, "a number, or a list of 2 to 4", given);
  }
  return [0, 1, 2, 3].map((i) =>
    i < list.length ? checkNumber(`${name}[${i}]`, list[i]) : fallback,
  );
}

/** The checked fields of a node besides `op` and `of`, with their keys in one order. */
function fieldsOf(node: Node): object {
  switch (node.op) {
    case "noise":
      if (node.options?.seed === undefined) throw mismatch("options.seed", "given", undefined);
      return { options: new Noise(node.options).options };
    case "constant":
      return { value: checkNumber("value", node.value) };
    case "curve":
      flag("smooth", node.smooth);
      return { points: Object.freeze(checkCurve(node.points)), smooth: node.smooth };
    case "domain":
      return {
        scale: Object.freeze(checkAxes("scale", node.scale, 1)),
        offset: Object.freeze(checkAxes("offset", node.offset, 0)),
      };
    default:
      return {};
  }
}

/** Builds a composition, and checks every node on the way in. */
export class Graph {
  private readonly nodes: Node[] = [];
  private readonly depths: number[] = [];
  /** The place of each node, by its JSON. */
  private readonly places = new Map<string, number>();

  /** Returns the node's place. Its operands are places in this graph. */
  add(given: Node): number {
    const [least, most, ...keys] = FORMS[choice("op", given.op, Object.keys(FORMS)) as Node["op"]];
    const { op, of } = checkOptions("a node", given, keys.concat("op", "of"));
    integerIn(`the number of operands of ${op}()`, of.length, least, most);
    const node = Object.freeze({ op, of: Object.freeze(of), ...fieldsOf(given) }) as Node;
    const key = JSON.stringify(node);
    if (!this.places.has(key)) {
      const depth = 1 + Math.max(0, ...of.map((place) => this.depths[place]));
      integerIn("the depth of a composed field", depth, 1, MAX_DEPTH);
      integerIn("the number of nodes in a composed field", this.nodes.length + 1, 1, MAX_NODES);
      this.places.set(key, this.nodes.length);
      this.nodes.push(node);
      this.depths.push(depth);
    }
    return this.places.get(key)!;
  }

  /** Adds all the nodes of a composition, and returns the place of its last. */
  include(composition: Composition): number {
    checkVersion("version", composition.version, VERSION);
    const { nodes } = checkOptions("a composed field", composition, ["version", "nodes", "check"]);
    if (!Array.isArray(nodes)) throw mismatch("nodes", "a list", nodes);
    const places: number[] = [];
    for (let i = 0; i < integerIn("nodes.length", nodes.length, 1, MAX_NODES); i++) {
      const node: Node = nodes[i];
      if (!isRecord(node) || !Array.isArray(node.of))
        throw mismatch(`nodes[${i}]`, "a node with a list `of`", node);
      const of = Array.from(
        node.of,
        (place, j) => places[integerIn(`nodes[${i}].of[${j}]`, place, 0, i - 1)],
      );
      places.push(this.add({ ...node, of }));
    }
    return places[places.length - 1];
  }

  finish(): Composition {
    const nodes = Object.freeze(this.nodes);
    return Object.freeze({ version: VERSION, nodes, check: checksum(JSON.stringify(nodes)) });
  }
}
