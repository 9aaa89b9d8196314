// Unfolds a composition into the instructions that evaluate it. A node is evaluated once for each
// way in which the `domain` nodes above it map the points, however often it is used.

import { MAX_NODES } from "../../assembly/abi/noise.js";
import type { Composition } from "./graph.js";
import type { Domain } from "./node-checks.js";
import { type Node, operationOf } from "./operations.js";

export interface Instruction {
  readonly node: Node;
  /** Its number among all of the composition's, inner ones included. */
  readonly place: number;
  /** Its operands' instructions, which come earlier. */
  readonly inputs: readonly Instruction[];
  /** The maps from the field's points to this node's, outermost first. */
  readonly domains: readonly Domain[];
  /** For an operation that holds its operand: the instructions of that field. */
  readonly inner?: readonly Instruction[];
}

/** The last instruction gives the field. */
export function instructionsOf({ nodes }: Composition): Instruction[] {
  let count = 0;

  /** `holders` are the operations that hold this field. */
  function unfold(root: number, holders: string[]): Instruction[] {
    const known = new Map<string, Instruction>();
    function visit(at: number, domains: Domain[], route: string): Instruction {
      const node = nodes[at];
      const key = node.op === "constant" ? `${at}` : `${at}${route}`;
      if (known.has(key)) return known.get(key)!;
      if (holders.includes(node.op)) throw new TypeError(`A ${node.op}() cannot be inside another`);
      const inner = operationOf(node).holdsOperand && unfold(node.of[0], holders.concat(node.op));
      const inputs = (inner ? [] : node.of).map((operand) =>
        node.op === "domain"
          ? visit(operand, domains.concat(node), `${route} ${node.scale} ${node.offset}`)
          : visit(operand, domains, route),
      );
      if (count === MAX_NODES) {
        throw new RangeError(
          `a composed field must have at most ${MAX_NODES} nodes, got more: each counts once for each domain that it is read in`,
        );
      }
      known.set(key, { node, place: count++, inputs, domains, inner });
      return known.get(key)!;
    }
    visit(root, [], "");
    return Array.from(known.values());
  }

  return unfold(nodes.length - 1, []);
}
