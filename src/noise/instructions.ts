// Unfolds a composition into the instructions that evaluate it. A node is evaluated once for each way in
// which the `domain` nodes above it map the points, however often it is used.

import { MAX_NODES } from "../../assembly/abi/noise.js";
import type { Composition } from "./graph.js";
import type { Node } from "./operations.js";

export type Domain = Node<"domain">;

export interface Instruction {
  readonly node: Node;
  /** The places of its operands' instructions, which come earlier. */
  readonly inputs: readonly number[];
  /** The maps from the field's points to this node's, outermost first. */
  readonly domains: readonly Domain[];
}

/** The last instruction gives the field. */
export function instructionsOf({ nodes }: Composition): Instruction[] {
  const instructions: Instruction[] = [];
  const known = new Map<string, number>();

  function visit(place: number, domains: Domain[], route: string): number {
    const node = nodes[place];
    const key = node.op === "constant" ? `${place}` : `${place}${route}`;
    if (known.has(key)) return known.get(key)!;
    const inputs = node.of.map((operand) =>
      node.op === "domain"
        ? visit(operand, domains.concat(node), `${route} ${node.scale} ${node.offset}`)
        : visit(operand, domains, route),
    );
    if (instructions.length === MAX_NODES) {
      throw new RangeError(
        `a composed field must have at most ${MAX_NODES} nodes, got more: each counts once for each domain that it is read in`,
      );
    }
    known.set(key, instructions.length);
    return instructions.push({ node, inputs, domains }) - 1;
  }

  visit(nodes.length - 1, [], "");
  return instructions;
}
