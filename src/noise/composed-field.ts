// A field that is composed of others, and the kernel calls that evaluate it, a batch at a time.

import { FIELD, NODE_FIELDS } from "../../assembly/abi/noise.js";
import { outOfRange } from "../base/check.js";
import type { Composition } from "./graph.js";
import { type Instruction, instructionsOf } from "./instructions.js";
import { type Action, loadOperations, operationOf } from "./operations.js";
import { type Derivative, type Evaluation, potentialsOf } from "./program.js";
import { ScalarField } from "./scalar-field.js";

/** The calls that bring back the field's points, and map them for a layer. */
function pointsFor({ domains }: Instruction, dimensions: number): Action[] {
  const { copyPoints, mapAxis } = loadOperations();
  const maps = domains.flatMap(({ scale: scales, offset: offsets }) =>
    scales.slice(0, dimensions).map((scale, axis): Action => {
      const offset = offsets[axis];
      return (count) => mapAxis(axis, scale, offset, count);
    }),
  );
  return [(count) => copyPoints(0, dimensions, count), ...maps];
}

/** The greatest magnitude of a coordinate that no `domain` takes past a layer's limit. */
function limitFor({ node, domains }: Instruction): number {
  const innermost = operationOf(node).limit?.(node);
  if (innermost === undefined) return Number.MAX_VALUE;
  const limits = [0, 1, 2, 3].map((axis) =>
    domains.reduceRight((limit, { scale, offset }) => {
      const room = limit - Math.abs(offset[axis]);
      if (room < 0) {
        throw outOfRange(
          "the offset of domain()",
          `within its operand's limit, ${limit}`,
          offset[axis],
        );
      }
      return scale[axis]
        ? Math.min(room / Math.abs(scale[axis]), Number.MAX_VALUE)
        : Number.MAX_VALUE;
    }, innermost),
  );
  return Math.min(...limits);
}

/** What `sum`, `mix` and the like make. It works as a `Noise` does, but may leave [-1, 1]. */
export class ComposedField extends ScalarField<Composition> {
  declare readonly options: Composition;
  declare readonly limit: number;

  /** @internal */
  constructor(composition: Composition) {
    super();
    this.options = composition;
    this.limit = Math.min(...instructionsOf(composition).map(limitFor));
  }

  /** @internal */
  override explainLimit(): string {
    const isMapped = this.options.nodes.some(({ op }) => op === "domain");
    return isMapped ? ", which domain() must keep within each layer's limit," : "";
  }

  /** @internal */
  cost(): number {
    return this.options.nodes.reduce((sum, node) => sum + (operationOf(node).cost?.(node) ?? 0), 1);
  }

  /** @internal */
  compile(dimensions: number, derivative: Derivative | undefined): Evaluation {
    const { copyPoints } = loadOperations();
    const instructions = instructionsOf(this.options);
    const slopes = derivative ? dimensions : 0;
    if (slopes === 4)
      throw new TypeError(`There is no ${derivative} for 4D noise: use 2 or 3 coordinates`);
    const potentials = Array.from({ length: potentialsOf(dimensions, derivative) }, (_, i) => i);
    const fieldOf = (instruction: number, potential: number): number =>
      NODE_FIELDS + FIELD * (potentials.length * instruction + potential);
    const actions = instructions.flatMap((instruction, i): Action[] => {
      const { node, inputs } = instruction;
      const { limit, compile } = operationOf(node);
      const addresses = potentials.map((p) => ({
        out: fieldOf(i, p),
        inputs: inputs.map((input) => fieldOf(input, p)),
      }));
      const calls = compile(node, { dimensions, derivative, slopes, potentials: addresses });
      return limit ? pointsFor(instruction, dimensions).concat(calls) : calls;
    });
    return {
      fields: potentials.map((p) => fieldOf(instructions.length - 1, p)),
      plainSimplex: undefined,
      run(count) {
        copyPoints(1, dimensions, count);
        for (let i = 0; i < actions.length; i++) actions[i](count);
      },
    };
  }
}
