// A composed field as data: a list of nodes, each of which names its operands by their places
// earlier in the list. Equal nodes are stored once, so sharing never makes the list longer.

import { MAX_NODES } from "../../assembly/abi/noise.js";
import {
  checkOptions,
  checkVersion,
  choice,
  integerIn,
  isRecord,
  mismatch,
} from "../base/check.js";
import { checksum } from "../base/checksum.js";
import { derivativeOf } from "./field.js";
import { checkNumber } from "./node-checks.js";
import { type Node, operationOf, OPERATIONS } from "./operations.js";
import type { Settings } from "./options.js";
import type { ScalarField } from "./scalar-field.js";

/** A `Noise`, a composed field or a number. */
export type Operand = ScalarField | number;

/** The JSON of a composed field. The last node is the field. docs/streams.md specifies it. */
export interface Composition {
  readonly version: number;
  readonly nodes: readonly Readonly<Node>[];
  /** A checksum of the nodes. */
  readonly check: string;
}

/** The newest version of a composed field's JSON. */
const NEWEST = 3;
const MAX_DEPTH = 64;

/** Builds a composition, and checks every node on the way in. */
export class Graph {
  private readonly nodes: Node[] = [];
  private readonly depths: number[] = [];
  /** The place of each node, by its JSON. */
  private readonly places = new Map<string, number>();

  /** Returns the node's place. Its operands are places in this graph. */
  add(given: Node): number {
    choice("op", given.op, Object.keys(OPERATIONS));
    const { operands, keys = {} } = operationOf(given);
    const { op, of } = checkOptions("a node", given, Object.keys(keys).concat("op", "of"));
    integerIn(`the number of operands of ${op}()`, of.length, ...operands);
    const checked = Object.entries<(value: unknown) => unknown>(keys).map(([key, check]) => [
      key,
      Object.freeze(check(given[key as keyof Node])),
    ]);
    const node: Node = Object.freeze({ op, of: Object.freeze(of), ...Object.fromEntries(checked) });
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
    checkVersion("version", composition.version, NEWEST);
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

  /** Goes by its data and a method, so that a field from another copy of the package serves too. */
  addOperand(name: string, operand: Operand): number {
    if (typeof operand === "number") {
      return this.add({ op: "constant", of: [], value: checkNumber(name, operand) });
    }
    if (typeof operand?.fillGrid !== "function" || derivativeOf(operand)) {
      throw mismatch(name, "a Noise, a composed field or a number", operand);
    }
    const { options } = operand;
    if ("nodes" in options) return this.include(options as Composition);
    return this.add({ op: "noise", of: [], options: options as Settings });
  }

  finish(): Composition {
    const nodes = Object.freeze(this.nodes);
    const version = Math.max(...nodes.map((node) => operationOf(node).version));
    return Object.freeze({ version, nodes, check: checksum(JSON.stringify(nodes)) });
  }
}
