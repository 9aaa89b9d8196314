// A field that is composed of others.

import { outOfRange } from "../base/check.js";
import { walkGrid } from "./boxes.js";
import { Evaluator, purposeOf } from "./evaluator.js";
import type { Composition } from "./graph.js";
import { type Instruction, instructionsOf } from "./instructions.js";
import { operationOf } from "./operations.js";
import type { Derivative, Evaluation } from "./program.js";
import { ScalarField } from "./scalar-field.js";

/** The greatest magnitude of a coordinate that no `domain` takes past a layer's limit. */
function limitFor({ node, domains, inner = [] }: Instruction): number {
  const innermost = operationOf(node).limit?.(node, Math.min(...inner.map(limitFor)));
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

/** In octaves. A node that is read in several domains counts once. */
function costOf(instructions: readonly Instruction[]): number {
  const each = new Map(
    instructions.map(({ node, inner = [] }) => [
      node,
      operationOf(node).cost?.(node, costOf(inner)) ?? 0,
    ]),
  );
  return Array.from(each.values()).reduce((a, b) => a + b, 0);
}

/** By options. Working one out takes longer than a pool's whole call may. */
const costs = new WeakMap<Composition, number>();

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
    const { options } = this;
    if (!costs.has(options)) costs.set(options, 1 + costOf(instructionsOf(options)));
    return costs.get(options)!;
  }

  /** @internal */
  compile(dimensions: number, derivative: Derivative | undefined): Evaluation {
    if (derivative && dimensions === 4) {
      throw new TypeError(`There is no ${derivative} for 4D noise: use 2 or 3 coordinates`);
    }
    const evaluator = new Evaluator(
      instructionsOf(this.options),
      dimensions,
      purposeOf(dimensions, derivative),
    );
    const { fields, run } = evaluator;
    if (derivative || !evaluator.hasLeaves) return { fields, run };
    return {
      fields,
      run,
      runGrid(grid, first, out) {
        const planes = [0];
        walkGrid(evaluator, grid, first, first + out.count, (at, sample, count) => {
          planes[0] = at;
          out.write(planes, sample - first, count);
        });
      },
    };
  }
}
